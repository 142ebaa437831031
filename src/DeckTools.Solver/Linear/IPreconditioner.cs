namespace DeckTools.Solver.Linear;

/// <summary>An exact or approximate inverse of a matrix.</summary>
internal interface IPreconditioner
{
    /// <summary>Overwrites the correction, which must not overlap the residual.</summary>
    void Apply(ReadOnlySpan<double> residual, Span<double> correction);
}

/// <summary>Makes a preconditioner for each matrix of a run, and keeps whatever of it can serve the next.</summary>
internal interface IPreconditionerSource
{
    /// <summary>Null where the method does not suit the matrix.</summary>
    IPreconditioner? Prepare(ScaledMatrix matrix, CancellationToken cancellation);
}
