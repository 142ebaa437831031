using DeckTools.Model;

namespace DeckTools.Results;

/// <summary>Says which parameters did not have the deck's values, since the deck alone would not give these results.</summary>
internal static class ParameterWords
{
    /// <summary>One line, or none.</summary>
    public static IEnumerable<string> Lines(IEnumerable<JobParameter> parameters)
    {
        string[] set = [.. parameters.Where(one => one.IsSet).Select(one => $"{one.Name} = {ValueOf(one)}")];
        return set.Length == 0 ? [] : [$"Set in place of the deck's: {string.Join(", ", set)}"];
    }

    private static string? ValueOf(JobParameter parameter) =>
        parameter.Number is { } number ? Digits.Of(number, 15) : parameter.Text;
}
