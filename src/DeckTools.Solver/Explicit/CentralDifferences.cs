using DeckTools.Model;
using DeckTools.Solver.Core;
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
        frequencies.TellElements();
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
        (double[] values, double[] inverseMasses) = (state.Values, InverseMasses);
        foreach (int dof in free)
        {
            values[dof] += length * (velocities[dof] - duration * inverseMasses[dof] * residual[dof]);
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

        inertia.LastLength = state.Increment.Length;
        return TakeVelocities(state) + Hubs.Stride(velocities, state.Increment.Length);
    }

    /// <returns>The longest move, or NaN.</returns>
    private double TakeVelocities(State state)
    {
        (double[] values, double[] previous, double[] velocities) = (state.Values, state.Previous, inertia.Velocities);
        (double perTime, double stride) = (1 / state.Increment.Length, 0);
        foreach (int dof in all)
        {
            double move = values[dof] - previous[dof];
            velocities[dof] = perTime * move;
            if (!(Math.Abs(move) <= stride) && elimination.Dofs.IsTranslation(dof))
            {
                stride = Math.Max(stride, Math.Abs(move));
            }
        }

        return stride;
    }

    private void Weigh()
    {
        frequencies.TellElements();
        scaler.ApplyVariable();
        frequencies.TakeScales();
        nodalMasses.Renew();
        foreach (int dof in free)
        {
            InverseMasses[dof] = masses[dof] > 0 ? 1 / masses[dof] : throw ExplicitFailures.NoMass(run, dof);
        }

        stiffnesses = Array.ConvertAll(all, bulk.Diagonal);
        if (nodalMasses.IsSpread && frequencies.Highest is > 0 and double highest)
        {
            constraintExcess = Math.Max(new ConstrainedFrequency(run, bulk, inertia).Find(free, InverseMasses) / highest, 1);
        }

        (limitAtWeighing, int fastest) = FindFastest();
        elementLimit = Explain(limitAtWeighing, fastest);
    }

    private (double Length, int Element) FindFastest()
    {
        (double length, int fastest) = frequencies.FindFastest();
        return (length / constraintExcess, fastest);
    }

    private StableIncrement Explain(double length, int fastest) =>
        fastest < 0 ? StableIncrement.Unlimited
        : constraintExcess > 1 ? new StableIncrement(length, "the speed of sound", "beside a tie or an equation")
        : new StableIncrement(length, "the speed of sound", $"in element {run.Analysis.Mesh.ElementLabel(fastest)}");
}
