using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DeckTools.Geometry;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Elements;

/// <summary>Four vectors side by side, so that one instruction of the processor works on the same component of each.</summary>
internal readonly record struct Vec3Lanes(Lanes X, Lanes Y, Lanes Z)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3Lanes operator +(in Vec3Lanes a, in Vec3Lanes b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3Lanes operator *(Lanes factors, in Vec3Lanes a) => new(factors * a.X, factors * a.Y, factors * a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3Lanes operator *(double factor, in Vec3Lanes a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    /// <summary>One vector, times a factor for each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3Lanes Scale(Lanes factors, in Vec3 vector) =>
        new(factors * vector.X, factors * vector.Y, factors * vector.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Dot(in Vec3Lanes other) => X * other.X + Y * other.Y + Z * other.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3Lanes Cross(in Vec3Lanes other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    public Vec3Lanes With(int lane, Vec3 vector) =>
        new(X.WithElement(lane, vector.X), Y.WithElement(lane, vector.Y), Z.WithElement(lane, vector.Z));
}

/// <summary>Four tensors side by side, by their columns.</summary>
internal readonly record struct TensorLanes(Vec3Lanes X, Vec3Lanes Y, Vec3Lanes Z)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3Lanes operator *(in TensorLanes tensor, in Vec3Lanes v) => v.X * tensor.X + v.Y * tensor.Y + v.Z * tensor.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TensorLanes operator *(Lanes factors, in TensorLanes t) => new(factors * t.X, factors * t.Y, factors * t.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TensorLanes Isotropic(Lanes values) =>
        new(new(values, Lanes.Zero, Lanes.Zero), new(Lanes.Zero, values, Lanes.Zero), new(Lanes.Zero, Lanes.Zero, values));

    public TensorLanes With(int lane, in SymmetricTensor tensor) =>
        new(X.With(lane, tensor * Vec3.UnitX), Y.With(lane, tensor * Vec3.UnitY), Z.With(lane, tensor * Vec3.UnitZ));
}
