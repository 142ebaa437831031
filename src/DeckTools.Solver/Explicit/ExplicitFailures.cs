using DeckTools.Solver.Core;
using DeckTools.Solver.Stepping;
using DeckTools.Syntax;

namespace DeckTools.Solver.Explicit;

/// <summary>Says, in the deck's own names, why an explicit step cannot go on or cannot be trusted.</summary>
internal static class ExplicitFailures
{
    public static SolveException NoMass(StepRun run, int dof) => new(
        SolverRules.MissingProperty,
        SpanOf(run),
        $"in step {run.Step.Name} {Failures.NodeOf(run.Analysis, dof)} is free in direction {run.Analysis.Dofs.NumberOf(dof)}, "
            + (run.Analysis.Dofs.IsTranslation(dof) ? "but has no mass" : "but has no rotary inertia"),
        run.Analysis.Dofs.IsTranslation(dof)
            ? "prescribe its motion, or give it a MASS element"
            : "prescribe that rotation, or give it a ROTARYI element with *ROTARY INERTIA");

    public static SolveException NoCapacity(StepRun run, int dof) => new(
        SolverRules.MissingProperty,
        SpanOf(run),
        $"in step {run.Step.Name} the temperature of {Failures.NodeOf(run.Analysis, dof)} is free, but it has no heat capacity",
        "prescribe its temperature, or give it a HEATCAP element");

    public static SolveException TooManyIncrements(StepRun run, double count, StableIncrement limit) => new(
        SolverRules.LimitExceeded,
        SpanOf(run),
        $"step {run.Step.Name} needs {count:G3} increments, and the solver's limit is {SolverLimits.ExplicitIncrements:N0}: "
            + $"an increment of {limit.Length:G3} is set by {limit}",
        "mass scaling lifts the limit of the speed of sound; *COUPLED TEMPERATURE-DISPLACEMENT has no limit");

    public static SolveException Collapsed(StepRun run, int element, double factor) => new(
        SolverRules.InvertedElement,
        run.Analysis.Mesh.SpanOf(element),
        $"element {run.Analysis.Mesh.ElementLabel(element)} is about to turn inside out at step time {run.Accepted.StepTime:G6} "
            + $"of step {run.Step.Name}: it is so flat that the stable increment has fallen by a factor of {factor:G4}",
        "look there for a load or a motion that is too large; or shape the mesh for the flow, since it is never remeshed");

    public static SolveException Diverged(StepRun run) => new(
        SolverRules.NoConvergence,
        SpanOf(run),
        $"step {run.Step.Name} becomes unstable: by step time {run.Accepted.StepTime:G6} its results have grown without bound",
        "use the automatic increment, with a SCALE FACTOR below 1 if need be");

    public static void WarnOfInstability(StepRun run, double length, StableIncrement limit) => run.Analysis.Warn(
        SolverRules.DoubtfulResult,
        SpanOf(run),
        $"the increment of step {run.Step.Name}, {length:G3}, is above the stable limit of {limit.Length:G3} "
            + $"that is set by {limit}",
        "the limit errs on the safe side, but past it the results may grow without bound");

    private static SourceSpan SpanOf(StepRun run) => run.Step.Procedure.Card!.Span;
}
