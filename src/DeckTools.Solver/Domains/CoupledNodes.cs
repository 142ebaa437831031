using DeckTools.Model;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Domains;

/// <summary>The nodes and the degrees of freedom that make up a coupling.</summary>
internal static class CoupledNodes
{
    /// <summary>So many nodes of a distributing coupling are joined in one dense block of the Jacobian.</summary>
    private const int NodesInPart = 24;

    /// <summary>Without the reference node, and those beyond the radius of influence.</summary>
    public static int[] Of(Mesh mesh, Coupling coupling)
    {
        bool IsNear(int node) =>
            !((mesh.Positions[node] - mesh.Positions[coupling.ReferenceNode]).Length > coupling.InfluenceRadius);

        IEnumerable<int> nodes = coupling.Region.Faces.SelectMany(face => mesh.NodesOf(face))
            .Concat(coupling.Region.Nodes.Select(listed => listed.Node));
        return [.. nodes.Distinct().Where(node => node != coupling.ReferenceNode && IsNear(node))];
    }

    /// <summary>The numbers of the rotations that a model has.</summary>
    public static int[] RotationsOf(Job job) => ElementDofs.DirectionsOf(job) == 3 ? [4, 5, 6] : [6];

    /// <summary>Those of the reference node. A kinematic coupling's turn its arms, whichever the deck lists.</summary>
    public static int[] RotationsOf(Job job, Coupling coupling) =>
        coupling.Kind == CouplingKind.Kinematic ? RotationsOf(job) : [.. RotationsOf(job).Intersect(coupling.Dofs)];

    /// <summary>Whether its nodes move as those of a rigid body do.</summary>
    public static bool AreRigid(Job job, Coupling coupling) => coupling.Kind == CouplingKind.Kinematic
        && Enumerable.Range(Dof.Displacement, coupling.Orientation is null ? ElementDofs.DirectionsOf(job) : 3)
        .All(coupling.Dofs.Contains);

    /// <summary>
    /// Into how many parts the sums of a large distributing coupling are split, so that its matrix stays sparse.
    /// </summary>
    public static int PartCountOf(Job job, Coupling coupling) =>
        coupling.Kind == CouplingKind.Distributing && job.Product != Products.Explicit
        && Of(job.Mesh, coupling).Length / NodesInPart is > 1 and int parts
            ? parts
            : 0;
}
