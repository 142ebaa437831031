using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Rules;
using DeckTools.Solver.Core;
using DeckTools.Solver.Procedures;
using DeckTools.Solver.Support;
using DeckTools.Syntax;

namespace DeckTools.Solver;

/// <summary>Solves a job by finite elements. A job that it cannot solve gives diagnostics: it does not throw.</summary>
public static class JobSolver
{
    /// <param name="job">One with errors, as the rules find them, is refused with those errors.</param>
    public static Solution Solve(Job job, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new SolveOptions();
        var contact = new ContactModel(job, options.ChosenClosedGap ?? ClosedGapRules.Of(job));
        LintResult lint = options.Lint ?? Linter.Check(job, new LintOptions { ClosedGap = options.ChosenClosedGap });
        List<Diagnostic> diagnostics = lint.Obstacles.Count > 0 ? [.. lint.Obstacles] : Admission.Review(contact, options);
        if (diagnostics.Count > 0)
        {
            return new Solution(job, SolveOutcome.Refused, [], diagnostics) { ClosedGap = contact.ClosedGap };
        }

        // A caller who has not run the rules gets those of their warnings that bear the solver's own names.
        IReadOnlyList<Diagnostic> reported = options.Lint?.Findings ?? [.. lint.Findings.Where(IsAlsoTheSolvers)];
        diagnostics.AddRange(options.Lint is null ? reported : []);
        diagnostics.AddRange(RoutineReview.Doubts(job, options));
        List<StepResult> steps = [];
        SolveOutcome outcome = SolveOutcome.Solved;
        try
        {
            new StepSequence(new Analysis(contact, options, diagnostics, cancellation) { Reported = reported }).Run(steps);
        }
        catch (SolveException failure)
        {
            diagnostics.Add(failure.Diagnostic);
            outcome = SolveOutcome.Failed;
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            outcome = SolveOutcome.Cancelled;
        }

        return new Solution(job, outcome, steps, diagnostics) { ClosedGap = contact.ClosedGap };
    }

    private static bool IsAlsoTheSolvers(Diagnostic finding) => finding.Rule is SolverRules.NoEffect or SolverRules.FloatingBody
        or SolverRules.InvalidProperty or SolverRules.InvertedElement or SolverRules.ConflictingConstraints;
}
