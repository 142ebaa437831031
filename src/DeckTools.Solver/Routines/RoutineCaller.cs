using DeckTools.Syntax;

namespace DeckTools.Solver.Routines;

/// <summary>The points at which one line of the deck calls a user's routine.</summary>
internal interface IRoutinePoints<TPoint, TResult>
{
    int Count { get; }

    TPoint PointAt(int index);

    /// <exception cref="UserRoutineException">The result has no meaning.</exception>
    void Take(int index, in TPoint point, in TResult result);

    /// <summary>Where the point is, for a message: "node 7 with the temperature 20".</summary>
    string Describe(int index, in TPoint point);
}

/// <summary>
/// Calls a user's routine in batches, and turns its failures into findings that name the point and the increment.
/// </summary>
/// <param name="routine">It gets whole batches if it takes them, and is otherwise called through the function.</param>
internal sealed class RoutineCaller<TPoint, TResult>(Analysis analysis, object routine, Func<TPoint, TResult> evaluate)
{
    /// <summary>Enough to make the round trip to another process cheap, and few enough to stay in the cache.</summary>
    private const int BatchSize = 1024;

    private TPoint[] batch = [];
    private TResult[] results = [];

    /// <param name="span">The line that asks for the routine.</param>
    public void Call(IRoutinePoints<TPoint, TResult> points, SourceSpan span)
    {
        if (batch.Length < Math.Min(points.Count, BatchSize))
        {
            (batch, results) = (new TPoint[Math.Min(points.Count, BatchSize)], new TResult[Math.Min(points.Count, BatchSize)]);
        }

        for (int first = 0; first < points.Count; first += BatchSize)
        {
            analysis.Cancellation.ThrowIfCancellationRequested();
            CallBatch(points, first, Math.Min(BatchSize, points.Count - first), span);
        }
    }

    private void CallBatch(IRoutinePoints<TPoint, TResult> points, int first, int count, SourceSpan span)
    {
        for (int i = 0; i < count; i++)
        {
            batch[i] = points.PointAt(first + i);
        }

        string Place(int? at) => at is { } i ? $", at {points.Describe(first + i, batch[i])}" : "";
        var whole = routine as IBatchRoutine<TPoint, TResult>;
        int? current = null;
        try
        {
            whole?.Evaluate(batch.AsSpan(0, count), results);
            for (int i = 0; i < count; i++)
            {
                current = i;
                points.Take(first + i, batch[i], whole is null ? evaluate(batch[i]) : results[i]);
            }
        }
        catch (UserRoutineException failure)
        {
            throw RoutineFailures.Error(analysis, span, failure, Place(current ?? failure.Point));
        }
        catch (RoutineInterruptedException hang)
        {
            RoutineFailures.WarnOfHang(analysis, span, hang, Place(hang.Point));
            throw;
        }
    }
}
