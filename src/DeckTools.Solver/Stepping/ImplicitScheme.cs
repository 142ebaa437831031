using DeckTools.Model;
using DeckTools.Solver.Constraints;
using DeckTools.Solver.Core;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Routines;
using Microsoft.Extensions.Logging;

namespace DeckTools.Solver.Stepping;

/// <summary>
/// Steady steps and backward Euler, (H − H₀) / Δt + q(θ) = 0. Each increment is solved by Newton's method, and shortened if it
/// must be.
/// </summary>
/// <remarks>T. J. R. Hughes, The Finite Element Method, Prentice-Hall, 1987.</remarks>
internal sealed partial class ImplicitScheme(StepRun run)
{
    private const int DefaultIncrements = 100;
    private const int MaxCutBacks = 10;

    /// <summary>With NLGEOM an increment is solved again on its new pairing, so even an easy one takes more iterations.</summary>
    private const int EasyWhileDeforming = 14;

    private readonly Procedure procedure = run.Step.Procedure;
    private readonly ILogger logger = run.Analysis.Options.Logger;
    private readonly IncrementControl control = new(run.Step.Procedure, run.Analysis.Job.Dialect, run.Period, run.Marks)
    {
        EasyIterations = run.Domain.Deforms ? EasyWhileDeforming : IncrementControl.UsuallyEasy,
    };
    private readonly Newton newton =
        new(run.Equations, run.Analysis.Positions, run.Step.Procedure.IsSteady, run.Analysis.Options.Logger);

    private TemperatureJumps Jumps => field ??= new TemperatureJumps(run, control.MaxChange!.Value);

    public static void Run(StepRun run) => new ImplicitScheme(run).RunToEnd();

    [LoggerMessage(LogLevel.Information, "increment {Number}: step time {Time:G6}, length {Length:G4}, iterations {Iterations}")]
    private static partial void LogIncrement(ILogger logger, int number, double time, double length, int iterations);

    [LoggerMessage(LogLevel.Information, "increment {Number}: length {Length:G4} abandoned, since {Reason}")]
    private static partial void LogRetry(ILogger logger, int number, double length, string reason);

    private void RunToEnd()
    {
        int allowed = run.Step.MaxIncrements ?? DefaultIncrements;
        bool endsAtSteadyState = procedure is { EndsAtSteadyState: true, IsSteady: false } && !run.Marks.AreIncrements;
        while (!control.IsDone)
        {
            if (control.Counted >= allowed || run.Accepted.Number >= SolverLimits.Increments)
            {
                throw Failures.TooManyIncrements(run, allowed);
            }

            int iterations = SolveIncrement();
            double change = LargestChange(run.Equations.Elimination.Free).Size;
            double rate =
                Math.Max(change, LargestChange(run.Equations.Elimination.Prescribed).Size) / run.Equations.State.Increment.Length;
            run.Accept();
            control.Accept(iterations, change);
            LogIncrement(logger, run.Accepted.Number, run.Accepted.StepTime, run.Accepted.Length, iterations);
            if (endsAtSteadyState && rate < procedure.SteadyRate)
            {
                run.Notes.Add($"Steady state was reached at step time {run.Accepted.StepTime:G6}, which ends the step (END=SS).");
                break;
            }

            if (endsAtSteadyState && control.IsDone)
            {
                run.Notes.Add($"The period ended before END=SS was met: temperatures still change at the rate {rate:G4}.");
            }
        }

        if (control.IsFixed && control.HasCutBack)
        {
            run.Notes.Add("Some of the fixed increments did not converge, and were solved in shorter parts.");
        }
    }

    /// <returns>The iterations of the attempt that succeeded.</returns>
    private int SolveIncrement()
    {
        int cutBacks = 0;
        (double Length, double Change)? longest = null;
        while (true)
        {
            run.Begin(control.NextTime);
            if (IsShortenedByTurn())
            {
                continue;
            }

            Attempt attempt = Iterate();
            run.Iterations += attempt.Iterations;
            Increment increment = run.Equations.State.Increment;
            if (!attempt.Converged)
            {
                if (IsHopeless(attempt) || ++cutBacks > MaxCutBacks || !control.TryCutBack())
                {
                    throw attempt.Fault ?? Failures.NoSolution(run, attempt);
                }

                string reason = attempt.Fault?.Message ?? attempt.Failure?.Message ?? "it did not converge";
                LogRetry(logger, increment.Number, increment.Length, reason);
                continue;
            }

            if (IsShortenedByRoutine())
            {
                LogRetry(logger, increment.Number, increment.Length, "UINTER asked for a shorter one");
                continue;
            }

            Array.ForEach(attempt.Loose, new LooseBodyVerdict(run).Judge);
            (double change, int dof) = LargestChange(run.Equations.Elimination.Free);
            if (!(change > control.MaxChange))
            {
                return attempt.Iterations;
            }

            longest ??= (increment.Length, change);
            if (!control.TryShortenFor(change))
            {
                Jumps.Allow(longest.Value, dof, change);
                control.ResumeWith(longest.Value.Length);
                return attempt.Iterations;
            }

            LogRetry(logger, increment.Number, increment.Length, "the temperature changed by more than DELTMX");
        }
    }

    private Attempt Iterate()
    {
        try
        {
            return newton.Solve(run.Analysis.Cancellation);
        }
        catch (SolveException fault) when (fault.IsOfGuess)
        {
            return new Attempt(false, run.Equations.State.Iteration) { Fault = fault };
        }
    }

    private bool IsShortenedByRoutine()
    {
        // A ratio just under 1 would have the increment repeated almost without end.
        double ratio = run.Equations.Terms.Min(term => term.IncrementRatio);
        if (ratio < 1 && !control.TryShorten(Math.Min(ratio, 0.9)))
        {
            throw RoutineFailures.TooShort(run.Analysis, run.Step);
        }

        return ratio < 1;
    }

    /// <summary>Slip is measured along chords, so an automatic increment must not turn a body far.</summary>
    private bool IsShortenedByTurn()
    {
        const double Aim = 0.6;
        double excess = run.Equations.Terms.OfType<TurningWatch>().FirstOrDefault()?.Excess(run.Equations.State) ?? 0;
        return !control.IsFixed && excess > 1 && control.TryShorten(Aim / excess);
    }

    /// <summary>Whether a shorter increment would meet the same equations.</summary>
    private bool IsHopeless(Attempt attempt) =>
        attempt.Failure?.Failure == LinearFailure.TooLarge
        || (procedure.IsSteady && run.Equations.Variability != Variability.Nonlinear)
        || (procedure.IsSteady
            && attempt is { Iterations: <= DiagonalRegularization.MaxThermalTries + 1, Failure.Failure: LinearFailure.Singular });

    private (double Size, int Dof) LargestChange(int[] dofs)
    {
        State state = run.Equations.State;
        (double Size, int Dof) largest = (0, -1);
        foreach (int dof in dofs)
        {
            double size = Math.Abs(state.Values[dof] - state.Previous[dof]);
            if (size > largest.Size && run.Analysis.Dofs.NumberOf(dof) >= Dof.Temperature)
            {
                largest = (size, dof);
            }
        }

        return largest;
    }
}
