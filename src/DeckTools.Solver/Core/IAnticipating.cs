namespace DeckTools.Solver.Core;

/// <summary>A term whose active set can be chosen from a correction, as well as from the guess.</summary>
internal interface IAnticipating
{
    /// <summary>
    /// Chooses the active set that a correction leads to, before that is taken. True says that it differs enough from that of the
    /// Jacobian for the correction to be found again.
    /// </summary>
    bool Anticipate(State state, ReadOnlySpan<double> correction);
}
