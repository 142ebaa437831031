using System.Globalization;
using DeckTools.Model;

namespace DeckTools.Studies;

/// <summary>A parameter with the values that a sweep gives it.</summary>
internal sealed record SweptParameter(string Name, IReadOnlyList<ParameterValue> Values)
{
    private const string Forms = "NAME=VALUE,VALUE,... or NAME=FIRST..LAST:COUNT, such as k=500,1000,2000 or k=500..2000:4";

    /// <param name="option">k=500,1000,2000, or k=500..2000:4 for even steps, or k=10..1e4:4:log for even ratios.</param>
    /// <exception cref="StudyException">It has none of these forms.</exception>
    public static SweptParameter Parse(string option)
    {
        if (option.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] name, string list]
            || list.Split(',', StringSplitOptions.TrimEntries) is var items && items.Contains(""))
        {
            throw StudyException.InOption($"--vary takes {Forms}, not '{option}'");
        }

        IEnumerable<string> values = items.SelectMany(item => IsRange(item) ? Spread(item, option) : [item]);
        return new SweptParameter(name, [.. values.Select(value => new ParameterValue(name, value))]);
    }

    /// <summary>Every combination. The last parameter changes fastest.</summary>
    /// <exception cref="StudyException">There are too many.</exception>
    public static ParameterValue[][] Combinations(IReadOnlyList<SweptParameter> parameters)
    {
        double count = parameters.Aggregate(1.0, (product, parameter) => product * parameter.Values.Count);
        if (count > StudyLimits.Runs)
        {
            throw StudyException.InOption($"these values make {count:N0} runs, and the limit is {StudyLimits.Runs:N0}");
        }

        ParameterValue[][] combinations = [[]];
        foreach (SweptParameter parameter in parameters)
        {
            combinations =
                [.. from earlier in combinations from value in parameter.Values select earlier.Append(value).ToArray()];
        }

        return combinations;
    }

    /// <summary>Text such as ../fine.inp is a value like any other.</summary>
    private static bool IsRange(string item) => item.Split("..") is [var first, _] && JobParameter.NumberIn(first) is not null;

    private static IEnumerable<string> Spread(string range, string option)
    {
        string[] parts = range.Split(["..", ":"], StringSplitOptions.TrimEntries);
        bool isLogarithmic = parts is [_, _, _, "log"];
        if (parts.Length != (isLogarithmic ? 4 : 3)
            || JobParameter.NumberIn(parts[0]) is not { } first
            || JobParameter.NumberIn(parts[1]) is not { } last
            || !int.TryParse(parts[2], CultureInfo.InvariantCulture, out int count))
        {
            throw StudyException.InOption($"--vary takes {Forms}, not '{option}'");
        }

        if (count is < 2 or > StudyLimits.Runs || (isLogarithmic && Math.Min(first, last) <= 0))
        {
            throw StudyException.InOption(
                $"--vary {option}: a range has from 2 to {StudyLimits.Runs:N0} values, and with log they are above zero");
        }

        double At(double share) => isLogarithmic ? first * Math.Pow(last / first, share) : first * (1 - share) + last * share;
        return Enumerable.Range(0, count)
            .Select(index => At(index / (count - 1.0)).ToString("G12", CultureInfo.InvariantCulture));
    }
}
