using System.Runtime.CompilerServices;

namespace DeckTools.Solver.Linear;

/// <summary>A sparse matrix of any shape, as the solvers read it.</summary>
internal sealed class CompressedRows(int[] starts, int[] columns, double[] values, int columnCount)
{
    public int RowCount => starts.Length - 1;

    public int ColumnCount => columnCount;

    public int EntryCount => starts[^1];

    public int[] Starts => starts;

    public int[] Columns => columns;

    public double[] Values => values;

    public ReadOnlySpan<int> ColumnsOf(int row) => columns.AsSpan(starts[row], starts[row + 1] - starts[row]);

    public ReadOnlySpan<double> ValuesOf(int row) => values.AsSpan(starts[row], starts[row + 1] - starts[row]);

    /// <summary>The product of a run of entries with a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(int from, int to, ReadOnlySpan<double> vector)
    {
        ReadOnlySpan<int> indices = columns.AsSpan(from, to - from);
        ReadOnlySpan<double> entries = values.AsSpan(from, indices.Length);

        // With two sums, no addition waits for the one just before it.
        (double even, double odd, int k) = (0, 0, 0);
        for (; k < indices.Length - 1; k += 2)
        {
            even += entries[k] * vector[indices[k]];
            odd += entries[k + 1] * vector[indices[k + 1]];
        }

        return k < indices.Length ? even + odd + entries[k] * vector[indices[k]] : even + odd;
    }

    /// <summary>The same product, summed from the last entry to the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DotBackwards(int from, int to, ReadOnlySpan<double> vector)
    {
        ReadOnlySpan<int> indices = columns.AsSpan(from, to - from);
        ReadOnlySpan<double> entries = values.AsSpan(from, indices.Length);
        double sum = 0;
        for (int k = indices.Length - 1; k >= 0; k--)
        {
            sum += entries[k] * vector[indices[k]];
        }

        return sum;
    }

    public CompressedRows Transpose()
    {
        var transposed = new CompressedRows(new int[columnCount + 1], new int[EntryCount], new double[EntryCount], RowCount);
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
                (transposed.Columns[place], transposed.Values[place]) = (row, values[entry]);
            }
        }

        return transposed;
    }

    public void Multiply(ReadOnlySpan<double> vector, Span<double> product) => MultiplyRows(0, RowCount, vector, product);

    /// <summary>The same, on all cores.</summary>
    public void Multiply(double[] vector, double[] product) =>
        ShareRows((first, end) => MultiplyRows(first, end, vector, product));

    /// <inheritdoc cref="Threads.Share"/>
    public void ShareRows(Action<int, int> body) => Threads.Share(RowCount, EntryCount, body);

    /// <summary>The product, and beside it the sum of its terms' sizes, which bounds its rounding error.</summary>
    public void Multiply(double[] vector, double[] product, double[] termSizes) => ShareRows((first, end) =>
    {
        for (int row = first; row < end; row++)
        {
            ReadOnlySpan<int> indices = ColumnsOf(row);
            ReadOnlySpan<double> entries = ValuesOf(row);
            double sum = 0, size = 0;
            for (int k = 0; k < indices.Length; k++)
            {
                double term = entries[k] * vector[indices[k]];
                sum += term;
                size += Math.Abs(term);
            }

            (product[row], termSizes[row]) = (sum, size);
        }
    });

    private void MultiplyRows(int first, int end, ReadOnlySpan<double> vector, Span<double> product)
    {
        for (int row = first; row < end; row++)
        {
            (int from, int to) = (starts[row], starts[row + 1]);
            product[row] = from == to ? 0 : Dot(from, to, vector);
        }
    }
}
