using System.Runtime.CompilerServices;
using DeckTools.Solver.Elements;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// The objective update of four points, by the gradient L of the increment's displacement on the shape at its middle. The frame
/// turns by (I − W / 2)⁻¹ (I + W / 2), for the skew part W, and the rest is added to the strain in that frame. This integrates
/// the Jaumann rate, and a rigid rotation adds no strain.
/// </summary>
/// <remarks>
/// T. J. R. Hughes and J. Winget, Finite rotation effects in numerical integration of rate constitutive equations arising in
/// large-deformation analysis, International Journal for Numerical Methods in Engineering 15, 1980.
/// </remarks>
internal struct CorotatedLanes()
{
    /// <summary>Its columns are the material's axes.</summary>
    public TensorLanes Frame = TensorLanes.Isotropic(Lanes.One);

    /// <summary>In the frame, less what has become plastic.</summary>
    public VoigtLanes Strain;

    /// <param name="gradient">H, that of the increment's displacement on the shape at its end. L is (I − H / 2)⁻¹ H.</param>
    /// <returns>The increment of the volumetric strain.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes Move(in TensorLanes gradient)
    {
        TensorLanes halfBack = new TensorLanes(-0.5 * gradient.X, -0.5 * gradient.Y, -0.5 * gradient.Z).PlusDiagonal(Lanes.One);
        TensorLanes middle = halfBack.Solve(gradient);
        Turn(0.5 * new Vec3Lanes(middle.Y.Z - middle.Z.Y, middle.Z.X - middle.X.Z, middle.X.Y - middle.Y.X));
        Vec3Lanes x = InFrame(middle, Frame.X), y = InFrame(middle, Frame.Y), z = InFrame(middle, Frame.Z);
        Strain[0] += x.X;
        Strain[1] += y.Y;
        Strain[2] += z.Z;
        Strain[3] += x.Y + y.X;
        Strain[4] += x.Z + z.X;
        Strain[5] += y.Z + z.Y;
        return middle.Trace();
    }

    /// <summary>R σ Rᵀ: in global directions, a stress that is given in the frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly TensorLanes ToGlobal(in VoigtLanes stress)
    {
        var tractions = new TensorLanes(
            Frame * new Vec3Lanes(stress[0], stress[3], stress[4]),
            Frame * new Vec3Lanes(stress[3], stress[1], stress[5]),
            Frame * new Vec3Lanes(stress[4], stress[5], stress[2]));
        return new TensorLanes(
            tractions * new Vec3Lanes(Frame.X.X, Frame.Y.X, Frame.Z.X),
            tractions * new Vec3Lanes(Frame.X.Y, Frame.Y.Y, Frame.Z.Y),
            tractions * new Vec3Lanes(Frame.X.Z, Frame.Y.Z, Frame.Z.Z));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3Lanes Turned(in Vec3Lanes axis, in Vec3Lanes spin, Lanes scale)
    {
        Vec3Lanes swing = spin.Cross(axis);
        return axis + scale * (swing + 0.5 * spin.Cross(swing));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vec3Lanes InFrame(in TensorLanes tensor, in Vec3Lanes axis) => (tensor * axis).Along(Frame);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Turn(in Vec3Lanes spin)
    {
        Lanes scale = Lanes.One / (Lanes.One + 0.25 * spin.Dot(spin));
        Frame = new TensorLanes(Turned(Frame.X, spin, scale), Turned(Frame.Y, spin, scale), Turned(Frame.Z, spin, scale));
    }
}

/// <summary>Four strains or stresses side by side, in Voigt's order.</summary>
[InlineArray(6)]
internal struct VoigtLanes
{
    private Lanes first;
}
