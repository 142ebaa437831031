using DeckTools.Geometry;

namespace DeckTools.Solver;

/// <summary>The heat flux of a load whose label ends in NU: what the subroutine DFLUX is to Abaqus.</summary>
public interface IUserFlux
{
    /// <exception cref="UserRoutineException">It has no value to give, which ends the solve with that message.</exception>
    UserHeat Evaluate(in UserLoadPoint point, double magnitude);
}

/// <summary>The film of a load whose label ends in NU, or of *CFILM, USER: what the subroutine FILM is to Abaqus.</summary>
public interface IUserFilm
{
    /// <param name="given">The values on the data line, times their amplitudes.</param>
    /// <exception cref="UserRoutineException">It has no value to give, which ends the solve with that message.</exception>
    UserFilm Evaluate(in UserLoadPoint point, in UserFilm given);
}

/// <summary>One point of a face or of an element, or one node, at the end of the increment.</summary>
public readonly record struct UserLoadPoint(UserTime Time, Vec3 Position, double Temperature)
{
    /// <summary>The number of the element, or 0 at a node.</summary>
    public int Element { get; init; }

    /// <summary>The point's place in its face or element, from 1. It is 0 at a node.</summary>
    public int Point { get; init; }

    /// <summary>JLTYP: 0 on a surface or a node, 1 in a volume, and 11 to 16 on a face. SNEG is 11, and SPOS 12.</summary>
    public int LoadType { get; init; }

    /// <summary>In upper case. Empty unless the load names a surface.</summary>
    public string Surface { get; init; } = "";

    /// <summary>The number of the node, or 0 in a face or an element.</summary>
    public int Node { get; init; }

    /// <summary>The area that the node stands for, or 0 in a face or an element.</summary>
    public double Area { get; init; }

    /// <summary>The field variables, from the first upward.</summary>
    public ReadOnlyMemory<double> Fields { get; init; }
}

/// <summary>Heat per time that enters the body, per area or per volume.</summary>
/// <param name="ByTemperature">A wrong derivative slows the iterations, but does not change the answer.</param>
public readonly record struct UserHeat(double Value, double ByTemperature = 0);

/// <param name="ByTemperature">The derivative of the coefficient by the temperature of the surface.</param>
public readonly record struct UserFilm(double Coefficient, double Sink, double ByTemperature = 0);
