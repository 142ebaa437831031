using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Syntax;

namespace DeckTools.Solver.Domains;

/// <summary>The hubs of a job's rigid bodies and couplings. A job without displacements has none.</summary>
internal sealed class Hubs
{
    private readonly Job job;
    private readonly InnerDofs inner;
    private readonly Dictionary<int, Hub> atNode = [];
    private readonly Dictionary<Coupling, Hub> ofCoupling = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Coupling, int[]> partialSums = new(ReferenceEqualityComparer.Instance);

    public Hubs(Job job, Vec3[] positions, InnerDofs inner)
    {
        (this.job, this.inner) = (job, inner);
        bool moves = job.SolvedFields().HasFlag(Unknowns.Displacement);
        foreach (RigidBody body in moves ? job.RigidBodies : [])
        {
            AddAt(body.ReferenceNode!.Value, positions[body.ReferenceNode.Value], body.Card.Span);
        }

        foreach (Coupling coupling in moves ? job.Couplings : [])
        {
            Add(coupling, positions[coupling.ReferenceNode]);
        }
    }

    public List<Hub> All { get; } = [];

    /// <summary>Whether they turn by finite rotations, as from the first step with NLGEOM, or by the linear theory.</summary>
    public bool AreFinite { get; private set; }

    public Hub? At(int node) => atNode.GetValueOrDefault(node);

    /// <summary>That which carries an analytical surface.</summary>
    public Hub? Of(Surface? surface) =>
        surface?.Analytical is not null && job.RigidBodies.FirstOrDefault(body => body.AnalyticalSurface == surface) is { } owner
            ? At(owner.ReferenceNode!.Value)
            : null;

    public Hub? Of(Coupling coupling) => ofCoupling.GetValueOrDefault(coupling);

    /// <summary>The inner values that a distributing coupling has for the sums over parts of its nodes.</summary>
    public int[] PartialSumsOf(Coupling coupling) => partialSums.GetValueOrDefault(coupling, []);

    /// <summary>The rotations that a step has to follow. The first with NLGEOM makes true ones of the linear ones.</summary>
    public FiniteRotation[] BeginStep(Step step, State state)
    {
        if (!step.IsGeometricallyNonlinear || !step.Procedure.Has(Unknowns.Displacement))
        {
            return [];
        }

        foreach (RotationDofs rotation in AreFinite ? [] : All.Select(hub => hub.Rotation))
        {
            foreach ((int column, VectorDofs dofs) in rotation.Columns.Index())
            {
                dofs.Set(state.Values, RotationVector.Shift(rotation.Angles.In(state.Values), Vec3.Unit(column)));
            }
        }

        AreFinite = true;
        return [.. All.Select(hub => new FiniteRotation(hub.Rotation, state, hub.Span))];
    }

    private void Add(Coupling coupling, Vec3 position)
    {
        int node = coupling.ReferenceNode;
        int[] rotations = CoupledNodes.RotationsOf(job);
        if (CoupledNodes.RotationsOf(job, coupling).Length == rotations.Length)
        {
            ofCoupling[coupling] = AddAt(node, position, coupling.Card.Span);
        }
        else
        {
            // Where a rotation is released, the nodes turn in their own way, which the reference node does not share.
            var angles =
                VectorDofs.From(axis => rotations.Contains(Dof.Rotation + axis) ? inner.Add(node, Dof.Rotation + axis) : -1);
            ofCoupling[coupling] = Create(node, position, angles, coupling.Card.Span);
        }

        int sums = CoupledNodes.PartCountOf(job, coupling) * (ElementDofs.DirectionsOf(job) + rotations.Length);
        partialSums[coupling] = [.. Enumerable.Range(0, sums).Select(_ => inner.Add(node, Dof.Displacement))];
    }

    private Hub AddAt(int node, Vec3 pivot, SourceSpan span) =>
        atNode.GetOrAdd(node, _ => Create(node, pivot, inner.Nodal.VectorAt(node, Dof.Rotation), span));

    private Hub Create(int node, Vec3 pivot, VectorDofs angles, SourceSpan span)
    {
        int directions = ElementDofs.DirectionsOf(job);
        VectorDofs ColumnOf(int column) =>
            VectorDofs.From(row => Math.Max(row, column) < directions ? inner.Add(node, Dof.LastMotion) : -1);

        var rotation = new RotationDofs(angles, [ColumnOf(0), ColumnOf(1), ColumnOf(2)]);
        All.Add(new Hub(node, inner.Nodal.VectorAt(node, Dof.Displacement), rotation, span) { Pivot = pivot });
        return All[^1];
    }
}
