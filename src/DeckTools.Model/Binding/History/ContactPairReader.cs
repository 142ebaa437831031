using System.Collections.Immutable;

namespace DeckTools.Model;

/// <summary>Reads the keywords that define, change or remove contact pairs, and keeps the list of those in force.</summary>
internal sealed class ContactPairReader(Reading reading, Scopes scopes, Surfaces surfaces, Definitions definitions)
{
    private readonly ValueReader values = reading.Values;
    private ImmutableHashSet<ContactPair> inactive = [];
    private IReadOnlyList<ContactPair>? active;

    public List<ContactPair> All { get; } = [];

    public IReadOnlyList<ContactPair> Active => active ??= All.FindAll(pair => !inactive.Contains(pair));

    public ImmutableList<Interference> Interferences { get; private set; } = [];

    public void ReadPairs(Card card)
    {
        active = null;
        if (values.Choice(card, "OP", "ADD", "DELETE") == "DELETE")
        {
            IEnumerable<ContactPair> named = card.Rows.SelectMany(row => Named(row[0], row[1], eitherWay: true));
            inactive = inactive.Union(card.Rows.Any() ? named : InSet(card.Value("CPSET")));
            return;
        }

        SurfaceInteraction? interaction = definitions.ResolveInteraction(card.Value("INTERACTION"), card);
        All.AddRange(card.Rows.Where(row => row.Count > 0).Select(row => ReadPair(card, row, interaction)));
    }

    public void ReadModelChange(Card card)
    {
        if (card.Has("ACTIVATE") || values.Choice(card, "TYPE", "ELEMENT", "CONTACT PAIR") != "CONTACT PAIR")
        {
            return;
        }

        IEnumerable<Row> rows = card.Rows.Where(row => row.Count > 0);
        ContactPair[] pairs = [.. rows.SelectMany(row => Named(row[0], row[1], eitherWay: false))];
        inactive = card.Has("ADD") || !card.Has("REMOVE") ? inactive.Except(pairs) : inactive.Union(pairs);
        active = null;
    }

    public void ReadClearance(Card card)
    {
        // One with a name waits for general contact to ask for it.
        if (card.Value("NAME") is not null)
        {
            return;
        }

        Field? secondary = card.Value("SECONDARY") ?? card.Value("SLAVE");
        Field? main = card.Value("MAIN") ?? card.Value("MASTER");
        List<ContactPair> pairs =
            secondary is { } first && main is { } second ? Named(first, second, eitherWay: false) : InSet(card.Value("CPSET"));
        if (pairs.Count == 0 || reading.OmitParameters(card, "BOLT"))
        {
            reading.Findings.Omit(card.Span, "this form of *CLEARANCE");
            return;
        }

        if (!reading.IsCalculix && pairs.Exists(pair => !pair.IsSmallSliding))
        {
            reading.Findings.Omit(card.Span, "*CLEARANCE on a pair without small sliding, the only kind that it acts on");
        }

        GivenClearance[] given = ClearancesOf(card);
        pairs.ForEach(pair => pair.Clearances = [.. pair.Clearances, .. given]);
    }

    public GivenClearance[] ClearancesOf(Card card) => !card.Has("TABULAR") && card.Has("VALUE")
        ? [new GivenClearance(card.Span, null, values.Number(card, "VALUE"), default)]
        : [.. card.Rows.Where(row => row.Count > 0).Select(ClearanceOf)];

    public void ReadInterference(Card card, int stepIndex)
    {
        if (values.Choice(card, "OP", "MOD", "NEW") == "NEW")
        {
            Interferences = Interferences.RemoveAll(one => one.Origin.StepIndex < stepIndex);
        }

        if (card.Has("SHRINK") && stepIndex > 0)
        {
            reading.Findings.Omit(
                card.Parameter("SHRINK")!.Span, "SHRINK after the first step, where Abaqus has none", Unknowns.Displacement);
        }

        Amplitude? amplitude = definitions.ResolveAmplitude(card.Value("AMPLITUDE"));
        foreach (Row row in card.Rows.Where(row => row.Count > 0))
        {
            if (card.Choice("TYPE", "CONTACT PAIR", "ELEMENT") == "ELEMENT" || values.Point(row, 3).Length > 0)
            {
                reading.Findings.Omit(row.Span, "*CONTACT INTERFERENCE of elements, or along a direction", Unknowns.Displacement);
                continue;
            }

            var origin = new LoadOrigin(card, row.Span, stepIndex, amplitude);
            double? value = card.Has("SHRINK") ? null : values.Number(row[2]) ?? 0;
            Interferences = Interferences.AddRange(
                Named(row[0], row[1], eitherWay: false).Select(pair => new Interference(origin, pair, value)));
        }
    }

