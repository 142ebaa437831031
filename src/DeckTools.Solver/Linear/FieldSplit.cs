namespace DeckTools.Solver.Linear;

/// <summary>
/// A block triangular preconditioner for a thermomechanical system. It solves for the temperatures and potentials, θ = Aθθ⁻¹ rθ,
/// then for the displacements that they cause, u = Auu⁻¹ (ru − Auθ θ). A block whose values stay keeps its inverse.
/// </summary>
/// <remarks>Y. Saad, Iterative Methods for Sparse Linear Systems, 2nd ed., SIAM, 2003.</remarks>
internal sealed class FieldSplit : IPreconditionerSource, IPreconditioner
{
    private readonly Block scalars;
    private readonly Block displacements;
    private readonly double[] thermalLoads;
    private SparsityPattern? pattern;
    private Submatrix? coupling;

    /// <param name="method">Gives the exact or approximate inverses of a block.</param>
    public FieldSplit(UnknownHints hints, Func<UnknownHints, IPreconditionerSource> method)
    {
        Block Of(bool isDisplacement)
        {
            int[] unknowns =
                [.. Enumerable.Range(0, hints.Quantities!.Length).Where(row => hints.IsDisplacement(row) == isDisplacement)];
            return new Block(unknowns, method(hints.Of(unknowns)));
        }

        (scalars, displacements) = (Of(isDisplacement: false), Of(isDisplacement: true));
        thermalLoads = new double[displacements.Unknowns.Length];
    }

    /// <summary>Null if a block has no inverse of its own, which says nothing yet about the whole.</summary>
    public IPreconditioner? Prepare(ScaledMatrix matrix, CancellationToken cancellation)
    {
        if (pattern != matrix.Pattern)
        {
            pattern = matrix.Pattern;
            coupling = new Submatrix(pattern, displacements.Unknowns, scalars.Unknowns);
            scalars.Extract(pattern);
            displacements.Extract(pattern);
        }

        try
        {
            coupling!.Load(matrix.Rows.Values);
            return scalars.Prepare(matrix, cancellation) && displacements.Prepare(matrix, cancellation) ? this : null;
        }
        catch (LinearSolveException error) when (error.Failure == LinearFailure.Singular)
        {
            return null;
        }
    }

    public void Apply(ReadOnlySpan<double> residual, Span<double> correction)
    {
        scalars.Solve(residual, [], correction);
        coupling!.Rows.Multiply(scalars.Solution, thermalLoads);
        displacements.Solve(residual, thermalLoads, correction);
    }

    /// <summary>The rows and columns of some unknowns, as a matrix with an inverse of its own.</summary>
    private sealed class Block(int[] unknowns, IPreconditionerSource method)
    {
        private readonly double[] load = new double[unknowns.Length];
        private Submatrix? entries;
        private SparsityPattern? pattern;
        private IPreconditioner? inverse;

        public int[] Unknowns => unknowns;

        public double[] Solution { get; } = new double[unknowns.Length];

        public void Extract(SparsityPattern whole)
        {
            (entries, inverse) = (new Submatrix(whole, unknowns, unknowns), null);
            bool[] isOnInterface = Array.ConvertAll(unknowns, whole.IsOnInterface);
            pattern = new SparsityPattern(entries.Rows.Starts, entries.Rows.Columns, isOnInterface);
        }

        public bool Prepare(ScaledMatrix matrix, CancellationToken cancellation)
        {
            if (entries!.Load(matrix.Rows.Values) || inverse is null)
            {
                // If the method throws, no inverse of the earlier values may be left.
                inverse = null;
                inverse = method.Prepare(new ScaledMatrix(pattern!, entries.Rows.Values), cancellation);
            }

            return inverse is not null;
        }

        /// <param name="borne">What the correction so far takes off each residual. Empty is nothing.</param>
        public void Solve(ReadOnlySpan<double> residual, ReadOnlySpan<double> borne, Span<double> correction)
        {
            for (int i = 0; i < unknowns.Length; i++)
            {
                load[i] = residual[unknowns[i]] - (borne.IsEmpty ? 0 : borne[i]);
            }

            inverse!.Apply(load, Solution);
            for (int i = 0; i < unknowns.Length; i++)
            {
                correction[unknowns[i]] = Solution[i];
            }
        }
    }
}
