using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Syntax;

namespace DeckTools.Solver.Support;

/// <summary>
/// Names each user subroutine that the deck needs and the caller has not given, and refuses those that cannot be called.
/// </summary>
internal static class RoutineReview
{
    public static void Run(Job job, SolveOptions options, Refusals refusals)
    {
        bool isExplicit = job.Steps.Any(step => step.Procedure.Product == Products.Explicit);
        foreach (Need need in Needs(job, options).DistinctBy(need => (need.Routine, need.Card)))
        {
            if (job.Dialect == Dialect.CalculiX)
            {
                refusals.Unsupported(need.Span, $"CalculiX's own form of the subroutine {need.Routine.ToLowerInvariant()}");
            }
            else if (isExplicit)
            {
                refusals.Unsupported(need.Span, $"a user subroutine for {need.Subject} in an explicit step");
            }
            else if (need.Given is null)
            {
                RefuseMissing(need, options.UserFile, refusals);
            }
        }

        ReviewStateVariables(job, refusals);
        ReviewInteractions(job, refusals);
    }

    /// <summary>A warning if the deck calls nothing in the user's file, as when the NU of a label has been left out.</summary>
    public static IEnumerable<Diagnostic> Doubts(Job job, SolveOptions options)
    {
        if (options.UserFile is { } file && !Needs(job, options).Any())
        {
            yield return new Diagnostic(
                SolverRules.NoEffect, Severity.Warning, job.Steps[0].Card.Span, $"the deck calls no subroutine of {file}")
            {
                Help = "DFLUX and FILM need a load label that ends in NU, HETVAL needs *HEAT GENERATION, "
                    + "and GAPCON and UINTER need USER",
            };
        }
    }

    private static void ReviewInteractions(Job job, Refusals refusals)
    {
        foreach (ContactPair pair in job.ContactPairs.Where(pair => pair is { IsTied: true, Interaction.IsUser: true }))
        {
            refusals.Unsupported(pair.Card.Span, "a TIED contact pair with a user interaction");
        }

        IEnumerable<Card> options = job.UsedInteractions().Where(one => one.IsUser).SelectMany(one => one.Card.Options);
        string[] laws = ["GAP CONDUCTANCE", "GAP RADIATION", "SURFACE BEHAVIOR", "FRICTION"];
        foreach (Card option in options.Where(card => laws.Contains(card.Keyword)))
        {
            refusals.Unsupported(
                option.Span, $"{option} in a user interaction",
                "UINTER gives all its stresses and heat fluxes: remove this, or USER");
        }
    }

    private static IEnumerable<Need> Needs(Job job, SolveOptions options)
    {
        foreach (SurfaceInteraction interaction in job.UsedInteractions())
        {
            if (interaction.IsUser)
            {
                yield return new Need("UINTER", $"the interaction {interaction.Name}", interaction.Card, options.UserInteraction);
            }
            else if (interaction.Conductance(ConductanceBasis.User) is { } user)
            {
                yield return new Need("GAPCON", $"the conductance of {interaction.Name}", user.Card, options.UserConductance);
            }
        }

        if (!job.SolvedFields().HasFlag(Unknowns.Temperature))
        {
            yield break;
        }

        foreach (Load load in job.AllLoads().Where(load => load is RoutineFlux or RoutineFilm))
        {
            Need need = load is RoutineFlux
                ? new Need("DFLUX", "this flux", load.Origin.Card, options.UserFlux)
                : new Need("FILM", "this film", load.Origin.Card, options.UserFilm);
            yield return need with { Span = load.Origin.Span };
        }

        foreach (Material material in GeneratingMaterials(job))
        {
            yield return new Need(
                "HETVAL", $"the heat of material {material.Name}", material.HeatGeneration!, options.UserHeatGeneration);
        }
    }

    private static IEnumerable<Material> GeneratingMaterials(Job job) =>
        job.Sections.SelectMany(section => section.Materials()).Where(material => material.HeatGeneration is not null);

    private static void RefuseMissing(Need need, string? file, Refusals refusals) => refusals.Add(
        SolverRules.UserRoutine,
        need.Span,
        $"{need.Subject} comes from the user subroutine {need.Routine}, and "
            + (file is null ? "none was given" : $"{file} has no SUBROUTINE {need.Routine}"),
        file is null
            ? $"pass its Fortran source: --user {need.Routine.ToLowerInvariant()}.f"
            : "put all the subroutines of the job into that one file");

    private static void ReviewStateVariables(Job job, Refusals refusals)
    {
        IEnumerable<(Card Card, int Count)> counts =
        [
            .. GeneratingMaterials(job).Select(material => (material.Card, material.StateVariableCount)),
            .. job.UsedInteractions().Select(interaction => (interaction.Card, interaction.StateVariableCount)),
        ];
        foreach ((Card card, int count) in counts.Distinct().Where(one => one.Count is < 0 or > SolverLimits.StateVariables))
        {
            refusals.Add(
                SolverRules.LimitExceeded,
                card.Span,
                $"DEPVAR is {count:N0} here, and the solver takes 0 to {SolverLimits.StateVariables:N0} state variables");
        }
    }

    /// <param name="Subject">What the routine gives, as a message names it.</param>
    /// <param name="Given">What the caller has passed for it.</param>
    private sealed record Need(string Routine, string Subject, Card Card, object? Given)
    {
        public SourceSpan Span { get; init; } = Card.Span;
    }
}