    public List<ContactPair> InSet(Field? name) => All.FindAll(pair => name is not null && pair.SetName == name.Value.Name);

    private GivenClearance ClearanceOf(Row row) =>
        new(row.Span, row[0].IsEmpty ? null : scopes.Nodes(row[0]), values.Number(row[1]), values.Point(row, 2).Normalized());

    private List<ContactPair> Named(Field first, Field second, bool eitherWay)
    {
        Surface secondary = surfaces.Resolve(first);
        Surface main = second.IsEmpty ? secondary : surfaces.Resolve(second);
        List<ContactPair> pairs = All.FindAll(pair =>
            (pair.Secondary == secondary && pair.Main == main)
            || (eitherWay && pair.Secondary == main && pair.Main == secondary));
        if (pairs.Count == 0 && secondary.Card is not null && main.Card is not null)
        {
            reading.Findings.Omit(first.Span, "a change to a contact pair that is not defined");
            Field both = first with { Substitute = $"{secondary.Name}, {main.Name}" };
            reading.Findings.Undefined(both, "contact pair", [], Syntax.Severity.Warning);
        }

        return pairs;
    }

    private ContactPair ReadPair(Card card, Row row, SurfaceInteraction? interaction)
    {
        Surface secondary = surfaces.Resolve(row[0]);
        return new ContactPair(card, row.Span, secondary, row[1].IsEmpty ? secondary : surfaces.Resolve(row[1]))
        {
            Interaction = interaction,
            Discretization = DiscretizationOf(card),
            IsSmallSliding = card.Has("SMALL SLIDING"),
            IsTied = card.Has("TIED") || interaction?.Behavior?.Law == OverclosureLaw.Tied,
            IgnoresThickness = card.Has("NO THICKNESS"),
            Adjustment = AdjustmentOf(card),
            IsKinematic = values.Choice(card, "MECHANICAL CONSTRAINT", "KINEMATIC", "PENALTY") != "PENALTY",
            Weight = values.Number(card, "WEIGHT"),
            SetName = card.Value("CPSET")?.Name,
        };
    }

    private Discretization DiscretizationOf(Card card)
    {
        string[] calculix = reading.IsCalculix ? ["MORTAR", "LINMORTAR", "PGLINMORTAR", "MASSLESS"] : [];
        string? type = values.Choice(card, "TYPE", ["NODE TO SURFACE", "SURFACE TO SURFACE", .. calculix]);
        return type is null or "NODE TO SURFACE" or "MASSLESS" ? Discretization.NodeToSurface : Discretization.SurfaceToSurface;
    }

    private Adjustment? AdjustmentOf(Card card) =>
        card.Value("ADJUST") switch
        {
            null when !card.Has("ADJUST") => null,
            { } field when field.TryGetNumber(out double distance) => new Adjustment(distance, null),
            { Name: "NO" } when card.Has("TIED") || (card.Has("SMALL SLIDING") && card.Has("POSITION TOLERANCE")) =>
                new Adjustment(values.Number(card, "POSITION TOLERANCE"), null) { MovesNodes = false },
            { Name: "NO" } => null,
            null or { Name: "YES" } => new Adjustment(values.Number(card, "POSITION TOLERANCE"), null),
            { IsUnknown: true } => Unmeasurable(),
            { } field => scopes.Resolve(field, scopes.Model, ItemKind.Node) is { } nodes
                ? new Adjustment(null, nodes)
                : Unmeasurable(),
        };

    private Adjustment? Unmeasurable()
    {
        reading.Job.HasReliableMesh = false;
        return null;
    }
}
