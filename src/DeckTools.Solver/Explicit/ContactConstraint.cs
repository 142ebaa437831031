using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Interfaces;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// The constraint at one point of explicit contact: the pressure and the shear, as they act on the positions at the end of the
/// increment. Its compliance is the gap that a unit pressure opens in that time.
/// </summary>
internal sealed class ContactConstraint
{
    /// <summary>A direction in which the point yields less than this fraction of the most counts as prescribed.</summary>
    private const double Immobile = 1e-6;

    /// <summary>A point has left for good once it is open by this fraction of its facet.</summary>
    private const double Hop = 0.01;

    /// <summary>The longest lag of regularized friction, in the times that sound takes across the surface, roughly.</summary>
    private const double LagCrossings = 10;

    private readonly ContactTracker tracker;
    private readonly ContactHistory[] histories;
    private readonly FrictionLaw? friction;
    private readonly OverclosureCurve curve;
    private readonly Vec3 normal;
    private readonly RelativeShift shift;
    private readonly double gapAtRest;
    private readonly double[] fields;
    private Vec3 start;
    private double pressure;
    private Vec3 shear;
    private double shearLimit;
    private double slipRate;
    private double temperature;
    private double normalCompliance;
    private double slipCompliance;
    private double longestLag;
    private bool isNear;

    /// <param name="pressure">The first guess.</param>
    public ContactConstraint(
        ContactTracker tracker, int index, FrictionLaw? friction, double pressure, State state, Elimination elimination)
    {
        (this.tracker, Index, this.friction, this.pressure) = (tracker, index, friction, pressure);
        PairedPoints paired = tracker.Joint.Current;
        (Point, histories) = (paired.Points[index], paired.Histories);
        (curve, normal) = (tracker.Curve, Point.Normal);
        shift = new RelativeShift(Point, elimination);
        fields = new double[friction?.FieldCount ?? 0];
        double gap = paired.ClearanceOf(Point, state.Values);
        gapAtRest = gap - normal.Dot(shift.Of(state.Values));
        Contact = ContactAt(gap);
    }

    public InterfacePoint Point { get; }

    /// <summary>That of the point, within its interface.</summary>
    public int Index { get; }

    /// <summary>As the last increment left it.</summary>
    public ContactState Contact { get; private set; }

    /// <summary>Set where the closed gap has the high default conductance.</summary>
    public ThermalConstraint? Thermal { private get; init; }

    public ThermalConstraint? ClosedThermal => Contact.IsClosed ? Thermal : null;

    /// <summary>Null for hard kinematic contact.</summary>
    public ContactSpring? Spring { private get; init; }

    /// <summary>The size of the secondary surface where friction is regularized, and otherwise zero.</summary>
    public double RubbedSize { private get; init; }

    /// <summary>That at which the masses ring on the springs of the contact.</summary>
    public double Frequency { get; private set; }

    /// <summary>Set where there is friction.</summary>
    public Rubbing? Rubbing { get; init; }

    /// <summary>A dashpot may pull as the surfaces part, which is no pressure.</summary>
    private double ReportedPressure => histories[Index].IsBonded ? pressure : Math.Max(pressure, 0);

    /// <summary>The force on the secondary side.</summary>
    private Vec3 Force => Point.Contact.Area * (pressure * normal + shear);

    /// <summary>
    /// Finds how the point yields, and adds its spring to the sums. No force of contact may have been applied yet.
    /// </summary>
    public void Linearize(Impulse impulse, HubMotion hubs, double[] springs)
    {
        start = shift.Of(impulse.State.Previous);
        (double along, double trace) = shift.Linearize(impulse.InverseMasses, hubs, normal);
        double scale = impulse.Scale * Point.Area;
        normalCompliance = along > Immobile * trace ? scale * along : 0;

        // The sum over both tangents bounds the compliance in any direction of slip.
        slipCompliance = scale * Math.Max(trace - along, Immobile * trace);
        if (Spring is null)
        {
            return;
        }

        (double before, double unopposed) = (OverclosureAt(start), OverclosureAt(shift.Of(impulse.State.Values)));
        Spring.Begin(before, unopposed);
        isNear = before > curve.Onset - Hop * Point.Contact.Size;
        if (Math.Max(before, unopposed) > curve.Onset || histories[Index].IsBonded)
        {
            shift.AddSpring(springs, impulse.InverseMasses, normal, Point.Area * Spring.Slope);
        }

        double elementFrequency = Math.Sqrt(Point.ElementStiffness * normalCompliance / impulse.Scale);
        longestLag = elementFrequency > 0 ? LagCrossings * RubbedSize / Point.Contact.Depth / elementFrequency : 0;
    }

