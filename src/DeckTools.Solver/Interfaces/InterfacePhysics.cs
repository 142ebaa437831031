using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Interfaces;

/// <summary>Chooses the laws of each interface in each step.</summary>
/// <param name="enforce">How the step's procedure keeps moving surfaces apart.</param>
internal sealed class InterfacePhysics(
    Analysis analysis, InterfaceSet joints, Func<ContactTracker, StepPlan, ContactEnforcement> enforce) : IPhysics
{
    private readonly ContactStiffness stiffness = new(analysis);
    private readonly HighConductance high = new(analysis);
    private readonly NodalConductances thermal = new(analysis, Dof.Temperature);
    private readonly NodalConductances electrical = new(analysis, Dof.Potential);
    private readonly Dictionary<InterfaceState, ContactTracker> trackers = [];
    private (StepPlan? Plan, InterfaceTerm[] Terms) latest = (null, []);

    public IEnumerable<Term> TermsOf(StepPlan plan) => [.. InterfacesOf(plan), .. InterfacesOf(plan).SelectMany(WatchesOf)];

    /// <summary>They are made once for a step, whoever asks first.</summary>
    public InterfaceTerm[] InterfacesOf(StepPlan plan)
    {
        if (!ReferenceEquals(latest.Plan, plan))
        {
            latest = (plan, [.. joints.Active.Select(joint => TermOf(joint, plan))]);
        }

        return latest.Terms;
    }

    private InterfaceTerm TermOf(InterfaceState joint, StepPlan plan)
    {
        ContactEnforcement enforcement = plan.Step.Procedure.Has(Unknowns.Displacement) && CanMove(joint.Interface)
            ? enforce(trackers.GetOrAdd(joint, _ => new ContactTracker(analysis, joint, stiffness)), plan)
            : new FrozenContact(joint);
        if (joint.Interface.Interaction is { IsUser: true })
        {
            if (joint.IsThermal)
            {
                InterfaceDoubts.WarnOfMissingTemperatures(analysis, joint);
            }

            var user = new UserContact(analysis, joint, enforcement);
            return new InterfaceTerm(joint, user, joint.IsThermal ? user : null, CurrentOf(joint, plan.Step));
        }

        return new InterfaceTerm(joint, enforcement, HeatOf(joint, plan), CurrentOf(joint, plan.Step));
    }

    private IEnumerable<Watch> WatchesOf(InterfaceTerm term) => term.Enforcement.Moves && Faceting.AppliesTo(term.Joint.Interface)
        ? [new FacetingWatch(analysis, trackers[term.Joint])]
        : [];

    /// <summary>A DGAP element keeps its clearance, and carries no force.</summary>
    private bool CanMove(ContactInterface contact) =>
        contact.Gap?.Elements.All(element => analysis.Mesh.TypeOf(element).Has(Unknowns.Displacement)) ?? true;

    private GapHeat? HeatOf(InterfaceState joint, StepPlan plan)
    {
        if (!joint.IsThermal)
        {
            return null;
        }

        InterfaceDoubts.WarnOfLostHeat(analysis, joint, plan.Step);
        var perfect = new PerfectContact(thermal, analysis.Dofs, Unknowns.Temperature);
        return new GapHeat(analysis, joint, new GapConduction(analysis, joint.Interface, high, perfect), plan.Elimination);
    }

    private GapCurrent? CurrentOf(InterfaceState joint, Step step)
    {
        ContactInterface contact = joint.Interface;
        bool HasPotential(ContactSide side) => analysis.Contact.NodesOf(side).Any(
            node => analysis.Dofs[node, Dof.Potential] >= 0);
        if (!step.Procedure.Has(Unknowns.Potential) || contact.Gap is not null
            || !HasPotential(contact.Secondary) || !HasPotential(contact.Main))
        {
            return null;
        }

        bool canClose = step.Procedure.Has(Unknowns.Displacement) || joint.Results.Any(result => result.Contact.IsClosed);
        if (canClose && contact.Law.Electrical.ClosedSource == ConductanceSource.None)
        {
            joint.AddNote("No current crosses, even where the gap is closed: there is no *GAP ELECTRICAL CONDUCTANCE.");
        }

        return new GapCurrent(joint, new PerfectContact(electrical, analysis.Dofs, Unknowns.Potential));
    }
}
