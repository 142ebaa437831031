using DeckTools.Geometry;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Reads the keywords that give elements their properties.</summary>
internal sealed class SectionReader(Reading reading, Scopes scopes, Definitions definitions)
{
    private readonly ValueReader values = reading.Values;
    private readonly Dictionary<Scope, NameTable<Orientation>> orientations = [];

    public void ReadAll()
    {
        scopes.All.ForEach(ReadOrientations);
        Job job = reading.Job;
        job.Sections = Each(IsSection, ReadSection);
        job.Gaps = Each(card => card.Keyword == "GAP", ReadGap);
        job.PointCapacities = Each(
            card => card.Keyword == "HEATCAP",
            (card, scope) => new PointCapacity(card, ElementsOf(card, scope), new TableReader(reading).Read(card)));
        job.PointMasses = Each(
            card => card.Keyword == "MASS" && !reading.OmitParameters(card, Unknowns.Displacement, "TYPE"),
            (card, scope) =>
                new PointMass(card, ElementsOf(card, scope), card.FirstRow[0].TryGetNumber(out double mass) ? mass : 0));
        job.RotaryInertias = Each(card => card.Keyword == "ROTARY INERTIA", ReadRotaryInertia);
    }

    private static bool IsSection(Card card) =>
        card.Keyword is "SOLID SECTION" or "SHELL SECTION" or "SHELL GENERAL SECTION" or "MEMBRANE SECTION" or "BEAM SECTION"
            or "BEAM GENERAL SECTION" or "COHESIVE SECTION" or "GASKET SECTION" or "SURFACE SECTION";

    private List<T> Each<T>(Func<Card, bool> selects, Func<Card, Scope, T> read) =>
        [.. scopes.All.SelectMany(scope => scope.Cards.Where(selects).Select(card => read(card, scope)))];

    private void ReadOrientations(Scope scope)
    {
        orientations[scope] = new NameTable<Orientation>(reading.Findings, "orientation", Severity.Warning);
        foreach (Card card in scope.CardsOf("ORIENTATION"))
        {
            orientations[scope].Define(card, new OrientationReader(reading, scopes).Read(card, scope));
        }
    }

    private int[] ElementsOf(Card card, Scope scope) =>
        card.Value("ELSET") is { } name ? scopes.ResolveSet(name, scope, ItemKind.Element, reading.AbaqusError) ?? [] : [];

    private Section ReadSection(Card card, Scope scope)
    {
        SectionKind kind = card.Keyword switch
        {
            "SOLID SECTION" => SectionKind.Solid,
            "SHELL SECTION" => SectionKind.Shell,
            _ => SectionKind.Other,
        };
        var section = new Section(card, kind, ElementsOf(card, scope))
        {
            Material = definitions.Materials.Resolve(card.Value("MATERIAL")),
            Orientation = kind == SectionKind.Other ? null : OrientationOf(card.Value("ORIENTATION"), scope),
            HasEnhancedHourglassControl = ControlsOf(card)?.Choice("HOURGLASS", "ENHANCED") is not null,
        };
        return kind switch
        {
            SectionKind.Shell => WithLayers(section, scope),
            SectionKind.Solid when !reading.OmitParameters(card, "COMPOSITE") =>
                section with { Thickness = ThicknessOf(section) },
            _ => section,
        };
    }

    private Card? ControlsOf(Card section)
    {
        Card? controls = section.Value("CONTROLS") is { } name
            ? reading.CardsOf("SECTION CONTROLS").LastOrDefault(card => card.Value("NAME")?.Name == name.Name)
            : null;
        controls?.Consumption.NoteReference();
        return controls;
    }

    /// <summary>A brick has no use for the data line, and meshers leave all sorts of things there.</summary>
    private double ThicknessOf(Section section)
    {
        Field field = section.Card.FirstRow[0];
        Shape? shape = section.Elements is [var first, ..] ? reading.Mesh.TypeOf(first).Shape : null;
        bool isUsed = field.TryGetNumber(out _) || shape?.Dimension() < 3;
        return isUsed && values.Number(field) is { } given and not 0 ? given : 1;
    }

