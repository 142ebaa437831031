using DeckTools.Solver.Linear;
using DeckTools.Syntax;

namespace DeckTools.Solver.Core;

/// <summary>
/// The part of a nonlinear step's Jacobian that stays the same, such as the stiffness of elastic bodies that only contact makes
/// nonlinear. It is assembled once, and each later Jacobian starts from a copy of it.
/// </summary>
internal sealed class FixedJacobian(Term[] terms)
{
    private double[] values = [];
    private (SparsityPattern Pattern, int Fields)? isFor;

    public Term[] Terms => terms;

    /// <summary>Overwrites the matrix, unless its pattern or a predefined field has changed since the part was kept.</summary>
    public bool TryCopyTo(SparseMatrix matrix, State state)
    {
        if (isFor != (matrix.Pattern, state.Predefined.Version))
        {
            return false;
        }

        matrix.Restart(values);
        return true;
    }

    /// <param name="matrix">Holds these terms, and no others yet.</param>
    public void Keep(SparseMatrix matrix, State state)
    {
        values = values.Length == matrix.Values.Length ? values : HugePages.Allocate<double>(matrix.Values.Length);
        matrix.Values.CopyTo(values, 0);
        isFor = (matrix.Pattern, state.Predefined.Version);
    }
}
