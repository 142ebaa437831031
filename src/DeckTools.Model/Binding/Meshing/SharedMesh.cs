using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Gives a job the mesh and the sets of one that was read from the same text with other parameters.</summary>
internal static class SharedMesh
{
    /// <summary>Null if the mesh must be read: it may differ, or it has faults that reading would report.</summary>
    public static Scopes? Adopt(Reading reading, Job? source)
    {
        Job job = reading.Job;
        if (source?.SoundScopes is not { } shared || !HasSameMesh(job, source))
        {
            return null;
        }

        Dictionary<Card, Card> ownCards = source.Cards.Zip(job.Cards).ToDictionary();
        foreach ((Card earlier, Card own) in ownCards.Where(pair => ShapesMesh(pair.Key)))
        {
            own.Consumption.CopyFrom(earlier.Consumption);
        }

        Scope Own(Scope scope) => new(scope.Name, scope.Order, [.. scope.Cards.Select(card => ownCards[card])])
        {
            Placement = scope.Placement,
            Nodes = scope.Nodes,
            Elements = scope.Elements,
        };

        job.Mesh = new Mesh(source.Mesh, card => ownCards[card]);
        var scopes = new Scopes(reading, Own(shared[0])) { IsMeshComplete = true };
        scopes.AssemblyName = scopes.Model.CardsOf("ASSEMBLY").FirstOrDefault()?.Value("NAME")?.Name;
        foreach ((Card card, Scope instance) in scopes.Model.CardsOf("INSTANCE").Zip(shared.Skip(1).Select(Own)))
        {
            scopes.Instances.Define(card, instance);
            scopes.All.Add(instance);
        }

        job.Sets = [.. scopes.NamedSets()];
        return scopes;
    }

    /// <summary>The keywords that <see cref="MeshReader"/> reads.</summary>
    private static bool ShapesMesh(Card card) => card.Keyword
        is "PART" or "ASSEMBLY" or "INSTANCE" or "SYSTEM" or "NODE" or "NGEN" or "NFILL" or "NCOPY" or "NSET"
        or "ELEMENT" or "USER ELEMENT" or "ELGEN" or "ELCOPY" or "ELSET";

    private static bool HasSameMesh(Job job, Job source)
    {
        HashSet<string> changed =
        [
            .. job.Parameters.ExceptBy(source.Parameters.Select(ValueOf), ValueOf).Select(parameter => parameter.Name),
        ];
        return job.Dialect == source.Dialect
            && job.Cards.Count == source.Cards.Count
            && job.Cards.Zip(source.Cards).All(pair => IsSameText(pair.First, pair.Second))
            && !job.Cards.Where(ShapesMesh).SelectMany(NamesUsedBy).Any(changed.Contains);
    }

    private static (string, string?) ValueOf(JobParameter parameter) => (parameter.Name, parameter.Text);

    private static bool IsSameText(Card first, Card second) =>
        first.Block.Header == second.Block.Header && first.Bodies.SequenceEqual(second.Bodies);

    private static IEnumerable<string> NamesUsedBy(Card card) => card.Bodies
        .Prepend(card.Block.Header)
        .Where(HasBracket)
        .SelectMany(card.PlaceholdersIn)
        .Select(Placeholders.NameOf);

    private static bool HasBracket(SourceSpan text) => text.Bytes.Contains((byte)'<');
}
