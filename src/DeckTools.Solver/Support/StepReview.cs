using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Support;

/// <summary>Reviews what the steps need, in turn: their procedures, loads, equations and user subroutine.</summary>
internal static class StepReview
{
    public static void Run(Job job, SolveOptions options, Refusals refusals)
    {
        if (job.Steps.Count == 0)
        {
            refusals.Add(
                SolverRules.MissingProperty,
                job.Cards.Count > 0 ? job.Cards[^1].Span : new Syntax.SourceSpan(job.Root.File, 0, 0),
                "the deck has no step, so there is nothing to solve",
                "add *STEP, a procedure such as *HEAT TRANSFER, and *END STEP");
        }

        foreach (Step step in job.Steps)
        {
            ProcedureReview.Review(step, job.Dialect, refusals);
        }

        foreach (Load load in job.AllLoads().Distinct<Load>(ReferenceEqualityComparer.Instance))
        {
            LoadReview.Review(job, load, refusals);
        }

        ReviewEquations(job, refusals);
        ProcedureReview.ReviewMechanicalSteps(job, refusals);
        LoadReview.ReviewFieldsThroughShells(job, refusals);
        RoutineReview.Run(job, options, refusals);
    }

    private static void ReviewEquations(Job job, Refusals refusals)
    {
        if (job.Equations.FirstOrDefault(equation => equation.Terms.Count > SolverLimits.EquationTerms) is { } longest)
        {
            refusals.Add(
                SolverRules.LimitExceeded,
                longest.Span,
                $"this equation has {longest.Terms.Count:N0} terms, and the solver's limit is {SolverLimits.EquationTerms:N0}");
        }

        foreach (Equation equation in job.Equations.Where(equation => !IsSolvable(equation, job)))
        {
            refusals.Unsupported(equation.Span, "an equation between different fields, or on a degree of freedom that it lacks");
        }
    }

    private static bool IsSolvable(Equation equation, Job job)
    {
        Unknowns solved = job.SolvedFields();
        Unknowns[] fields = [.. equation.Terms.Select(term => ElementDofs.FieldInEquation(job, term.Dof) & solved).Distinct()];
        return fields.Length <= 1 && equation.Terms.All(term => term.Dof <= DofMap.MaxNumber);
    }
}
