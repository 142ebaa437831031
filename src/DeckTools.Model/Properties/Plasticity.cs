namespace DeckTools.Model;

/// <summary>One *PLASTIC table: the yield stress by plastic strain, temperature and fields.</summary>
/// <param name="Rate">The plastic strain rate at which it holds.</param>
public sealed record HardeningCurve(double Rate, PropertyTable Table);

public enum RateLaw
{
    /// <summary>D and n, by temperature and fields.</summary>
    PowerLaw,

    /// <summary>The dynamic yield stress over the static one, by plastic strain rate, temperature and fields.</summary>
    YieldRatio,

    /// <summary>C and the reference rate.</summary>
    JohnsonCook,
}

/// <summary>*RATE DEPENDENT.</summary>
public sealed record RateDependence(RateLaw Law, PropertyTable Table);

/// <summary>Mises plasticity with isotropic hardening.</summary>
/// <param name="Card">The first *PLASTIC.</param>
public sealed record Plasticity(Card Card)
{
    /// <summary>In the deck's order.</summary>
    public IReadOnlyList<HardeningCurve> Curves { get; init; } = [];

    /// <summary>A, B, n, m, the melting temperature and the transition temperature.</summary>
    public PropertyTable? JohnsonCook { get; init; }

    /// <summary>SCALESTRESS.</summary>
    public double StressScale { get; init; } = 1;

    /// <summary>Whether a curve keeps its slope past its last strain, and not its value.</summary>
    public bool ExtrapolatesLinearly { get; init; }

    /// <summary>STRAIN RATE INTERPOLATION of the material. Null if it is not given.</summary>
    public bool? InterpolatesLogarithmically { get; init; }

    public RateDependence? RateDependence { get; init; }

    /// <summary>*ANNEAL TEMPERATURE, by fields.</summary>
    public PropertyTable? AnnealTemperature { get; init; }

    /// <summary>Zero without *INELASTIC HEAT FRACTION; 0.9 if it has no value.</summary>
    public double HeatFraction { get; init; }

    public IEnumerable<PropertyTable> Tables() =>
        Curves.Select(curve => curve.Table).Concat([JohnsonCook, RateDependence?.Table, AnnealTemperature])
            .OfType<PropertyTable>();
}
