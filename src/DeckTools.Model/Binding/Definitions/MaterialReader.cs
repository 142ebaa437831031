namespace DeckTools.Model;

internal sealed class MaterialReader(Reading reading)
{
    private static readonly string[] Symmetries = ["ISOTROPIC", "ORTHOTROPIC", "ANISOTROPIC"];

    private readonly TableReader tables = new(reading);

    public Material Read(Card card) =>
        new(card.Value("NAME")?.Name ?? "", card)
        {
            Conductivity = Tensor(Option(card, "CONDUCTIVITY"), Unknowns.Temperature),
            ElectricalConductivity = Tensor(Option(card, "ELECTRICAL CONDUCTIVITY"), Unknowns.Potential),
            Density = Plain(Option(card, "DENSITY")),
            SpecificHeat = Plain(Option(card, "SPECIFIC HEAT")),
            LatentHeat = Plain(Option(card, "LATENT HEAT")),
            Elasticity = Elasticity(Option(card, "ELASTIC")),
            Expansion = Tensor(Option(card, "EXPANSION"), Unknowns.Displacement),
            ExpansionReference = Option(card, "EXPANSION") is { } expansion ? reading.Values.Number(expansion, "ZERO") ?? 0 : 0,
            HeatGeneration = Option(card, "HEAT GENERATION"),
            StateVariableCount = Option(card, "DEPVAR") is { } count ? reading.Values.Integer(count.FirstRow[0]) ?? 0 : 0,
            Plasticity = new PlasticityReader(reading).Read(card),
            JouleHeatFraction = Option(card, "JOULE HEAT FRACTION") is { } joule
                ? reading.Values.Number(joule.FirstRow[0]) ?? 1
                : null,
        };

    /// <summary>The option that describes the solid itself. Others of that keyword are for a pore fluid or a field.</summary>
    private Card? Option(Card material, string keyword)
    {
        Unknowns affects = keyword is "ELASTIC" or "EXPANSION" ? Unknowns.Displacement : Unknowns.None;
        bool IsOfSolid(Card option) =>
            !reading.OmitParameters(option, affects, "PORE FLUID", "SLURRY", "FIELD", "LIQUID", "USER", "FREQUENCY");

        Card[] options = [.. material.Options.Where(option => option.Keyword == keyword && IsOfSolid(option))];
        if (options is [var first, var second, ..])
        {
            string what = $"{second} of material {material.Value("NAME")?.Text}";
            reading.Findings.Duplicate(second.Span, first.Span, what, Syntax.Severity.Warning);
        }

        return options.LastOrDefault();
    }

    private PropertyTable? Plain(Card? card) => card is null ? null : tables.Read(card);

    private PropertyTable? Tensor(Card? card, Unknowns affects) => card is null ? null : SymmetryOf(card, Symmetries) switch
    {
        "ISOTROPIC" => tables.Read(card),
        "ORTHOTROPIC" => tables.Read(card, "TYPE=ORTHO"),
        "ANISOTROPIC" => tables.Read(card, "TYPE=ANISO"),
        _ => OmitType(card, affects),
    };

    private PropertyTable? Elasticity(Card? card) =>
        card is null
            ? null
            : SymmetryOf(card, [.. Symmetries, "ENGINEERING CONSTANTS"]) switch
            {
                "ISOTROPIC" => tables.Read(card),
                "ENGINEERING CONSTANTS" => tables.Read(card, "TYPE=ENGINEERING CONSTANTS"),
                "ORTHOTROPIC" => tables.Read(card, 9, [TableVariable.Temperature], takesFields: true),
                "ANISOTROPIC" => tables.Read(card, 21, [TableVariable.Temperature], takesFields: true),
                _ => OmitType(card, Unknowns.Displacement),
            };

    private static string? SymmetryOf(Card card, string[] choices) =>
        card.Value("TYPE") is null ? "ISOTROPIC" : card.Parameter("TYPE")!.Choice(choices);

    private PropertyTable? OmitType(Card card, Unknowns affects)
    {
        reading.Findings.Omit(card.Parameter("TYPE")!.Span, $"TYPE={card.Value("TYPE")?.Text} on {card}", affects);
        return null;
    }
}