    private Section WithLayers(Section section, Scope scope)
    {
        Card card = section.Card;
        reading.OmitParameters(card, "NODAL THICKNESS", "SHELL THICKNESS");
        ShellLayer[] layers = card.Has("COMPOSITE")
            ? [.. card.Rows.Where(row => row.Count > 0).Select(row => CompositeLayer(row, section, scope))]
            : [OnlyLayer(card.FirstRow, section)];
        layers = card.Has("SYMMETRIC") ? [.. layers, .. Enumerable.Reverse(layers)] : layers;
        long points = layers.Sum(layer => (long)layer.Points);
        Limits.Require(points, Limits.ShellPoints * 10, card.Span, "points through a composite shell");
        return section with { Layers = layers, Thickness = layers.Sum(layer => layer.Thickness), Offset = OffsetOf(card) };
    }

    private ShellLayer OnlyLayer(Row row, Section section) =>
        new(values.Number(row[0]) ?? 0, PointsOf(row[1], 5), section.Material, section.Orientation);

    private ShellLayer CompositeLayer(Row row, Section section, Scope scope)
    {
        if (!row[0].TryGetNumber(out double thickness))
        {
            reading.Findings.Omit(row.Span, "a layer whose thickness is a distribution");
        }

        Orientation? own = row[3].TryGetNumber(out double degrees) ? null : OrientationOf(row[3], scope, Severity.Warning);
        return new ShellLayer(thickness, PointsOf(row[1], 3), definitions.Materials.Resolve(row[2]), own ?? section.Orientation)
        {
            TurnDegrees = degrees,
        };
    }

    private int PointsOf(Field field, int fallback)
    {
        int points = values.Integer(field) is > 0 and var given ? given : fallback;
        Limits.Require(points, Limits.ShellPoints, field.Span, "points through a shell's layer");
        return points;
    }

    private double OffsetOf(Card card)
    {
        switch (card.Value("OFFSET"))
        {
            case { Name: "SPOS" or "SNEG" } side:
                return side.Name == "SPOS" ? 0.5 : -0.5;
            case { } field when field.TryGetNumber(out double offset):
                return offset;
            default:
                reading.OmitParameters(card, "OFFSET");
                return 0;
        }
    }

    public Orientation? OrientationOf(Field? reference, Scope scope, Severity severity = Severity.Error)
    {
        if (reference is not { IsEmpty: false } name)
        {
            return null;
        }

        Orientation? orientation = scopes.Find(name.Name, scope, (owner, local) => orientations[owner].Find(local))
            ?? orientations[scopes.Model].Find(name.Name);
        if (orientation is null && severity == Severity.Error && !orientations[scope].HasNameless)
        {
            reading.Findings.Undefined(name, "orientation", orientations[scope].Names);
        }

        if (orientation is null || !OrientationReader.IsUsable(orientation))
        {
            reading.Findings.Omit(orientation?.Card.Span ?? name.Span, $"the way in which orientation {name.Text} is defined");
            return null;
        }

        return orientation;
    }

    private GapSection ReadGap(Card card, Scope scope)
    {
        int faults = values.Faults;
        Row row = card.FirstRow;
        double area = !reading.IsCalculix && values.Number(row[4]) is { } given and not 0 ? given : 1;
        Vec3 direction = scope.Placement.Direction(values.Point(row, 1)).Normalized();
        double clearance = values.Number(row[0]) ?? 0;
        return new GapSection(card, ElementsOf(card, scope), clearance, direction, area, definitions.InteractionUnder(card))
        {
            IsReadable = values.Faults == faults && !card.LacksData,
        };
    }

    private RotaryInertia ReadRotaryInertia(Card card, Scope scope)
    {
        int[] elements =
            card.Value("ELSET") is { } set ? scopes.ResolveSet(set, scope, ItemKind.Element, Severity.Warning) ?? [] : [];
        Orientation axes = OrientationOf(card.Value("ORIENTATION"), scope)
            ?? new Orientation("", card, OrientationSystem.Rectangular, scope.Placement, TurnAxis: 0, TurnDegrees: 0);
        return new RotaryInertia(card, elements, values.Point(card.FirstRow, 0), values.Point(card.FirstRow, 3), axes);
    }
}
