using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Solids;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// Central differences with a lumped mass: v += Δt̄ M⁻¹ f, then u += Δt v. It moves the nodes through one explicit step, and
/// knows the stable increment of the elements, 2 / ω.
/// </summary>
/// <remarks>T. Belytschko, W. K. Liu and B. Moran, Nonlinear Finite Elements for Continua and Structures, Wiley, 2000.</remarks>
internal sealed class CentralDifferences
{
    private const double Drift = Frequencies.Drift;

    /// <summary>An element that is crushed shortens the increment without end. It is given up at this fraction.</summary>
    private const double Collapse = 1e-3;

    private readonly StepRun run;
    private readonly Inertia inertia;
    private readonly LinearizedBulk bulk;
    private readonly MassScaler scaler;
    private readonly Frequencies frequencies;
    private readonly MovingElement[] deformable;
    private readonly Elimination elimination;
    private readonly int[] all;
    private readonly int[] free;
    private readonly int[] prescribed;
    private readonly NodalMasses nodalMasses;
    private readonly CouplingProjection couplings;
    private readonly double[] masses;
    private readonly double firstLimit;
    private StableIncrement elementLimit;
    private double limitAtWeighing;

    /// <summary>The highest frequency of the mesh over that of its elements, if constraints make it the higher.</summary>
    private double constraintExcess = 1;
    private double[] stiffnesses = [];

    public CentralDifferences(StepRun run, LinearizedBulk bulk)
    {
        this.run = run;
        this.bulk = bulk;
        elimination = run.Equations.Elimination;
        inertia = run.Equations.Terms.OfType<Inertia>().Single();
        scaler = new MassScaler(inertia.Elements.Values, run.Step);
        bool Moves(int dof) => elimination.Dofs.FieldOf(dof) == Unknowns.Displacement;
        all = [.. Enumerable.Range(0, elimination.Dofs.Count).Where(Moves)];
        Hubs = new HubMotion(run);
        (nodalMasses, couplings) = (new NodalMasses(run, Hubs, inertia.Elements), new CouplingProjection(run, Hubs));
        free = Array.FindAll(elimination.Free, dof => Moves(dof) && Hubs.GroupOf(dof) is null);
        prescribed = Array.FindAll(elimination.Prescribed, Moves);
        (masses, InverseMasses) = (nodalMasses.Diagonal, new double[elimination.Dofs.Count]);
        inertia.Damp(run.Equations.Terms.OfType<SolidForces>());
        frequencies = new Frequencies(run, inertia);
        frequencies.FindAll();
        deformable = [.. inertia.Elements.Values.Where(element => element.Frequency > 0)];
        scaler.ApplyFixed();
        Weigh();
        firstLimit = elementLimit.Length;
        if (inertia.LastLength == 0)
        {
            nodalMasses.Align(inertia.Velocities, InverseMasses);
        }
    }

    /// <summary>By degree of freedom: the inverse mass of a free displacement that is no hub's, and zero for any other.</summary>
    public double[] InverseMasses { get; }

    public HubMotion Hubs { get; }

    public StableIncrement Limit => StableIncrement.Least(elementLimit, Hubs.LimitAt(inertia.Velocities));

    /// <summary>The mass of the model over that without scaling.</summary>
    public double MassRatio => inertia.Elements.Count == 0
        ? 1
        : inertia.Elements.Values.Sum(one => one.Scale * one.Masses.Sum()) / inertia.Elements.Values.Sum(one => one.Masses.Sum());

    /// <summary>The time for which the forces at the start of the current increment act.</summary>
    public double ForceDuration => (inertia.LastLength + run.Equations.State.Increment.Length) / 2;

    /// <summary>How a force changes the positions at the end of the current increment.</summary>
    public Impulse Impulse => new(run.Equations.State, InverseMasses, ForceDuration * run.Equations.State.Increment.Length);

    /// <summary>To be called when the properties have been looked up again.</summary>
    public void FollowStiffness()
    {
        if (all.Zip(stiffnesses).Any(pair => Math.Abs(bulk.Diagonal(pair.First) - pair.Second) > Drift * pair.Second))
        {
            frequencies.FindAll();
            Weigh();
        }
        else if (frequencies.FollowModuli())
        {
            Weigh();
        }
    }

    /// <summary>Finds the stable increment on the current shape. The terms must have been evaluated on it.</summary>
    public void FollowShape()
    {
        frequencies.FollowShapes();
        (double length, int fastest) = FindFastest();
        if (length < Collapse * firstLimit)
        {
            throw ExplicitFailures.Collapsed(run, fastest, 1 / Collapse);
        }

        // An increment that changed in step with a vibration would feed it.
        if (length / elementLimit.Length is < 1 - Drift / 3 or > 1 + Drift)
        {
            elementLimit = Explain(length, fastest);
        }

        if (run.Step.VariableMassScalings.Count > 0 && Math.Abs(elementLimit.Length / limitAtWeighing - 1) > Drift)
        {
            Weigh();
        }
    }

    /// <summary>Moves the free nodes as if nothing were in their way.</summary>
    public void Predict()
    {
        State state = run.Equations.State;
        (double[] residual, double[] velocities) = (run.Equations.Assembler.Residual, inertia.Velocities);
        (double length, double duration) = (state.Increment.Length, ForceDuration);
        foreach (int dof in free)
        {
            state.Values[dof] += length * (velocities[dof] - duration * InverseMasses[dof] * residual[dof]);
        }

        Hubs.Predict(velocities, length * duration);
        couplings.Begin(Impulse);
    }

