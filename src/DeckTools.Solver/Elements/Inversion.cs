using DeckTools.Geometry;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Elements;

/// <summary>The error for an element that is inside out, has no size, or has a negative radius.</summary>
internal static class Inversion
{
    /// <summary>
    /// The rules have passed the mesh as the deck gives it, so an element that starts inverted is nearly always the work of
    /// ADJUST.
    /// </summary>
    public static SolveException Of(Analysis analysis, int element)
    {
        string name = $"element {analysis.Mesh.ElementLabel(element)}";
        if (analysis.State.Shape is null || !StartsSound(analysis, element))
        {
            return new SolveException(
                SolverRules.InvertedElement,
                analysis.Mesh.SpanOf(element),
                $"{name} is inverted, or has no volume, where the solve starts",
                "if ADJUST of a contact pair or a tie moves its nodes, close the gap in the mesh or use a smaller distance");
        }

        Increment increment = analysis.State.Increment;
        string step = analysis.Job.Steps[Math.Max(increment.Step - 1, 0)].Name;
        return new SolveException(
            SolverRules.InvertedElement,
            analysis.Mesh.SpanOf(element),
            $"{name} turns inside out at step time {increment.StepTime:G6} of step {step}",
            "look there for a load or a motion that is too large; or shape the mesh for the flow, since it is never remeshed")
        {
            IsOfGuess = true,
        };
    }

    private static bool StartsSound(Analysis analysis, int element)
    {
        var geometry = new CellGeometry(analysis);
        geometry.Load(element, analysis.Mesh.NodesOf(element), analysis.Positions);
        QuadratureRule rule = Quadrature.Full(analysis.Mesh.TypeOf(element).Shape!.Value);
        return Enumerable.Range(0, rule.Count).All(point =>
        {
            geometry.MoveTo(rule, point);
            return geometry.IsSound;
        });
    }
}
