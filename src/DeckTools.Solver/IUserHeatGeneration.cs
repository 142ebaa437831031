namespace DeckTools.Solver;

/// <summary>The heat that a material with *HEAT GENERATION makes: what the subroutine HETVAL is to Abaqus.</summary>
public interface IUserHeatGeneration
{
    /// <exception cref="UserRoutineException">It has no value to give, which ends the solve with that message.</exception>
    UserHeat Evaluate(in UserMaterialPoint point);
}

/// <summary>One point of a material, at the end of the increment.</summary>
/// <param name="Material">Its name, in upper case.</param>
/// <param name="TemperatureChange">Since the start of the increment.</param>
public readonly record struct UserMaterialPoint(UserTime Time, string Material, double Temperature, double TemperatureChange)
{
    /// <summary>
    /// The state variables as at the start of the increment, to be overwritten with those at its end. They are kept only if the
    /// increment is accepted. Valid during the call only.
    /// </summary>
    public Memory<double> State { get; init; }

    /// <summary>The field variables, from the first upward.</summary>
    public ReadOnlyMemory<double> Fields { get; init; }

    public ReadOnlyMemory<double> FieldChanges { get; init; }
}
