using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Syntax;
using DeckTools.Workspace;

namespace DeckTools.Studies;

/// <summary>One check and solve of the deck.</summary>
/// <param name="Solution">Null if the solver was not reached.</param>
/// <param name="Diagnostics">Those of the rules and of the solver.</param>
/// <param name="Failure">Why it was not solved to its end, or null if it was.</param>
internal sealed record Attempt(Solution? Solution, IReadOnlyList<Diagnostic> Diagnostics, string? Failure);

/// <summary>Solves a deck for many choices of its parameters, several at a time.</summary>
internal sealed class StudyRunner(ParametricDeck deck)
{
    public const string Interrupted = "interrupted";

    private int solves;

    public ParametricDeck Deck => deck;

    public int Solves => solves;

    /// <summary>The most solves at one time.</summary>
    public int Jobs { get; init; } = Environment.ProcessorCount;

    /// <summary>Stands in for the solver, for a caller that adds a user's subroutines.</summary>
    public Func<Job, SolveOptions, CancellationToken, Solution> Solver { get; init; } = JobSolver.Solve;

    /// <summary>Told of each solve as it ends, from any thread, with its number and a sentence on it.</summary>
    public Action<int, string>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>The results are in the order of the items. Each is handed out singly, since solves differ in length.</summary>
    public TResult[] ForEach<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        try
        {
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = Jobs },
                index => results[index] = work(items[index]));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return results;
    }

    /// <summary>It does not throw: whatever goes wrong with one run must not cost the others.</summary>
    /// <param name="optionsFor">Gives the probes and the increments. It may throw, if the job lacks a probe.</param>
    public Attempt Solve(IReadOnlyList<ParameterValue> values, Func<Job, SolveOptions> optionsFor)
    {
        if (Cancellation.IsCancellationRequested)
        {
            return new Attempt(null, [], Interrupted);
        }

        Attempt attempt;
        try
        {
            attempt = CheckAndSolve(deck.With(values), optionsFor);
        }
        catch (Exception failure)
        {
            attempt = new Attempt(null, [], failure is OperationCanceledException ? Interrupted : failure.Message);
        }

        int number = Interlocked.Increment(ref solves);
        Progress?.Invoke(number, $"{string.Join(", ", values)}: {attempt.Failure ?? "solved"}");
        return attempt;
    }

    private static string CauseIn(IReadOnlyList<Diagnostic> diagnostics) =>
        diagnostics.MaxBy(one => one.Severity)?.Message ?? "failed";

    private Attempt CheckAndSolve(LoadedDeck loaded, Func<Job, SolveOptions> optionsFor)
    {
        if (loaded.Obstacles.Count > 0)
        {
            return new Attempt(null, loaded.Obstacles, CauseIn(loaded.Obstacles));
        }

        SolveOptions options =
            optionsFor(loaded.Job) with { ClosedGap = loaded.ClosedGap, Lint = loaded.Lint, FollowsHistoryRequests = false };
        Solution solution = Solver(loaded.Job, options, Cancellation);
        return new Attempt(solution, [.. loaded.Findings, .. solution.Diagnostics], solution.Outcome switch
        {
            SolveOutcome.Solved => null,
            SolveOutcome.Cancelled => Interrupted,
            _ => CauseIn(solution.Diagnostics),
        });
    }
}
