using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DeckTools.Geometry;
using Column = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Linear.Elastic;

/// <summary>A 3 by 3 matrix. Each column fills a vector register, whose fourth lane is zero.</summary>
internal readonly struct Block3(Column x, Column y, Column z)
{
    public const int Size = 3;

    /// <summary>The numbers from the start of one column to that of the next.</summary>
    public const int ColumnStride = 4;

    public readonly Column X = x;
    public readonly Column Y = y;
    public readonly Column Z = z;

    public Block3(Vec3 x, Vec3 y, Vec3 z)
        : this(ToColumn(x), ToColumn(y), ToColumn(z))
    {
    }

    public static Block3 Identity => new(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);

    /// <summary>The sum of the squares of the entries.</summary>
    public double NormSquared => Vectors.Sum(X * X + Y * Y + Z * Z);

    public double Trace => X[0] + Y[1] + Z[2];

    public Vec3 this[int column] => ToVec3(column == 0 ? X : column == 1 ? Y : Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block3 operator +(in Block3 a, in Block3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block3 operator *(double factor, in Block3 a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block3 operator *(in Block3 a, in Block3 b) => new(a.Times(b.X), a.Times(b.Y), a.Times(b.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(in Block3 a, Vec3 vector) => ToVec3(a.Times(vector));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 ToVec3(Column column) => new(column[0], column[1], column[2]);

    /// <summary>The product, left in a register for the next sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Column Times(in Vec3 vector) => X * vector.X + Y * vector.Y + Z * vector.Z;

    public Block3 Transpose() => new(new Vec3(X[0], Y[0], Z[0]), new Vec3(X[1], Y[1], Z[1]), new Vec3(X[2], Y[2], Z[2]));

    public Block3 Inverse()
    {
        (Vec3 a, Vec3 b, Vec3 c) = (ToVec3(X), ToVec3(Y), ToVec3(Z));
        return 1 / a.Dot(b.Cross(c)) * new Block3(b.Cross(c), c.Cross(a), a.Cross(b)).Transpose();
    }

    /// <summary>With a one for each zero on the diagonal, which stands for an unknown that is not there.</summary>
    public Block3 WithoutEmptyRows() => this + new Block3(
        X[0] == 0 ? Vec3.UnitX : Vec3.Zero, Y[1] == 0 ? Vec3.UnitY : Vec3.Zero, Z[2] == 0 ? Vec3.UnitZ : Vec3.Zero);

    private static Column ToColumn(Vec3 vector) => Vector256.Create(vector.X, vector.Y, vector.Z, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Column Times(in Column vector) => X * vector[0] + Y * vector[1] + Z * vector[2];
}
