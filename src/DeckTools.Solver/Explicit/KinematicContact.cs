using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Interfaces;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// Explicit contact, as a predictor and a corrector: it finds the forces that meet the laws of pressure and friction in an
/// increment, and the heat that keeps a closed gap without a table at one temperature, by projected Gauss-Seidel sweeps over the
/// points. Neither shortens the stable increment.
/// </summary>
/// <remarks>
/// N. J. Carpenter, R. L. Taylor and M. G. Katona, Lagrange constraints for transient finite element surface contact,
/// International Journal for Numerical Methods in Engineering 32, 1991.
/// </remarks>
internal sealed class KinematicContact(StepRun run)
{
    private const int MaxSweeps = 100;
    private const double Tolerance = 1e-5;

    /// <summary>The ω Δt at which rigid bodies are followed on their contact, and the increments that this may cost.</summary>
    private const double BounceAngle = 0.02;
    private const int MostIncrements = 50_000;

    private readonly bool hasElements = run.Domain.BlocksWith(Unknowns.Displacement).Any(block => !block.IsRigid);

    private readonly (InterfaceTerm Owner, KinematicEnforcement Enforcement)[] joints =
    [
        .. from term in run.Equations.Terms.OfType<InterfaceTerm>()
           where term.Enforcement is KinematicEnforcement
           select (term, (KinematicEnforcement)term.Enforcement),
    ];
    private readonly List<ContactConstraint> all = [];
    private readonly List<ThermalConstraint> closed = [];
    private readonly double[] springs = new double[run.Analysis.Dofs.Count];
    private bool hasConverged = true;

    /// <summary>Without elements, nothing else would make an increment short enough to follow a bounce.</summary>
    public StableIncrement Limit
    {
        get
        {
            double fastest = hasElements ? 0 : all.Select(one => one.Frequency).DefaultIfEmpty().Max();
            return fastest > 0
                ? new StableIncrement(
                    Math.Max(BounceAngle / fastest, run.Period / MostIncrements), "the stiffness of the contact")
                : StableIncrement.Unlimited;
        }
    }

    /// <summary>
    /// Corrects the predicted displacements, and adds the contact forces and the heat of friction to the residual.
    /// </summary>
    public void Separate(Impulse impulse, HubMotion hubs)
    {
        (State state, Assembler assembler) = (run.Equations.State, run.Equations.Assembler);
        all.Clear();
        foreach ((_, KinematicEnforcement enforcement) in joints)
        {
            all.AddRange(enforcement.Constraints);
        }

        if (all.Count > 0)
        {
            Array.Clear(springs);
        }

        all.ForEach(one => one.Linearize(impulse, hubs, springs));

        // Forces that had not converged would make an unstable first guess.
        all.ForEach(one => one.Begin(impulse, springs, keepsForce: hasConverged));
        hasConverged = Sweep(all, one => one.Relax(impulse));
        foreach ((InterfaceTerm owner, KinematicEnforcement enforcement) in joints)
        {
            foreach (ContactConstraint one in enforcement.Constraints)
            {
                double power = one.Finish(state, assembler);
                owner.CompleteContact(assembler, one.Index, one.Contact, power);
            }
        }

        run.Equations.Elimination.Condense(assembler.Residual, assembler.ResidualScale);
    }

    /// <summary>Adds the heat that crosses with the high default conductance to the residual.</summary>
    public void JoinTemperatures(double[] inverseCapacities)
    {
        State state = run.Equations.State;
        var impulse = new Impulse(state, inverseCapacities, state.Increment.Length);
        closed.Clear();
        foreach (ContactConstraint one in all)
        {
            if (one.ClosedThermal is { } thermal)
            {
                closed.Add(thermal);
            }
        }

        closed.ForEach(one => one.Begin(impulse));
        Sweep(closed, one => one.Relax(impulse));
        foreach ((InterfaceTerm owner, KinematicEnforcement enforcement) in closed.Count > 0 ? joints : [])
        {
            foreach (ContactConstraint one in enforcement.Constraints)
            {
                one.ClosedThermal?.Finish(run.Equations.Assembler, owner, one.Index);
            }
        }
    }

    /// <param name="distance">The farthest that a node has moved in the increment.</param>
    public void Travel(double distance)
    {
        foreach ((_, KinematicEnforcement enforcement) in joints)
        {
            enforcement.Travel(distance);
        }
    }

    private static bool Sweep<TConstraint>(List<TConstraint> constraints, Func<TConstraint, (double Change, double Size)> relax)
    {
        for (int sweep = 0; sweep < MaxSweeps; sweep++)
        {
            (double change, double size) = (0, 0);
            foreach (TConstraint constraint in constraints)
            {
                (double ownChange, double ownSize) = relax(constraint);
                (change, size) = (Math.Max(change, ownChange), Math.Max(size, ownSize));
            }

            if (change <= Tolerance * size)
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>How a force or a flow of heat that acts through the increment changes the values at its end.</summary>
/// <param name="InverseMasses">By degree of freedom. For heat, they are the inverse capacities.</param>
/// <param name="Scale">The change that a unit force makes to a unit mass.</param>
internal sealed record Impulse(State State, double[] InverseMasses, double Scale);
