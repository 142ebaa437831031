using DeckTools.Geometry;

namespace DeckTools.Solver.Interfaces;

/// <summary>A quantity per area at a contact point, with its derivatives by all that it can depend on there.</summary>
/// <param name="ByMotion">By the motion of the secondary side against the main one.</param>
/// <param name="BySecondary">By that side's temperature, as is the next.</param>
/// <param name="ByReference">By the reference temperature of each side, which is its own but on a shell.</param>
/// <param name="ByDrop">By the drop of the potential.</param>
internal readonly record struct PointFlux(
    double Value, Vec3 ByMotion = default, double BySecondary = 0, double ByMain = 0, double ByReference = 0, double ByDrop = 0)
{
    public static PointFlux operator +(in PointFlux a, in PointFlux b) => new(
        a.Value + b.Value,
        a.ByMotion + b.ByMotion,
        a.BySecondary + b.BySecondary,
        a.ByMain + b.ByMain,
        a.ByReference + b.ByReference,
        a.ByDrop + b.ByDrop);

    public static PointFlux operator *(double factor, in PointFlux a) => new(
        factor * a.Value,
        factor * a.ByMotion,
        factor * a.BySecondary,
        factor * a.ByMain,
        factor * a.ByReference,
        factor * a.ByDrop);
}

/// <summary>Where a gap's conductance lies between that of the open gap, 0, and that of the closed one, 1.</summary>
/// <param name="About">The fraction about which the flux is linearized.</param>
internal readonly record struct PartialClosure(double Fraction, double About, double ByClearance);

/// <summary>The gap and the pressure at a point, which friction, heat and current are given.</summary>
internal readonly record struct ContactState(double Clearance, bool IsClosed, double Pressure = 0)
{
    /// <summary>Whether the point is in the active set, and so bears a force.</summary>
    public bool IsActive { get; init; }

    /// <summary>Whether the other laws are to go without the pressure in this linearization.</summary>
    public bool LagsPressure { get; init; }

    /// <summary>The normal, where the clearance follows the unknowns.</summary>
    public Vec3 ClearanceByMotion { get; init; }

    /// <summary>Zero or negative.</summary>
    public double PressureByClearance { get; init; }

    /// <summary>Set where the conductance is on its way from the open value to the closed one.</summary>
    public PartialClosure? Closure { get; init; }

    /// <summary>The power that a user interaction says friction dissipates. It heats nothing.</summary>
    public double RoutineDissipation { get; init; }

    /// <summary>The pressure that friction and conductance are looked up with.</summary>
    public double FeltPressure => LagsPressure ? 0 : Pressure;

    /// <summary>The derivative by the motion of what depends on the clearance and on the felt pressure.</summary>
    public Vec3 ByMotion(double byClearance, double byPressure) =>
        (byClearance + (LagsPressure ? 0 : byPressure * PressureByClearance)) * ClearanceByMotion;
}

/// <summary>The stress with which the secondary side acts on the main one, and the power that friction dissipates.</summary>
internal readonly record struct ContactForce(PointFlux X, PointFlux Y, PointFlux Z, PointFlux Power);

/// <summary>The heat that passes from the secondary side to the main one.</summary>
/// <param name="Radiation">The part of the flux that is radiated.</param>
/// <param name="IsPerfect">Whether the conductance is so high that it is solved as a penalty.</param>
internal readonly record struct HeatFlow(PointFlux Flux, double Conduction, double Radiation, double Conductance, bool IsPerfect)
{
    /// <summary>What a user interaction brings to the main side beyond the flux.</summary>
    public PointFlux MadeInMain { get; init; }
}

/// <summary>The current that passes from the secondary side to the main one, and the power that it dissipates.</summary>
internal readonly record struct CurrentFlow(PointFlux Current, PointFlux Power, double Conductance);

/// <summary>What a contact point carries from one increment to the next, and from one pairing to the next.</summary>
/// <param name="IsBonded">It may not open any more.</param>
/// <param name="Overlap">The overclosure at the start of the step, which a shrink fit takes out gradually.</param>
internal readonly record struct ContactHistory(Vec3 ElasticSlip, bool IsActive, bool IsBonded, double Overlap)
{
    /// <summary>Set in a user interaction, once an increment has been accepted.</summary>
    public UserContactState? Routine { get; init; }

    /// <summary>Kept by penalty contact in an explicit step.</summary>
    public RelaxedPressure Relaxed { get; init; }
}

/// <summary>
/// What the last evaluation found at a point. Fluxes are per area, and from the secondary side to the main one.
/// </summary>
internal readonly record struct PointResult(ContactState Contact)
{
    public double Conductance { get; init; }

    /// <inheritdoc cref="HeatFlow.IsPerfect"/>
    public bool IsPerfect { get; init; }

    public double Conduction { get; init; }

    public double Radiation { get; init; }

    public double HeatFlux => Conduction + Radiation;

    /// <summary>Both sides together.</summary>
    public double FrictionHeat { get; init; }

    public double ElectricalConductance { get; init; }

    public double Current { get; init; }

    /// <summary>Both sides together.</summary>
    public double JouleHeat { get; init; }
}
