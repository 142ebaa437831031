using DeckTools.Geometry;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Interfaces;

/// <summary>
/// The stresses and the heat fluxes of UINTER at one interface. The step's own enforcement still measures the gap and follows the
/// sliding, but none of its forces act. With the normal n and the tangents t₁ and t₂, the stress on the main side is
/// −σ₁ n + σ₂ t₁ + σ₃ t₂, and the routine's derivatives are turned from those directions to the global ones.
/// </summary>
/// <param name="geometry">The enforcement that the interface would have without the routine.</param>
internal sealed class UserContact(Analysis analysis, InterfaceState joint, ContactEnforcement geometry)
    : ContactEnforcement, IGapHeat
{
    private readonly UserContactPoints routine = new(analysis, joint, geometry.Moves);
    private ContactForce[] unusedForces = [];

    public override bool Moves => geometry.Moves;

    public override double IncrementRatio => routine.Trials.Min(trial => trial.Response.IncrementRatio) ?? 1;

    public bool IsNonlinear => true;

    public override void Begin(State state)
    {
        geometry.Begin(state);
        routine.Begin();
    }

    public override void UpdateActiveSet(State state)
    {
        geometry.UpdateActiveSet(state);
        routine.Iterate();
    }

    public override void FindContact(State state, bool isLinearized, Span<ContactState> contacts)
    {
        // The enforcement keeps the history that its next pairing needs as it finds its forces.
        unusedForces = unusedForces.Length == contacts.Length ? unusedForces : new ContactForce[contacts.Length];
        geometry.FindContact(state, isLinearized, contacts);
        geometry.TryFindForces(state, isLinearized, contacts, unusedForces);
        routine.Ask(contacts, isLinearized ? state.Iteration - 1 : state.Iteration);
        for (int index = 0; index < contacts.Length; index++)
        {
            (ContactState measured, UserContactResponse response) = (contacts[index], routine.Trials[index].Response);
            double pressure = Moves ? response.Pressure.Value : measured.Pressure;
            bool isClosed = response.IsClosed ?? (measured.IsClosed || pressure > 0);
            contacts[index] = new ContactState(measured.Clearance, isClosed, pressure)
            {
                IsActive = Moves,
                ClearanceByMotion = measured.ClearanceByMotion,
                PressureByClearance = -response.Pressure.ByMotion.X,
                RoutineDissipation = response.FrictionalDissipation / state.Increment.Length,
            };
        }
    }

    public override bool TryFindForces(
        State state, bool isLinearized, ReadOnlySpan<ContactState> contacts, Span<ContactForce> forces)
    {
        for (int index = 0; Moves && index < contacts.Length; index++)
        {
            (InterfacePoint point, UserContactResponse response) = (joint.Points[index], routine.Trials[index].Response);
            ContactAxes axes = routine.AxesAt(point);
            (PointFlux pressure, PointFlux first, PointFlux second) =
                (InGlobal(response.Pressure, point), InGlobal(response.FirstShear, point), InGlobal(response.SecondShear, point));
            PointFlux Along(int axis) => -axes.Normal[axis] * pressure + axes.First[axis] * first + axes.Second[axis] * second;
            forces[index] = new ContactForce(Along(0), Along(1), Along(2), default);
        }

        return Moves;
    }

    public void Find(State state, ReadOnlySpan<ContactState> contacts, Span<HeatFlow> flows)
    {
        for (int index = 0; index < contacts.Length; index++)
        {
            (InterfacePoint point, UserContactResponse response) = (joint.Points[index], routine.Trials[index].Response);
            PointFlux leaving = -1 * InGlobal(response.IntoSecondary, point);
            flows[index] = FlowOf(leaving, InGlobal(response.IntoMain, point), point.TemperatureJump(state.Values));
        }
    }

    public override void LimitStep(Span<double> correction) => geometry.LimitStep(correction);

    public override bool Revise(State state) =>
        geometry.Revise(state) || Array.Exists(routine.Trials, trial => trial.Response.NeedsIteration);

    public override void Commit(State state)
    {
        geometry.Commit(state);
        routine.Commit();
    }

    public override void Review(State state) => geometry.Review(state);

    void IGapHeat.Begin()
    {
    }

    void IGapHeat.LimitStep(State state, Span<double> correction)
    {
    }

    bool IGapHeat.Revise(State state) => false;

    /// <summary>
    /// Many routines leave DDFDDT at zero, or give it the other sign, with which Newton's method would run away. Where heat that
    /// only crosses flows downhill and yet is said not to grow with the jump, the secant k = q / (θA − θB) stands in for the
    /// slope.
    /// </summary>
    private static HeatFlow FlowOf(PointFlux leaving, PointFlux arriving, double jump)
    {
        bool onlyCrosses = leaving.Value == arriving.Value;
        double conductance = onlyCrosses && jump != 0 ? leaving.Value / jump : Math.Abs(leaving.BySecondary);
        if (onlyCrosses && conductance > 0 && leaving.BySecondary <= 0 && leaving.ByMain >= 0)
        {
            arriving = leaving = leaving with { BySecondary = conductance, ByMain = -conductance };
        }

        return new HeatFlow(leaving, leaving.Value, 0, conductance, IsPerfect: false) { MadeInMain = arriving + -1 * leaving };
    }

    private PointFlux InGlobal(in UserContactValue value, InterfacePoint point) => new(
        value.Value,
        Moves ? routine.AxesAt(point).ToGlobal(value.ByMotion) : Vec3.Zero,
        point.Secondary.HasTemperature ? value.BySecondaryTemperature : 0,
        point.Main.HasTemperature ? value.ByMainTemperature : 0);
}
