namespace DeckTools.Model;

/// <summary>Reads the contact properties that stand under one owner.</summary>
internal sealed class InteractionReader(Reading reading)
{
    private readonly ValueReader values = reading.Values;
    private readonly TableReader tables = new(reading);

    public static bool IsThermalOption(Card card) =>
        card.Keyword is "GAP CONDUCTANCE" or "GAP RADIATION" or "GAP HEAT GENERATION" or "GAP ELECTRICAL CONDUCTANCE";

    public SurfaceInteraction Read(Card card, InteractionOwner owner, IReadOnlyList<Card> options)
    {
        string name = (card.Value("NAME") ?? card.Value("ELSET"))?.Name ?? "";
        IEnumerable<Card> All(string keyword) => options.Where(option => option.Keyword == keyword);
        var interaction = new SurfaceInteraction(name, card, owner)
        {
            IsUser = owner == InteractionOwner.SurfaceInteraction && card.Has("USER"),
            ThicknessOrArea =
                owner == InteractionOwner.SurfaceInteraction && !card.Has("USER") ? ThicknessOf(card) : null,
            Conductances = [.. All("GAP CONDUCTANCE").Select(ReadConductance)],
            ElectricalConductances = [.. All("GAP ELECTRICAL CONDUCTANCE").Where(IsOfSolid).Select(ReadConductance)],
            Radiation = Only(All("GAP RADIATION"), name, ReadRadiation),
            HeatGeneration = Only(All("GAP HEAT GENERATION"), name, ReadHeatGeneration),
            Behavior = Only(All("SURFACE BEHAVIOR"), name, ReadBehavior),
            Friction = Only(All("FRICTION"), name, ReadFriction),
            Damping = Only(All("CONTACT DAMPING"), name, ReadDamping),
            IsWhole = owner != InteractionOwner.None && !options.Append(card).Any(one => one.LacksData || one.PrecedesUnknown),
        };
        interaction = interaction.IsUser ? new UserInteractionReader(reading).Complete(interaction) : interaction;
        if (reading.IsCalculix)
        {
            CalculixInteractionChecks.Run(interaction, reading.Findings);
        }

        ReportDuplicates(interaction.Conductances, name);
        ReportDuplicates(interaction.ElectricalConductances, name);
        return interaction;
    }

    public Friction ReadFriction(Card card)
    {
        (FrictionKind kind, PropertyTable table) = card switch
        {
            _ when card.Has("ROUGH") => (FrictionKind.Rough, TableReader.Empty(card)),
            _ when card.Parameters.Any(IsOtherFriction) => (FrictionKind.Other, TableReader.Empty(card)),
            _ when card.Has("EXPONENTIAL DECAY") => (FrictionKind.ExponentialDecay, tables.Read(card, "EXPONENTIAL DECAY")),

            // CalculiX's second value is the stick slope.
            _ when reading.IsCalculix => (FrictionKind.Coulomb, tables.Read(card, 1, [], takesFields: false)),
            _ => (FrictionKind.Coulomb, tables.Read(card)),
        };
        return new Friction(card, kind, table)
        {
            ShearLimit = values.Number(card, "TAUMAX"),
            ElasticSlip = values.Number(card, "ELASTIC SLIP"),
            SlipTolerance = values.Number(card, "SLIP TOLERANCE"),
            IsLagrange = card.Has("LAGRANGE"),
            StickSlope = reading.IsCalculix && card.FirstRow[1].TryGetNumber(out double slope) ? slope : null,
        };
    }

    /// <summary>
    /// One that is not above 0 has a finding of its own, and must not make the joint look as if it had no faces.
    /// </summary>
    private double? ThicknessOf(Card card) => values.Number(card.FirstRow[0]) is > 0 and var given ? given : null;

    private static bool IsOtherFriction(CardParameter parameter) =>
        parameter.Name is "USER" or "ANISOTROPIC" or "ANISOTROPIC BEHAVIOR" or "TEST DATA";

    private bool IsOfSolid(Card card) =>
        card.Choice("TYPE", "SOLID", "LIQUID") != "LIQUID" || !reading.OmitParameters(card, "TYPE");

