using DeckTools.Syntax;

namespace DeckTools.Solver.Linear.Elastic;

/// <summary>A sparse matrix of 3 by 3 blocks, in compressed rows whose columns rise.</summary>
internal sealed class BlockRows(int[] starts, int[] columns, Block3[] blocks, int columnCount)
{
    public int RowCount => starts.Length - 1;

    public int ColumnCount => columnCount;

    public int[] Starts => starts;

    public int[] Columns => columns;

    public Block3[] Blocks => blocks;

    private long EntryCount => (long)Block3.Size * Block3.Size * columns.Length;

    public ReadOnlySpan<int> ColumnsOf(int row) => columns.AsSpan(starts[row], starts[row + 1] - starts[row]);

    public Span<Block3> BlocksOf(int row) => blocks.AsSpan(starts[row], starts[row + 1] - starts[row]);

    /// <inheritdoc cref="Threads.Share"/>
    public void ShareRows(Action<int, int> body) => Threads.Share(RowCount, EntryCount, body);

    public BlockRows Transpose()
    {
        Block3[] turned = HugePages.Allocate<Block3>(columns.Length);
        var transposed = new BlockRows(new int[columnCount + 1], new int[columns.Length], turned, RowCount);
        foreach (int column in columns)
        {
            transposed.Starts[column + 1]++;
        }

        Vectors.Accumulate(transposed.Starts);
        int[] next = transposed.Starts[..columnCount];
        for (int row = 0; row < RowCount; row++)
        {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++)
            {
                int place = next[columns[entry]]++;
                (transposed.Columns[place], transposed.Blocks[place]) = (row, blocks[entry].Transpose());
            }
        }

        return transposed;
    }

    /// <summary>The product with another matrix, row by row: first the length of each, then its blocks.</summary>
    public BlockRows Times(BlockRows right)
    {
        var lengths = new int[RowCount + 1];
        ShareRows((first, end) =>
        {
            var union = new ColumnUnion(right);
            for (int row = first; row < end; row++)
            {
                lengths[row + 1] = union.Of(ColumnsOf(row)).Length;
            }
        });
        Vectors.Accumulate(lengths);

        var product = new BlockRows(lengths, new int[lengths[^1]], HugePages.Allocate<Block3>(lengths[^1]), right.ColumnCount);
        ShareRows((first, end) => FillProduct(right, product, first, end));
        return product;
    }

    /// <summary>The same matrix, entry by entry.</summary>
    public CompressedRows ToEntries()
    {
        var entries = new CompressedRows(
            new int[Block3.Size * RowCount + 1], new int[EntryCount], new double[EntryCount], Block3.Size * columnCount);
        int place = 0;
        for (int row = 0; row < entries.RowCount; row++)
        {
            (int blockRow, int axis) = Math.DivRem(row, Block3.Size);
            for (int entry = starts[blockRow]; entry < starts[blockRow + 1]; entry++)
            {
                for (int column = 0; column < Block3.Size; column++, place++)
                {
                    entries.Columns[place] = Block3.Size * columns[entry] + column;
                    entries.Values[place] = blocks[entry][column][axis];
                }
            }

            entries.Starts[row + 1] = place;
        }

        return entries;
    }

    private void FillProduct(BlockRows right, BlockRows product, int first, int end)
    {
        var union = new ColumnUnion(right);
        var places = new int[right.ColumnCount];
        for (int row = first; row < end; row++)
        {
            Span<int> found = union.Of(ColumnsOf(row));
            found.Sort();
            found.CopyTo(product.Columns.AsSpan(product.Starts[row]));
            for (int place = 0; place < found.Length; place++)
            {
                places[found[place]] = place;
            }

            Span<Block3> sums = product.BlocksOf(row);
            for (int entry = starts[row]; entry < starts[row + 1]; entry++)
            {
                ReadOnlySpan<int> targets = right.ColumnsOf(columns[entry]);
                ReadOnlySpan<Block3> factors = right.BlocksOf(columns[entry]);
                ref readonly Block3 left = ref blocks[entry];
                for (int k = 0; k < targets.Length; k++)
                {
                    sums[places[targets[k]]] += left * factors[k];
                }
            }
        }
    }

    /// <summary>Finds the columns that any of some rows of a matrix has.</summary>
    private sealed class ColumnUnion(BlockRows matrix)
    {
        private readonly int[] lastSearch = new int[matrix.ColumnCount];
        private readonly int[] found = new int[matrix.ColumnCount + 1];
        private int search;

        /// <summary>Valid until the next call.</summary>
        public Span<int> Of(ReadOnlySpan<int> rows)
        {
            (int[] seen, int[] list, int stamp, int count) = (lastSearch, found, ++search, 0);
            foreach (int row in rows)
            {
                foreach (int column in matrix.ColumnsOf(row))
                {
                    list[count] = column;
                    count += seen[column] != stamp ? 1 : 0;
                    seen[column] = stamp;
                }
            }

            return list.AsSpan(0, count);
        }
    }
}
