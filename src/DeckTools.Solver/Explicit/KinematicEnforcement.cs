using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Interfaces;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// Kinematic or penalty contact at one interface in one explicit step. Each point is a constraint on the end of the increment,
/// which
/// <see cref="KinematicContact"/> meets once the motion has been predicted. Until then it has the gap and the pressure that the
/// last increment left.
/// </summary>
internal sealed class KinematicEnforcement(Analysis analysis, ContactTracker tracker, StepPlan plan) : ContactEnforcement
{
    /// <summary>The fraction of a facet that any node may travel before the tracker is asked again.</summary>
    private const double UnwatchedFraction = 0.002;

    /// <summary>The fraction of a facet by which surfaces that nothing can part may overlap without a warning.</summary>
    private const double OverlapFraction = 1e-4;

    private readonly InterfaceState joint = tracker.Joint;
    private readonly FrictionLaw? friction = FrictionLaw.Of(FrictionLaw.In(plan.Step, tracker.Joint.Interface));
    private readonly HighConductance high = new(analysis);
    private readonly SquealWatch squeal = new();
    private readonly bool isPenalty = ContactSpring.IsPenalty(tracker.Joint.Interface);
    private readonly double surfaceSize = analysis.Contact.SizeOf(tracker.Joint.Interface.Secondary);
    private double travel = double.PositiveInfinity;
    private PairedPoints? constrained;

    /// <summary>One for each point.</summary>
    public ContactConstraint[] Constraints { get; private set; } = [];

    /// <summary>Hard contact between bodies without elastic elements has nothing to take a penalty from.</summary>
    private bool HasSprings =>
        !tracker.Curve.IsHard || (isPenalty && plan.Domain.BlocksWith(Unknowns.Displacement).Any(block => !block.IsRigid));

    /// <param name="distance">The farthest that a node has moved in an increment.</param>
    public void Travel(double distance) => travel += distance;

    /// <summary>Keeps the points up with the motion.</summary>
    public override void UpdateActiveSet(State state)
    {
        if (travel < UnwatchedFraction * tracker.FacetSize)
        {
            return;
        }

        travel = 0;
        PairedPoints before = joint.Current;
        tracker.TryFollow(state.Values);
        joint.Accept();
        if (constrained != joint.Current)
        {
            constrained = joint.Current;
            Dictionary<long, double> pressures =
                before.Points.Zip(before.Results).ToDictionary(one => one.First.Contact.Key, one => one.Second.Contact.Pressure);
            bool hasSprings = HasSprings;
            Constraints =
                [.. joint.Points.Select(
                    (point, index) => ConstraintAt(index, pressures.GetValueOrDefault(point.Contact.Key), hasSprings))];
        }
    }

    public override void FindContact(State state, bool isLinearized, Span<ContactState> contacts)
    {
        for (int index = 0; index < contacts.Length; index++)
        {
            contacts[index] = Constraints[index].Contact;
        }
    }

    public override void Commit(State state)
    {
        for (int index = 0; !tracker.AllowsSeparation && index < Constraints.Length; index++)
        {
            ref ContactHistory history = ref joint.Current.Histories[index];
            history = history with { IsBonded = history.IsBonded || Constraints[index].Contact.IsClosed };
        }
    }

    public override void Review(State state)
    {
        WarnOfOverlap();
        squeal.Reach(state.Increment.StepFraction);
        if (state.Increment.StepFraction >= 1)
        {
            WarnOfSqueal();
            WarnOfIdleDamping();
        }
    }

    private void WarnOfSqueal()
    {
        if (squeal.Loss is { } loss)
        {
            analysis.Warn(
                SolverRules.DoubtfulResult,
                joint.Interface.Span,
                $"in step {plan.Step.Name} these surfaces chatter as they slide, and friction makes {100 * loss:F0}% less heat "
                    + "than in smooth sliding; that share depends on the mesh",
                isPenalty
                    ? "check whether a body tips or bounces; else press for longer before sliding, or use an implicit step"
                    : "add MECHANICAL CONSTRAINT=PENALTY to *CONTACT PAIR, whose friction is regularized against squeal");
        }
    }

    private void WarnOfIdleDamping()
    {
        if (joint.Interface.Interaction?.Damping is { Value: > 0 } damping && !HasSprings)
        {
            analysis.Warn(
                SolverRules.NoEffect,
                damping.Card.Span,
                $"this damping has no effect on {joint.Interface}, whose hard contact allows no overclosure",
                "give a softened *SURFACE BEHAVIOR or, between elastic bodies, MECHANICAL CONSTRAINT=PENALTY");
        }
    }

    private void WarnOfOverlap()
    {
        bool Overlaps(ContactConstraint one) =>
            one.Contact.Pressure == 0 && one.Contact.Clearance + tracker.Curve.Onset < -OverlapFraction * one.Point.Contact.Size;
        if (Array.Find(Constraints, Overlaps) is { } crossed)
        {
            analysis.Warn(
                SolverRules.DoubtfulResult,
                joint.Interface.Span,
                $"in step {plan.Step.Name} these surfaces are driven through each other at node "
                    + $"{analysis.Mesh.NodeLabel(crossed.Point.Contact.Node)}, and hard contact has no pressure there",
                "free one side along the normal, or give a softened *SURFACE BEHAVIOR");
        }
    }

    private ContactConstraint ConstraintAt(int index, double pressure, bool hasSprings)
    {
        InterfacePoint point = joint.Points[index];
        bool isHigh = point.HasTemperatures && GapConduction.UsesHighDefault(joint.Interface);
        return new ContactConstraint(tracker, index, friction, pressure, analysis.State, plan.Elimination)
        {
            Thermal = isHigh ? new ThermalConstraint(point, high.At(point), plan.Elimination) : null,
            Spring = hasSprings ? new ContactSpring(
                tracker.Curve, joint.Interface.Interaction?.Damping, point.ElementStiffness) : null,
            RubbedSize = isPenalty && friction is not null ? surfaceSize : 0,
            Rubbing = friction is null ? null : squeal.At(point.Contact.Key),
        };
    }
}
