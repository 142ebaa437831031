using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// The terms that follow a history, such as solids that are not linear elastic. They need the motion of an increment, so they are
/// evaluated once, when that is final. Their heat enters in the same increment, and their forces drive the next.
/// </summary>
internal sealed class InternalForces : Term
{
    private readonly Equations step;
    private readonly Equations own;
    private readonly int[] heatDofs;

    /// <param name="run">At the start of the step, where the increment has no length.</param>
    public InternalForces(StepRun run, Term[] terms)
    {
        step = run.Equations;
        DofMap dofs = run.Analysis.Dofs;
        own = new Equations(step.State, Elimination.Unconstrained(dofs), terms);
        heatDofs = [.. Enumerable.Range(0, dofs.Count).Where(dof => dofs.FieldOf(dof) == Unknowns.Temperature)];
        own.Evaluate();
    }

    public override Variability Variability => Variability.Nonlinear;

    public override void Evaluate(State state, Assembler assembler) => assembler.AddEverywhere(own.Assembler.Residual);

    /// <summary>Takes the terms through the increment, at the temperatures of its start.</summary>
    public void FollowMotion()
    {
        step.Elimination.Distribute(step.State.Values);
        own.Evaluate();
        foreach (int dof in heatDofs)
        {
            step.Assembler.Add(dof, own.Assembler.Residual[dof]);
            own.Assembler.Residual[dof] = 0;
        }

        step.Assembler.Book(HeatSource.Generated, own.Assembler.Balance.Generated);
        step.Elimination.Condense(step.Assembler.Residual, step.Assembler.ResidualScale);
    }
}