    /// <param name="springs">The sums of all the points.</param>
    /// <param name="keepsForce">Whether that of the last increment is the first guess.</param>
    public void Begin(Impulse impulse, double[] springs, bool keepsForce)
    {
        if (Spring is not null)
        {
            double alone = Spring.Slope * normalCompliance / impulse.Scale;
            Frequency =
                alone > 0 ? Math.Sqrt(Math.Max(alone, shift.SquaredFrequency(springs, impulse.InverseMasses, normal))) : 0;
            Spring.Tune(Frequency, impulse, histories[Index].IsBonded);
        }

        (pressure, shear) = keepsForce ? (pressure, shear) : default;
        shift.Apply(impulse, Force);
        if (friction is not null)
        {
            temperature = MeanTemperature(impulse.State.Previous);
            Point.MeanFields(fields);
        }
    }

    /// <summary>Meets the laws of pressure and friction at this point, with the forces at the others as they are.</summary>
    /// <returns>The change of the force, and the force.</returns>
    public (double Change, double Size) Relax(Impulse impulse)
    {
        Vec3 end = shift.Of(impulse.State.Values);
        Vec3 before = Force;
        pressure = PressureFor(normalCompliance * pressure + OverclosureAt(end));
        double felt = RelaxedAfter(impulse.State).Value;
        shearLimit = felt > 0 ? friction?.At(slipRate, felt, temperature, fields).Value ?? 0 : 0;
        shear = shearLimit > 0 ? ShearFor(Point.Tangential(end - start)) : Vec3.Zero;
        Vec3 force = Force;
        shift.Apply(impulse, force - before);
        return ((force - before).Length, force.Length);
    }

    /// <summary>Adds the force to the residual.</summary>
    /// <returns>The power per area that friction has dissipated.</returns>
    public double Finish(State state, Assembler assembler)
    {
        Vec3 end = shift.Of(state.Values);
        Contact = ContactAt(gapAtRest + normal.Dot(end));
        histories[Index] = histories[Index] with { Relaxed = RelaxedAfter(state) };
        Vec3 slip = Point.Tangential(end - start);
        slipRate = slip.Length / state.Increment.Length;
        double work = Math.Max(-shear.Dot(slip), 0);
        double area = Point.Contact.Area;
        Rubbing?.Add(state.Increment.Length, slip, area * shearLimit, pressure > 0 ? area * shear.Length : 0, area * work);
        if (Force != Vec3.Zero)
        {
            shift.AddForce(assembler, Force);
        }

        return work / state.Increment.Length;
    }

    private double MeanTemperature(double[] values)
    {
        double? On(PointSide side) => side.HasTemperature ? side.Of(values) : null;
        (double? secondary, double? main) = (On(Point.Secondary), On(Point.Main));
        return (secondary + main) / 2 ?? secondary ?? main ?? 0;
    }

    private ContactState ContactAt(double gap) => new(gap, pressure != 0 || tracker.CountsAsClosed(Point, gap), ReportedPressure);

    private double OverclosureAt(Vec3 motion) => -gapAtRest - normal.Dot(motion);

    private RelaxedPressure RelaxedAfter(State state) => isNear && longestLag > 0
        ? histories[Index].Relaxed.After(state.Increment.Length, pressure, longestLag)
        : new RelaxedPressure(pressure, Age: 0);

    /// <param name="unopposed">The overclosure that there would be without a pressure at this point.</param>
    private double PressureFor(double unopposed)
    {
        bool isBonded = histories[Index].IsBonded;
        return Spring?.PressureFor(unopposed, normalCompliance, isBonded)
            ?? (normalCompliance > 0 && (unopposed > curve.Onset || isBonded) ? (unopposed - curve.Onset) / normalCompliance : 0);
    }

    /// <summary>The shear that would undo the slip, cut back to Coulomb's limit.</summary>
    private Vec3 ShearFor(Vec3 slip)
    {
        Vec3 sticking = slipCompliance * shear - slip;
        return slipCompliance > 0 && sticking.Length <= slipCompliance * shearLimit
            ? sticking / slipCompliance
            : shearLimit * sticking.Normalized();
    }
}
