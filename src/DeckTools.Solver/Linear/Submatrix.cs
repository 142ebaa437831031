using DeckTools.Syntax;

namespace DeckTools.Solver.Linear;

/// <summary>Some rows and columns of the matrices that have one pattern. It is a buffer, loaded with one after another.</summary>
internal sealed class Submatrix
{
    /// <summary>Where each entry lies in the source.</summary>
    private readonly int[] places;

    /// <param name="columns">In rising order.</param>
    public Submatrix(SparsityPattern source, int[] rows, int[] columns)
    {
        var numbers = new int[source.Size];
        Array.Fill(numbers, -1);
        for (int i = 0; i < columns.Length; i++)
        {
            numbers[columns[i]] = i;
        }

        var starts = new int[rows.Length + 1];
        for (int i = 0; i < rows.Length; i++)
        {
            starts[i + 1] = starts[i] + CountIn(source.Row(rows[i]), numbers);
        }

        int size = starts[^1];
        Rows = new CompressedRows(starts, HugePages.Allocate<int>(size), HugePages.Allocate<double>(size), columns.Length);
        places = HugePages.Allocate<int>(size);
        int count = 0;
        foreach (int row in rows)
        {
            for (int entry = source.RowStarts[row]; entry < source.RowStarts[row + 1]; entry++)
            {
                if (numbers[source.Columns[entry]] is >= 0 and int column)
                {
                    (Rows.Columns[count], places[count]) = (column, entry);
                    count++;
                }
            }
        }
    }

    public CompressedRows Rows { get; }

    /// <returns>Whether any value differs from that of the matrix before.</returns>
    public bool Load(double[] source)
    {
        bool hasChanged = false;
        Threads.Share(places.Length, places.Length, (first, end) =>
        {
            (double[] values, bool differs) = (Rows.Values, false);
            for (int entry = first; entry < end; entry++)
            {
                double value = source[places[entry]];
                differs |= value != values[entry];
                values[entry] = value;
            }

            if (differs)
            {
                hasChanged = true;
            }
        });
        return hasChanged;
    }

    private static int CountIn(ReadOnlySpan<int> row, int[] numbers)
    {
        int count = 0;
        foreach (int column in row)
        {
            count += numbers[column] >= 0 ? 1 : 0;
        }

        return count;
    }
}