    /// <summary>Makes the nodes meet their couplings, once contact has had its say.</summary>
    public void MeetCouplings() => couplings.Finish(Impulse);

    /// <summary>
    /// Takes the velocities from the final positions, and adds to each reaction the force that accelerates its node.
    /// </summary>
    /// <returns>The farthest that a node has moved along an axis.</returns>
    public double Finish()
    {
        State state = run.Equations.State;
        double[] velocities = inertia.Velocities;
        double perTime = 1 / state.Increment.Length;
        double duration = ForceDuration;
        foreach (int dof in prescribed)
        {
            double gained = perTime * (state.Values[dof] - state.Previous[dof]) - velocities[dof];
            run.Equations.Assembler.Add(dof, masses[dof] * gained / duration);
        }

        foreach (HubGroup group in Hubs.Groups)
        {
            group.AddInertia(state, velocities, duration * state.Increment.Length, run.Equations.Assembler);
        }

        double stride = 0;
        foreach (int dof in all)
        {
            double move = state.Values[dof] - state.Previous[dof];
            velocities[dof] = perTime * move;
            stride = Math.Max(stride, elimination.Dofs.IsTranslation(dof) ? Math.Abs(move) : 0);
        }

        inertia.LastLength = state.Increment.Length;
        return stride + Hubs.Stride(velocities, state.Increment.Length);
    }

    private void Weigh()
    {
        scaler.ApplyVariable();
        nodalMasses.Renew();
        foreach (int dof in free)
        {
            InverseMasses[dof] = masses[dof] > 0 ? 1 / masses[dof] : throw ExplicitFailures.NoMass(run, dof);
        }

        stiffnesses = Array.ConvertAll(all, bulk.Diagonal);
        if (nodalMasses.IsSpread && deformable.Length > 0)
        {
            constraintExcess = Math.Max(ConstrainedFrequency() / deformable.Max(element => element.Frequency), 1);
        }

        (limitAtWeighing, int fastest) = FindFastest();
        elementLimit = Explain(limitAtWeighing, fastest);
    }

    private (double Length, int Element) FindFastest()
    {
        (double length, int fastest, double damping) = (double.PositiveInfinity, -1, run.Step.BulkViscosity.Linear);
        foreach (MovingElement element in deformable)
        {
            if (element.LongestIncrement(damping) is var own && own < length)
            {
                (length, fastest) = (own, element.Element);
            }
        }

        return (length / constraintExcess, fastest);
    }

    private StableIncrement Explain(double length, int fastest) =>
        fastest < 0 ? StableIncrement.Unlimited
        : constraintExcess > 1 ? new StableIncrement(length, "the speed of sound", "beside a tie or an equation")
        : new StableIncrement(length, "the speed of sound", $"in element {run.Analysis.Mesh.ElementLabel(fastest)}");

    /// <summary>No mesh rings faster than its fastest element, unless a constraint has moved mass by negative weights.</summary>
    private double ConstrainedFrequency()
    {
        double[] shape = new double[masses.Length], forces = new double[masses.Length], unused = new double[masses.Length];
        double[] scales = Array.ConvertAll(free, dof => Math.Sqrt(InverseMasses[dof]));
        CompressedRows[] tangents = [bulk.Tangent, .. TangentsBesideBulk()];
        (double[] part, double[] springs) = (new double[masses.Length], SpringsOfLeanBlocks());
        return Math.Sqrt(PowerIteration.LargestEigenvalue(free.Length, (vector, product) =>
        {
            for (int i = 0; i < free.Length; i++)
            {
                shape[free[i]] = scales[i] * vector[i];
            }

            elimination.DistributeChange(shape);
            Vectors.Multiply(springs, shape, forces);
            foreach (CompressedRows tangent in tangents)
            {
                tangent.Multiply(shape, part);
                Vectors.AddScaled(forces, 1, part);
            }

            elimination.Condense(forces, unused);
            for (int i = 0; i < free.Length; i++)
            {
                product[i] = scales[i] * forces[free[i]];
            }
        }));
    }

    /// <summary>Those blocks form no stiffness, but ω² M bounds it.</summary>
    private double[] SpringsOfLeanBlocks()
    {
        double[] springs = new double[masses.Length];
        foreach (MovingElement element in run.Equations.Terms.OfType<OnePointForces>().SelectMany(block => block.Elements))
        {
            foreach ((int dof, double mass) in element.Dofs.Zip(element.Masses))
            {
                springs[dof] += element.Frequency * element.Frequency * element.Scale * mass;
            }
        }

        return springs;
    }

    private IEnumerable<CompressedRows> TangentsBesideBulk() =>
        run.Equations.Terms.OfType<SolidForces>().Where(block => !block.IsLinearElastic).Select(block =>
        {
            var pattern = new PatternBuilder(masses.Length);
            Array.ForEach(block.Elements, element => pattern.Add(inertia.Elements[element].Dofs));
            var matrix = new SparseMatrix(pattern.Build());
            Array.ForEach(block.Elements, element => matrix.Add(inertia.Elements[element].Dofs, block.StiffnessOf(element)));
            return matrix.Rows;
        });
}
