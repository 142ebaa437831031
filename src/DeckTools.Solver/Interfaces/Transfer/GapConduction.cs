using DeckTools.Contact;
using DeckTools.Model;

namespace DeckTools.Solver.Interfaces;

/// <summary>The heat that is conducted across a point.</summary>
/// <param name="ByReference">Its derivative by each side's reference temperature, which those of the flux leave out.</param>
internal readonly record struct Conducted(double Conductance, GapFlux Flux, double ByReference = 0, bool IsPerfect = false);

/// <summary>Looks up the conductance at the points of one interface, in its tables or by the user's routine.</summary>
internal sealed class GapConduction(Analysis analysis, ContactInterface joint, HighConductance high, PerfectContact perfect)
{
    private readonly bool isExplicit = analysis.Job.Product == Products.Explicit;
    private readonly UserGapConductance? user = joint.Law.Thermal.IsUser ? new UserGapConductance(analysis, joint) : null;
    private readonly double[] fields =
        new double[joint.Interaction?.Conductances.Select(one => one.Table.FieldCount).DefaultIfEmpty().Max() ?? 0];

    public bool IsNonlinear => user is not null || joint.Law.Thermal.DependsOn(TableVariable.Temperature);

    public PerfectContact Perfect => perfect;

    public static bool UsesHighDefault(ContactInterface joint) =>
        joint.Law.Thermal.ClosedSource == ConductanceSource.HighDefault && joint.Interaction is not { IsUser: true };

    /// <summary>Called before the points are looked up, so that a user's routine gets them in one batch.</summary>
    public void Prepare(InterfacePoint[] points, ReadOnlySpan<ContactState> contacts) => user?.Ask(points, contacts);

    /// <param name="secondary">The temperature of that side, as is the next.</param>
    public Conducted At(InterfacePoint point, in ContactState contact, double secondary, double main)
    {
        if (contact.Closure is not { } closure)
        {
            return Bounded(point, contact, contact.IsClosed, secondary, main);
        }

        Conducted open = Bounded(point, contact, isClosed: false, secondary, main);
        Conducted closed = Bounded(point, contact, isClosed: true, secondary, main);
        double Mean(double ofOpen, double ofClosed) => double.Lerp(ofOpen, ofClosed, closure.About);
        double step = closed.Flux.Value - open.Flux.Value;
        var flux = new GapFlux(
            open.Flux.Value + closure.Fraction * step,
            Mean(open.Flux.BySecondary, closed.Flux.BySecondary),
            Mean(open.Flux.ByMain, closed.Flux.ByMain),
            Mean(open.Flux.ByClearance, 0) + closure.ByClearance * step,
            Mean(0, closed.Flux.ByPressure));
        return new Conducted(Mean(open.Conductance, closed.Conductance), flux, Mean(open.ByReference, closed.ByReference));
    }

    private Conducted Bounded(InterfacePoint point, in ContactState contact, bool isClosed, double secondary, double main)
    {
        // The explicit scheme applies the high default itself, at the end of the increment.
        if (isClosed && UsesHighDefault(joint))
        {
            double penalty = isExplicit ? 0 : high.At(point) * perfect.RaiseAt(point);
            return new Conducted(penalty, new Conductance(penalty).Flux(secondary, main), IsPerfect: true);
        }

        Conducted given = user?.At(point, secondary - main) ?? FromTable(point, contact, isClosed, secondary, main);
        double ceiling = isExplicit || given.Conductance == 0 ? double.PositiveInfinity : perfect.CeilingAt(point);
        return given.Conductance > ceiling
            ? new Conducted(given.Conductance, new Conductance(ceiling).Flux(secondary, main), IsPerfect: true)
            : given;
    }

    private Conducted FromTable(InterfacePoint point, in ContactState contact, bool isClosed, double secondary, double main)
    {
        double[] values = analysis.State.Values;
        point.MeanFields(fields);
        Conductance conductance = joint.Law.Thermal.At(new GapState
        {
            IsClosed = isClosed,
            Clearance = Math.Max(contact.Clearance, 0),
            Pressure = contact.FeltPressure,
            Temperature = (point.SecondaryReference.Of(values) + point.MainReference.Of(values)) / 2,
            MassFlow = isExplicit ? 0 : (MassFlowOn(point.Secondary) + MassFlowOn(point.Main)) / 2,
            Fields = fields,
        });
        GapFlux flux = (conductance with { ByTemperature = 0 }).Flux(secondary, main);
        return new Conducted(conductance.Value, flux, conductance.ByTemperature * (secondary - main) / 2);
    }

    private double MassFlowOn(PointSide side) => analysis.State.Predefined.MassFlowAt(side.Nodes, side.Weights);
}
