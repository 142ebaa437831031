using DeckTools.Model;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Support;

/// <summary>Refuses what the model reads for the rules alone. To solve one of these, delete its line.</summary>
internal static class FeatureReview
{
    public static void Run(Job job, Refusals refusals)
    {
        void Refuse(IEnumerable<Card> cards, string name)
        {
            foreach (Card card in cards.Distinct())
            {
                CardParameter parameter = card.Parameter(name)!;
                refusals.Unsupported(parameter.Span, ConsumptionReview.NameOf(card, parameter));
            }
        }

        SurfaceInteraction[] used = [.. job.UsedInteractions()];
        Refuse(from step in job.Steps where step.IsPerturbation select step.Card, "PERTURBATION");
        Refuse(from load in job.AllLoads() where IsAcceleration(load) select load.Origin.Card, "TYPE");
        if (job.SolvedFields().HasFlag(Unknowns.Potential))
        {
            Refuse(used.Select(one => one.ElectricalConductance(ConductanceBasis.User)?.Card).OfType<Card>(), "USER");
        }

        if (job.SolvedFields().HasFlag(Unknowns.Displacement))
        {
            Refuse(
                from one in used where one.Behavior?.Law == OverclosureLaw.Other select one.Behavior!.Card,
                "PRESSURE-OVERCLOSURE");
        }
    }

    private static bool IsAcceleration(Load load) => load is BoundaryCondition { Kind: BoundaryKind.Acceleration };
}
