using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Reads the lines of *SURFACE INTERACTION, USER: the thickness or area, then the properties, eight to a line.</summary>
internal sealed class UserInteractionReader(Reading reading)
{
    private readonly ValueReader values = reading.Values;

    public SurfaceInteraction Complete(SurfaceInteraction interaction)
    {
        Card card = interaction.Card;
        int count = Math.Max(values.Integer(card, "PROPERTIES") ?? 0, 0);
        Row[] rows = [.. card.Rows];
        bool lacksFirstLine = rows.Length == 0 || (rows.Length == LinesFor(count) && StartsWithProperties(card, rows[0], count));
        Row[] lines = lacksFirstLine ? rows : rows[1..];
        if (lines.Length < LinesFor(count))
        {
            reading.Findings.Omit(card.Span, $"a user interaction with too few data lines for its {count} PROPERTIES");
            count = 0;
        }

        Field FieldAt(int index) => lines[index / RowLayout.EntriesPerLine][index % RowLayout.EntriesPerLine];
        return interaction with
        {
            ThicknessOrArea = !lacksFirstLine && values.Number(rows[0][0]) is > 0 and var given ? given : null,
            UserProperties = [.. Enumerable.Range(0, count).Select(index => values.Number(FieldAt(index)) ?? 0)],
            StateVariableCount = values.Integer(card, "DEPVAR") ?? 0,
        };
    }

    private static long LinesFor(int count) => (count + RowLayout.EntriesPerLine - 1L) / RowLayout.EntriesPerLine;

    /// <summary>The line of the thickness may be empty, and an empty line is no row.</summary>
    private static bool StartsWithProperties(Card card, Row first, int count) =>
        card.Lines.First(line => line.Kind != LineKind.Comment).Kind == LineKind.Blank
        || first.Count >= Math.Min(count, RowLayout.EntriesPerLine);
}
