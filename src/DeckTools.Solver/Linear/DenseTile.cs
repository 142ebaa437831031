using System.Numerics;
using System.Runtime.CompilerServices;

namespace DeckTools.Solver.Linear;

/// <summary>
/// The kernel of dense matrix products: four rows times two vectors of columns, with all eight sums held in registers. Each entry
/// is summed in the same order, without fused multiply-adds, whatever the processor's vector width.
/// </summary>
/// <remarks>
/// K. Goto and R. A. van de Geijn, Anatomy of high-performance matrix multiplication, ACM Transactions on Mathematical Software
/// 34, 2008.
/// </remarks>
internal static class DenseTile
{
    public const int Rows = 4;

    public static int Columns => 2 * Vector<double>.Count;

    /// <summary>Where an entry of the right factor lies, once it is packed for the kernel to read in sequence.</summary>
    public static int PackedPlace(int row, int column, int depth) =>
        (column / Vector<double>.Count * depth + row) * Vector<double>.Count + column % Vector<double>.Count;

    /// <param name="rows">Four of one width, which may be more than the depth of the columns.</param>
    /// <param name="stride">The vectors from one row of the products to the next.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(
        ReadOnlySpan<double> rows, ReadOnlySpan<Vector<double>> columns, Span<Vector<double>> products, int stride)
    {
        int width = rows.Length / Rows, depth = columns.Length / 2;
        ReadOnlySpan<double> row0 = rows[..depth], row1 = rows.Slice(width, depth);
        ReadOnlySpan<double> row2 = rows.Slice(2 * width, depth), row3 = rows.Slice(3 * width, depth);
        ReadOnlySpan<Vector<double>> lefts = columns[..depth], rights = columns.Slice(depth, depth);
        Vector<double> left0 = default, left1 = default, left2 = default, left3 = default;
        Vector<double> right0 = default, right1 = default, right2 = default, right3 = default;
        for (int k = 0; k < depth; k++)
        {
            Vector<double> left = lefts[k], right = rights[k];
            Accumulate(ref left0, ref right0, row0[k], left, right);
            Accumulate(ref left1, ref right1, row1[k], left, right);
            Accumulate(ref left2, ref right2, row2[k], left, right);
            Accumulate(ref left3, ref right3, row3[k], left, right);
        }

        (products[0], products[1]) = (left0, right0);
        (products[stride], products[stride + 1]) = (left1, right1);
        (products[2 * stride], products[2 * stride + 1]) = (left2, right2);
        (products[3 * stride], products[3 * stride + 1]) = (left3, right3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(
        ref Vector<double> leftSum, ref Vector<double> rightSum, double factor, Vector<double> left, Vector<double> right)
    {
        var factors = new Vector<double>(factor);
        leftSum += factors * left;
        rightSum += factors * right;
    }
}
