using System.Runtime.CompilerServices;
using DeckTools.Geometry;

namespace DeckTools.Solver.Elements;

/// <summary>A tensor of second order, by its rows.</summary>
internal readonly record struct Tensor(Vec3 X, Vec3 Y, Vec3 Z)
{
    /// <summary>The numbers that it takes to store one.</summary>
    public const int Size = 9;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static Tensor Identity => new(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);

    public double Trace => X.X + Y.Y + Z.Z;

    /// <summary>The vector w for which (T − Tᵀ) v = w × v.</summary>
    public Vec3 Axial => new(Z.Y - Y.Z, X.Z - Z.X, Y.X - X.Y);

    [MethodImpl(Inline)]
    public static Tensor operator +(in Tensor a, in Tensor b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(Inline)]
    public static Tensor operator -(in Tensor a, in Tensor b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(Inline)]
    public static Tensor operator *(double factor, in Tensor a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    [MethodImpl(Inline)]
    public static Vec3 operator *(in Tensor a, Vec3 v) => new(a.X.Dot(v), a.Y.Dot(v), a.Z.Dot(v));

    /// <summary>The transpose times the vector.</summary>
    [MethodImpl(Inline)]
    public static Vec3 operator *(Vec3 v, in Tensor a) => new(
        v.X * a.X.X + v.Y * a.Y.X + v.Z * a.Z.X,
        v.X * a.X.Y + v.Y * a.Y.Y + v.Z * a.Z.Y,
        v.X * a.X.Z + v.Y * a.Y.Z + v.Z * a.Z.Z);

    public static Tensor operator *(in Tensor a, in Tensor b) => new(a.X * b, a.Y * b, a.Z * b);

    [MethodImpl(Inline)]
    public static Tensor Outer(Vec3 a, Vec3 b) => new(a.X * b, a.Y * b, a.Z * b);

    /// <summary>The tensor that gives w × v.</summary>
    public static Tensor Spin(Vec3 w) => new(new(0, -w.Z, w.Y), new(w.Z, 0, -w.X), new(-w.Y, w.X, 0));

    /// <summary>From the six components of a stress, in Voigt's order.</summary>
    public static Tensor OfStress(ReadOnlySpan<double> s) =>
        new(new(s[0], s[3], s[4]), new(s[3], s[1], s[5]), new(s[4], s[5], s[2]));

    public static Tensor Read(ReadOnlySpan<double> t) => new(new(t[0], t[1], t[2]), new(t[3], t[4], t[5]), new(t[6], t[7], t[8]));

    public void Write(Span<double> t)
    {
        (t[0], t[1], t[2]) = (X.X, X.Y, X.Z);
        (t[3], t[4], t[5]) = (Y.X, Y.Y, Y.Z);
        (t[6], t[7], t[8]) = (Z.X, Z.Y, Z.Z);
    }

    /// <summary>Adds its symmetric part to six components in Voigt's order.</summary>
    /// <param name="shear">2 for a strain, and 1 for a stress.</param>
    public void AddTo(Span<double> components, double shear)
    {
        components[0] += X.X;
        components[1] += Y.Y;
        components[2] += Z.Z;
        components[3] += shear / 2 * (X.Y + Y.X);
        components[4] += shear / 2 * (X.Z + Z.X);
        components[5] += shear / 2 * (Y.Z + Z.Y);
    }

    [MethodImpl(Inline)]
    public Tensor Transposed() => new(new(X.X, Y.X, Z.X), new(X.Y, Y.Y, Z.Y), new(X.Z, Y.Z, Z.Z));

    [MethodImpl(Inline)]
    public Tensor Symmetric() => 0.5 * (this + Transposed());

    /// <summary>The tensor plus a multiple of the identity.</summary>
    [MethodImpl(Inline)]
    public Tensor Plus(double diagonal) =>
        new(X with { X = X.X + diagonal }, Y with { Y = Y.Y + diagonal }, Z with { Z = Z.Z + diagonal });

    [MethodImpl(Inline)]
    public Tensor PlusHoop(double component) => this with { Z = Z with { Z = Z.Z + component } };

    [MethodImpl(Inline)]
    public double Contract(in Tensor other) => X.Dot(other.X) + Y.Dot(other.Y) + Z.Dot(other.Z);

    public Tensor Inverse()
    {
        var cofactors = new Tensor(Y.Cross(Z), Z.Cross(X), X.Cross(Y));
        return 1 / X.Dot(cofactors.X) * cofactors.Transposed();
    }

    /// <summary>det(I + T) − 1, without the rounding of a small tensor against the identity.</summary>
    public double Dilatation() => Trace + (Trace * Trace - Contract(Transposed())) / 2 + X.Dot(Y.Cross(Z));

    /// <summary>Rᵀ T R: the components along the axes that a rotation has turned.</summary>
    public Tensor Into(in Tensor rotation) => rotation.Transposed() * (this * rotation);

    /// <summary>R T Rᵀ: the global components of a tensor that is given along those axes.</summary>
    public Tensor OutOf(in Tensor rotation) => rotation * (this * rotation.Transposed());

    /// <summary>S T − T S: the rate of a symmetric tensor that turns with a spin.</summary>
    public Tensor TurnedBy(Vec3 spin) => 2 * new Tensor(spin.Cross(X), spin.Cross(Y), spin.Cross(Z)).Symmetric();
}
