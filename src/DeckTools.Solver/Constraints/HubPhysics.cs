using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Interfaces;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Constraints;

/// <summary>What rigid bodies and couplings add to a step, beside the constraints that are eliminated.</summary>
internal sealed class HubPhysics(Analysis analysis) : IPhysics
{
    private double[] Springs => field ??= new ContactStiffness(analysis).SpringsOfAllNodes();

    private double Stiffest => field > 0 ? field : field = Springs.Max();

    public IEnumerable<Term> TermsOf(StepPlan plan)
    {
        if (analysis.Hubs.All.Count == 0 || !plan.Step.Procedure.Has(Unknowns.Displacement))
        {
            return [];
        }

        QuadraticConstraint[] constraints =
        [
            .. analysis.Job.Couplings.Where(coupling => !CoupledNodes.AreRigid(analysis.Job, coupling))
                .SelectMany(coupling => new CouplingConstraints(analysis, coupling, Springs).In(plan.Domain)),
            .. plan.Elimination.OnRotations.Select(
                one => new QuadraticConstraint(one.Span, one.Terms, []) { Stiffness = Stiffest }),
        ];
        var watch = new TurningWatch(analysis, plan.Step);
        bool isImplicit = plan.Step.Procedure.Product != Products.Explicit;
        return constraints.Length > 0 ? [watch, new CouplingForces(analysis, constraints, isImplicit)] : [watch];
    }
}
