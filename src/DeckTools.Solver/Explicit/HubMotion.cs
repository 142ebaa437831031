using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>The hubs of an explicit step, in groups. Theirs are the only masses that are not diagonal.</summary>
internal sealed class HubMotion
{
    /// <summary>Central differences follow the chords of a turn, which costs a sixth of this angle's square in speed.</summary>
    private const double WidestAngle = 0.02;

    private readonly StepRun run;
    private readonly Dictionary<int, HubGroup> groupOf = [];

    public HubMotion(StepRun run)
    {
        this.run = run;
        Elimination elimination = run.Equations.Elimination;
        var joined = new DisjointSets(run.Analysis.Hubs.All.Count > 0 ? elimination.Dofs.Count : 0);
        int[][] ofHubs = [.. run.Analysis.Hubs.All.Select(hub => ValuesOf(hub, elimination))];
        Array.ForEach(ofHubs, dofs => Array.ForEach(dofs, dof => joined.Join(dofs[0], dof)));
        Groups = [.. ofHubs.SelectMany(dofs => dofs).Distinct().GroupBy(joined.Find)
            .Select(dofs => new HubGroup([.. dofs], elimination))];
        Array.ForEach(Groups, group => Array.ForEach(group.Dofs, dof => groupOf[dof] = group));
    }

    public HubGroup[] Groups { get; }

    public HubGroup? GroupOf(int dof) => groupOf.GetValueOrDefault(dof);

    public void Linearize(double[] values)
    {
        foreach (HubGroup group in Groups)
        {
            if (group.Linearize(values) is >= 0 and int massless)
            {
                throw ExplicitFailures.NoMass(run, massless);
            }
        }
    }

    /// <summary>
    /// Moves the hubs as if nothing were in their way. Their columns then follow the forces only to first order.
    /// </summary>
    /// <param name="scale">The change that a unit force makes to a unit mass.</param>
    public void Predict(double[] velocities, double scale)
    {
        State state = run.Equations.State;
        Linearize(state.Previous);
        foreach (HubGroup group in Groups)
        {
            group.Coast(state, velocities);
        }

        foreach (HubGroup group in Groups)
        {
            group.Push(run.Equations.Assembler.Residual, -scale, state.Values);
        }
    }

    public StableIncrement LimitAt(double[] velocities)
    {
        (double speed, int node) = (0, 0);
        foreach (Hub hub in run.Analysis.Hubs.All)
        {
            double own = hub.Rotation.Angles.In(velocities).Length;
            (speed, node) = own > speed ? (own, hub.Node) : (speed, node);
        }

        return WidestAngle < speed * run.Period / IncrementChoice.FewestIncrements
            ? new StableIncrement(WidestAngle / speed, "the speed of rotation", $"at node {run.Analysis.Mesh.NodeLabel(node)}")
            : StableIncrement.Unlimited;
    }

    /// <summary>
    /// A bound on how far the last increment has turned any point of an analytical surface, which has no nodes.
    /// </summary>
    public double Stride(double[] velocities, double length)
    {
        double speed = 0;
        foreach (Hub hub in Carriers)
        {
            speed = Math.Max(speed, hub.Rotation.Angles.In(velocities).Length);
        }

        return speed * length * run.Analysis.Extent;
    }

    private Hub[] Carriers =>
        field ??= [.. run.Analysis.Job.RigidBodies.Select(body => run.Analysis.Hubs.Of(body.AnalyticalSurface)).OfType<Hub>()];

    private static int[] ValuesOf(Hub hub, Elimination elimination) =>
    [
        .. hub.Shift.Parts.Concat(hub.Rotation.Angles.Parts).Select(part => part.Dof)
            .Concat(hub.Rotation.Entries.Select(entry => entry.Dof))
            .SelectMany(dof => elimination.Expand(new ConstraintTerm(dof, 1))).Select(term => term.Dof),
    ];
}
