using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Support;

/// <summary>
/// The solver has no stiffness for a shell. So one with displacements must be unable to deform in every step: in a rigid body, or
/// with the same prescribed motion at all its nodes.
/// </summary>
internal static class ShellReview
{
    public static void Run(Job job, Refusals refusals)
    {
        ElementBlock[] blocks =
            [.. job.Mesh.Blocks.Where(one => one.Type.Family == ElementFamily.Shell && one.Type.Has(Unknowns.Displacement))];
        if (blocks.Length == 0 || job.Product != Products.Explicit)
        {
            return;
        }

        HashSet<int>[] bodies = [.. job.RigidBodies.Select(body => body.NodesIn(job.Mesh).ToHashSet())];
        bool IsRigid(int element) => Array.Exists(bodies, body => job.Mesh.NodesOf(element).ToArray().All(body.Contains));
        foreach (ElementBlock block in blocks)
        {
            int[] elements = [.. Enumerable.Range(block.First, block.Count).Where(element => !IsRigid(element))];
            if (job.Steps.Select(step => FirstFault(job, step, elements)).FirstOrDefault(fault => fault is not null) is { } found)
            {
                refusals.Unsupported(
                    block.Card.Parameter("TYPE")?.Span ?? block.Card.Span,
                    $"a shell of type {block.Type.Name} that could bend or stretch",
                    $"{found}. Hold all the nodes of the shell, or put it into a *RIGID BODY");
            }
        }
    }

    private static string? FirstFault(Job job, Step step, int[] elements)
    {
        HashSet<int> nodes = [.. elements.SelectMany(element => job.Mesh.NodesOf(element).ToArray())];
        Dictionary<(int Node, int Number), Motion> motions = MotionsOf(step, nodes);
        int directions = ElementDofs.DirectionsOf(job);
        bool hasLocalAxes = job.Cards.Any(card => card.Keyword == "TRANSFORM");
        IEnumerable<(int First, int Node, int Number)> places =
            from element in elements
            from node in job.Mesh.NodesOf(element).ToArray()
            from number in Enumerable.Range(1, Dof.LastMotion)
            select (job.Mesh.NodesOf(element)[0], node, number);
        foreach ((int first, int node, int number) in places)
        {
            bool isGiven = motions.TryGetValue((node, number), out Motion motion);
            Motion allowed = number > directions || hasLocalAxes ? default : motions.GetValueOrDefault((first, number));
            string? fault =
                !isGiven && number <= directions ? "is free" : motion != allowed ? "is moved against the others" : null;
            if (fault is not null)
            {
                return $"in step {step.Name}, degree of freedom {number} of node {job.Mesh.NodeLabel(node)} {fault}";
            }
        }

        return null;
    }

    private static Dictionary<(int Node, int Number), Motion> MotionsOf(Step step, HashSet<int> nodes)
    {
        Dictionary<(int Node, int Number), Motion> motions = [];
        foreach (BoundaryCondition condition in step.Loads.OfType<BoundaryCondition>())
        {
            bool isStill =
                condition is { Kind: BoundaryKind.Held } or { Value.Value: 0, Origin.Amplitude: null or { IsAbsolute: false } };
            Motion motion = isStill
                ? default
                : new(condition.Kind, condition.Value.Value, condition.Origin.Amplitude, condition.Origin.StepIndex);
            foreach (int node in condition.Nodes.Where(nodes.Contains))
            {
                for (int number = Math.Max(condition.FirstDof, 1); number <= Math.Min(condition.LastDof, Dof.LastMotion); number++)
                {
                    motions[(node, number)] = motion;
                }
            }
        }

        return motions;
    }

    /// <summary>What a condition prescribes. The default is to stand still.</summary>
    private readonly record struct Motion(BoundaryKind Kind, double Value, Amplitude? Amplitude, int Step);
}
