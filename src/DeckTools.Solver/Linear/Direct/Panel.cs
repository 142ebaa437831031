using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Four = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Linear.Direct;

/// <summary>
/// Some columns of L and the same rows of U, in A = L D U with unit triangles. Both are stored as tall dense blocks, row
/// after row, so U is transposed. For a symmetric matrix they are one array. Entries above the diagonal mean nothing.
/// </summary>
internal sealed class Panel
{
    /// <summary>Wide enough to hide the cost of scattering an update, and narrow enough for the cache.</summary>
    public const int MaxWidth = 96;

    private const int StripWidth = 8;

    /// <summary>A pivot lost in rounding is raised to this, so that a singular matrix has factors that reveal its mode.</summary>
    private const double SmallestPivot = 1e-17;

    /// <summary>Fill decays with distance, and subnormal arithmetic is very slow on some processors.</summary>
    private const double Negligible = 1e-100;

    public Panel(int[] rows, int width, bool isSymmetric)
    {
        (Rows, Width, Pivots) = (rows, width, new double[width]);

        // The kernel reads whole tiles, so there is room for a last, partial one.
        Lower = new double[(rows.Length + DenseTile.Rows - 1) * width];
        Upper = isSymmetric ? Lower : new double[Lower.Length];
    }

    /// <summary>In rising order, beginning with the panel's own columns.</summary>
    public int[] Rows { get; }

    public int First => Rows[0];

    public int Width { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public double[] Pivots { get; }

    public bool IsSymmetric => Lower == Upper;

    /// <summary>Turns the block, with all earlier panels' updates in it, into its part of the factors.</summary>
    public void Factorise()
    {
        for (int strip = 0; strip < Width; strip += StripWidth)
        {
            int end = Math.Min(strip + StripWidth, Width);
            if (strip > 0)
            {
                BlockProduct.Subtract(this, strip..end, depth: strip, this);
            }

            int firstWholeRow = end - strip == StripWidth ? end : Rows.Length;
            for (int row = strip; row < firstWholeRow; row++)
            {
                Eliminate(row, strip, Math.Min(row, end));
                if (row < end)
                {
                    FindPivot(row, strip);
                }
            }

            if (firstWholeRow < Rows.Length)
            {
                EliminateBelow(strip, Lower, Upper);
                if (!IsSymmetric)
                {
                    EliminateBelow(strip, Upper, Lower);
                }
            }
        }
    }

    /// <summary>This panel's share of solving with L and D.</summary>
    public void SubstituteForward(Span<double> vector)
    {
        Span<double> own = vector.Slice(First, Width);
        for (int row = 1; row < Rows.Length; row++)
        {
            vector[Rows[row]] -= Vectors.Dot(Lower.AsSpan(row * Width, Math.Min(row, Width)), own);
        }

        Vectors.Divide(own, Pivots, own);
    }

    /// <summary>This panel's share of solving with U.</summary>
    public void SubstituteBack(Span<double> vector)
    {
        Span<double> own = vector.Slice(First, Width);
        int row = Rows.Length - 1;
        for (; row - 3 >= Width; row -= 4)
        {
            SubtractFourRows(row - 3, vector, own);
        }

        for (; row > 0; row--)
        {
            Vectors.AddScaled(own[..Math.Min(row, Width)], -vector[Rows[row]], Upper.AsSpan(row * Width, Width));
        }
    }

    /// <summary>One row at a time would spend longer storing the sums than making them.</summary>
    private void SubtractFourRows(int first, ReadOnlySpan<double> vector, Span<double> own)
    {
        (double a, double b) = (vector[Rows[first]], vector[Rows[first + 1]]);
        (double c, double d) = (vector[Rows[first + 2]], vector[Rows[first + 3]]);
        ReadOnlySpan<double> rows = Upper.AsSpan(first * Width, 4 * Width);
        (int width, int column) = (Width, 0);
        for (; column + Vector<double>.Count <= width; column += Vector<double>.Count)
        {
            Vector<double> sum = a * new Vector<double>(rows[column..]) + b * new Vector<double>(rows[(width + column)..])
                + c * new Vector<double>(rows[(2 * width + column)..]) + d * new Vector<double>(rows[(3 * width + column)..]);
            (new Vector<double>(own[column..]) - sum).CopyTo(own[column..]);
        }

        for (; column < width; column++)
        {
            own[column] -=
                a * rows[column] + b * rows[width + column] + c * rows[2 * width + column] + d * rows[3 * width + column];
        }
    }

    /// <summary>
    /// What <see cref="Eliminate(int, int, int)"/> does, for all the rows below a whole strip, in two vectors each.
    /// </summary>
    private void EliminateBelow(int strip, double[] factor, double[] opposite)
    {
        Span<double> triangle = stackalloc double[StripWidth * StripWidth];
        for (int column = 1; column < StripWidth; column++)
        {
            for (int k = 0; k < column; k++)
            {
                triangle[k * StripWidth + column] = opposite[(strip + column) * Width + strip + k];
            }
        }

        ReadOnlySpan<Four> halves = MemoryMarshal.Cast<double, Four>(triangle);
        ReadOnlySpan<Four> pivots = MemoryMarshal.Cast<double, Four>(Pivots.AsSpan(strip, StripWidth));
        for (int row = strip + StripWidth; row < Rows.Length; row++)
        {
            Span<Four> entries = MemoryMarshal.Cast<double, Four>(factor.AsSpan(row * Width + strip, StripWidth));
            Four left = entries[0];
            left -= left[0] * halves[0];
            left -= left[1] * halves[2];
            left -= left[2] * halves[4];
            Four right = entries[1] - left[0] * halves[1] - left[1] * halves[3] - left[2] * halves[5] - left[3] * halves[7];
            right -= right[0] * halves[9];
            right -= right[1] * halves[11];
            right -= right[2] * halves[13];
            (entries[0], entries[1]) = (Divide(left, pivots[0]), Divide(right, pivots[1]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Four Divide(Four entries, Four pivots) =>
        Vector256.AndNot(entries, Vector256.LessThan(Vector256.Abs(entries), Vector256.Create(Negligible))) / pivots;

    private void Eliminate(int row, int from, int to)
    {
        Eliminate(Lower.AsSpan(row * Width + from, to - from), Upper, from);
        if (!IsSymmetric)
        {
            Eliminate(Upper.AsSpan(row * Width + from, to - from), Lower, from);
        }
    }

    private void Eliminate(Span<double> entries, double[] opposite, int from)
    {
        for (int column = 1; column < entries.Length; column++)
        {
            ReadOnlySpan<double> factors = opposite.AsSpan((from + column) * Width + from, column);
            double entry = entries[column];
            for (int k = 0; k < factors.Length; k++)
            {
                entry -= entries[k] * factors[k];
            }

            entries[column] = entry;
        }

        for (int column = 0; column < entries.Length; column++)
        {
            entries[column] = Math.Abs(entries[column]) < Negligible ? 0 : entries[column] / Pivots[from + column];
        }
    }

    private void FindPivot(int row, int from)
    {
        double pivot = Lower[row * Width + row];
        for (int k = from; k < row; k++)
        {
            pivot -= Lower[row * Width + k] * Pivots[k] * Upper[row * Width + k];
        }

        Pivots[row] = Math.Abs(pivot) < SmallestPivot ? SmallestPivot : pivot;
    }
}
