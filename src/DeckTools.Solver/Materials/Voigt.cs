using System.Runtime.CompilerServices;
using DeckTools.Geometry;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Materials;

/// <summary>
/// Strains and stresses as six numbers in the order 11, 22, 33, 12, 13, 23, with engineering shear strains; and the matrices
/// between them, row after row.
/// </summary>
internal static class Voigt
{
    public const int Size = 6;
    public const int MatrixSize = Size * Size;

    /// <summary>Adds the strain of a displacement that is spread by a function with that gradient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddStrain(Span<double> strain, Vec3 displacement, Vec3 gradient)
    {
        strain[0] += displacement.X * gradient.X;
        strain[1] += displacement.Y * gradient.Y;
        strain[2] += displacement.Z * gradient.Z;
        strain[3] += displacement.X * gradient.Y + displacement.Y * gradient.X;
        strain[4] += displacement.X * gradient.Z + displacement.Z * gradient.X;
        strain[5] += displacement.Y * gradient.Z + displacement.Z * gradient.Y;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Traction(ReadOnlySpan<double> stress, Vec3 normal) => new(
        stress[0] * normal.X + stress[3] * normal.Y + stress[4] * normal.Z,
        stress[3] * normal.X + stress[1] * normal.Y + stress[5] * normal.Z,
        stress[4] * normal.X + stress[5] * normal.Y + stress[2] * normal.Z);

    public static double Mises(ReadOnlySpan<double> stress)
    {
        (double a, double b, double c) = (stress[0] - stress[1], stress[1] - stress[2], stress[2] - stress[0]);
        double shear = stress[3] * stress[3] + stress[4] * stress[4] + stress[5] * stress[5];
        return Math.Sqrt((a * a + b * b + c * c) / 2 + 3 * shear);
    }

    public static void Multiply(Span<double> result, ReadOnlySpan<double> matrix, ReadOnlySpan<double> vector)
    {
        result.Clear();
        AddProduct(result, matrix, vector, 1);
    }

    public static void AddProduct(Span<double> result, ReadOnlySpan<double> matrix, ReadOnlySpan<double> vector, double factor)
    {
        (double a, double b, double c) = (vector[0], vector[1], vector[2]);
        (double d, double e, double f) = (vector[3], vector[4], vector[5]);
        for (int row = 0; row < Size; row++)
        {
            ReadOnlySpan<double> own = matrix.Slice(row * Size, Size);
            result[row] += factor * (own[0] * a + own[1] * b + own[2] * c + own[3] * d + own[4] * e + own[5] * f);
        }
    }

    /// <summary>Turns a stiffness that is given along three axes into the global one.</summary>
    public static void TurnStiffness(Span<double> stiffness, (Vec3 First, Vec3 Second, Vec3 Third) axes)
    {
        Span<double> localStrains = stackalloc double[MatrixSize];
        Span<double> localStresses = stackalloc double[MatrixSize];
        Vec3 Local(int axis) => new(axes.First[axis], axes.Second[axis], axes.Third[axis]);
        ReadOnlySpan<int> first = [0, 1, 2, 0, 0, 1];
        ReadOnlySpan<int> second = [0, 1, 2, 1, 2, 2];
        for (int unit = 0; unit < Size; unit++)
        {
            Span<double> strain = localStrains.Slice(unit * Size, Size);
            AddStrain(strain, Local(first[unit]), Local(second[unit]));
            AddProduct(localStresses.Slice(unit * Size, Size), stiffness, strain, 1);
        }

        for (int entry = 0; entry < MatrixSize; entry++)
        {
            (int row, int column) = Math.DivRem(entry, Size);
            stiffness[entry] = Vectors.Dot(localStrains.Slice(row * Size, Size), localStresses.Slice(column * Size, Size));
        }
    }

    /// <summary>Static condensation: the stiffness that is left where one stress is zero.</summary>
    public static void Condense(Span<double> stiffness, int component)
    {
        Span<double> pivotRow = stackalloc double[Size];
        stiffness.Slice(component * Size, Size).CopyTo(pivotRow);
        for (int entry = 0; entry < MatrixSize; entry++)
        {
            (int row, int column) = Math.DivRem(entry, Size);
            bool isCondensed = row == component || column == component;
            stiffness[entry] = isCondensed ? 0 : stiffness[entry] - pivotRow[row] * pivotRow[column] / pivotRow[component];
        }
    }
}
