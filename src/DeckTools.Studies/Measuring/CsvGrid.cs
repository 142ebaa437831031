using nietras.SeparatedValues;

namespace DeckTools.Studies;

/// <param name="Line">From 1.</param>
/// <param name="Cells">Trimmed, and without the empty ones at the end. Never none.</param>
internal sealed record CsvRow(int Line, string[] Cells);

/// <summary>Cuts text into cells, whichever separator it was saved with.</summary>
internal sealed record CsvGrid(char Separator, IReadOnlyList<CsvRow> Rows)
{
    private const int SniffedLines = 200;

    /// <summary>The comma comes late, since it may be a decimal mark between any of the others.</summary>
    private static readonly char[] Separators = ['\t', ';', '|', ',', ' '];

    public static CsvGrid Of(string text)
    {
        text = text.Replace("\0", "").TrimEnd('\x1a').Replace("\r\n", "\n").Replace('\r', '\n');
        char separator = SeparatorOf(text);
        return new CsvGrid(separator, Cut(text, separator, hasQuotes: true) ?? Cut(text, separator, hasQuotes: false)!);
    }

    public static bool StartsLikeNumber(ReadOnlySpan<char> text) =>
        text.TrimStart(" \t\"'+-\u2212.,;|") is [var first, ..] && char.IsDigit(first);

    /// <summary>The first one that stands in most rows of numbers. Titles and details above the table have no say.</summary>
    private static char SeparatorOf(string text)
    {
        List<string> lines = [];
        foreach (ReadOnlySpan<char> line in text.AsSpan().EnumerateLines())
        {
            if (lines.Count < SniffedLines && StartsLikeNumber(line))
            {
                lines.Add(line.Trim(' ').ToString());
            }
        }

        return Separators.FirstOrDefault(separator => 2 * lines.Count(line => line.Contains(separator)) > lines.Count, ',');
    }

    /// <summary>Null if a stray quote, such as the inch mark in a title, has swallowed a row of numbers.</summary>
    private static List<CsvRow>? Cut(string text, char separator, bool hasQuotes)
    {
        List<CsvRow> rows = [];
        using SepReader reader = Sep.New(separator)
            .Reader(options => options with { HasHeader = false, DisableColCountCheck = true, DisableQuotesParsing = !hasQuotes })
            .FromText(text);

        // Sep's own number for the first row is one too high where there is no header.
        int line = 1;
        foreach (SepReader.Row row in reader)
        {
            if (row.Span.Contains('\n') && row.Span.ToString().Split('\n').Skip(1).Any(rest => rest is [>= '0' and <= '9', ..]))
            {
                return null;
            }

            List<string> cells = [];
            for (int column = 0; column < row.ColCount; column++)
            {
                cells.Add(row[column].Span.Trim().Trim('"').Trim().ToString());
            }

            // Columns that are lined up with blanks have runs of them.
            cells.RemoveAll(cell => separator == ' ' && cell.Length == 0);
            if (cells.FindLastIndex(cell => cell.Length > 0) is >= 0 and int last)
            {
                rows.Add(new CsvRow(line, [.. cells[..(last + 1)]]));
            }

            line += 1 + row.Span.Count('\n');
        }

        return rows;
    }
}
