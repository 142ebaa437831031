using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Core;

/// <summary>The equations of one step: its terms, on its unknowns.</summary>
internal sealed class Equations(State state, Elimination elimination, Term[] terms)
{
    private FixedJacobian? fixedPart;
    private Term[]? varying;

    public State State => state;

    public Elimination Elimination => elimination;

    public Term[] Terms => terms;

    public Assembler Assembler { get; } = new(elimination);

    public Variability Variability { get; } =
        elimination.Rotations.Length > 0 ? Variability.Nonlinear : terms.Select(term => term.Variability).DefaultIfEmpty().Max();

    /// <summary>
    /// For a caller that wants many Jacobians. A linear step has only one, and finite rotations change how every term is
    /// condensed.
    /// </summary>
    public void KeepFixedJacobian()
    {
        Term[] fixedTerms = Array.FindAll(terms, term => term.HasFixedJacobian);
        if (Variability == Variability.Nonlinear && elimination.Rotations.Length == 0 && fixedTerms.Length > 0)
        {
            (fixedPart, varying) = (new FixedJacobian(fixedTerms), [.. terms.Except(fixedTerms)]);
        }
    }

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
        Assembler.Evaluate(varying ?? terms, state, jacobian, fixedPart);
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
