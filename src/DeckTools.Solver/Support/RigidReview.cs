using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Support;

/// <summary>Refuses the rigid bodies that are not whole, and the couplings and inertias that cannot be solved.</summary>
internal static class RigidReview
{
    public static void Run(Job job, Refusals refusals)
    {
        foreach (RigidBody body in job.RigidBodies.Where(body => body.ReferenceNode is null))
        {
            refusals.Add(SolverRules.MissingProperty, body.Card.Span, "this rigid body has no reference node");
        }

        foreach (RotaryInertia inertia in job.RotaryInertias.Where(one => one.Moments is { X: < 0 } or { Y: < 0 } or { Z: < 0 }))
        {
            refusals.Add(SolverRules.InvalidProperty, inertia.Card.Span, "a moment of this *ROTARY INERTIA is negative");
        }

        foreach (Coupling coupling in job.Couplings)
        {
            ReviewCoupling(job, coupling, refusals);
        }

        ReviewMembers(job, refusals);
    }

    private static void ReviewCoupling(Job job, Coupling coupling, Refusals refusals)
    {
        if (!coupling.Dofs.All(Dof.IsMotion))
        {
            refusals.Unsupported(coupling.Card.Span, "a coupling of anything but displacements and rotations", "use *EQUATION");
        }

        if (!job.SolvedFields().HasFlag(Unknowns.Displacement))
        {
            return;
        }

        if (CoupledNodes.Of(job.Mesh, coupling).Length == 0)
        {
            refusals.Add(
                SolverRules.InvalidProperty, coupling.Card.Span, "this coupling has no nodes",
                "check its surface and its INFLUENCE RADIUS");
        }

        int[] rotations = CoupledNodes.RotationsOf(job);
        int coupled = rotations.Count(coupling.Dofs.Contains);
        bool axesDiffer = coupling.Orientation is not null || job.Steps.Any(step => step.IsGeometricallyNonlinear);
        if (coupling.Kind == CouplingKind.Distributing && coupled > 0 && coupled < rotations.Length && axesDiffer)
        {
            refusals.Unsupported(
                coupling.Card.Span,
                "a distributing coupling of only some rotations, with NLGEOM or an ORIENTATION",
                "couple all the rotations, or none");
        }
    }

    private static void ReviewMembers(Job job, Refusals refusals)
    {
        HashSet<int> members = [.. job.RigidBodies.SelectMany(body => body.Elements)];
        foreach (ElementBlock block in job.Mesh.Blocks.Where(block => block.Type.Family == ElementFamily.Rigid))
        {
            int loose = Enumerable.Range(block.First, block.Count).FirstOrDefault(one => !members.Contains(one), -1);
            if (loose >= 0)
            {
                refusals.Add(
                    SolverRules.MissingProperty,
                    job.Mesh.SpanOf(loose),
                    $"element {job.Mesh.ElementLabel(loose)}, of type {block.Type.Name}, is in no *RIGID BODY");
            }
        }

        foreach (RigidBody body in job.RigidBodies.Where(body => body.Card.Rows.Any(row => row.Count > 0)))
        {
            refusals.Unsupported(body.Card.Span, "a thickness or an area on *RIGID BODY");
        }
    }
}
