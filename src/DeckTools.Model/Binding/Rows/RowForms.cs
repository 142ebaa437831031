namespace DeckTools.Model;

/// <summary>
/// The columns of each data line that is interpreted, as the Keywords Reference gives them. A line whose form is in any doubt has
/// none here.
/// </summary>
internal sealed class RowForms(Reading reading)
{
    private const string Times = "first increment, period, least and largest increment";

    private static readonly string[] AmplitudeDefinitions = ["TABULAR", "SMOOTH STEP", "PERIODIC", "MODULATED", "DECAY"];

    private readonly LoadRowForms loads = new(reading);
    private Dictionary<Card, Section>? sections;
    private bool? isThermalJob;

    /// <summary>Only the materials of such a job have a rule of their own.</summary>
    private bool IsThermalJob => isThermalJob ??=
        !reading.Findings.IsFragment && reading.Job.Steps.Any(step => step.Procedure.Unknowns.HasFlag(Unknowns.Temperature));

    /// <summary>
    /// Gives the form of each line from its index and its fields. Null for a keyword whose lines are not judged.
    /// </summary>
    public Func<int, Row, RowForm?>? Of(Card card) => card.Keyword switch
    {
        _ when card.Parameters.Any(ChangesTheRows) => null,
        "EQUATION" => EquationForms(),
        "SURFACE" => SurfaceForms(card),
        "GAP RADIATION" when TableForm(card) is { } points => (line, _) => line == 0 ? new(0, 2, "two emissivities") : points,
        "AMPLITUDE" => (line, _) => AmplitudeForm(card, line),
        "INSTANCE" => Lines(Points(3, "a translation"), Points(7, "two points and an angle")),
        "NCOPY" when Given(card, "SHIFT") => Lines(Points(3, "a translation"), Points(7, "two points and an angle")),
        "SYSTEM" => Lines(Points(6, "two points"), Points(3, "a point")),
        "ORIENTATION" => Lines(Points(9, "three points"), new(1, 1, "axis, angle")),
        "MPC" => (_, row) => row.Fields[0].Name == "TIE" ? new(3, 0, "type, two nodes") : null,
        _ when (FirstLine(card) ?? Procedure(card)) is { } only => Lines(only),
        _ when (EveryLine(card) ?? TableForm(card)) is { } form => (_, _) => form,
        _ when card.Parent?.Keyword == "MATERIAL" => (_, _) => RowForm.AnyReals(0),
        _ => loads.Of(card),
    };

    /// <summary>The narrowest form of a keyword that may have a line for each node or element. Otherwise 0.</summary>
    public static int LeastWidthOf(string keyword) => keyword switch
    {
        "INITIAL CONDITIONS" or "TEMPERATURE" or "FIELD" or "SURFACE" or "BOUNDARY" => 2,
        "CFLUX" or "CLOAD" or "DFLUX" or "DLOAD" => 3,
        "NODE" or "FILM" or "RADIATE" => 4,
        _ => 0,
    };

    internal static bool Given(Card card, string name) => card.Parameters.Any(parameter => parameter.Name == name);

    internal static string? Choice(Card card, string name, params string[] choices) =>
        card.Parameters.LastOrDefault(parameter => parameter.Name == name)?.Choice(choices);

    private static bool ChangesTheRows(CardParameter parameter) =>
        parameter.Name is "USER" or "FILE" or "SUBMODEL" or "PHANTOM" or "NUMBER" or "RIKS" or "BOLT" or "REMOVEALL"
            or "PROPERTIES" or "COMBINE" or "CROP" or "CYCLIC SYMMETRY" or "FLEXIBLE CYCLIC";

    private static RowForm Points(int count, string what) => new(0, count, what) { IsGrouped = true };

    private static Func<int, Row, RowForm?> Lines(params RowForm[] forms) => (line, _) => forms.ElementAtOrDefault(line);

    private RowForm? FirstLine(Card card) => card.Keyword switch
    {
        "SOLID SECTION" when !Given(card, "COMPOSITE") && HasThickness(card) => new(0, 1, "thickness or area"),
        "SHELL SECTION" when !Given(card, "COMPOSITE") => new(0, 2, "thickness, number of points"),
        "SURFACE INTERACTION" when card.Parameters.Count == 1 && !HasZeroThickness(card) => new(0, 1, "thickness or area"),
        "GAP" => Points(reading.IsCalculix ? 7 : 5, reading.IsCalculix ? "clearance to tension" : "clearance, direction, area"),
        "GAP HEAT GENERATION" => new(0, reading.IsCalculix ? 3 : 8, "fractions and shares of the heat"),
        "MASS" when !Given(card, "TYPE") => new(0, 1, "mass"),
        "JOULE HEAT FRACTION" or "INELASTIC HEAT FRACTION" => new(0, 1, "fraction"),
        "BULK VISCOSITY" => new(0, 2, "linear and quadratic"),
        "TRANSFORM" => Points(6, "two points"),
        "PRE-TENSION SECTION" => Points(3, "a direction"),
        _ => null,
    };

    private RowForm? Procedure(Card card) => card.Keyword switch
    {
        "HEAT TRANSFER" or "COUPLED THERMAL-ELECTRICAL" => new(0, 5, Times + ", steady rate"),
        "COUPLED TEMPERATURE-DISPLACEMENT" or "DYNAMIC TEMPERATURE-DISPLACEMENT" or "STATIC" or "DYNAMIC" or "VISCO" =>
            new(0, reading.IsCalculix ? 5 : 4, Times),
        _ => null,
    };

