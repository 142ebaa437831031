using DeckTools.Geometry;

namespace DeckTools.Model;

internal enum ItemKind
{
    Node,
    Element,
}

/// <summary>The numbers and the sets of either nodes or elements, in one scope.</summary>
internal sealed class Numbering
{
    public NumberMap Indices { get; } = new();

    public Dictionary<string, ItemSet> Sets { get; } = [];

    /// <summary>True if a definition was unreadable, so that any number may be the one that it meant.</summary>
    public bool HasGaps { get; set; }

    /// <summary>True if the name of a set was missing or unknown.</summary>
    public bool HasNamelessSet { get; set; }
}

/// <summary>Where numbers and names are local: an instance, or the flat model together with its assembly.</summary>
/// <param name="name">Empty for the model.</param>
internal sealed class Scope(string name, int order, IReadOnlyList<Card> cards)
{
    public string Name => name;

    /// <summary>What stands before each label.</summary>
    public string Prefix { get; } = name.Length == 0 ? "" : name + ".";

    /// <summary>Sets are sorted by this, and then by number.</summary>
    public int Order => order;

    /// <summary>For an instance, its part's cards and then its own.</summary>
    public IReadOnlyList<Card> Cards => cards;

    public Placement Placement { get; init; } = Placement.Identity;

    /// <summary>True if its part is not defined, so that nothing can be said of what it holds.</summary>
    public bool IsOpaque { get; init; }

    public Numbering Nodes { get; init; } = new();

    public Numbering Elements { get; init; } = new();

    public Numbering Of(ItemKind kind) => kind == ItemKind.Node ? Nodes : Elements;

    public IEnumerable<Card> CardsOf(string keyword) => cards.Where(card => card.Keyword == keyword);
}
