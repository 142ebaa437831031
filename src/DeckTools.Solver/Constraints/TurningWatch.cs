using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Interfaces;

namespace DeckTools.Solver.Constraints;

/// <summary>
/// Warns of a reference node that turns too far for the method, and of moments and turns that reach no rotation.
/// </summary>
internal sealed class TurningWatch : Watch
{
    private const double NotableDegrees = 5;

    /// <summary>The turn in one increment whose chord is 1% shorter than its arc.</summary>
    private const double WidestTurn = 0.5;

    private readonly Analysis analysis;
    private readonly Step step;

    /// <summary>The hubs, where they may turn far in a step with friction.</summary>
    private readonly List<Hub> rubbing;

    public TurningWatch(Analysis analysis, Step step)
    {
        (this.analysis, this.step) = (analysis, step);
        bool rubs = analysis.Contact.InStep(step).Any(contact => FrictionLaw.Of(FrictionLaw.In(step, contact)) is not null);
        rubbing = rubs && step.IsGeometricallyNonlinear ? analysis.Hubs.All : [];
        foreach (Load load in step.Loads)
        {
            if (load is NodalLoad { Value: not 0 } moment)
            {
                WarnIfIdle(load, moment.Nodes, moment.Dof);
            }
            else if (load is BoundaryCondition { Value.Value: not 0 } turn && turn.FirstDof == turn.LastDof)
            {
                WarnIfIdle(load, turn.Nodes, turn.FirstDof);
            }
        }
    }

    /// <summary>The widest turn of the current increment, over the widest that friction can be measured on.</summary>
    public double Excess(State state) => rubbing.Select(hub => TurnOf(hub, state)).DefaultIfEmpty().Max() / WidestTurn;

    public override void Review(State state)
    {
        WarnOfLeaps(state);
        foreach (Hub hub in step.IsGeometricallyNonlinear ? [] : analysis.Hubs.All)
        {
            if (double.RadiansToDegrees(hub.Rotation.Angles.In(state.Values).Length) is > NotableDegrees and double degrees)
            {
                analysis.Warn(
                    SolverRules.DoubtfulResult,
                    step.Card.Span,
                    $"by step time {state.Increment.StepTime:G6} reference node {analysis.Mesh.NodeLabel(hub.Node)} has "
                        + $"turned by {degrees:F0} degrees, but step {step.Name} has no NLGEOM, so what it carries moves along "
                        + "tangents, not arcs",
                    "add NLGEOM to *STEP");
            }
        }
    }

    private static double TurnOf(Hub hub, State state) =>
        (hub.Rotation.Angles.In(state.Values) - hub.Rotation.Angles.In(state.Previous)).Length;

    private void WarnOfLeaps(State state)
    {
        foreach (Hub hub in rubbing)
        {
            if (TurnOf(hub, state) is > WidestTurn and double turn)
            {
                analysis.Warn(
                    SolverRules.DoubtfulResult,
                    hub.Span,
                    $"in step {step.Name} reference node {analysis.Mesh.NodeLabel(hub.Node)} turns by "
                        + $"{double.RadiansToDegrees(turn):F0} degrees in one increment, so friction makes too little heat",
                    "slip is measured along chords: use increments that turn it by 10 degrees or less");
            }
        }
    }

    private void WarnIfIdle(Load load, IReadOnlyList<int> nodes, int number)
    {
        if (Dof.FieldOf(number) == Unknowns.Rotation && nodes.Count > 0 && nodes.All(node => analysis.Axes[node, number] < 0))
        {
            analysis.Warn(
                SolverRules.NoEffect,
                load.Origin.Span,
                $"{load.Origin.Card} has no effect at node {analysis.Mesh.NodeLabel(nodes[0])}, "
                    + $"which has no degree of freedom {number}",
                "only reference nodes and those of a TIE NSET have rotations, and a plane model has only 6");
        }
    }
}
