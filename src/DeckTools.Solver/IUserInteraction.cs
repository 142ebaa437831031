using DeckTools.Geometry;

namespace DeckTools.Solver;

/// <summary>The stresses and heat fluxes of *SURFACE INTERACTION, USER: what the subroutine UINTER is to Abaqus.</summary>
public interface IUserInteraction
{
    /// <exception cref="UserRoutineException">It has no value to give, which ends the solve with that message.</exception>
    UserContactResponse Evaluate(in UserContactPoint point);
}

/// <summary>One side of a contact point.</summary>
/// <param name="TemperatureChange">Since the start of the increment, as are the changes of the fields.</param>
public readonly record struct UserContactSide(
    string Surface, double Temperature, double TemperatureChange, ReadOnlyMemory<double> Fields,
    ReadOnlyMemory<double> FieldChanges);

/// <summary>
/// One point of a contact pair, at the end of the increment. Names are in upper case. Motions and stresses are local: X is along
/// the normal and positive when pressed together, and Y and Z are along the two tangents.
/// </summary>
/// <param name="Motion">The overclosure, and the slip since the start of the job.</param>
/// <param name="MotionChange">Since the start of the increment.</param>
public readonly record struct UserContactPoint(
    UserTime Time, string Interaction, UserContactSide Secondary, UserContactSide Main, Vec3 Motion, Vec3 MotionChange)
{
    /// <summary>The constants on the data lines of the interaction.</summary>
    public ReadOnlyMemory<double> Properties { get; init; }

    /// <inheritdoc cref="UserMaterialPoint.State"/>
    public Memory<double> State { get; init; }

    /// <summary>The response at the start of the increment. Its two flags are those of the iteration before.</summary>
    public UserContactResponse Before { get; init; }

    public Vec3 Position { get; init; }

    /// <summary>The outward normal of the main surface, in global directions.</summary>
    public Vec3 Normal { get; init; }

    public Vec3 FirstTangent { get; init; }

    public Vec3 SecondTangent { get; init; }

    public double Area { get; init; }

    public double FacetSize { get; init; }

    /// <summary>The number of the secondary node.</summary>
    public int Node { get; init; }

    /// <summary>2 in a plane or axisymmetric model, and otherwise 3.</summary>
    public int Directions { get; init; }

    /// <summary>The corrections that this attempt at the increment has made so far.</summary>
    public int Iteration { get; init; }
}

/// <summary>A stress or a flux with its derivatives. Wrong ones slow the iterations, but do not change the answer.</summary>
public readonly record struct UserContactValue(
    double Value, Vec3 ByMotion = default, double BySecondaryTemperature = 0, double ByMainTemperature = 0);

/// <summary>What a user interaction gives for one point. All is per area.</summary>
public readonly record struct UserContactResponse
{
    /// <summary>Positive in compression.</summary>
    public UserContactValue Pressure { get; init; }

    /// <summary>Positive where it resists a positive slip along the first tangent.</summary>
    public UserContactValue FirstShear { get; init; }

    public UserContactValue SecondShear { get; init; }

    /// <summary>Heat per time into the secondary surface. The sum of the two fluxes is the heat that is generated.</summary>
    public UserContactValue IntoSecondary { get; init; }

    public UserContactValue IntoMain { get; init; }

    /// <summary>The energy that friction dissipates in the increment. It gives SFDR, and heats nothing.</summary>
    public double FrictionalDissipation { get; init; }

    /// <summary>It is only handed back in the next increment.</summary>
    public double ElasticEnergy { get; init; }

    /// <summary>Null leaves the status to the gap and the pressure.</summary>
    public bool? IsClosed { get; init; }

    /// <summary>A flag of the routine's own, which is handed back in the next iteration.</summary>
    public int? Status { get; init; }

    /// <summary>True asks for another iteration, even if the equations balance.</summary>
    public bool NeedsIteration { get; init; }

    /// <summary>A value below 1 has the increment repeated, shorter by that factor.</summary>
    public double? IncrementRatio { get; init; }
}
