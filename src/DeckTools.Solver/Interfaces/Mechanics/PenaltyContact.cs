using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Interfaces;

/// <summary>
/// Contact by a penalty, p = p(−g), or by the softened law of the deck, with Coulomb friction. Each Jacobian is taken on an
/// active set, which is chosen in a step of its own. Whether the equations balance is judged without it.
/// </summary>
/// <remarks>P. Wriggers, Computational Contact Mechanics, 2nd ed., Springer, 2006.</remarks>
internal sealed class PenaltyContact : ContactEnforcement
{
    private const int MaxPairings = 5;

    /// <summary>With NLGEOM each pairing also renews the areas and the normals.</summary>
    private const int MaxDeformingPairings = 10;

    /// <summary>
    /// An overclosure of this fraction of the interface's size can only come from a body that nothing holds yet.
    /// </summary>
    private const double RunawayFraction = 0.02;

    /// <summary>The strain of the elements beside a point from which a wrong status spoils a correction.</summary>
    private const double NotableStrain = 1e-4;

    private readonly ContactTracker tracker;
    private readonly InterfaceState joint;
    private readonly PenaltyFriction friction;
    private readonly InterferenceFit interference;
    private readonly RegularizedConductance? regularization;
    private readonly SlidingDoubts doubts;
    private readonly double runaway;
    private readonly bool isSteady;
    private readonly ActiveSet activeSet = new();

    /// <summary>What each point's history becomes if the last evaluation is accepted.</summary>
    private ContactHistory[] trials = [];
    private int pairings;
    private bool isUnbalanced;

    public PenaltyContact(Analysis analysis, ContactTracker tracker, StepTiming timing)
    {
        (this.tracker, joint) = (tracker, tracker.Joint);
        friction = new PenaltyFriction(analysis, tracker, timing);
        interference = new InterferenceFit(joint.Interface, timing);
        regularization = RegularizedConductance.For(analysis, joint);
        doubts = new SlidingDoubts(analysis, tracker);
        isSteady = timing.Step.Procedure.IsSteady;
        runaway = RunawayFraction * Math.Max(analysis.Contact.SizeOf(joint.Interface.Secondary), tracker.FacetSize);
        tracker.TryFollow(analysis.State.Values);
        joint.Accept();
        InterferenceFit.MeasureOverlaps(joint.Current, analysis.State.Values);
    }

    public override IEnumerable<string> Notes => [.. regularization?.Notes ?? [], .. friction.Notes, .. PenaltyNotes];

    private IEnumerable<string> PenaltyNotes => tracker.Curve.IsEstimated
        ? [$"The penalty of {joint.Interface} is its scale factor times an estimate of the default of Abaqus."]
        : [];

    /// <summary>The first guess is out of balance, so the first correction goes by the status of the last increment.</summary>
    public override void Begin(State state)
    {
        joint.Restore();
        regularization?.Begin(wasWrecked: tracker.Deforms && isUnbalanced);
        friction.Begin();
        doubts.Begin();
        (pairings, isUnbalanced) = (0, true);
        if (state.IsMotionPredicted)
        {
            tracker.TryFollow(state.Values);
        }

        activeSet.Seed(joint.Current.Histories.Select(history => history.IsActive), sticks: state.Increment.Number == 1);
    }

    public override void UpdateActiveSet(State state)
    {
        regularization?.Iterate();
        if (state.KeepsGuess)
        {
            activeSet.Amend((index, status) => Probe(state, index, status));
            return;
        }

        friction.Iterate();
        activeSet.Update((index, status) => Probe(state, index, status));
    }

    public override bool Anticipate(State state, ReadOnlySpan<double> correction)
    {
        double[] corrected = [.. state.Values];
        Vectors.AddScaled(corrected, 1, correction);
        return activeSet.Anticipate(index =>
        {
            (InterfacePoint point, ContactHistory history) = (joint.Points[index], joint.Current.Histories[index]);
            double overclosure = -GapOf(point, history, corrected, state.Increment);
            bool closes = overclosure >= tracker.Curve.Onset;
            double strain = closes
                ? overclosure - tracker.Curve.Onset
                : -tracker.Curve.At(overclosure, point.ElementStiffness).Pressure / point.ElementStiffness;
            return MayTouch(point, history) ? (closes, strain > NotableStrain * point.Contact.Depth) : (history.IsBonded, false);
        });
    }

    public override void FindContact(State state, bool isLinearized, Span<ContactState> contacts)
    {
        for (int index = 0; index < contacts.Length; index++)
        {
            (InterfacePoint point, ContactHistory history) = (joint.Points[index], joint.Current.Histories[index]);
            ContactState contact = Press(point, history, state, isLinearized ? activeSet[index] : default);
            contacts[index] = regularization is not null && MayTouch(point, history) && point.HasTemperatures
                ? contact with { Closure = regularization.At(point, contact, isLinearized) }
                : contact;
        }
    }

