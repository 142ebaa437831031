using static DeckTools.Model.PythonValue;

namespace DeckTools.Model;

/// <summary>A value that is given from outside the deck. It takes the type of the one that it replaces.</summary>
internal static class ParameterOverride
{
    /// <summary>500 is a real where the deck has one, so that a division further on does not turn into one of integers.</summary>
    public static PythonValue Of(string given, PythonValue replaced)
    {
        given = given.Trim();
        if (replaced is not Words && JobParameter.NumberIn(given) is { } number)
        {
            bool isWhole = given.TrimStart('+', '-').All(char.IsAsciiDigit);
            return new Number(number, IsInteger: isWhole && replaced is not Number { IsInteger: false });
        }

        return replaced is Number
            ? new Failed($"it is a number, but was set to '{given}'")
            : new Words(given is ['"', .., '"'] or ['\'', .., '\''] ? given[1..^1] : given);
    }
}
