using DeckTools.Geometry;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Builds the mesh and its sets: those of the flat model, and those of each instance, from its part's cards.</summary>
internal sealed class MeshReader
{
    /// <summary>A keyword costs about as much to read as this many lines of numbers.</summary>
    private const int LinesPerKeyword = 30;

    private readonly Reading reading;
    private readonly Scopes scopes;
    private readonly SetReader sets;
    private readonly GenerationBudget budget;
    private readonly NameTable<Card> parts;

    private MeshReader(Reading reading, IReadOnlyList<Card> modelCards, GenerationBudget budget)
    {
        this.reading = reading;
        this.budget = budget;
        scopes = new Scopes(reading, new Scope("", 0, modelCards));
        sets = new SetReader(reading, scopes);
        parts = new NameTable<Card>(reading.Findings, "part", Severity.Error);
    }

    public static Scopes Read(Reading reading)
    {
        int faults = reading.Values.Faults;
        int findings = reading.Findings.Count;
        static bool IsOfModel(Card card) => card.Enclosing("PART") is null && card.Enclosing("INSTANCE") is null;
        Card[] modelCards = [.. reading.Job.Cards.Where(IsOfModel)];
        var reader = new MeshReader(reading, modelCards, new GenerationBudget());
        reader.ReadModel();
        reader.CheckUnusedParts();
        reading.Job.HasReliableMesh &= reading.Values.Faults == faults;
        reading.Job.Sets = [.. reader.scopes.NamedSets()];
        bool isSound = reading.Job.HasReliableMesh && !reading.Findings.IsIncomplete && reading.Findings.Count == findings;
        reading.Job.SoundScopes = isSound ? reader.scopes.All : null;
        return reader.scopes;
    }

    private void ReadModel()
    {
        foreach (Card part in scopes.Model.CardsOf("PART"))
        {
            parts.Define(part, part);
        }

        scopes.AssemblyName = scopes.Model.CardsOf("ASSEMBLY").FirstOrDefault()?.Value("NAME")?.Name;
        Dictionary<Card, Scope> instances = DeclareInstances();
        MeshRoom.Reserve(reading.Mesh, scopes.All.SelectMany(scope => scope.Cards));
        ReadScope(scopes.Model, instances);
        sets.Finish();
        scopes.IsMeshComplete = true;
    }

    /// <summary>Before any is built, so that a set may name a later one, and too large a job is refused at once.</summary>
    private Dictionary<Card, Scope> DeclareInstances()
    {
        Dictionary<Card, Scope> instances = [];
        Dictionary<Card, long> linesOfPart = [];
        long lines = 0;
        foreach (Card card in scopes.Model.CardsOf("INSTANCE"))
        {
            Card? part = parts.Resolve(card.Value("PART"));
            if (part is not null)
            {
                lines += linesOfPart[part] = linesOfPart.TryGetValue(part, out long known) ? known : LinesOf(part);
                Limits.Require(lines, Limits.ExpandedLines, card.Span, "lines with each instance's part expanded");
            }

            var scope = new Scope(card.Value("NAME")?.Name ?? "?", scopes.All.Count, [.. part?.Options ?? [], .. card.Options])
            {
                Placement = Motions.ShiftThenTurn(card, reading.Values),
                IsOpaque = part is null,
            };
            scopes.Instances.Define(card, scope);
            scopes.All.Add(instances[card] = scope);
            reading.Findings.IsIncomplete |= card.Value("NAME") is null;
        }

        return instances;
    }

    private static long LinesOf(Card part) =>
        part.Options.Sum(card =>
            LinesPerKeyword + card.Bodies.Sum(body => Math.Max(body.Bytes.Count((byte)'\n'), body.Length / 256L)));

    private void ReadScope(Scope scope, Dictionary<Card, Scope> instances)
    {
        var nodes = new NodeReader(reading, scope);
        var generator = new NodeGenerator(reading, scopes, scope, nodes, budget);
        var elements = new ElementTable(reading, scopes, scope, budget);
        foreach (Card card in scope.Cards)
        {
            Action<Card>? read = card.Keyword switch
            {
                "SYSTEM" => nodes.ReadSystem,
                "NODE" => nodes.Read,
                "NGEN" => generator.Generate,
                "NFILL" => generator.Fill,
                "NCOPY" => generator.Copy,
                "ELEMENT" => _ => new ElementReader(reading, elements, card).Read(),
                "ELGEN" => elements.Generate,
                "ELCOPY" => elements.Copy,
                "NSET" => _ => sets.Read(card, scope, ItemKind.Node),
                "ELSET" => _ => sets.Read(card, scope, ItemKind.Element),
                "INSTANCE" => _ => ReadInstance(instances[card]),
                _ => null,
            };
            read?.Invoke(card);

            // These go through their bytes, and report a surplus themselves.
            if (card.Keyword is "NODE" or "ELEMENT" || (card.Keyword is "NSET" or "ELSET" && !card.Has("GENERATE")))
            {
                card.Consumption.TakeAllData();
            }
        }

        elements.Finish();
    }

    private void ReadInstance(Scope instance)
    {
        int firstNode = reading.Mesh.NodeCount;
        ReadScope(instance, []);
        foreach (ref Vec3 position in reading.Mesh.WritablePositions[firstNode..])
        {
            position = instance.Placement.Point(position);
        }
    }

    /// <summary>
    /// A part with no instance adds nothing to the job, but its numbers are still read, into a mesh of its own.
    /// </summary>
    private void CheckUnusedParts()
    {
        HashSet<string?> used = [.. scopes.Model.CardsOf("INSTANCE").Select(card => card.Value("PART")?.Name)];
        foreach (Card part in scopes.Model.CardsOf("PART").Where(part => !used.Contains(part.Value("NAME")?.Name)))
        {
            var scratch = new Job(reading.Job.Root) { Dialect = reading.Job.Dialect, Cards = reading.Job.Cards };
            new MeshReader(new Reading(scratch, reading.Findings), part.Options, budget).ReadModel();
        }
    }
}
