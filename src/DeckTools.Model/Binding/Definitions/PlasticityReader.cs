namespace DeckTools.Model;

/// <summary>Reads isotropic hardening and the options that go with it. Other hardening is left, for a solver to refuse.</summary>
internal sealed class PlasticityReader(Reading reading)
{
    private const double DefaultHeatFraction = 0.9;

    private readonly TableReader tables = new(reading);

    public Plasticity? Read(Card material)
    {
        Card? Last(string keyword) => material.Options.LastOrDefault(option => option.Keyword == keyword);
        ILookup<string?, Card> byHardening = material.Options.Where(option => option.Keyword == "PLASTIC").ToLookup(HardeningOf);
        Card[] curves = [.. byHardening["ISOTROPIC"]];
        Card? johnsonCook = byHardening["JOHNSON COOK"].LastOrDefault();
        if ((curves.FirstOrDefault() ?? johnsonCook) is not { } first)
        {
            return null;
        }

        return new Plasticity(first)
        {
            Curves = Array.ConvertAll(curves, CurveOf),
            JohnsonCook = johnsonCook is null ? null : tables.Read(johnsonCook, 6, [], takesFields: false),
            StressScale = reading.Values.Number(first, "SCALESTRESS") ?? 1,
            ExtrapolatesLinearly =
                curves.Select(card => card.Choice("EXTRAPOLATION", "CONSTANT", "LINEAR")).ToList().Contains("LINEAR"),
            InterpolatesLogarithmically = material.Choice("STRAIN RATE INTERPOLATION", "LINEAR", "LOGARITHMIC") is { } way
                ? way == "LOGARITHMIC"
                : null,
            RateDependence = Last("RATE DEPENDENT") is { } rate ? RateDependenceOf(rate) : null,
            AnnealTemperature = Last("ANNEAL TEMPERATURE") is { } anneal ? tables.Read(anneal, 1, [], takesFields: true) : null,
            HeatFraction = Last("INELASTIC HEAT FRACTION") is { } heat
                ? reading.Values.Number(heat.FirstRow[0]) ?? DefaultHeatFraction
                : 0,
        };
    }

    private static string? HardeningOf(Card card) =>
        card.Parameter("HARDENING") is null ? "ISOTROPIC" : card.Choice("HARDENING", "ISOTROPIC", "JOHNSON COOK");

    private HardeningCurve CurveOf(Card card) => new(
        reading.Values.Number(card, "RATE") ?? 0,
        tables.Read(card, 1, [TableVariable.PlasticStrain, TableVariable.Temperature], takesFields: true));

    private RateDependence? RateDependenceOf(Card card) =>
        (card.Parameter("TYPE") is null ? "POWER LAW" : card.Choice("TYPE", "POWER LAW", "YIELD RATIO", "JOHNSON COOK")) switch
        {
            "POWER LAW" => new(RateLaw.PowerLaw, tables.Read(card, 2, [TableVariable.Temperature], takesFields: true)),
            "YIELD RATIO" => new(
                RateLaw.YieldRatio,
                tables.Read(card, 1, [TableVariable.PlasticStrainRate, TableVariable.Temperature], takesFields: true)),
            "JOHNSON COOK" => new(RateLaw.JohnsonCook, tables.Read(card, 2, [], takesFields: false)),
            _ => null,
        };
}
