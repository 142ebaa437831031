namespace DeckTools.Solver.Routines;

/// <summary>A routine that takes many points at once. They share their names and the lengths of their arrays.</summary>
internal interface IBatchRoutine<TPoint, TResult>
{
    /// <exception cref="UserRoutineException">It failed.</exception>
    /// <exception cref="RoutineInterruptedException">It was still running when the solve was stopped.</exception>
    void Evaluate(ReadOnlySpan<TPoint> points, Span<TResult> results);
}

/// <summary>The solve was stopped while a routine did not return.</summary>
/// <param name="point">Which point of the batch it was at, where that is known.</param>
internal sealed class RoutineInterruptedException(string message, int? point, CancellationToken cancellation)
    : OperationCanceledException(message, cancellation)
{
    public int? Point => point;
}
