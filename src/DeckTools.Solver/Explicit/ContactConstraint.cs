using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Interfaces;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// The constraint at one point of kinematic contact: the pressure and the shear, as they act on the positions at the end of the
/// increment. Its compliance is the gap that a unit pressure opens in that time.
/// </summary>
internal sealed class ContactConstraint
{
    /// <summary>A direction in which the point yields less than this fraction of the most counts as prescribed.</summary>
    private const double Immobile = 1e-6;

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

    /// <summary>Set where there is friction.</summary>
    public Rubbing? Rubbing { get; init; }

    /// <summary>The force on the secondary side.</summary>
    private Vec3 Force => Point.Contact.Area * (pressure * normal + shear);

    /// <param name="keepsForce">Whether that of the last increment is the first guess.</param>
    public void Begin(Impulse impulse, HubMotion hubs, bool keepsForce)
    {
        start = shift.Of(impulse.State.Previous);
        (double along, double trace) = shift.Linearize(impulse.InverseMasses, hubs, normal);
        double scale = impulse.Scale * Point.Contact.Area;
        normalCompliance = along > Immobile * trace ? scale * along : 0;

        // The sum over both tangents bounds the compliance in any direction of slip.
        slipCompliance = scale * Math.Max(trace - along, Immobile * trace);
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
        pressure = PressureFor(normalCompliance * pressure - gapAtRest - normal.Dot(end));
        shearLimit = pressure > 0 ? friction?.At(slipRate, pressure, temperature, fields).Value ?? 0 : 0;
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
        Vec3 slip = Point.Tangential(end - start);
        slipRate = slip.Length / state.Increment.Length;
        double work = Math.Max(-shear.Dot(slip), 0);
        double area = Point.Contact.Area;
        Rubbing?.Add(state.Increment.Length, slip, area * shearLimit, area * shear.Length, area * work);
        if (pressure != 0)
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

    private ContactState ContactAt(double gap) => new(gap, pressure != 0 || tracker.CountsAsClosed(Point, gap), pressure);

    /// <param name="unopposed">The overclosure that there would be without a pressure at this point.</param>
    private double PressureFor(double unopposed)
    {
        if (!(unopposed > curve.Onset) && !histories[Index].IsBonded)
        {
            return 0;
        }

        if (curve.IsHard)
        {
            return normalCompliance > 0 ? (unopposed - curve.Onset) / normalCompliance : 0;
        }

        return SoftenedPressure(unopposed);
    }

    /// <summary>Newton's method, within a bracket, on the overclosure that is left once the pressure has acted.</summary>
    private double SoftenedPressure(double unopposed)
    {
        const int MaxIterations = 60;
        (double low, double high) = (Math.Min(curve.Onset, unopposed), Math.Max(curve.Onset, unopposed));
        double tolerance = 1e-12 * (high - low);
        double overclosure = Math.Clamp(unopposed - normalCompliance * pressure, low, high);
        for (int iteration = 0; ; iteration++)
        {
            (double found, double slope) = curve.At(overclosure, 0);
            double excess = overclosure + normalCompliance * found - unopposed;
            if (Math.Abs(excess) <= tolerance || iteration == MaxIterations)
            {
                return found;
            }

            (low, high) = excess > 0 ? (low, overclosure) : (overclosure, high);
            double next = overclosure - excess / (1 + normalCompliance * slope);
            overclosure = next >= low && next <= high ? next : (low + high) / 2;
        }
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
