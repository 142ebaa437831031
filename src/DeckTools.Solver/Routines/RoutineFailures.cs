using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Syntax;

namespace DeckTools.Solver.Routines;

/// <summary>Says where and when a user's routine has failed.</summary>
internal static class RoutineFailures
{
    /// <param name="place">Empty, or words to follow the message, such as ", at node 7".</param>
    public static SolveException Error(Analysis analysis, SourceSpan span, UserRoutineException failure, string place = "") =>
        new(SolverRules.UserRoutine, span, failure.Message + place + When(analysis), failure.Help);

    public static SolveException TooShort(Analysis analysis, Step step) => Error(
        analysis,
        step.Card.Span,
        new UserRoutineException(
            "UINTER asks through PNEWDT for an increment below the minimum", "lower the step's minimum increment"));

    public static void WarnOfHang(Analysis analysis, SourceSpan span, RoutineInterruptedException hang, string place = "") =>
        analysis.Warn(SolverRules.UserRoutine, span, hang.Message + place + When(analysis), "look there for a loop without end");

    public static string PlaceInGap(Analysis analysis, int node, double secondary, double main) =>
        $"node {analysis.Mesh.NodeLabel(node)} with the temperatures {secondary:G6} and {main:G6}";

    /// <param name="what">The value and its argument, such as "the flux FLUX(1)".</param>
    public static void RequireFinite(double value, string routine, string what)
    {
        if (!double.IsFinite(value))
        {
            throw new UserRoutineException(
                $"{routine} gave {(double.IsNaN(value) ? "NaN" : "an infinite value")} for {what}",
                "look for a division by zero, an overflow of EXP, or a root, power or logarithm of a negative number");
        }
    }

    public static void RequireFinite(ReadOnlySpan<double> stateVariables, string routine)
    {
        for (int i = 0; i < stateVariables.Length; i++)
        {
            if (!double.IsFinite(stateVariables[i]))
            {
                RequireFinite(stateVariables[i], routine, $"the state variable STATEV({i + 1})");
            }
        }
    }

    private static string When(Analysis analysis) =>
        analysis.State.Increment is { Step: > 0 } increment ? $" (step {increment.Step}, increment {increment.Number})" : "";
}
