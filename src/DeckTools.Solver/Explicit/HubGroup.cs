using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// The motion of a hub, or of hubs that are joined. Its values x are the displacements, angles and columns that depend on no
/// others, and in them the mass matrix M is constant. Central differences are projected on the free ones, as in SHAKE:
/// Tᵀ M (x − x₀ − Δt v) = −Δt Δt̄ r, with T = ∂x/∂x̂ at the start. That keeps angular momentum, and needs no gyroscopic term.
/// </summary>
/// <remarks>B. Leimkuhler and S. Reich, Simulating Hamiltonian Dynamics, Cambridge University Press, 2004.</remarks>
internal sealed class HubGroup
{
    /// <summary>Each gains as many digits as the angle of an increment is small.</summary>
    private const int CoastingIterations = 6;

    private readonly Elimination elimination;
    private readonly Dictionary<int, int> placeOf;
    private readonly int[] free;
    private readonly int[] prescribed;
    private readonly Lever[] levers;
    private readonly double[][] mass;

    /// <summary>The columns of T, by the place of each value that is not a column of a rotation.</summary>
    private readonly double[][] slopes;

    /// <summary>The free part of Tᵀ M T beside the identity, and after their reduction the inverse.</summary>
    private readonly double[][] inverse;

    private readonly double[] motion;
    private readonly double[] force;

    public HubGroup(int[] dofs, Elimination elimination)
    {
        (Dofs, this.elimination) = (dofs, elimination);
        placeOf = dofs.Index().ToDictionary(one => one.Item, one => one.Index);
        free = [.. dofs.Where(dof => elimination.UnknownOf(dof) >= 0).Select(dof => placeOf[dof])];
        prescribed = [.. dofs.Where(dof => Array.BinarySearch(elimination.Prescribed, dof) >= 0).Select(dof => placeOf[dof])];
        levers =
        [
            .. from rotation in elimination.Rotations
               from entry in rotation.Dofs.Entries
               where placeOf.ContainsKey(entry.Dof)
               from angle in rotation.Dofs.Angles.Parts
               from term in elimination.Expand(new ConstraintTerm(angle.Dof, 1))
               select new Lever(
                   rotation.Dofs, entry.Column, entry.Row, angle.Axis, placeOf[entry.Dof], placeOf[term.Dof], term.Coefficient),
        ];
        (mass, slopes) = (Rows(dofs.Length, dofs.Length), Rows(dofs.Length, dofs.Length));
        (inverse, motion, force) = (Rows(free.Length, 2 * free.Length), new double[dofs.Length], new double[dofs.Length]);
    }

    public int[] Dofs { get; }

    public bool IsFree => free.Length > 0;

    public void ClearMass() => Array.ForEach(mass, row => Array.Clear(row));

    public void AddMass(int row, int column, double value) => mass[placeOf[row]][placeOf[column]] += value;

    /// <summary>Finds T, and the inverse of the mass that it leaves, at the start of an increment.</summary>
    /// <returns>A free degree of freedom that has no inertia, or -1.</returns>
    public int Linearize(double[] values)
    {
        foreach ((int place, double[] slope) in slopes.Index())
        {
            Array.Clear(slope);
            slope[place] = 1;
        }

        foreach (Lever lever in levers)
        {
            double slope = Vec3.Unit(lever.Axis).Cross(lever.Rotation.AxisIn(values, lever.Column))[lever.Row];
            slopes[lever.AnglePlace][lever.EntryPlace] += lever.Coefficient * slope;
        }

        for (int row = 0; row < free.Length; row++)
        {
            Weigh(slopes[free[row]]);
            for (int column = 0; column < free.Length; column++)
            {
                inverse[row][column] = Vectors.Dot(slopes[free[column]], force);
                inverse[row][free.Length + column] = row == column ? 1 : 0;
            }
        }

        return Blocks.Reduce(inverse) is >= 0 and int singular ? Dofs[free[singular]] : -1;
    }

    /// <summary>Turns forces on the group's values into the accelerations that they cause.</summary>
    public void Accelerate(Span<double> forces)
    {
        Span<double> reduced = stackalloc double[free.Length];
        for (int row = 0; row < free.Length; row++)
        {
            reduced[row] = Vectors.Dot(slopes[free[row]], forces);
        }

        forces.Clear();
        for (int row = 0; row < free.Length; row++)
        {
            Vectors.AddScaled(forces, Vectors.Dot(inverse[row].AsSpan(free.Length), reduced), slopes[free[row]]);
        }
    }

    /// <summary>Adds the accelerations that some forces cause, times a factor. Both arrays are by degree of freedom.</summary>
    public void Push(double[] forces, double factor, double[] target)
    {
        for (int place = 0; place < Dofs.Length; place++)
        {
            force[place] = forces[Dofs[place]];
        }

        AddAccelerations(factor, target);
    }

    /// <summary>Moves the free values as if no force acted. The prescribed ones must have been set.</summary>
    public void Coast(State state, double[] velocities)
    {
        foreach (int place in free)
        {
            state.Values[Dofs[place]] += state.Increment.Length * velocities[Dofs[place]];
        }

        for (int iteration = 0; IsFree && iteration < CoastingIterations; iteration++)
        {
            elimination.DistributeRotations(state.Values);
            WeighChangeOfMotion(state, velocities);
            AddAccelerations(-1, state.Values);
        }
    }

    /// <summary>Adds to each reaction the force of inertia. The velocities must be those of the increment before.</summary>
    /// <param name="scale">The change that a unit force makes to a unit mass.</param>
    public void AddInertia(State state, double[] velocities, double scale, Assembler assembler)
    {
        WeighChangeOfMotion(state, velocities);
        foreach (int place in prescribed)
        {
            assembler.Add(Dofs[place], Vectors.Dot(slopes[place], force) / scale);
        }
    }

    private static double[][] Rows(int count, int width) => [.. Enumerable.Range(0, count).Select(_ => new double[width])];

    private void AddAccelerations(double factor, double[] target)
    {
        Accelerate(force);
        for (int place = 0; place < Dofs.Length; place++)
        {
            target[Dofs[place]] += factor * force[place];
        }
    }

    private void WeighChangeOfMotion(State state, double[] velocities)
    {
        foreach ((int place, int dof) in Dofs.Index())
        {
            motion[place] = state.Values[dof] - state.Previous[dof] - state.Increment.Length * velocities[dof];
        }

        Weigh(motion);
    }

    private void Weigh(double[] vector)
    {
        for (int place = 0; place < Dofs.Length; place++)
        {
            force[place] = Vectors.Dot(mass[place], vector);
        }
    }

    /// <summary>How one entry of a rotation's columns follows one of the values that its angles are made of.</summary>
    private readonly record struct Lever(
        RotationDofs Rotation, int Column, int Row, int Axis, int EntryPlace, int AnglePlace, double Coefficient);
}
