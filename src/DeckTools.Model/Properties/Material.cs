namespace DeckTools.Model;

/// <summary>A material. A table's number of values tells its symmetry; columns.tsv gives their order.</summary>
public sealed record Material(string Name, Card Card)
{
    /// <summary>1, 3 or 6 values.</summary>
    public PropertyTable? Conductivity { get; init; }

    /// <summary>1, 3 or 6 values.</summary>
    public PropertyTable? ElectricalConductivity { get; init; }

    public PropertyTable? Density { get; init; }

    public PropertyTable? SpecificHeat { get; init; }

    /// <summary>Heat per mass, solidus and liquidus: a row for each change of phase.</summary>
    public PropertyTable? LatentHeat { get; init; }

    /// <summary>E and ν, the nine engineering constants, or the 9 or 21 terms of the stiffness.</summary>
    public PropertyTable? Elasticity { get; init; }

    /// <summary>True where <see cref="Elasticity"/> holds the terms of the stiffness: TYPE=ORTHOTROPIC or ANISOTROPIC.</summary>
    public bool HasStiffnessTerms => Elasticity?.Card.Parameter("TYPE")?.Choice("ORTHOTROPIC", "ANISOTROPIC") is not null;

    /// <summary>1, 3 or 6 secant coefficients, about <see cref="ExpansionReference"/>.</summary>
    public PropertyTable? Expansion { get; init; }

    public double ExpansionReference { get; init; }

    /// <summary>Null without *PLASTIC, and for any hardening but the isotropic and that of Johnson and Cook.</summary>
    public Plasticity? Plasticity { get; init; }

    /// <summary>Null without *JOULE HEAT FRACTION; 1 if it has no value.</summary>
    public double? JouleHeatFraction { get; init; }

    /// <summary>*HEAT GENERATION, which calls the subroutine HETVAL.</summary>
    public Card? HeatGeneration { get; init; }

    /// <summary>*DEPVAR: how many state variables a subroutine keeps at each point.</summary>
    public int StateVariableCount { get; init; }
}

public sealed record PhysicalConstants(Card? Card, Cell? AbsoluteZero, Cell? StefanBoltzmann)
{
    /// <summary>False if a constant is given, but its value is unreadable or unknown.</summary>
    public bool IsReadable { get; init; } = true;
}
