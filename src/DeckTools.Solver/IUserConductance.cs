using DeckTools.Geometry;

namespace DeckTools.Solver;

/// <summary>The conductance of *GAP CONDUCTANCE, USER: what the subroutine GAPCON is to Abaqus.</summary>
public interface IUserConductance
{
    /// <exception cref="UserRoutineException">It has no value to give, which ends the solve with that message.</exception>
    UserConductance Evaluate(in UserGap gap);
}

/// <summary>One side of a gap.</summary>
/// <param name="MassFlow">The magnitude of the mass flow rate per area.</param>
/// <param name="Fields">The field variables, from the first upward. Valid during the call only.</param>
public readonly record struct UserGapSide(string Surface, double Temperature, double MassFlow, ReadOnlyMemory<double> Fields);

/// <summary>One point of an interface, at the end of the increment. Names are in upper case.</summary>
public readonly record struct UserGap(
    string Interaction, UserGapSide Secondary, UserGapSide Main, double Clearance, double Pressure)
{
    /// <summary>Where the point of the secondary surface is.</summary>
    public Vec3 Position { get; init; }

    /// <summary>The number of the gap element, or 0 between surfaces.</summary>
    public int Element { get; init; }

    /// <summary>The number of the secondary node, or 0 in a gap element.</summary>
    public int Node { get; init; }

    /// <summary>From 1.</summary>
    public int Step { get; init; }

    /// <summary>From 1.</summary>
    public int Increment { get; init; }

    public double StepTime { get; init; }

    public double TotalTime { get; init; }
}

/// <summary>A conductance and its derivatives. Wrong derivatives slow the iterations, but do not change the answer.</summary>
public readonly record struct UserConductance(
    double Value, double ByClearance = 0, double ByPressure = 0, double BySecondaryTemperature = 0, double ByMainTemperature = 0);

/// <summary>A user's routine could not be compiled, stopped, or crashed.</summary>
/// <param name="help">What to do about it, or the compiler's own words.</param>
public sealed class UserRoutineException(string message, string? help = null) : Exception(message)
{
    public string? Help => help;

    /// <summary>Which point of a batch it failed at, where that is known.</summary>
    internal int? Point { get; init; }
}
