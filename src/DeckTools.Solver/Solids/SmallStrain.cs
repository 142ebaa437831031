using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>Small strain, ε = sym ∇u, in global directions. First-order elements pass it through <see cref="BBar"/>.</summary>
/// <remarks>T. J. R. Hughes, The Finite Element Method, Prentice-Hall, 1987.</remarks>
internal sealed class SmallStrain : IKinematics
{
    private readonly CellGeometry geometry;
    private readonly QuadratureRule rule;
    private readonly BBar bBar;
    private readonly int nodeCount;
    private readonly int dimension;
    private readonly bool isAxisymmetric;
    private readonly Vec3[] gradients;
    private readonly double[] working;

    public SmallStrain(Analysis analysis, CellBlock block)
    {
        (geometry, rule, bBar) = (new CellGeometry(analysis), block.GradientRule, new BBar(block));
        (nodeCount, dimension) = (block.Shape.NodeCount(), block.Shape.Dimension());
        isAxisymmetric = block.Type.Space == ElementSpace.Axisymmetric;
        (gradients, working) = (new Vec3[rule.Count * nodeCount], new double[rule.Count * Voigt.Size]);
        (Volumes, Positions) = (new double[rule.Count], new Vec3[rule.Count]);
    }

    public int StateSize => 0;

    public bool IsLinear => true;

    public double[] Volumes { get; }

    public Vec3[] Positions { get; }

    public ReadOnlySpan<double> ShapeValues(int point) => rule.Values(point);

    public void FindStrains(SolidElement element, ReadOnlySpan<double> oldState, Span<double> newState, Span<double> strains)
    {
        Load(element.Index, element.Coordinates);
        FindStrains(element.Displacements, strains);
    }

    /// <summary>Forms the matrix B on any shape of an element.</summary>
    public void Load(int element, ReadOnlySpan<Vec3> coordinates)
    {
        geometry.Load(element, coordinates);
        for (int point = 0; point < rule.Count; point++)
        {
            geometry.MoveTo(rule, point);
            geometry.ThrowIfInverted();
            geometry.Gradients.CopyTo(gradients.AsSpan(point * nodeCount));
            (Volumes[point], Positions[point]) = (geometry.Measure, geometry.Position);
        }
    }

    /// <summary>B u, on the shape that is loaded.</summary>
    public void FindStrains(ReadOnlySpan<double> displacements, Span<double> strains)
    {
        strains.Clear();
        Vec3 shift = VectorAt(displacements, 0);
        for (int node = 0; node < nodeCount; node++)
        {
            Vec3 displacement = VectorAt(displacements, node);
            AddStrains(strains, node, displacement - shift, displacement.X);
        }

        bBar.Apply(strains, Volumes);
    }

    public void FindUnitStrains(int index, Span<double> strains)
    {
        (int node, Vec3 unit) = NodalVectors.Locate(index, dimension);
        strains.Clear();
        AddStrains(strains, node, unit, unit.X);
        bBar.Apply(strains, Volumes);
    }

    public void FindForces(ReadOnlySpan<double> stresses, Span<double> forces)
    {
        stresses.CopyTo(working);
        bBar.Apply(working, Volumes);
        for (int node = 0; node < nodeCount; node++)
        {
            Vec3 force = Vec3.Zero;
            for (int point = 0; point < Volumes.Length; point++)
            {
                ReadOnlySpan<double> stress = working.AsSpan(point * Voigt.Size, Voigt.Size);
                Vec3 hoop = stress[2] * HoopStrain(point, node) * Vec3.UnitX;
                force += Volumes[point] * (Voigt.Traction(stress, gradients[point * nodeCount + node]) + hoop);
            }

            NodalVectors.Set(forces, node, dimension, force);
        }
    }

    /// <summary>There is none, since B does not change with the displacements.</summary>
    public void AddOwnStiffness(ReadOnlySpan<double> stresses, Span<double> stiffness)
    {
    }

    public void FindMeanStress(ReadOnlySpan<double> stresses, Span<double> mean) => BBar.MeanOf(stresses, Volumes, mean);

    /// <summary>
    /// The mean angle, in radians, through which the element has turned. A rotation by θ has a curl of 2 sin θ and a divergence
    /// of 2 cos θ − 2.
    /// </summary>
    public double RotationOf(ReadOnlySpan<double> displacements)
    {
        (Vec3 curl, double divergence) = (Vec3.Zero, 0);
        for (int i = 0; i < gradients.Length; i++)
        {
            Vec3 displacement = Volumes[i / nodeCount] * VectorAt(displacements, i % nodeCount);
            curl += gradients[i].Cross(displacement);
            divergence += gradients[i].Dot(displacement);
        }

        return Math.Atan2(curl.Length, 2 * Volumes.Sum() + divergence);
    }

    private void AddStrains(Span<double> strains, int node, Vec3 displacement, double radial)
    {
        for (int point = 0; point < Volumes.Length; point++)
        {
            Span<double> strain = strains.Slice(point * Voigt.Size, Voigt.Size);
            Voigt.AddStrain(strain, displacement, gradients[point * nodeCount + node]);
            strain[2] += radial * HoopStrain(point, node);
        }
    }

    private double HoopStrain(int point, int node) => isAxisymmetric ? rule.Values(point)[node] / Positions[point].X : 0;

    private Vec3 VectorAt(ReadOnlySpan<double> values, int node) => NodalVectors.At(values, node, dimension);
}
