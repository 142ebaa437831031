using System.Runtime.CompilerServices;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Elements;

/// <summary>The algebra of four vectors or tensors side by side.</summary>
internal static class LaneAlgebra
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3Lanes Minus(in this Vec3Lanes a, in Vec3Lanes b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>The components of a vector along the columns of a tensor: Tᵀ v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3Lanes Along(in this Vec3Lanes v, in TensorLanes t) => new(v.Dot(t.X), v.Dot(t.Y), v.Dot(t.Z));

    /// <summary>The same for each column of another tensor: Tᵀ S.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TensorLanes Along(in this TensorLanes s, in TensorLanes t) => new(s.X.Along(t), s.Y.Along(t), s.Z.Along(t));

    /// <summary>T + a ⊗ b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TensorLanes PlusOuter(in this TensorLanes t, in Vec3Lanes a, in Vec3Lanes b) =>
        new(t.X + b.X * a, t.Y + b.Y * a, t.Z + b.Z * a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Trace(in this TensorLanes t) => t.X.X + t.Y.Y + t.Z.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TensorLanes PlusDiagonal(in this TensorLanes t, Lanes value) =>
        new(new(t.X.X + value, t.X.Y, t.X.Z), new(t.Y.X, t.Y.Y + value, t.Y.Z), new(t.Z.X, t.Z.Y, t.Z.Z + value));

    /// <summary>T⁻¹ S, by Cramer's rule.</summary>
    public static TensorLanes Solve(in this TensorLanes t, in TensorLanes s)
    {
        Vec3Lanes first = t.Y.Cross(t.Z);
        Lanes scale = Lanes.One / first.Dot(t.X);
        var rows = new TensorLanes(scale * first, scale * t.Z.Cross(t.X), scale * t.X.Cross(t.Y));
        return s.Along(rows);
    }
}
