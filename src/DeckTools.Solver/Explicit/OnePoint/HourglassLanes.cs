using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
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

    /// <summary>A quadrilateral has only the first.</summary>
    private static ReadOnlySpan<int> Modes => [3, 5, 6, 7];

    public static int CountIn(int dimension) => dimension == 3 ? 4 : 1;

    /// <summary>Takes the springs through an increment.</summary>
    /// <param name="springs">Their forces per volume, in the frame.</param>
    /// <param name="modal">Gives the modes of the increment's displacement, and takes the springs' forces on the modes.</param>
    /// <param name="stress">Gains the stress whose forces cancel the work of those in a linear motion.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Resist(
        Span<Vec3Lanes> springs, Span<Vec3Lanes> modal, in TensorLanes gradient, in TensorLanes frame, OnePointMaterial material,
        ref TensorLanes stress)
    {
        Lanes kept = KeptBy(material), scale = BBar.HourglassStiffness / 3 * material.Shear;
        (Vec3Lanes[] shape, Vec3Lanes[] slopes) = (cell.Shape, cell.Gradients);
        (Lanes x, Lanes y) = (slopes[1].Dot(slopes[1]), slopes[2].Dot(slopes[2]));
        Lanes z = modal.Length == 8 ? slopes[4].Dot(slopes[4]) : Lanes.Zero;

        // A full element's stiffness, per volume and shear modulus, is the mean square of the mode's gradient.
        ReadOnlySpan<Lanes> stiffnesses = [scale * (x + y), scale * (x + z), scale * (y + z), 1.0 / 3 * scale * (x + y + z)];
        for (int i = 0; i < springs.Length; i++)
        {
            ref Vec3Lanes own = ref modal[Modes[i]];
            Vec3Lanes motion = own.Minus(gradient * shape[Modes[i]]).Along(frame);
            springs[i] = kept * (springs[i] + stiffnesses[i] * motion);
            own = frame * springs[i];
        }

        TensorLanes sum = stress;
        for (int i = 0; i < springs.Length; i++)
        {
            sum = sum.PlusOuter(-1 * modal[Modes[i]], shape[Modes[i]]);
        }

        stress = sum;
        modal[0] = modal[1] = modal[2] = modal[modal.Length / 2] = default;
    }

    /// <summary>β, with Δp from the dissipation σ Δp.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes KeptBy(OnePointMaterial material)
    {
        Lanes square = material.Mises * material.Mises;
        Lanes relaxing = BBar.HourglassStiffness / FlowResistance * 3 * material.Shear * material.Dissipation;
        return Vector256.ConditionalSelect(Vector256.GreaterThan(relaxing, Lanes.Zero), square / (square + relaxing), Lanes.One);
    }
}
