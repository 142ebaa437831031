using System.Globalization;
using System.Text.RegularExpressions;

namespace DeckTools.Studies;

/// <summary>How a column writes its numbers: with a decimal point or comma, and perhaps a mark between thousands.</summary>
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

    /// <summary>That of the cells that read in one way alone, as 1,25 does and 1,250 does not. Null without any.</summary>
    public static NumberNotation? ShownBy(IEnumerable<string> cells)
    {
        (int points, int commas) = (0, 0);
        foreach (string cell in cells.Where(HasMark))
        {
            (bool byPoint, bool byComma) = (Point.ReadTime(cell) is not null, Comma.ReadTime(cell) is not null);
            points += byPoint && !byComma ? 1 : 0;
            commas += byComma && !byPoint ? 1 : 0;
        }

        return points + commas == 0 ? null : commas > points ? Comma : Point;
    }

    /// <summary>Where no cell shows it: semicolons go with decimal commas. Null if a cell may be read in two ways.</summary>
    public static NumberNotation? UsualWith(char separator, IEnumerable<string> cells)
    {
        NumberNotation usual = separator == ';' ? Comma : Point;
        char other = usual == Comma ? '.' : ',';
        return cells.Any(cell => cell.Contains(other) && IsNumber(cell)) ? null : usual;
    }

    public static bool HasMark(string cell) => cell.AsSpan().ContainsAny('.', ',');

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
