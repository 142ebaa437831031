using DeckTools.Contact;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Interfaces;

/// <summary>
/// Warns where the surfaces of an implicit step slide too far for their heat to cross in the right place, or where their pairing
/// does not settle.
/// </summary>
internal sealed class SlidingDoubts(Analysis analysis, ContactTracker tracker)
{
    /// <summary>The facets that may be passed: in all with small sliding, and in one increment otherwise.</summary>
    private const double SmallSlide = 1;
    private const double LongestLeap = 3;

    private const string SettlingHelp = "use shorter increments, and look for a node at a sharp corner or a body that slips away";

    private string? unsettled;

    public void Begin() => unsettled = null;

    /// <summary>
    /// To be called when an attempt may pair no more. With NLGEOM it then fails, and otherwise it gets a warning.
    /// </summary>
    public void JudgeLastPairing(State state, int pairings)
    {
        unsettled = tracker.IsStale(state.Values)
            ? $"has not settled at step time {state.Increment.StepTime:G6}: after {pairings} pairings, "
                + "the answer still moves its surfaces away from where they were paired"
            : null;
        if (unsettled is not null && tracker.Deforms)
        {
            ContactInterface contact = tracker.Joint.Interface;
            throw new SolveException(SolverRules.NoConvergence, contact.Span, $"{contact} {unsettled}", SettlingHelp)
            {
                IsOfGuess = true,
            };
        }
    }

    public void Warn(State state)
    {
        if (unsettled is not null)
        {
            Warn(unsettled, SettlingHelp);
        }

        ContactInterface contact = tracker.Joint.Interface;
        bool isSmall = contact.Pair is { IsSmallSliding: true };
        if (isSmall && FacetsPassed(result => result.Contact.IsClosed, state.Initial) is > SmallSlide and double slid)
        {
            Warn(
                $"has slid by {slid:0.#} facets at step time {state.Increment.StepTime:G6}, "
                    + "but its forces and heat still cross where the surfaces started",
                "leave out SMALL SLIDING, so that the pairing follows the motion");
        }

        if (!isSmall && contact is { Gap: null, Main.IsAnalytical: false }
            && FacetsPassed(result => result.FrictionHeat > 0, state.Previous) is > LongestLeap and double leap)
        {
            Warn(
                $"slips by {leap:0.#} facets in one increment, and all the heat of that slip enters where it ends",
                "use increments in which the surfaces slip by about a facet");
        }
    }

    private double FacetsPassed(Func<PointResult, bool> counts, double[] since) =>
        tracker.Joint.Points.Where((_, index) => counts(tracker.Joint.Results[index]))
            .Select(point => point.Sliding(analysis.State.Values, since).Length / tracker.FacetSize)
            .DefaultIfEmpty().Max();

    private void Warn(string what, string help) =>
        analysis.Warn(SolverRules.DoubtfulResult, tracker.Joint.Interface.Span, $"{tracker.Joint.Interface} {what}", help);
}
