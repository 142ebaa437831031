using System.Globalization;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>A name that *PARAMETER assigns, with its last value.</summary>
/// <param name="Text">What stands for its placeholder. Null if the value is not known.</param>
public sealed record JobParameter(string Name, string? Text)
{
    /// <summary>Null for text, and for a value that is not known.</summary>
    public double? Number { get; init; }

    /// <summary>True if <see cref="ReadOptions.Parameters"/> gave the value, in place of the deck.</summary>
    public bool IsSet { get; init; }

    /// <summary>Each whole statement that assigns it. Empty if some other kind of statement or a table sets it too.</summary>
    public IReadOnlyList<SourceSpan> Assignments { get; init; } = [];

    /// <summary>Reads a number as a deck or a command line writes it, such as 2000, 2e3 or 2.D3.</summary>
    public static double? NumberIn(string text)
    {
        string plain = text.ToUpperInvariant().Replace('D', 'E');
        bool isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isNumber && double.IsFinite(value) ? value : null;
    }

    /// <summary>Says that a name is not among the known ones, and what was probably meant.</summary>
    public static string WhyNotFound(string name, IReadOnlyCollection<string> known, string subject = "the deck has no")
    {
        const int MostListed = 10;
        string advice = known.Count == 0 ? $": assign it under *PARAMETER, and write <{name}> where its value belongs"
            : Spelling.Nearest(name, known) is { } nearest ? $"; did you mean {nearest}?"
            : known.Count <= MostListed ? $", only {Prose.List([.. known])}"
            : "";
        return $"{subject} parameter {name}{advice}";
    }
}
