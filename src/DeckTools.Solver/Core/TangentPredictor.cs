using DeckTools.Model;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Core;

/// <summary>
/// A guess that moves only the prescribed nodes strains one layer of elements by all of their motion, which can crush it. So with
/// NLGEOM the first Jacobian is taken on the last shape, and their motion Δu enters the residual through it: r + J Δu.
/// </summary>
/// <remarks>T. Belytschko, W. K. Liu and B. Moran, Nonlinear Finite Elements for Continua and Structures, Wiley, 2000.</remarks>
internal sealed class TangentPredictor(Equations equations)
{
    private readonly int[] driven =
        Array.FindAll(equations.Elimination.Prescribed, dof => equations.Elimination.Dofs.FieldOf(dof) == Unknowns.Displacement);

    /// <summary>Whether the current iteration is such a first one.</summary>
    public bool Applies => equations.State is { Shape: not null, Iteration: 1, IsMotionPredicted: false } state
        && Array.Exists(driven, dof => state.Values[dof] != state.Previous[dof]);

    /// <summary>Leaves the values as it finds them.</summary>
    public void Linearize(SparseMatrix jacobian)
    {
        State state = equations.State;
        double[] targets = Array.ConvertAll(driven, dof => state.Values[dof]);
        double[] shift = new double[state.Values.Length];
        foreach (int dof in driven)
        {
            (shift[dof], state.Values[dof]) = (state.Values[dof] - state.Previous[dof], state.Previous[dof]);
        }

        equations.Elimination.Distribute(state.Values);
        equations.Elimination.DistributeChange(shift);
        equations.UpdateActiveSet();
        equations.Assembler.Shift = shift;
        try
        {
            equations.Evaluate(jacobian);
        }
        finally
        {
            equations.Assembler.Shift = null;
        }

        foreach ((int dof, double target) in driven.Zip(targets))
        {
            state.Values[dof] = target;
        }

        equations.Elimination.Distribute(state.Values);
    }
}
