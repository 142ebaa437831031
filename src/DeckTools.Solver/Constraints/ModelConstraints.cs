using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Constraints;

/// <summary>The local axes, rigid bodies, equations and ties of a job, as constraints on its degrees of freedom.</summary>
internal sealed class ModelConstraints(Analysis analysis)
{
    private readonly SurfaceTies ties = new(analysis);

    private readonly List<LinearConstraint> permanent =
    [
        .. RigidConstraints.Of(analysis),
        .. analysis.Job.Equations.SelectMany(equation => Of(analysis.Axes, equation)),
        .. analysis.Job.NodeTies.SelectMany(tie => Of(analysis.Dofs, tie)),
    ];

    public List<LinearConstraint> In(Step step) =>
    [
        .. analysis.Corners.Means().Select(mean => new LinearConstraint(
            analysis.Job.Steps[0].Card.Span, [new(mean.Middle, 1), new(mean.First, -0.5), new(mean.Second, -0.5)])),
        .. LocalConstraints.Of(analysis),
        .. step.IsGeometricallyNonlinear ? [] : RigidConstraints.OfSmallRotations(analysis.Hubs),
        .. LocalConstraints.Turned(analysis, permanent.Concat(ties.Constraints(step)))
            .Where(one => !analysis.Corners.Interpolates(one.Terms[0].Dof)),
    ];

    /// <summary>Nothing for an equation on a field that no step solves for.</summary>
    private static IEnumerable<LinearConstraint> Of(LocalAxes axes, Equation equation)
    {
        ConstraintTerm[] terms =
            [.. equation.Terms.Select(given => new ConstraintTerm(axes[given.Node, given.Dof], given.Coefficient))];
        return terms.Length > 0 && terms.All(term => term.Dof >= 0) ? [new LinearConstraint(equation.Span, terms)] : [];
    }

    private static IEnumerable<LinearConstraint> Of(DofMap dofs, NodeTie tie) =>
        from dependent in dofs.At(tie.Dependent)
        let independent = dofs[tie.Independent, dofs.NumberOf(dependent)]
        where independent >= 0
        select LinearConstraint.Equal(tie.Span, dependent, independent);
}
