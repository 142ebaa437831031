using System.Collections.ObjectModel;
using System.Text;
using DeckTools.Contact;
using DeckTools.Model;

namespace DeckTools.Workspace;

/// <summary>
/// How to read decks, as the command's options say it. Null leaves a choice to .decktools.yaml, or to the deck.
/// </summary>
public sealed record DeckSettings
{
    public Dialect? Dialect { get; init; }

    public AbaqusRelease? Release { get; init; }

    public ClosedGapRule? ClosedGap { get; init; }

    /// <summary>Values in place of those that *PARAMETER assigns, each a number or text, as --set gives them.</summary>
    public IReadOnlyDictionary<string, string> Parameters { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The code page of files that have no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }
}
