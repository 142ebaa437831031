namespace DeckTools.Model;

public enum InteractionOwner
{
    SurfaceInteraction,

    /// <summary>*GAP, for gap elements.</summary>
    Gap,

    /// <summary>*INTERFACE, *MATERIAL or *GASKET BEHAVIOR, for other elements.</summary>
    OtherElements,

    /// <summary>Options that stand under no owner, as in a file that is meant to be included.</summary>
    None,
}

/// <summary>The properties of one joint.</summary>
/// <param name="Name">In upper case. For gap elements, that of their set.</param>
public sealed record SurfaceInteraction(string Name, Card Card, InteractionOwner Owner)
{
    /// <summary>A user subroutine defines the whole interaction.</summary>
    public bool IsUser { get; init; }

    /// <summary>The constants that the subroutine is handed.</summary>
    public IReadOnlyList<double> UserProperties { get; init; } = [];

    /// <summary>DEPVAR: how many state variables the subroutine keeps at each point.</summary>
    public int StateVariableCount { get; init; }

    /// <summary>The out-of-plane thickness in a plane model, or the area of each node of a node-based surface.</summary>
    public double? ThicknessOrArea { get; init; }

    /// <summary>Every *GAP CONDUCTANCE, in the deck's order.</summary>
    public IReadOnlyList<GapConductance> Conductances { get; init; } = [];

    /// <summary>Every *GAP ELECTRICAL CONDUCTANCE, in the deck's order.</summary>
    public IReadOnlyList<GapConductance> ElectricalConductances { get; init; } = [];

    public GapRadiation? Radiation { get; init; }

    public GapHeatGeneration? HeatGeneration { get; init; }

    public SurfaceBehavior? Behavior { get; init; }

    public Friction? Friction { get; init; }

    public ContactDamping? Damping { get; init; }

    /// <summary>False if a missing include or an unknown keyword stands among the options, so that more may be meant.</summary>
    public bool IsWhole { get; init; } = true;

    public bool HasThermalProperties => Conductances.Count > 0 || Radiation is not null || HeatGeneration is not null;

    public GapConductance? Conductance(ConductanceBasis basis) => Conductances.FirstOrDefault(one => one.Basis == basis);

    public GapConductance? ElectricalConductance(ConductanceBasis basis) =>
        ElectricalConductances.FirstOrDefault(one => one.Basis == basis);
}

public enum ConductanceBasis
{
    Clearance,

    /// <summary>With PRESSURE, and always in CalculiX.</summary>
    Pressure,

    /// <summary>GAPCON or GAPELECTR. The table has no rows.</summary>
    User,
}

/// <summary>Thermal or electrical conductance. Column 0 is the conductance, and column 1 the clearance or pressure.</summary>
public sealed record GapConductance(Card Card, ConductanceBasis Basis, PropertyTable Table);

/// <param name="ViewFactors">View factor and clearance. It is unreadable too if an emissivity is.</param>
public sealed record GapRadiation(Card Card, Cell SecondaryEmissivity, Cell MainEmissivity, PropertyTable ViewFactors);

/// <param name="Fraction">η, the share of the dissipated power that becomes heat: 1 by default.</param>
/// <param name="SecondaryShare">f, the share of that heat which enters the secondary surface: 0.5 by default.</param>
public sealed record HeatSplit(Cell Fraction, Cell SecondaryShare);

/// <summary>The split for each source takes the overall one's values where it has none of its own.</summary>
public sealed record GapHeatGeneration(Card Card, HeatSplit Overall, HeatSplit Friction, HeatSplit Current, HeatSplit Electrolyte)
{
    public bool IsReadable { get; init; } = true;
}

public enum OverclosureLaw
{
    Hard,
    Linear,
    Exponential,
    Tabular,

    /// <summary>CalculiX only.</summary>
    Tied,
    Other,
}

/// <param name="Rows">Three cells each. Linear: slope. Exponential: c0, p0. Tabular: p, overclosure. Hard: the penalty's.</param>
public sealed record SurfaceBehavior(Card Card, OverclosureLaw Law, IReadOnlyList<TableRow> Rows, bool AllowsSeparation)
{
    /// <summary>PENALTY: the first row of hard contact gives the stiffness, and its scale factor.</summary>
    public bool IsPenalty { get; init; }
}

public enum FrictionKind
{
    /// <summary>μ by slip rate, pressure, temperature and fields.</summary>
    Coulomb,

    /// <summary>One row: static μ, kinetic μ, decay.</summary>
    ExponentialDecay,
    Rough,

    /// <summary>USER, ANISOTROPIC or TEST DATA. The table has no rows.</summary>
    Other,
}

public sealed record Friction(Card Card, FrictionKind Kind, PropertyTable Table)
{
    /// <summary>TAUMAX.</summary>
    public double? ShearLimit { get; init; }

    public double? ElasticSlip { get; init; }

    public double? SlipTolerance { get; init; }

    /// <summary>LAGRANGE: there is no elastic slip.</summary>
    public bool IsLagrange { get; init; }

    /// <summary>CalculiX: the shear stress for a unit of elastic slip.</summary>
    public double? StickSlope { get; init; }
}
