using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Explicit;

/// <summary>The velocities that the deck gives at the start. They are in global directions, whatever *TRANSFORM says.</summary>
internal sealed class InitialVelocities
{
    private readonly Analysis analysis;
    private readonly HashSet<int> given = [];

    private InitialVelocities(Analysis analysis) => (this.analysis, Values) = (analysis, new double[analysis.Dofs.Count]);

    private double[] Values { get; }

    /// <returns>By degree of freedom.</returns>
    public static double[] Of(Analysis analysis)
    {
        var velocities = new InitialVelocities(analysis);
        foreach (Load condition in analysis.Job.InitialConditions)
        {
            velocities.Set(condition);
        }

        foreach (RigidBody body in analysis.Job.RigidBodies.Where(body => !velocities.given.Contains(body.ReferenceNode!.Value)))
        {
            velocities.FitToNodes(body);
        }

        analysis.Axes.Project(velocities.Values);
        return velocities.Values;
    }

    private void Set(Load condition)
    {
        if (condition is InitialVelocity velocity && Dof.IsMotion(velocity.Dof))
        {
            given.UnionWith(velocity.Nodes);
            foreach (int dof in velocity.Nodes.Select(node => analysis.Dofs[node, velocity.Dof]).Where(dof => dof >= 0))
            {
                Values[dof] = velocity.Value;
            }
        }
        else if (condition is InitialSpin spin)
        {
            given.UnionWith(spin.Nodes);
            foreach (int node in spin.Nodes)
            {
                Vec3 arm = (analysis.Hubs.At(node)?.Pivot ?? analysis.Positions[node]) - spin.OnAxis;
                analysis.Dofs.VectorAt(node, Dof.Displacement).Set(Values, spin.Velocity + spin.AngularVelocity.Cross(arm));
                analysis.Dofs.VectorAt(node, Dof.Rotation).Set(Values, spin.AngularVelocity);
            }
        }
    }

    /// <summary>A reference node without a velocity takes the rigid motion that best fits those of its body's nodes.</summary>
    private void FitToNodes(RigidBody body)
    {
        int[] nodes = [.. RigidBodies.NodesOf(analysis.Mesh, body).Where(given.Contains)];
        if (nodes.Length == 0)
        {
            return;
        }

        Vec3 VelocityOf(int node) => analysis.Dofs.VectorAt(node, Dof.Displacement).In(Values);
        Vec3 MeanOf(Func<int, Vec3> value) => nodes.Aggregate(Vec3.Zero, (sum, node) => sum + value(node)) / nodes.Length;

        Vec3 centre = MeanOf(node => analysis.Positions[node]);
        Vec3 ArmOf(int node) => analysis.Positions[node] - centre;

        // Nodes on one line leave the turn about it open, and a trace on the diagonal makes that zero.
        double trace = 1e-11 * nodes.Average(node => ArmOf(node).LengthSquared);
        Vec3 momentum = MeanOf(node => ArmOf(node).Cross(VelocityOf(node)));
        double[][] rows = [.. Enumerable.Range(0, 3).Select(axis =>
        {
            Vec3 unit = Vec3.Unit(axis);
            Vec3 row = trace * unit + MeanOf(node => ArmOf(node).Cross(unit.Cross(ArmOf(node))));
            return new[] { row.X, row.Y, row.Z, momentum[axis] };
        })];
        Vec3 spin = nodes.Length > 1 && Blocks.Reduce(rows) < 0 ? new Vec3(rows[0][3], rows[1][3], rows[2][3]) : Vec3.Zero;
        Hub hub = analysis.Hubs.At(body.ReferenceNode!.Value)!;
        hub.Shift.Set(Values, MeanOf(VelocityOf) + spin.Cross(hub.Pivot - centre));
        hub.Rotation.Angles.Set(Values, spin);
    }
}
