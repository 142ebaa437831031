using DeckTools.Contact;
using DeckTools.Solver.Core;
using DeckTools.Solver.Heat;

namespace DeckTools.Solver.Interfaces;

/// <summary>
/// The law of the heat that crosses one interface. What it shares with <see cref="Term"/> is called at the same times.
/// </summary>
internal interface IGapHeat
{
    bool IsNonlinear { get; }

    void Begin();

    /// <summary>The flow at each point that has temperatures, from its gap and its pressure.</summary>
    void Find(State state, ReadOnlySpan<ContactState> contacts, Span<HeatFlow> flows);

    void LimitStep(State state, Span<double> correction);

    bool Revise(State state);
}

/// <summary>Gap conduction and gap radiation: q = k (θA − θB) + C (θA⁴ − θB⁴), in absolute temperatures.</summary>
internal sealed class GapHeat(
    Analysis analysis, InterfaceState joint, GapConduction conduction, Elimination elimination) : IGapHeat
{
    private readonly double zero = analysis.Job.Constants.AbsoluteZero?.Value ?? 0;
    private readonly RadiationLaw? radiation = joint.Interface.Law.Radiation;

    public bool IsNonlinear => radiation is not null || conduction.IsNonlinear;

    public void Begin() => conduction.Perfect.Begin();

    public void Find(State state, ReadOnlySpan<ContactState> contacts, Span<HeatFlow> flows)
    {
        InterfacePoint[] points = joint.Points;
        conduction.Prepare(points, contacts);
        for (int index = 0; index < points.Length; index++)
        {
            if (points[index].HasTemperatures)
            {
                flows[index] = At(points[index], contacts[index], state);
            }
        }
    }

    public void LimitStep(State state, Span<double> correction)
    {
        double length = 1;
        foreach (InterfacePoint point in radiation is null ? [] : joint.Points.Where(point => point.HasTemperatures))
        {
            length = Math.Min(length, FourthPower.SafeStepLength(state, point.Secondary.Dofs, correction, zero));
            length = Math.Min(length, FourthPower.SafeStepLength(state, point.Main.Dofs, correction, zero));
        }

        FourthPower.Shorten(correction, length);
    }

    /// <summary>The high default has no bound, so it is not raised where its secondary node cannot follow.</summary>
    public bool Revise(State state) => conduction.Perfect.TryRaise(state, [
        .. from one in joint.Points.Zip(joint.Results)
           where one.Second is { IsPerfect: true, Contact.Closure: null }
           let isDefault = one.Second.Contact.IsClosed && GapConduction.UsesHighDefault(joint.Interface)
           where !isDefault || CanFollow(one.First)
           select (one.First, one.First.TemperatureJump(state.Values), isDefault),
    ]);

    private bool CanFollow(InterfacePoint point) =>
        point.Secondary.Dofs.Any(dof => analysis.Dofs.NodeOf(dof) == point.Contact.Node && elimination.UnknownOf(dof) >= 0);

    private HeatFlow At(InterfacePoint point, in ContactState contact, State state)
    {
        (double secondary, double main) = (point.Secondary.Of(state.Values), point.Main.Of(state.Values));
        Conducted conducted = conduction.At(point, contact, secondary, main);
        GapFlux radiated = RadiationAt(contact.Clearance, secondary, main);
        GapFlux sum = conducted.Flux + radiated;
        var flux = new PointFlux(
            sum.Value, contact.ByMotion(sum.ByClearance, sum.ByPressure), sum.BySecondary, sum.ByMain, conducted.ByReference);
        return new HeatFlow(flux, conducted.Flux.Value, radiated.Value, conducted.Conductance, conducted.IsPerfect);
    }

    private GapFlux RadiationAt(double clearance, double secondary, double main)
    {
        if (radiation is null)
        {
            return default;
        }

        GapFlux flux = radiation.Flux(clearance, secondary, main);
        if (FourthPower.IsFlatAt(secondary - zero) || FourthPower.IsFlatAt(main - zero))
        {
            GapFlux warmer = radiation.Flux(clearance, Warmed(secondary), Warmed(main));
            return flux with { BySecondary = warmer.BySecondary, ByMain = warmer.ByMain };
        }

        return flux;
    }

    private double Warmed(double temperature) =>
        FourthPower.IsFlatAt(temperature - zero) ? zero + FourthPower.Modest : temperature;
}
