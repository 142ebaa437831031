using System.Runtime.CompilerServices;
using DeckTools.Geometry;

namespace DeckTools.Solver.Elements;

/// <summary>A conductivity or a moment of mass, in the order of *CONDUCTIVITY, TYPE=ANISO.</summary>
internal readonly record struct SymmetricTensor(double XX, double XY, double YY, double XZ, double YZ, double ZZ)
{
    /// <summary>From 1, 3 or 6 values of a table's row.</summary>
    public static SymmetricTensor Of(ReadOnlySpan<double> values) => values.Length switch
    {
        1 => new(values[0], 0, values[0], 0, 0, values[0]),
        3 => new(values[0], 0, values[1], 0, 0, values[2]),
        _ => new(values[0], values[1], values[2], values[3], values[4], values[5]),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(in SymmetricTensor t, Vec3 v) =>
        new(t.XX * v.X + t.XY * v.Y + t.XZ * v.Z, t.XY * v.X + t.YY * v.Y + t.YZ * v.Z, t.XZ * v.X + t.YZ * v.Y + t.ZZ * v.Z);

    public SymmetricTensor Plus(double factor, in SymmetricTensor t) => new(
        XX + factor * t.XX, XY + factor * t.XY, YY + factor * t.YY, XZ + factor * t.XZ, YZ + factor * t.YZ, ZZ + factor * t.ZZ);

    /// <summary>The global components of a tensor that is given along three axes.</summary>
    public SymmetricTensor FromAxes(Vec3 first, Vec3 second, Vec3 third)
    {
        var x = new Vec3(first.X, second.X, third.X);
        var y = new Vec3(first.Y, second.Y, third.Y);
        var z = new Vec3(first.Z, second.Z, third.Z);
        return new(x.Dot(this * x), x.Dot(this * y), y.Dot(this * y), x.Dot(this * z), y.Dot(this * z), z.Dot(this * z));
    }
}
