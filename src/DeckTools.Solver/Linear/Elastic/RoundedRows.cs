using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DeckTools.Geometry;
using DeckTools.Syntax;

namespace DeckTools.Solver.Linear.Elastic;

/// <summary>
/// A run of each row of some <see cref="BlockRows"/>, packed in single precision. A cycle waits for memory, and this is half as
/// much, read in one stream. Vectors and sums stay in double precision, so the cycle is still one fixed linear map: the rounding
/// can only cost iterations, never accuracy.
/// </summary>
internal sealed class RoundedRows
{
    private readonly int[] starts;
    private readonly int[] columns;
    private readonly Rounded[] blocks;

    private readonly double unit;

    /// <summary>Whole rows of a transfer between levels, which has no units.</summary>
    public RoundedRows(BlockRows source)
        : this(source, row => source.Starts[row]..source.Starts[row + 1], size: 1)
    {
    }

    /// <param name="entriesOf">The entries to take of a row.</param>
    /// <param name="size">About that of the largest entry. They are kept as fractions of it, so that no units overflow.</param>
    public RoundedRows(BlockRows source, Func<int, Range> entriesOf, double size)
    {
        starts = [0, .. Enumerable.Range(0, source.RowCount).Select(row => source.Columns.AsSpan(entriesOf(row)).Length)];
        Vectors.Accumulate(starts);
        (columns, blocks) = (new int[starts[^1]], HugePages.Allocate<Rounded>(starts[^1]));
        unit = Math.ScaleB(1, Math.ILogB(size));
        source.ShareRows((first, end) =>
        {
            for (int row = first; row < end; row++)
            {
                source.Columns.AsSpan(entriesOf(row)).CopyTo(columns.AsSpan(starts[row]));
                int entry = starts[row];
                foreach (ref readonly Block3 block in source.Blocks.AsSpan(entriesOf(row)))
                {
                    blocks[entry++] = new Rounded(1 / unit * block);
                }
            }
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Dot(int row, ReadOnlySpan<Vec3> vector)
    {
        ReadOnlySpan<int> indices = columns.AsSpan(starts[row], starts[row + 1] - starts[row]);
        ReadOnlySpan<Rounded> run = blocks.AsSpan(starts[row], indices.Length);
        Vector256<double> sum = Vector256<double>.Zero;
        for (int k = 0; k < indices.Length; k++)
        {
            sum += run[k].Times(in vector[indices[k]]);
        }

        return Block3.ToVec3(unit * sum);
    }

    /// <summary>The same from the last block to the first, so that a backward sweep reads memory in one direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 DotBackwards(int row, ReadOnlySpan<Vec3> vector)
    {
        ReadOnlySpan<int> indices = columns.AsSpan(starts[row], starts[row + 1] - starts[row]);
        ReadOnlySpan<Rounded> run = blocks.AsSpan(starts[row], indices.Length);
        Vector256<double> sum = Vector256<double>.Zero;
        for (int k = indices.Length - 1; k >= 0; k--)
        {
            sum += run[k].Times(in vector[indices[k]]);
        }

        return Block3.ToVec3(unit * sum);
    }

    /// <summary>Adds a multiple of the product with a vector to a sum, on all cores.</summary>
    public void AddProduct(Vec3[] vector, Vec3[] sum, double factor = 1) =>
        Threads.Share(starts.Length - 1, (long)Block3.Size * Block3.Size * blocks.Length, (first, end) =>
        {
            for (int row = first; row < end; row++)
            {
                sum[row] += factor * Dot(row, vector);
            }
        });

    private readonly struct Rounded(in Block3 block)
    {
        private readonly Vector128<float> x = Narrow(block.X);
        private readonly Vector128<float> y = Narrow(block.Y);
        private readonly Vector128<float> z = Narrow(block.Z);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<double> Times(in Vec3 vector) => Widen(x) * vector.X + Widen(y) * vector.Y + Widen(z) * vector.Z;

        private static Vector128<float> Narrow(Vector256<double> column) =>
            Vector128.Narrow(column.GetLower(), column.GetUpper());

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector256<double> Widen(Vector128<float> column) => Vector256.WidenLower(column.ToVector256Unsafe());
    }
}