    public override bool TryFindForces(
        State state, bool isLinearized, ReadOnlySpan<ContactState> contacts, Span<ContactForce> forces)
    {
        trials = trials.Length == contacts.Length ? trials : new ContactHistory[contacts.Length];
        for (int index = 0; index < contacts.Length; index++)
        {
            (InterfacePoint point, ContactHistory history) = (joint.Points[index], joint.Current.Histories[index]);
            ref readonly ContactState contact = ref contacts[index];
            FrictionResponse rub = friction.At(point, history, contact, state, isLinearized ? activeSet[index] : default);
            var tension = new PointFlux(-contact.Pressure, -contact.PressureByClearance * point.Normal);
            PointFlux Along(int axis) => point.Normal[axis] * tension + rub.StressAlong(axis, point.Normal);
            forces[index] =
                contact.IsActive ? new ContactForce(Along(0), Along(1), Along(2), rub.Power(state.Increment.Length)) : default;
            trials[index] = history with { IsActive = contact.IsActive, ElasticSlip = rub.Shear.ElasticSlip };
        }

        return true;
    }

    /// <summary>Stops a body that flies toward its seat where it first touches.</summary>
    public override void LimitStep(Span<double> correction)
    {
        (double length, double deepest) = (1, 0);
        foreach ((InterfacePoint point, PointResult result) in joint.Points.Zip(joint.Results))
        {
            if (!result.Contact.IsClosed && point.ElementStiffness > 0)
            {
                double closing = -point.Normal.Dot(point.Motion.Of(correction));
                double room = result.Contact.Clearance + tracker.Curve.Onset;
                deepest = Math.Max(deepest, closing - room);
                double toTouch = room + 1e-3 * point.Contact.Size;
                length = closing * length > toTouch ? toTouch / closing : length;
            }
        }

        Vectors.Scale(correction, deepest > runaway ? length : 1);
    }

    /// <summary>Pairs the surfaces anew where the answer has moved them.</summary>
    public override bool Revise(State state)
    {
        InterfacePoint[] before = joint.Points;
        isUnbalanced = false;
        if (pairings == (tracker.Deforms ? MaxDeformingPairings : MaxPairings))
        {
            doubts.JudgeLastPairing(state, pairings);
            return false;
        }

        if (!tracker.TryFollow(state.Values))
        {
            return false;
        }

        (pairings, isUnbalanced) = (pairings + 1, true);
        HashSet<int> active = [.. before.Where((_, index) => trials[index].IsActive).Select(point => point.Contact.Node)];
        bool StaysActive(InterfacePoint point) => active.Contains(
            point.Contact.Node) && point.PairedGap < 1e-3 * point.Contact.Size;
        activeSet.Seed(joint.Points.Select(StaysActive), sticks: false);
        return true;
    }

    public override void Commit(State state)
    {
        regularization?.Commit();
        friction.Commit();
        joint.Accept();
        foreach ((int index, ContactHistory trial) in trials.Index())
        {
            joint.Current.Histories[index] =
                trial with { IsBonded = trial.IsBonded || (trial.IsActive && !tracker.AllowsSeparation) };
        }
    }

    public override void Review(State state)
    {
        doubts.Warn(state);

        // The way to a steady state leaves no trace in it.
        if (!isSteady || state.Increment.StepFraction == 1)
        {
            regularization?.Review();
        }
    }

    private bool MayTouch(InterfacePoint point, in ContactHistory history) =>
        point.ElementStiffness > 0 && !tracker.IsTied && !history.IsBonded;

    private (bool IsActive, Vec3 Slip) Probe(State state, int index, PointStatus status)
    {
        (InterfacePoint point, ContactHistory history) = (joint.Points[index], joint.Current.Histories[index]);
        ContactState contact = Press(point, history, state, status);
        if (MayTouch(point, history) && point.HasTemperatures)
        {
            regularization?.Observe(point, history, contact, point.TemperatureJump(state.Values));
        }

        return (contact.IsActive, friction.At(point, history, contact, state, status).Shear.Direction);
    }

    private double GapOf(InterfacePoint point, in ContactHistory history, double[] values, in Increment increment) =>
        joint.Current.ClearanceOf(point, values) + interference.AllowanceAt(history, increment)
            - (tracker.IsTied && history.IsBonded ? point.PairedGap : 0);

    private ContactState Press(InterfacePoint point, in ContactHistory history, State state, in PointStatus status)
    {
        double gap = GapOf(point, history, state.Values, state.Increment);
        bool isActive = history.IsBonded
            || (MayTouch(point, history) && (status.Anticipated ?? (status.IsKeptClosed || -gap >= tracker.Curve.Onset)));
        (double pressure, double slope) = isActive ? tracker.Curve.At(-gap, point.ElementStiffness) : default;
        bool touches = !tracker.IsTied && tracker.CountsAsClosed(point, status.Anticipated == false ? Math.Abs(gap) : gap);
        return new ContactState(gap, isActive || touches, pressure + 0)
        {
            IsActive = isActive,
            LagsPressure = status.LagsPressure,
            ClearanceByMotion = point.Normal,
            PressureByClearance = -slope,
        };
    }
}
