using System.Globalization;
using System.Text.RegularExpressions;

namespace DeckTools.Studies;

/// <summary>How one file writes its numbers: with a decimal point or comma, and perhaps a mark between thousands.</summary>
internal sealed partial record NumberNotation(char DecimalMark)
{
    /// <summary>What loggers and spreadsheets put where they have no value. Their errors, such as #N/A, count too.</summary>
    private static readonly HashSet<string> Gaps = new(StringComparer.OrdinalIgnoreCase)
    {
        "nan", "-nan", "na", "n/a", "n.a.", "null", "none", "inf", "+inf", "-inf", "infinity", "-infinity", "open", "over",
        "+over", "-over", "under", "overflow", "overload", "ovld", "ol", "burnout", "err", "error",
    };

    public static NumberNotation Point { get; } = new('.');

    public static NumberNotation Comma { get; } = new(',');

    public static bool IsGap(string cell) =>
        cell.AsSpan().Trim("-+*?\u2013\u2014").IsEmpty || cell[0] == '#' || Gaps.Contains(cell);

    public static bool IsNumber(string cell) => Point.Read(cell) is not null || Comma.Read(cell) is not null;

    /// <summary>The cells that read in one way alone decide. Null if there are none, and yet the choice matters.</summary>
    public static NumberNotation? Of(IEnumerable<string> cells, char separator)
    {
        (int points, int commas, int either) = (0, 0, 0);
        bool hasComma = false;
        foreach (string cell in cells.Where(cell => cell.AsSpan().ContainsAny('.', ',')))
        {
            (bool byPoint, bool byComma) = (Point.Read(cell) is not null, Comma.Read(cell) is not null);
            points += byPoint && !byComma ? 1 : 0;
            commas += byComma && !byPoint ? 1 : 0;
            either += byPoint && byComma ? 1 : 0;
            hasComma |= byPoint && byComma && cell.Contains(',');
        }

        return (points + commas, either, separator) switch
        {
            ( > 0, _, _) => commas > points ? Comma : Point,
            (_, 0, _) => Point,
            (_, _, ';') => hasComma ? Comma : null,
            _ => hasComma ? null : Point,
        };
    }

    /// <summary>Seconds, from h:mm:ss as well as from a number.</summary>
    public double? ReadTime(string cell) => Clock().Match(cell) is { Success: true } clock
        ? 3600 * Read(clock.Groups[1].Value) + 60 * Read(clock.Groups[2].Value) + Read(clock.Groups[3].Value)
        : Read(cell);

    public double? Read(string cell)
    {
        string text = cell.Replace('\u2212', '-');
        if (Grouped().Match(text) is { Success: true } grouped && grouped.Groups[1].Value is [char mark] && mark != DecimalMark)
        {
            text = text.Remove(0, grouped.Length).Insert(0, grouped.Value.Replace(mark.ToString(), ""));
        }

        bool hasOtherMark = text.Contains(DecimalMark == '.' ? ',' : '.');
        return !hasOtherMark
            && double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
                ? value
                : null;
    }

    /// <summary>The whole part of a number whose thousands are set apart.</summary>
    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}([.,' \u00A0\u202F])[0-9]{3}(?:\1[0-9]{3})*(?=$|[.,])")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^([0-9]+):([0-5][0-9]):([0-5][0-9](?:[.,][0-9]+)?)$")]
    private static partial Regex Clock();
}
