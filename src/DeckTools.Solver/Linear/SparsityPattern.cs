namespace DeckTools.Solver.Linear;

/// <summary>
/// Where a square matrix has entries, in compressed rows. It is symmetric, holds the whole diagonal, lists each row's
/// columns in rising order, and never changes: matrices may share one.
/// </summary>
/// <param name="isOnInterface">Marks the unknowns that contact joins. Null marks none.</param>
internal sealed class SparsityPattern(int[] rowStarts, int[] columns, bool[]? isOnInterface = null)
{
    private const int LongestScannedRow = 256;

    public int Size => rowStarts.Length - 1;

    public int EntryCount => columns.Length;

    public int[] RowStarts => rowStarts;

    public int[] Columns => columns;

    public ReadOnlySpan<int> Row(int row) => columns.AsSpan(rowStarts[row], rowStarts[row + 1] - rowStarts[row]);

    public bool IsOnInterface(int unknown) => isOnInterface?[unknown] == true;

    /// <summary>The entry's place among a matrix's values, or -1.</summary>
    public int Find(int row, int column) => PlaceIn(Row(row), column) is >= 0 and int place ? rowStarts[row] + place : -1;

    /// <summary>The place of a column among those of a row. It is negative if there is none.</summary>
    public static int PlaceIn(ReadOnlySpan<int> row, int column) =>
        row.Length <= LongestScannedRow ? row.IndexOf(column) : row.BinarySearch(column);

    /// <summary>This pattern with every entry of another.</summary>
    public SparsityPattern Union(SparsityPattern other)
    {
        var starts = new int[Size + 1];
        var merged = new List<int>(EntryCount + other.EntryCount);
        for (int row = 0; row < Size; row++)
        {
            ReadOnlySpan<int> rest = Row(row);
            foreach (int column in other.Row(row))
            {
                int found = rest.BinarySearch(column);
                if (found < 0)
                {
                    merged.AddRange(rest[..~found]);
                    merged.Add(column);
                    rest = rest[~found..];
                }
            }

            merged.AddRange(rest);
            starts[row + 1] = merged.Count;
        }

        bool[] marks = [.. Enumerable.Range(0, Size).Select(row => IsOnInterface(row) || other.IsOnInterface(row))];
        return new SparsityPattern(starts, [.. merged], marks);
    }
}
