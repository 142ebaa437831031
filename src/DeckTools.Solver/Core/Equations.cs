using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Core;

/// <summary>The equations of one step: its terms, on its unknowns.</summary>
internal sealed class Equations(State state, Elimination elimination, Term[] terms)
{
    public State State => state;

    public Elimination Elimination => elimination;

    public Term[] Terms => terms;

    public Assembler Assembler { get; } = new(elimination);

    public Variability Variability { get; } =
        elimination.Rotations.Length > 0 ? Variability.Nonlinear : terms.Select(term => term.Variability).DefaultIfEmpty().Max();

    public void UpdateActiveSet()
    {
        foreach (Term term in terms)
        {
            term.UpdateActiveSet(state);
        }
    }

    /// <summary>Evaluates the residual at the current guess, and the Jacobian if there is a matrix for it.</summary>
    public void Evaluate(SparseMatrix? jacobian = null)
    {
        state.Shape?.Follow(state.Values);
        Assembler.Evaluate(terms, state, jacobian);
    }

    public SparseMatrix CreateJacobian()
    {
        var couplings = new Couplings(elimination);
        foreach (Term term in terms)
        {
            term.Couple(couplings);
        }

        return new SparseMatrix(couplings.Build());
    }
}
