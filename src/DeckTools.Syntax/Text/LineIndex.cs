namespace DeckTools.Syntax;

/// <summary>Where each line starts. Built only when a position is asked for.</summary>
internal sealed class LineIndex
{
    private readonly List<int> starts;

    public LineIndex(ReadOnlySpan<byte> content)
    {
        starts = new List<int>(content.Count((byte)'\n') + 1) { 0 };
        int end = LineScanner.EndOfLine(content, 0);
        while (end < content.Length)
        {
            int next = LineScanner.StartOfNextLine(content, end);
            starts.Add(next);
            end = LineScanner.EndOfLine(content, next);
        }
    }

    /// <summary>Null past the last line.</summary>
    public int? StartOf(int number) => number <= starts.Count ? starts[Math.Max(number, 1) - 1] : null;

    /// <summary>The number, from 1, and the start of the line that holds an offset.</summary>
    public (int Number, int Start) LineAt(int offset)
    {
        int found = starts.BinarySearch(offset);
        int index = found >= 0 ? found : ~found - 1;
        return (index + 1, starts[index]);
    }
}
