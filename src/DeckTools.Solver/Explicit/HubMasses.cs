using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Constraints;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// Fills the mass matrices of the hubs: with rigid elements, rotary inertias, and the nodes that the hubs carry.
/// </summary>
internal sealed class HubMasses(StepRun run, HubMotion motion)
{
    /// <summary>
    /// A coupling's reference node needs no mass of its own. It gets this fraction of that of the coupled nodes.
    /// </summary>
    private const double Token = 1e-4;

    private readonly Analysis analysis = run.Analysis;
    private readonly Elimination elimination = run.Equations.Elimination;

    /// <summary>The elements whose inertia is all a hub's, with that before mass scaling.</summary>
    private Dictionary<int, (Hub Hub, MassMoments Moments)> Carried => field ??= RigidSolids().Concat(RotaryInertias())
        .GroupBy(one => one.Element)
        .ToDictionary(same => same.Key, same => (same.Last().Hub, same.Select(part => part.Moments).Aggregate((a, b) => a + b)));

    public bool Carries(int element) => Carried.ContainsKey(element);

    /// <summary>Starts the matrices anew, with all but the masses of nodes.</summary>
    public void Begin(Dictionary<int, MovingElement> elements)
    {
        Array.ForEach(motion.Groups, group => group.ClearMass());
        foreach (var parts in Carried.GroupBy(one => one.Value.Hub.Node))
        {
            MassMoments moments =
                parts.Aggregate(default(MassMoments), (sum, one) => sum + elements[one.Key].Scale * one.Value.Moments);
            Add(parts.First().Value.Hub, moments);
        }

        foreach (Coupling coupling in analysis.Job.Couplings.Where(coupling => !CoupledNodes.AreRigid(analysis.Job, coupling)))
        {
            AddToken(coupling, elements.Values);
        }
    }

    /// <summary>
    /// Adds the part of a node's mass that hubs bear. One that they bear alone is exact, with all its lever arms.
    /// </summary>
    /// <param name="share">The fraction of the node's motion that they set.</param>
    public void AddNodal(int dof, double mass, double share)
    {
        ConstraintTerm[] terms = elimination.Expand(new ConstraintTerm(dof, 1));
        AddProduct(terms, terms, mass / share);
    }

    private void Add(Hub hub, MassMoments moments)
    {
        foreach ((int axis, int shift) in hub.Shift.Parts)
        {
            ConstraintTerm[][] terms =
            [
                .. hub.Rotation.Columns.Select(column => column[axis]).Prepend(shift)
                    .Select(dof => dof < 0 ? [] : elimination.Expand(new ConstraintTerm(dof, 1))),
            ];
            for (int entry = 0; entry < terms.Length * terms.Length; entry++)
            {
                (int row, int column) = Math.DivRem(entry, terms.Length);
                AddProduct(terms[row], terms[column], moments.At(row, column));
            }
        }
    }

    private void AddProduct(ConstraintTerm[] rows, ConstraintTerm[] columns, double mass)
    {
        foreach (ConstraintTerm row in rows)
        {
            HubGroup? group = motion.GroupOf(row.Dof);
            foreach (ConstraintTerm column in columns.Where(column => group is not null && motion.GroupOf(column.Dof) == group))
            {
                group!.AddMass(row.Dof, column.Dof, mass * row.Coefficient * column.Coefficient);
            }
        }
    }

    private void AddToken(Coupling coupling, IEnumerable<MovingElement> elements)
    {
        Hub hub = analysis.Hubs.Of(coupling)!;
        int[] nodes = CoupledNodes.Of(analysis.Mesh, coupling);
        HashSet<int> dofs = [.. analysis.Dofs.At(nodes, Dof.Displacement)];
        double mass = Token * elements.Sum(one =>
            one.Scale * one.Dofs.Zip(one.Masses).Sum(part => dofs.Contains(part.First) ? part.Second : 0));
        double second =
            mass * nodes.Select(node => (analysis.Positions[node] - hub.Pivot).LengthSquared).DefaultIfEmpty().Average();
        Add(hub, new MassMoments(mass, Vec3.Zero, SymmetricTensor.Of([second / 2])));
    }

    private IEnumerable<(int Element, Hub Hub, MassMoments Moments)> RigidSolids() =>
        from body in analysis.Job.RigidBodies
        let hub = analysis.Hubs.At(body.ReferenceNode!.Value)!
        from solid in MassMoments.OfSolids(analysis, body, hub.Pivot)
        select (solid.Element, hub, solid.Moments);

    private IEnumerable<(int Element, Hub Hub, MassMoments Moments)> RotaryInertias() =>
        from inertia in analysis.Job.RotaryInertias
        from element in inertia.Elements
        let node = analysis.Mesh.NodesOf(element)[0]
        let hub = HubTurning(node)
        where hub is not null
        select (element, hub, MassMoments.OfInertia(inertia, analysis.Positions[node]));

    /// <summary>Null for a node that does not turn, such as a pinned one.</summary>
    private Hub? HubTurning(int node)
    {
        Job job = analysis.Job;
        bool Turns(Coupling coupling) => coupling.Kind == CouplingKind.Kinematic
            && CoupledNodes.RotationsOf(job).All(coupling.Dofs.Contains) && CoupledNodes.Of(job.Mesh, coupling).Contains(node);

        return analysis.Hubs.At(node) ?? job.RigidBodies
            .Where(body => !body.PinnedNodes.Contains(node) && body.NodesIn(job.Mesh).Contains(node))
            .Select(body => analysis.Hubs.At(body.ReferenceNode!.Value))
            .Concat(job.Couplings.Where(Turns).Select(analysis.Hubs.Of)).FirstOrDefault();
    }
}
