using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Interfaces;

/// <summary>
/// The shear at a point, with the limit that it was held to. The chain rule through that limit is applied here.
/// </summary>
internal readonly record struct FrictionResponse(Shear Shear, PointFlux Limit)
{
    public PointFlux StressAlong(int axis, Vec3 normal)
    {
        Vec3 unit = Vec3.Unit(axis);
        Vec3 across = unit - normal[axis] * normal - Shear.Direction[axis] * Shear.Direction;
        PointFlux derivatives = new PointFlux(0, Shear.Stiffness * across) + Shear.StressByLimit[axis] * Limit;
        return derivatives with { Value = Shear.Stress[axis] };
    }

    public PointFlux Power(double timeIncrement) => Shear.Direction == Vec3.Zero
        ? default
        : 1 / timeIncrement * ((new PointFlux(0, Shear.Stress) + Shear.WorkByLimit * Limit) with { Value = Shear.Work });
}

/// <summary>The friction of one interface in one step, where sticking is enforced by a penalty: an elastic slip.</summary>
internal sealed class PenaltyFriction
{
    /// <summary>The elastic slip as a fraction of a facet's side, where the deck gives none: Abaqus's default.</summary>
    private const double SlipTolerance = 0.005;

    /// <summary>The stiffness, against that of the elements, of a point that may not slip at all.</summary>
    private const double RigidMultiple = 1e3;

    /// <summary>The same for a point that is kept closed without pressure, in the first correction only.</summary>
    private const double FirstGrip = 0.01;

    /// <summary>The iterations that always have the exact Jacobian.</summary>
    private const int ExactIterations = 12;

    private readonly ContactTracker tracker;
    private readonly FrictionLaw? law;
    private readonly FrictionLaw? lawBefore;
    private readonly bool ramps;
    private readonly bool isSteady;
    private readonly (double Start, double End) elasticSlip;
    private readonly double? givenStiffness;
    private readonly double[] fields;
    private bool hasHeated;
    private int iterations;
    private bool dropsPressureDerivative;

    public PenaltyFriction(Analysis analysis, ContactTracker tracker, StepTiming timing)
    {
        (Step step, ContactInterface contact) = (timing.Step, tracker.Joint.Interface);
        (this.tracker, isSteady) = (tracker, step.Procedure.IsSteady);
        Friction? now = FrictionLaw.In(step, contact);
        Friction? before =
            step.Index == 0 ? contact.Interaction?.Friction : FrictionLaw.In(analysis.Job.Steps[step.Index - 1], contact);
        ramps = timing.RampsLoads && now != before && now?.Kind != FrictionKind.Rough && before?.Kind != FrictionKind.Rough;
        (law, lawBefore) = (FrictionLaw.Of(now), ramps ? FrictionLaw.Of(before) : null);
        Friction? given = (law ?? lawBefore)?.Given;
        double SlipOf(Friction? one) => one?.ElasticSlip ?? (one?.SlipTolerance ?? SlipTolerance) * tracker.FacetSide;
        elasticSlip = (SlipOf(lawBefore?.Given ?? given), SlipOf(given));
        givenStiffness = given is { Kind: FrictionKind.Rough } or { IsLagrange: true } ? 0
            : analysis.Job.Dialect == Dialect.CalculiX ? given?.StickSlope ?? 0
            : null;
        fields = new double[Math.Max(law?.FieldCount ?? 0, lawBefore?.FieldCount ?? 0)];
    }

    public IEnumerable<string> Notes => isSteady && hasHeated
        ? ["Friction heats this steady step by its slip per step time. Abaqus may neglect that heat: use a transient step."]
        : [];

    /// <summary>
    /// Newton's method can circle where strong friction and the pressure drive each other. Leaving the pressure's effect on the
    /// shear out of the Jacobian ends that, but is slow elsewhere. So the two ways take turns, each until an attempt fails.
    /// </summary>
    public void Begin()
    {
        dropsPressureDerivative ^= iterations >= Newton.MaxIterations;
        iterations = 0;
    }

    /// <summary>Called before each Jacobian.</summary>
    public void Iterate() => iterations++;

    public void Commit() => hasHeated |= Array.Exists(tracker.Joint.Results, result => result.FrictionHeat > 0);

    public FrictionResponse At(
        InterfacePoint point, in ContactHistory history, in ContactState contact, State state, in PointStatus status)
    {
        if (!contact.IsActive || (!tracker.IsTied && (law ?? lawBefore) is null))
        {
            return default;
        }

        Vec3 sliding = point.Sliding(state.Values, state.Previous);
        Vec3 trial = history.ElasticSlip + sliding;
        if (tracker.IsTied || (history.IsBonded && law?.Given.Kind == FrictionKind.Rough))
        {
            return new(Shear.Stuck(trial, ContactStiffness.HardMultiple * point.ElementStiffness), default);
        }

        PointFlux limit = LimitAt(point, contact, state, sliding);
        if (!(limit.Value > 0))
        {
            return status.IsKeptClosed ? new(Shear.Stuck(trial, FirstGrip * point.ElementStiffness), default) : default;
        }

        double slip = elasticSlip.Start + state.Increment.StepFraction * (elasticSlip.End - elasticSlip.Start);
        double stiffness = givenStiffness is 0 ? RigidMultiple * point.ElementStiffness : givenStiffness ?? limit.Value / slip;
        Shear shear = status.IsKeptStuck
            ? Shear.Stuck(trial, stiffness)
            : Shear.ReturnMap(trial, limit.Value, stiffness, followsLimit: givenStiffness is null);
        return new FrictionResponse(shear, limit);
    }

    /// <summary>It goes by the mean temperature of the two sides, or by the secondary's where the main side has none.</summary>
    private PointFlux LimitAt(InterfacePoint point, in ContactState contact, State state, Vec3 sliding)
    {
        double ofMain = point.HasTemperatures ? 0.5 : 0;
        double ofSecondary = point.Secondary.HasTemperature ? 1 - ofMain : 0;
        double temperature = point.HasTemperatures ? point.MeanTemperature(state.Values)
            : point.Secondary.HasTemperature ? point.Secondary.Of(state.Values)
            : 0;
        (double rate, double pressure) = (sliding.Length / state.Increment.Length, contact.FeltPressure);
        point.MeanFields(fields);
        ShearLimit Of(FrictionLaw? one) => one?.At(rate, pressure, temperature, fields) ?? default;
        ShearLimit limit = ramps ? ShearLimit.Between(Of(lawBefore), Of(law), state.Increment.StepFraction) : Of(law);
        Vec3 byMotion = contact.ByMotion(0, dropsPressureDerivative && iterations > ExactIterations ? 0 : limit.ByPressure)
            + limit.ByRate / state.Increment.Length * sliding.Normalized();
        return new PointFlux(limit.Value, byMotion, ofSecondary * limit.ByTemperature, ofMain * limit.ByTemperature);
    }
}
