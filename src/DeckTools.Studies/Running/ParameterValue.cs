using System.Globalization;
using DeckTools.Model;
using DeckTools.Results;

namespace DeckTools.Studies;

/// <summary>The value of one parameter in one run, as --set would give it.</summary>
internal sealed record ParameterValue(string Name, string Text)
{
    /// <summary>Null for text.</summary>
    public double? Number => JobParameter.NumberIn(Text);

    /// <summary>For a reader.</summary>
    public string Shown => Number is { } number ? Digits.Of(number, 7) : Text;

    /// <summary>A real with every digit, even where the deck has an integer.</summary>
    public static ParameterValue OfReal(string name, double value) =>
        new(name, value.ToString("E16", CultureInfo.InvariantCulture));

    public override string ToString() => $"{Name} = {Shown}";
}
