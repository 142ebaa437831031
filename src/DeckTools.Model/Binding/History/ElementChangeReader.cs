using System.Collections.Immutable;

namespace DeckTools.Model;

/// <summary>Reads *MODEL CHANGE of elements, and keeps the set of those that are removed.</summary>
internal sealed class ElementChangeReader(Reading reading, Scopes scopes)
{
    /// <summary>Immutable, so that the steps of a thousand layers share what they have in common.</summary>
    private ImmutableHashSet<int> removed = [];

    /// <summary>The step, with what its own keywords remove and add.</summary>
    public Step WithChanges(Step step)
    {
        ImmutableHashSet<int> withStrain = [];
        foreach (Card card in step.Card.Options.Where(ChangesElements))
        {
            int[] elements = [.. card.Rows.SelectMany(EntriesOf).SelectMany(entry => scopes.Elements(entry))];
            if (card.Has("REMOVE") && card.Parameter("ADD") is null)
            {
                removed = removed.Union(elements);
                continue;
            }

            bool isStrained =
                card.Has("ADD") && reading.Values.Choice(card, "ADD", "STRAIN FREE", "WITH STRAIN") == "WITH STRAIN";
            withStrain = isStrained ? withStrain.Union(elements) : withStrain.Except(elements);
            removed = removed.Except(elements);
        }

        return step with { RemovedElements = removed, ReturnedWithStrain = withStrain };
    }

    private static bool ChangesElements(Card card) =>
        card.Keyword == "MODEL CHANGE" && card.Parameter("ACTIVATE") is null
        && card.Parameter("TYPE")?.Choice("ELEMENT", "CONTACT PAIR") != "CONTACT PAIR";

    private static IEnumerable<Field> EntriesOf(Row row) =>
        Enumerable.Range(0, row.Count).Select(index => row[index]).Where(entry => !entry.IsEmpty);
}
