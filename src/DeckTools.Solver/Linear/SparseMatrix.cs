using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DeckTools.Syntax;

namespace DeckTools.Solver.Linear;

/// <summary>
/// A square matrix to assemble into, with both triangles stored. A negative row or column stands for a prescribed value,
/// and is skipped. An entry outside the pattern, as when contact slides onto another facet, makes the pattern grow.
/// </summary>
internal sealed class SparseMatrix(SparsityPattern pattern)
{
    /// <summary>A larger assembly uses the remembered places over again, and searches more often.</summary>
    private const int MostPlaces = 1 << 26;

    private readonly Dictionary<(int Row, int Column), double> outsidePattern = [];
    private double[] values = HugePages.Allocate<double>(pattern.EntryCount);

    /// <summary>
    /// Where in its row each entry of each local matrix lay in the last assembly, which is the first place to look in the next.
    /// The first assembly may be the only one, so it keeps just those of the last local matrix: neighbours are mostly alike.
    /// </summary>
    private ushort[] lastPlaces = [];
    private int placesUsed;
    private int assemblies;

    public int Size => pattern.Size;

    public SparsityPattern Pattern
    {
        get
        {
            Grow();
            return pattern;
        }
    }

    /// <summary>The entries, in the order of <see cref="Pattern"/>. Growing replaces the array.</summary>
    public double[] Values
    {
        get
        {
            Grow();
            return values;
        }
    }

    public CompressedRows Rows => new(Pattern.RowStarts, Pattern.Columns, Values, Size);

    public double this[int row, int column] => Pattern.Find(row, column) is >= 0 and int entry ? values[entry] : 0;

    /// <summary>Sets every entry to zero, and keeps the pattern.</summary>
    public void Clear()
    {
        BeginAssembly();
        Array.Clear(values);
    }

    /// <summary>Sets every entry, in the order of the pattern, and so begins another assembly.</summary>
    public void Restart(ReadOnlySpan<double> entries)
    {
        BeginAssembly();
        entries.CopyTo(values);
    }

    public void Add(int row, int column, double value)
    {
        if (row < 0 || column < 0 || value == 0)
        {
            return;
        }

        int entry = pattern.Find(row, column);
        if (entry >= 0)
        {
            values[entry] += value;
        }
        else
        {
            CollectionsMarshal.GetValueRefOrAddDefault(outsidePattern, (row, column), out _) += value;
        }
    }

    /// <summary>Adds a square local matrix, stored row after row.</summary>
    public void Add(ReadOnlySpan<int> unknowns, ReadOnlySpan<double> block) => Add(unknowns, unknowns, block);

    /// <summary>Adds a local matrix, stored row after row.</summary>
    public void Add(ReadOnlySpan<int> rows, ReadOnlySpan<int> columns, ReadOnlySpan<double> block)
    {
        Span<ushort> places = NextPlaces(rows.Length * columns.Length);
        for (int i = 0, first = 0; i < rows.Length; i++, first += columns.Length)
        {
            if (rows[i] < 0)
            {
                continue;
            }

            ReadOnlySpan<double> additions = block.Slice(first, columns.Length);
            Span<ushort> own = places.Slice(first, columns.Length);
            if (AddWhereRemembered(rows[i], columns, additions, own) is var done && done < columns.Length)
            {
                AddToRow(rows[i], columns[done..], additions[done..], own[done..]);
            }
        }
    }

    public void Multiply(ReadOnlySpan<double> vector, Span<double> product) => Rows.Multiply(vector, product);

    private void BeginAssembly()
    {
        outsidePattern.Clear();
        (placesUsed, assemblies) = (0, assemblies + 1);
    }

    private Span<ushort> NextPlaces(int count)
    {
        int first = assemblies > 1 && placesUsed < MostPlaces ? placesUsed : 0;
        if (lastPlaces.Length < first + count)
        {
            Array.Resize(ref lastPlaces, 2 * (first + count));
        }

        placesUsed = first + count;
        return lastPlaces.AsSpan(first, count);
    }

    /// <returns>How many of the first entries lay where they did the last time, and have been added.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddWhereRemembered(
        int row, ReadOnlySpan<int> columns, ReadOnlySpan<double> additions, ReadOnlySpan<ushort> places)
    {
        ReadOnlySpan<int> present = pattern.Row(row);
        Span<double> entries = values.AsSpan(pattern.RowStarts[row], present.Length);
        int j = 0;
        for (; j < columns.Length && places[j] is var place && place < present.Length && present[place] == columns[j]; j++)
        {
            entries[place] += additions[j];
        }

        return j;
    }

    private void AddToRow(int row, ReadOnlySpan<int> columns, ReadOnlySpan<double> additions, Span<ushort> places)
    {
        ReadOnlySpan<int> present = pattern.Row(row);
        Span<double> entries = values.AsSpan(pattern.RowStarts[row], present.Length);
        for (int j = 0, place = -1; j < columns.Length; j++)
        {
            int column = columns[j];
            if (column < 0)
            {
                continue;
            }

            // The degrees of freedom of a node follow each other.
            place = Holds(present, places[j], column) ? places[j]
                : Holds(present, place + 1, column) ? place + 1
                : SparsityPattern.PlaceIn(present, column);
            if (place >= 0)
            {
                entries[place] += additions[j];
                places[j] = (ushort)place;
            }
            else
            {
                Add(row, column, additions[j]);
            }
        }
    }

    private static bool Holds(ReadOnlySpan<int> row, int place, int column) =>
        (uint)place < (uint)row.Length && row[place] == column;

    private void Grow()
    {
        if (outsidePattern.Count == 0)
        {
            return;
        }

        var additions = new PatternBuilder(Size);
        foreach ((int row, int column) in outsidePattern.Keys)
        {
            additions.AddInterface(row, column);
        }

        (SparsityPattern oldPattern, double[] oldValues) = (pattern, values);
        pattern = pattern.Union(additions.Build());
        values = HugePages.Allocate<double>(pattern.EntryCount);
        for (int row = 0; row < Size; row++)
        {
            Add([row], oldPattern.Row(row), oldValues.AsSpan(oldPattern.RowStarts[row]));
        }

        foreach (((int row, int column), double value) in outsidePattern)
        {
            values[pattern.Find(row, column)] = value;
        }

        outsidePattern.Clear();
    }
}
