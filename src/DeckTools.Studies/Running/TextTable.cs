using DeckTools.Results;

namespace DeckTools.Studies;

/// <param name="Remark">Words that follow the cells. In a row that has too few cells, they take the place of the rest.</param>
internal sealed record TableRow(IReadOnlyList<string> Cells, string Remark = "");

/// <summary>A table of numbers, for a terminal and for a page alike.</summary>
/// <param name="Columns">Each heading has two lines, of which the upper may be empty.</param>
internal sealed record TextTable(IReadOnlyList<(string Upper, string Lower)> Columns, IReadOnlyList<TableRow> Rows)
{
    /// <summary>True if the first column holds names, which stand on the left.</summary>
    public bool StartsWithNames { get; init; }

    public IEnumerable<string> Lines()
    {
        TableRow[] headings = [new([.. Columns.Select(one => one.Upper)]), new([.. Columns.Select(one => one.Lower)])];
        TableRow[] all = [.. headings.Where(row => row.Cells.Any(cell => cell.Length > 0)), .. Rows];
        int[] widths = [.. Columns.Select((_, column) => all.Max(row => row.Cells.ElementAtOrDefault(column)?.Length ?? 0))];
        string Padded(string cell, int column) => IsName(column) ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
        return all.Select(row => $"  {string.Join("  ", row.Cells.Select(Padded))}  {row.Remark}".TrimEnd());
    }

    public void AddTo(Markup page)
    {
        bool hasRemarks = Rows.Any(row => row.Remark.Length > 0);
        page.Add($"""<div class="wide"><table><tr>""");
        foreach ((int column, (string upper, string lower)) in Columns.Index())
        {
            page.Add($"""<th class="{StyleOf(column)}"><div>{upper}</div>{lower}""");
        }

        foreach (TableRow row in Rows)
        {
            page.Add($"<tr>");
            foreach ((int column, string cell) in row.Cells.Index())
            {
                page.Add($"""<td class="{StyleOf(column)}">{cell}""");
            }

            if (hasRemarks)
            {
                page.Add($"""<td class="soft" colspan="{Columns.Count - row.Cells.Count + 1}">{row.Remark}""");
            }
        }

        page.Add($"</table></div>");
    }

    private bool IsName(int column) => StartsWithNames && column == 0;

    private string StyleOf(int column) => IsName(column) ? "name" : "number";
}