    private RowForm? EveryLine(Card card) => card.Keyword switch
    {
        "SHELL SECTION" => new(0, 5, "thickness, number of points, material, orientation, ply name"),
        "CONTACT PAIR" => new(4, 0, "two surfaces, two orientations"),
        "TIE" or "CONTACT INCLUSIONS" or "CONTACT EXCLUSIONS" => new(2, 0, "two surfaces"),
        "MODEL CHANGE" when Choice(card, "TYPE", "ELEMENT", "CONTACT PAIR") == "CONTACT PAIR" => new(2, 0, "two surfaces"),
        "CONTACT PROPERTY ASSIGNMENT" => new(5, 0, "two surfaces, interaction, two kinds"),
        "CLEARANCE" => new(1, 4, "node, clearance, direction") { IsGrouped = true },
        "SURFACE PROPERTY ASSIGNMENT" => RowForm.AnyReals(1),
        "CONTACT INTERFERENCE" => new(2, 4, "two surfaces, interference, direction") { IsGrouped = true },
        "NGEN" => new(4, 6, "two nodes, step, extra node, point, normal") { IsGrouped = true },
        "NFILL" => new(4, 0, "two sets, intervals, step"),
        "ELGEN" => new(10, 0, "element, three counts with their steps"),
        "SURFACE BEHAVIOR" when !reading.IsCalculix && card.Parameters.Count == 1 => OverclosureForm(card),
        _ => null,
    };

    private static RowForm? OverclosureForm(Card card) =>
        Choice(card, "PRESSURE-OVERCLOSURE", "LINEAR", "EXPONENTIAL", "TABULAR") switch
        {
            "LINEAR" => new(0, 1, "slope"),
            "EXPONENTIAL" => new(0, 3, "clearance, pressure, largest stiffness"),
            "TABULAR" => new(0, 2, "pressure, overclosure"),
            _ => null,
        };

    private static RowForm AmplitudeForm(Card card, int line) =>
        (Given(card, "DEFINITION") ? Choice(card, "DEFINITION", AmplitudeDefinitions) : "TABULAR") switch
        {
            "MODULATED" when line == 0 => new(0, 5, "the constants of the formula"),
            "PERIODIC" or "DECAY" when line == 0 => new(0, 4, "the constants of the formula"),
            var definition => RowForm.AnyReals(0) with { HoldsPairs = definition is "TABULAR" or "SMOOTH STEP" },
        };

    /// <summary>A table that spills onto further lines is judged as if each of them were full.</summary>
    private RowForm? TableForm(Card card)
    {
        bool isOwnLayout = card.Keyword == "SURFACE BEHAVIOR" || (reading.IsCalculix && card.Keyword == "FRICTION");
        if (isOwnLayout || reading.Tables.GetValueOrDefault(card) is not { } table
            || card.Parameters.Any(parameter => card.Definition?.Parameters.Contains(parameter.Name) != true))
        {
            return null;
        }

        int width = Math.Min(table.ValueCount + table.Variables.Count, RowLayout.EntriesPerLine);
        bool isGapTable = InteractionReader.IsThermalOption(card);
        return new(0, width, "DEPENDENCIES adds field variables")
        {
            IsProperty = table.ValueCount == 1 && !isGapTable && card.Keyword is not ("PLASTIC" or "RATE DEPENDENT"),
            HasOwnRule = isGapTable ? !reading.IsCalculix : card.Parent?.Keyword == "MATERIAL" && IsThermalJob,
        };
    }

    /// <summary>That has a finding of its own, which names the comma.</summary>
    private static bool HasZeroThickness(Card card) => card.FirstRow.Fields is [{ Text: "0" }, ..];

    /// <summary>A brick has no use for the data line, and meshers leave all sorts of things there.</summary>
    private bool HasThickness(Card card)
    {
        sections ??= reading.Job.Sections.DistinctBy(section => section.Card).ToDictionary(section => section.Card);
        return sections.GetValueOrDefault(card)?.Elements is [var first, ..]
            && reading.Mesh.TypeOf(first) is { Family: ElementFamily.Continuum or ElementFamily.Link } type
            && MeshRows.IsPlain(type)
            && (type.Family == ElementFamily.Link || type.Space != ElementSpace.ThreeDimensional);
    }

    private static Func<int, Row, RowForm?>? SurfaceForms(Card card) =>
        (Given(card, "TYPE") ? Choice(card, "TYPE", "ELEMENT", "NODE", "SEGMENTS", "CYLINDER", "REVOLUTION") : "ELEMENT") switch
        {
            "ELEMENT" => (_, _) => new(2, 0, "one element or set, face"),
            "NODE" => (_, _) => new(1, 1, "one node or set, area"),
            null => null,
            _ => (_, row) => row.Fields[0].Name switch
            {
                "START" or "LINE" => new(1, 2, "kind, a point") { IsGrouped = true },
                "CIRCL" or "PARAB" => new(1, 4, "kind, two points") { IsGrouped = true },
                _ => null,
            },
        };

    private static Func<int, Row, RowForm?> EquationForms()
    {
        const int MostTerms = 4;
        int termsLeft = 0;
        return (_, row) =>
        {
            if (termsLeft <= 0)
            {
                termsLeft = row.Count == 1 && row.Fields[0].TryGetNumber(out double count) ? (int)count : 0;
                return null;
            }

            var form = new RowForm(2, 1, "node, degree of freedom and coefficient of each term")
            {
                Times = Math.Min(termsLeft, MostTerms),
            };
            termsLeft -= row.Fields.Where((field, column) => column % 3 == 0 && !field.IsEmpty).Count();
            return form;
        };
    }
}