    private GapConductance ReadConductance(Card card) =>
        card switch
        {
            _ when card.Has("USER") => new(card, ConductanceBasis.User, TableReader.Empty(card, TableVariable.Clearance)),
            _ when reading.IsCalculix => new(card, ConductanceBasis.Pressure, ReadCalculixTable(card)),
            _ when card.Has("PRESSURE") => new(card, ConductanceBasis.Pressure, tables.Read(card, "PRESSURE")),
            _ => new(card, ConductanceBasis.Clearance, tables.Read(card)),
        };

    private PropertyTable ReadCalculixTable(Card card) =>
        tables.Read(card, 1, [TableVariable.Pressure, TableVariable.Temperature], takesFields: false);

    private GapRadiation ReadRadiation(Card card)
    {
        int faults = values.Faults;
        Cell secondary = values.Cell(card.FirstRow[0]);
        Cell main = values.Cell(card.FirstRow[1]);
        PropertyTable table = tables.Read(card);
        return new GapRadiation(card, secondary, main, table with { IsReadable = table.IsReadable && values.Faults == faults });
    }

    private GapHeatGeneration ReadHeatGeneration(Card card)
    {
        int faults = values.Faults;
        Row row = card.FirstRow;

        // CalculiX has no defaults here: a blank is 0.
        (double fraction, double share) = reading.IsCalculix && row.Count > 0 ? (0, 0) : (1, 0.5);
        var overall = new HeatSplit(values.Cell(row[0], fraction), values.Cell(row[1], share));
        HeatSplit SplitAt(int column) => reading.IsCalculix
            ? overall
            : new(row[column].IsEmpty ? overall.Fraction : values.Cell(row[column]),
                row[column + 1].IsEmpty ? overall.SecondaryShare : values.Cell(row[column + 1]));
        if (reading.IsCalculix && (card.Has("USER") || values.Number(row[2]) is not < 0))
        {
            reading.Findings.Omit(card.Span, "CalculiX's gap heat generation at a given sliding speed", Unknowns.Displacement);
        }

        return new GapHeatGeneration(card, overall, SplitAt(2), SplitAt(4), SplitAt(6))
        {
            IsReadable = values.Faults == faults && !card.LacksData,
        };
    }

    private SurfaceBehavior ReadBehavior(Card card)
    {
        string? given = card.Value("PRESSURE-OVERCLOSURE") is null
            ? "HARD"
            : card.Parameter("PRESSURE-OVERCLOSURE")!.Choice("HARD", "LINEAR", "EXPONENTIAL", "TABULAR", "TIED");
        OverclosureLaw law = given is null ? OverclosureLaw.Other : Enum.Parse<OverclosureLaw>(given, ignoreCase: true);
        IReadOnlyList<TableRow> rows = law == OverclosureLaw.Other ? [] : tables.Read(card, 3, [], takesFields: false).Rows;
        return new SurfaceBehavior(card, law, rows, AllowsSeparation: !card.Has("NO SEPARATION"))
        {
            IsPenalty = card.Choice("PENALTY", "LINEAR", "NONLINEAR") is not null || card.Has("PENALTY"),
        };
    }

    private ContactDamping ReadDamping(Card card) => new(
        card,
        card.Choice("DEFINITION", "DAMPING COEFFICIENT", "CRITICAL DAMPING FRACTION") == "CRITICAL DAMPING FRACTION",
        values.Number(card.FirstRow[0]) ?? 0);

    private T? Only<T>(IEnumerable<Card> options, string owner, Func<Card, T> read)
        where T : class
    {
        Card[] cards = [.. options];
        foreach (Card later in cards.Skip(1))
        {
            Syntax.Severity severity = IsThermalOption(later) ? reading.AbaqusError : Syntax.Severity.Warning;
            reading.Findings.Duplicate(later.Span, cards[0].Span, $"{later} of {owner}", severity);
        }

        return cards.Select(read).ToList().FirstOrDefault();
    }

    private void ReportDuplicates(IReadOnlyList<GapConductance> conductances, string owner)
    {
        foreach (GapConductance[] group in conductances.GroupBy(one => one.Basis).Select(group => group.ToArray()))
        {
            foreach (GapConductance later in group.Skip(1))
            {
                string basis = later.Basis == ConductanceBasis.User ? "a subroutine" : later.Basis.ToString().ToLowerInvariant();
                string what = $"{later.Card} by {basis} of {owner}";
                reading.Findings.Duplicate(later.Card.Span, group[0].Card.Span, what, reading.AbaqusError);
            }
        }
    }
}
