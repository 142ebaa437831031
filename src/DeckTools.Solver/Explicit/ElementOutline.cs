using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// What the frequency of an element goes by, apart from its material: its volume, and the tensor ∫ Σ ∇N ⊗ ∇N / m dV by its trace
/// and by a bound on its greatest eigenvalue. None of them changes in a rigid motion.
/// </summary>
internal readonly record struct ElementOutline(double Volume, double Trace, double Greatest)
{
    /// <summary>That of the loaded element.</summary>
    /// <param name="masses">For each displacement.</param>
    /// <param name="volumeGradient">Takes the derivative of the volume by each displacement.</param>
    public static ElementOutline Of(ScalarCell cell, CellBlock block, double[] masses, double[] volumeGradient)
    {
        int dimension = block.Shape.Dimension();
        (double volume, Tensor sum) = (0, default);
        Array.Clear(volumeGradient);
        for (int point = 0; point < cell.PointCount; point++)
        {
            cell.MoveTo(point);
            volume += cell.Volume;
            double hoop = block.Type.Space == ElementSpace.Axisymmetric ? 1 / cell.Geometry.Position.X : 0;
            ReadOnlySpan<Vec3> gradients = cell.Gradients;
            for (int node = 0; node < gradients.Length; node++)
            {
                Vec3 gradient = gradients[node] + hoop * cell.Values[node] * Vec3.UnitX;
                sum += Tensor.Outer(cell.Volume / masses[node * dimension] * gradient, gradient);
                for (int axis = 0; axis < dimension; axis++)
                {
                    volumeGradient[node * dimension + axis] += cell.Volume * gradient[axis];
                }
            }
        }

        double mean = sum.Trace / dimension;
        double spread = Math.Sqrt((1 - 1.0 / dimension) * Math.Abs(sum.Contract(sum) - sum.Trace * mean));
        return new ElementOutline(volume, sum.Trace, mean + spread);
    }

    /// <summary>About how much faster an element of this outline rings than one of another, to the safe side.</summary>
    public double FrequencyOver(ElementOutline other) => Math.Sqrt(Math.Max(Trace / other.Trace, Greatest / other.Greatest));

    /// <summary>The greatest fraction by which it differs from another.</summary>
    public double DriftFrom(ElementOutline other) => Math.Max(
        Math.Abs(Volume / other.Volume - 1),
        Math.Max(Math.Abs(Trace / other.Trace - 1), Math.Abs(Greatest / other.Greatest - 1)));
}
