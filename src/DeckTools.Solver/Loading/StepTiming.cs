using DeckTools.Model;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Loading;

/// <summary>Abaqus's rules for how the value on a data line varies through one step.</summary>
/// <param name="earlierSteps">The last increment of each step before this one.</param>
internal sealed class StepTiming(Step step, IReadOnlyList<Increment> earlierSteps)
{
    public Step Step => step;

    /// <summary>The last increment of the step before.</summary>
    public Increment Before => earlierSteps.Count > 0 ? earlierSteps[^1] : default;

    /// <summary>Whether a load without an amplitude runs from its old value to its new one, or jumps.</summary>
    public bool RampsLoads => step.Variation is { } given ? given == LoadVariation.Ramp : RampsByDefault;

    public bool RampsFields => RampsLoads || step.Procedure.Product == Products.Explicit;

    private bool RampsByDefault => step.Procedure.IsSteady;

    /// <summary>A displacement cannot jump, so in Standard it ramps even where loads do not.</summary>
    public bool RampsPrescribed(int dofNumber) =>
        RampsLoads || (Dof.IsMotion(dofNumber) && step.Procedure.Product != Products.Explicit);

    /// <summary>Whether this step defines the load. What the model data define belongs to the first step.</summary>
    public bool IsNew(LoadOrigin origin) => Math.Max(origin.StepIndex, 0) == step.Index;

    /// <param name="amplitude">One of step time stays at its last value once its own step is over.</param>
    /// <param name="rampFrom">Where a new value without an amplitude starts. Null applies it at once.</param>
    public Magnitude MagnitudeOf(LoadOrigin origin, double value, Amplitude? amplitude, double? rampFrom)
    {
        if (amplitude is null)
        {
            return new Magnitude(IsNew(origin) ? rampFrom ?? value : value, value);
        }

        double scale = amplitude.IsAbsolute ? 1 : value;
        return IsNew(origin) || amplitude.UsesTotalTime
            ? new Magnitude(0, 0, [(scale, amplitude)])
            : Magnitude.Constant(scale * amplitude.At(earlierSteps[Math.Max(origin.StepIndex, 0)].StepTime));
    }
}
