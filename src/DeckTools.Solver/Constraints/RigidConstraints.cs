using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Syntax;

namespace DeckTools.Solver.Constraints;

/// <summary>
/// Makes nodes follow a hub, u = u₀ + D a: those of rigid bodies, and of kinematic couplings in all directions. The constraints
/// are linear in the columns of D, however far the hub turns.
/// </summary>
internal static class RigidConstraints
{
    public static IEnumerable<LinearConstraint> Of(Analysis analysis) =>
        analysis.Job.RigidBodies.SelectMany(body => Of(analysis, body))
            .Concat(analysis.Job.Couplings.SelectMany(coupling => Of(analysis, coupling)));

    /// <summary>The linear theory, D a = θ × a, for a step without NLGEOM.</summary>
    public static IEnumerable<LinearConstraint> OfSmallRotations(Hubs hubs) =>
        from hub in hubs.All
        from entry in hub.Rotation.Entries
        select Setting(hub.Span, entry.Dof, hub.Rotation.Linearized(entry.Column, entry.Row));

    private static IEnumerable<LinearConstraint> Of(Analysis analysis, RigidBody body)
    {
        (DofMap dofs, int reference, SourceSpan span) = (analysis.Dofs, body.ReferenceNode!.Value, body.Card.Span);
        HashSet<int> nodes = RigidBodies.NodesOf(analysis.Mesh, body);
        IEnumerable<LinearConstraint> temperatures =
            from dof in body.IsIsothermal ? nodes.SelectMany(dofs.At) : []
            where dofs.FieldOf(dof) == Unknowns.Temperature
            select LinearConstraint.Equal(span, dof, dofs[reference, Dof.Temperature]);
        if (analysis.Hubs.At(reference) is not { } hub)
        {
            return temperatures;
        }

        hub.Pivot = (body.IsAtCentreOfMass ? MassMoments.CentreOf(analysis, body) : null) ?? hub.Pivot;
        return
        [
            .. nodes.SelectMany(node => Displacements(analysis, hub, node, span)),
            .. nodes.Except(body.PinnedNodes).SelectMany(node => Rotations(dofs, hub, node, span)),
            .. temperatures,
        ];
    }

    private static IEnumerable<LinearConstraint> Of(Analysis analysis, Coupling coupling)
    {
        if (analysis.Hubs.Of(coupling) is not { } hub)
        {
            return [];
        }

        IEnumerable<LinearConstraint> RotationsAt(int node) => Rotations(analysis.Dofs, hub, node, coupling.Card.Span)
            .Where(constraint => coupling.Dofs.Contains(analysis.Dofs.NumberOf(constraint.Terms[0].Dof)));

        if (coupling.Kind == CouplingKind.Distributing)
        {
            return hub == analysis.Hubs.At(coupling.ReferenceNode) ? [] : RotationsAt(coupling.ReferenceNode);
        }

        int[] nodes = CoupledNodes.Of(analysis.Mesh, coupling);
        int[] rigid = CoupledNodes.AreRigid(analysis.Job, coupling) ? nodes : [];
        return rigid.SelectMany(node => Displacements(analysis, hub, node, coupling.Card.Span))
            .Concat(nodes.SelectMany(RotationsAt));
    }

    private static IEnumerable<LinearConstraint> Displacements(Analysis analysis, Hub hub, int node, SourceSpan span) =>
        from part in analysis.Dofs.VectorAt(node, Dof.Displacement).Parts
        select Setting(span, part.Dof, hub.MotionOf(analysis.Positions[node], part.Axis));

    private static IEnumerable<LinearConstraint> Rotations(DofMap dofs, Hub hub, int node, SourceSpan span) =>
        from part in dofs.VectorAt(node, Dof.Rotation).Parts
        where hub.Rotation.Angles[part.Axis] >= 0
        select LinearConstraint.Equal(span, part.Dof, hub.Rotation.Angles[part.Axis]);

    private static LinearConstraint Setting(SourceSpan span, int dof, IEnumerable<ConstraintTerm> sum) =>
        new(span, [new ConstraintTerm(dof, 1), .. sum.Select(term => term with { Coefficient = -term.Coefficient })]);
}
