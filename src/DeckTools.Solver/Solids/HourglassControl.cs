using DeckTools.Geometry;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>
/// Springs on the hourglass modes of an element of one point, Q = β (Q₀ + k Δq), kept in the element's frame. Δq is the part of a
/// mode's motion that the mean gradient does not explain, and k a fraction of the full element's stiffness. An elastic spring would
/// lock a body that flows, so it relaxes as the stress does in a radial return: β = 1 / (1 + c 3G Δεp / σ).
/// </summary>
/// <remarks>
/// D. P. Flanagan and T. Belytschko, A uniform strain hexahedron and quadrilateral with orthogonal hourglass control,
/// International Journal for Numerical Methods in Engineering 17, 1981.
/// </remarks>
internal sealed class HourglassControl(ModalCell cell, int dimension)
{
    /// <summary>The resistance in steady plastic flow, as a fraction of that in a fully integrated element.</summary>
    private const double FlowResistance = 0.25;

    private readonly int[] modes = dimension == 3 ? [3, 5, 6, 7] : [3];

    /// <summary>Per volume, in global directions.</summary>
    private readonly Vec3[] forces = new Vec3[dimension == 3 ? 4 : 1];

    public int StateSize => 3 * modes.Length;

    /// <summary>That of the loaded element.</summary>
    public double ShearModulus { get; set; }

    /// <param name="moves">The modes of the increment's displacement.</param>
    /// <param name="gradient">Its mean gradient.</param>
    public void Stretch(ReadOnlySpan<Vec3> moves, in Tensor gradient, in Tensor frame, ReadOnlySpan<double> oldState)
    {
        for (int i = 0; i < modes.Length; i++)
        {
            Vec3 motion = moves[modes[i]] - gradient * cell.Shape[modes[i]];
            forces[i] = frame * NodalVectors.At(oldState, i, 3) + StiffnessOf(modes[i]) * motion;
        }
    }

    /// <summary>The dissipation is σ Δεp, so this needs no more of the law than that and its stress.</summary>
    public void Relax(MaterialPoint material, in Tensor frame, Span<double> newState)
    {
        double kept = 1;
        if (material.Dissipation > 0)
        {
            var stress = Tensor.OfStress(material.Stress);
            Tensor deviator = stress.Plus(-stress.Trace / 3);
            double misesSquared = 1.5 * deviator.Contract(deviator);
            kept = misesSquared / (misesSquared + BBar.HourglassStiffness / FlowResistance * 3 * ShearModulus * material.Dissipation);
        }

        for (int i = 0; i < modes.Length; i++)
        {
            forces[i] *= kept;
            NodalVectors.Set(newState, i, 3, forces[i] * frame);
        }
    }

    /// <summary>Adds the springs' forces on their own modes.</summary>
    /// <returns>The stress whose forces must be taken from them, so that they do no work in a linear motion.</returns>
    public Tensor AddForces(Span<Vec3> onModes, double volume)
    {
        Tensor moment = default;
        for (int i = 0; i < modes.Length; i++)
        {
            onModes[modes[i]] += volume * forces[i];
            moment += Tensor.Outer(forces[i], cell.Shape[modes[i]]);
        }

        return moment;
    }

    /// <param name="gradients">The mean gradient of each node's shape function.</param>
    public void AddStiffness(Span<double> stiffness, ReadOnlySpan<Vec3> gradients, double volume)
    {
        int count = gradients.Length, size = count * dimension;
        Span<double> weights = stackalloc double[count];
        foreach (int mode in modes)
        {
            for (int node = 0; node < count; node++)
            {
                weights[node] = (double)ModalCell.SignOf(mode, node) / count - gradients[node].Dot(cell.Shape[mode]);
            }

            double spring = volume * StiffnessOf(mode);
            for (int row = 0; row < size; row++)
            {
                for (int node = 0; node < count; node++)
                {
                    stiffness[row * size + node * dimension + row % dimension] += spring * weights[row / dimension] * weights[node];
                }
            }
        }
    }

    /// <summary>Per volume. That of a full element is the shear modulus times the mean square of the mode's gradient.</summary>
    private double StiffnessOf(int mode)
    {
        double squares = 0;
        for (int bit = 1; bit < mode; bit *= 2)
        {
            squares += (mode & bit) == 0 ? 0 : cell.Gradients[bit].LengthSquared;
        }

        return BBar.HourglassStiffness * ShearModulus * squares * (mode == 7 ? 1.0 / 9 : 1.0 / 3);
    }
}
