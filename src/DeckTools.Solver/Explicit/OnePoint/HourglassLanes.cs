using System.Runtime.CompilerServices;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Solids;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// Springs on the hourglass modes of four elements of one point, Q = β (Q₀ + k Δq), kept in each element's frame. Δq is the part
/// of a mode's motion that the mean gradient does not explain, and k a fraction of the full element's stiffness. An elastic
/// spring would lock a body that flows, so it relaxes as the stress does in a radial return: β = σ / (σ + c 3 G Δp).
/// </summary>
/// <remarks>
/// D. P. Flanagan and T. Belytschko, A uniform strain hexahedron and quadrilateral with orthogonal hourglass control,
/// International Journal for Numerical Methods in Engineering 17, 1981.
/// </remarks>
internal sealed class HourglassLanes(ModalLanes cell)
{
    /// <summary>The resistance in steady plastic flow, as a fraction of that in a fully integrated element.</summary>
    private const double FlowResistance = 0.25;

    private readonly int[] modes = cell.Shape.Length == 8 ? [3, 5, 6, 7] : [3];

    public static int CountIn(int dimension) => dimension == 3 ? 4 : 1;

    /// <summary>β, for a point that has gained some plastic strain.</summary>
    public static double Kept(double mises, double shearModulus, double growth) =>
        mises / (mises + BBar.HourglassStiffness / FlowResistance * 3 * shearModulus * growth);

    /// <summary>Takes the springs through an increment.</summary>
    /// <param name="springs">Their forces per volume, in the frame.</param>
    /// <param name="modal">Gives the modes of the increment's displacement, and takes the springs' forces on the modes.</param>
    /// <returns>The stress whose forces must be added to those, so that they do no work in a linear motion.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TensorLanes Resist(
        Span<Vec3Lanes> springs, Span<Vec3Lanes> modal, in TensorLanes gradient, in TensorLanes frame, in MaterialLanes material)
    {
        for (int i = 0; i < modes.Length; i++)
        {
            Vec3Lanes motion = modal[modes[i]].Minus(gradient * cell.Shape[modes[i]]).Along(frame);
            springs[i] = material.HourglassKept * (springs[i] + material.Shear * StiffnessOf(modes[i]) * motion);
        }

        modal.Clear();
        TensorLanes moment = default;
        for (int i = 0; i < modes.Length; i++)
        {
            Vec3Lanes force = frame * springs[i];
            modal[modes[i]] = force;
            moment = moment.PlusOuter(-1 * force, cell.Shape[modes[i]]);
        }

        return moment;
    }

    /// <summary>Per volume and shear modulus. That of a full element is the mean square of the mode's gradient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes StiffnessOf(int mode)
    {
        Lanes squares = Lanes.Zero;
        for (int bit = 1; bit < mode; bit *= 2)
        {
            if ((mode & bit) != 0)
            {
                squares += cell.Gradients[bit].Dot(cell.Gradients[bit]);
            }
        }

        return BBar.HourglassStiffness * (mode == 7 ? 1.0 / 9 : 1.0 / 3) * squares;
    }
}
