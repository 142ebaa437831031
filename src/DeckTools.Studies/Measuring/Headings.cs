using System.Text.RegularExpressions;
using DeckTools.Model;
using DeckTools.Results;

namespace DeckTools.Studies;

/// <summary>What the heading of a column says, beside the name of its node.</summary>
internal static partial class Headings
{
    public static NodeSelection? NodesOf(string heading, Job job) =>
        NodeSelection.Find(job, heading) ?? NodeSelection.Find(job, NameIn(heading));

    public static string NameIn(string heading)
    {
        string name = Unit().Replace(heading, "");
        name = name.StartsWith("node ", StringComparison.OrdinalIgnoreCase) ? name[5..] : name;

        // A spreadsheet gives a node's number the format of the column under it.
        return (NumberNotation.Point.Read(name) ?? NumberNotation.Comma.Read(name)) is { } number && double.IsInteger(number)
            ? Digits.Of(number, 15)
            : name;
    }

    /// <summary>In lower case, or empty.</summary>
    public static string UnitIn(string heading) => Unit().Match(heading).Groups[1].Value.ToLowerInvariant();

    public static bool IsTime(string heading) =>
        NameIn(heading).ToLowerInvariant() is "time" or "t" or "total time" or "totaltime";

    public static bool IsOnlyUnit(string cell) => UnitAlone().IsMatch(cell);

    /// <summary>A unit after the name, as in TC1 (°C) or 7 [K].</summary>
    [GeneratedRegex(@"\s*[(\[]([^()\[\]]*)[)\]]$")]
    private static partial Regex Unit();

    /// <summary>A cell such as °C, [K] or deg F. Some loggers add a row of Smp or Avg, for the way that they sampled.</summary>
    [GeneratedRegex(@"^\W*(deg\w*|grad|º|o)?\W*([CKFR]|celsius|kelvin|fahrenheit|smp|avg)?\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitAlone();
}
