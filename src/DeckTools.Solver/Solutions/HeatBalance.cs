namespace DeckTools.Solver;

/// <summary>The rates at which heat enters the model, by source. Together they equal the rate at which it is stored.</summary>
public sealed record HeatBalance
{
    /// <summary>The sum over the nodes of prescribed temperature that supply heat.</summary>
    public double PrescribedIn { get; init; }

    /// <summary>The sum over those that draw heat: zero or negative.</summary>
    public double PrescribedOut { get; init; }

    /// <summary>Concentrated, surface and body fluxes.</summary>
    public double Fluxes { get; init; }

    public double Films { get; init; }

    /// <summary>Radiation from and to the ambient. That across a gap stays in the model.</summary>
    public double Radiation { get; init; }

    /// <summary>What the mass that flows into convection elements brings. Its enthalpy counts from the temperature 0.</summary>
    public double StreamIn { get; init; }

    /// <summary>The negative of what the mass that flows out of them takes away.</summary>
    public double StreamOut { get; init; }

    /// <summary>From friction, electric current, plastic work and user subroutines.</summary>
    public double Generated { get; init; }

    /// <summary>What equations whose coefficients do not sum to zero bring in.</summary>
    public double Constraints { get; init; }

    /// <summary>The rate of change of the enthalpy: zero in a steady step.</summary>
    public double Stored { get; init; }

    /// <summary>What enters less what is stored: rounding, and what the iterations left.</summary>
    public double Imbalance =>
        PrescribedIn + PrescribedOut + Fluxes + Films + Radiation + StreamIn + StreamOut + Generated + Constraints - Stored;

    /// <summary>The heat that passes through the model, against which to judge the imbalance.</summary>
    public double Throughput =>
        (PrescribedIn - PrescribedOut + Math.Abs(Fluxes) + Math.Abs(Films) + Math.Abs(Radiation) + Math.Abs(Generated)
            + Math.Abs(StreamIn) + Math.Abs(StreamOut) + Math.Abs(Constraints) + Math.Abs(Stored)) / 2;
}
