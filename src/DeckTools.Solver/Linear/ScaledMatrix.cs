using System.Numerics;
using System.Runtime.InteropServices;

namespace DeckTools.Solver.Linear;

/// <summary>A matrix with the factors that, applied to both rows and columns, bring its diagonal to one in size.</summary>
internal sealed class ScaledMatrix
{
    /// <summary>Assembly leaves differences of a few roundings between the triangles of a symmetric matrix.</summary>
    private const double SymmetryTolerance = 1e-14;

    public ScaledMatrix(SparsityPattern pattern, double[] values)
    {
        Pattern = pattern;
        Rows = new CompressedRows(pattern.RowStarts, pattern.Columns, values, pattern.Size);
        Scales = FindScales();
        IsSymmetric = TrianglesAgree();
    }

    public SparsityPattern Pattern { get; }

    public CompressedRows Rows { get; }

    public double[] Scales { get; }

    public bool IsSymmetric { get; }

    public int Size => Pattern.Size;

    /// <summary>Tells changed values without keeping a copy. Residuals are checked whatever it says.</summary>
    public static ulong Fingerprint(ReadOnlySpan<double> values)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        static ulong Mix(ulong hash, ulong bits) => BitOperations.RotateLeft((hash ^ bits) * GoldenRatio, 29);

        // Four hashes side by side do not wait for each other.
        ReadOnlySpan<ulong> rest = MemoryMarshal.Cast<double, ulong>(values);
        ulong a = 0, b = 0, c = 0, d = 0;
        for (; rest.Length >= 4; rest = rest[4..])
        {
            (a, b, c, d) = (Mix(a, rest[0]), Mix(b, rest[1]), Mix(c, rest[2]), Mix(d, rest[3]));
        }

        foreach (ulong bits in rest)
        {
            a = Mix(a, bits);
        }

        return Mix(Mix(Mix(Mix(0, a), b), c), d);
    }

    private double[] FindScales()
    {
        var scales = new double[Size];
        bool isFinite = Vectors.IsFinite(Rows.Values);
        for (int row = 0; row < Size; row++)
        {
            if (!isFinite && !Vectors.IsFinite(Rows.ValuesOf(row)))
            {
                throw LinearSolveException.NotFinite(row);
            }

            double diagonal = Math.Abs(Rows.Values[Pattern.Find(row, row)]);
            scales[row] = diagonal > 0 ? 1 / Math.Sqrt(diagonal) : 0;
        }

        for (int row = 0; row < Size; row++)
        {
            if (scales[row] == 0)
            {
                scales[row] = 1 / LargestScaledEntry(row, scales);
            }
        }

        return scales;
    }

    /// <summary>A row without a diagonal, such as a Lagrange multiplier's, takes its scale from its neighbours.</summary>
    private double LargestScaledEntry(int row, double[] scales)
    {
        double largest = 0;
        for (int entry = Rows.Starts[row]; entry < Rows.Starts[row + 1]; entry++)
        {
            double scale = scales[Rows.Columns[entry]];
            largest = Math.Max(largest, Math.Abs(Rows.Values[entry]) * (scale > 0 ? scale : 1));
        }

        return largest > 0 ? largest : throw LinearSolveException.Singular(row);
    }

    private bool TrianglesAgree()
    {
        (int[] starts, int[] columns, double[] values, double[] scales) = (Rows.Starts, Rows.Columns, Rows.Values, Scales);

        // Taking the rows in order meets the entries of each column in order too.
        int[] mirror = starts[..Size];
        for (int row = 0; row < Size; row++)
        {
            for (int entry = starts[row + 1] - 1; columns[entry] > row; entry--)
            {
                int column = columns[entry];
                if (Math.Abs(values[entry] - values[mirror[column]++]) * scales[row] * scales[column] > SymmetryTolerance)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
