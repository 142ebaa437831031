using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Interfaces;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// The motion of the secondary side of a point against the main one, in values that depend on no others. A force acts on the
/// secondary side, and its opposite on the main.
/// </summary>
internal sealed class RelativeShift
{
    /// <summary>The motion that a unit of each value makes.</summary>
    private readonly (int Dof, Vec3 Motion)[] terms;

    /// <summary>For each value of the free hubs among them, its acceleration by a unit force along each axis.</summary>
    private (int Dof, Vec3 Acceleration)[] ofHubs = [];
    private HubGroup[]? groups;

    /// <summary>The inverse mass of each of those along the direction that was last linearized.</summary>
    private double[] ofGroups = [];

    public RelativeShift(InterfacePoint point, Elimination elimination)
    {
        Dictionary<int, Vec3> sums = [];
        foreach ((int dof, int axis, double weight) in point.Motion.Parts)
        {
            foreach (ConstraintTerm term in elimination.Expand(new ConstraintTerm(dof, weight)))
            {
                sums[term.Dof] = sums.GetValueOrDefault(term.Dof) + term.Coefficient * Vec3.Unit(axis);
            }
        }

        terms = [.. sums.Select(sum => (sum.Key, sum.Value))];
    }

    public Vec3 Of(double[] values)
    {
        Vec3 sum = Vec3.Zero;
        foreach ((int dof, Vec3 motion) in terms)
        {
            sum += values[dof] * motion;
        }

        return sum;
    }

    /// <summary>To be called in each increment, before any force is applied.</summary>
    /// <returns>The inverse mass along a direction, and the sum of those along the three axes.</returns>
    public (double Along, double Trace) Linearize(double[] inverseMasses, HubMotion hubs, Vec3 direction)
    {
        (double along, double trace) = (0, 0);
        foreach ((int dof, Vec3 motion) in terms)
        {
            along += inverseMasses[dof] * motion.Dot(direction) * motion.Dot(direction);
            trace += inverseMasses[dof] * motion.LengthSquared;
        }

        if (groups is null)
        {
            groups = [.. terms.Select(term => hubs.GroupOf(term.Dof)).OfType<HubGroup>().Where(group => group.IsFree).Distinct()];
            ofGroups = new double[groups.Length];
            ofHubs = new (int, Vec3)[groups.Sum(group => group.Dofs.Length)];
        }

        int start = 0;
        for (int index = 0; index < groups.Length; index++)
        {
            HubGroup group = groups[index];
            (ofGroups[index], double ownTrace) = Linearize(group, ofHubs.AsSpan(start, group.Dofs.Length), direction);
            (along, trace, start) = (along + ofGroups[index], trace + ownTrace, start + group.Dofs.Length);
        }

        return (along, trace);
    }

    /// <summary>Adds a spring along that direction to the sums for <see cref="SquaredFrequency"/>.</summary>
    /// <param name="sums">By degree of freedom. A hub's is kept at its first.</param>
    public void AddSpring(double[] sums, double[] inverseMasses, Vec3 direction, double stiffness)
    {
        foreach ((int dof, Vec3 motion) in terms)
        {
            sums[dof] += stiffness * inverseMasses[dof] * Math.Abs(motion.Dot(direction));
        }

        for (int index = 0; index < ofGroups.Length; index++)
        {
            sums[groups![index].Dofs[0]] += stiffness * ofGroups[index];
        }
    }

    /// <summary>Gershgorin's bound on ω² of all the springs that share this point's masses.</summary>
    public double SquaredFrequency(double[] sums, double[] inverseMasses, Vec3 direction)
    {
        double square = 0;
        foreach ((int dof, Vec3 motion) in terms)
        {
            square += inverseMasses[dof] > 0 ? sums[dof] * Math.Abs(motion.Dot(direction)) : 0;
        }

        foreach (HubGroup group in groups!)
        {
            square += sums[group.Dofs[0]];
        }

        return square;
    }

    public void Apply(Impulse impulse, Vec3 force)
    {
        if (force == Vec3.Zero)
        {
            return;
        }

        (double[] values, double[] inverseMasses, Vec3 scaled) =
            (impulse.State.Values, impulse.InverseMasses, impulse.Scale * force);
        foreach ((int dof, Vec3 motion) in terms)
        {
            values[dof] += inverseMasses[dof] * motion.Dot(scaled);
        }

        foreach ((int dof, Vec3 acceleration) in ofHubs)
        {
            values[dof] += acceleration.Dot(scaled);
        }
    }

    public void AddForce(Assembler assembler, Vec3 force)
    {
        foreach ((int dof, Vec3 motion) in terms)
        {
            assembler.Add(dof, -motion.Dot(force));
        }
    }

    private (double Along, double Trace) Linearize(HubGroup group, Span<(int Dof, Vec3 Acceleration)> responses, Vec3 direction)
    {
        Span<Vec3> motions = stackalloc Vec3[responses.Length];
        Span<double> forces = stackalloc double[responses.Length];
        foreach ((int dof, Vec3 motion) in terms)
        {
            if (group.Dofs.AsSpan().IndexOf(dof) is >= 0 and int place)
            {
                motions[place] = motion;
            }
        }

        responses.Clear();
        (double along, double trace) = (0, 0);
        for (int axis = 0; axis < 3; axis++)
        {
            for (int place = 0; place < forces.Length; place++)
            {
                forces[place] = motions[place][axis];
            }

            group.Accelerate(forces);
            for (int place = 0; place < forces.Length; place++)
            {
                responses[place] = (group.Dofs[place], responses[place].Acceleration + forces[place] * Vec3.Unit(axis));
                along += direction[axis] * forces[place] * motions[place].Dot(direction);
                trace += forces[place] * motions[place][axis];
            }
        }

        return (along, trace);
    }
}
