using DeckTools.Contact;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Interfaces;

/// <summary>
/// The one owner of an interface's points in a step. It finds their gap and pressure, hands those to friction, heat and current,
/// and assembles what each gives back. The laws take all the points at once, and know nothing of nodes or of each other.
/// </summary>
/// <param name="heat">Null where no heat crosses, as is the current where none does.</param>
internal sealed class InterfaceTerm(
    InterfaceState joint, ContactEnforcement enforcement, IGapHeat? heat, GapCurrent? current) : Term, IAnticipating
{
    private readonly HeatShares frictionShares = joint.IsThermal ? joint.Interface.Law.FrictionHeat : default;
    private readonly HeatShares jouleShares = joint.IsThermal ? joint.Interface.Law.JouleHeat : default;
    private readonly PointAssembler nodes = new();
    private ContactState[] contacts = [];
    private ContactForce[] forces = [];
    private HeatFlow[] heats = [];
    private CurrentFlow[] currents = [];

    public InterfaceState Joint => joint;

    public ContactEnforcement Enforcement => enforcement;

    public override Variability Variability =>
        enforcement.Moves || current is not null || heat?.IsNonlinear == true ? Variability.Nonlinear : Variability.Constant;

    public override IEnumerable<string> Notes => enforcement.Notes;

    public override double IncrementRatio => enforcement.IncrementRatio;

    public override void Couple(Couplings couplings)
    {
        InterfaceLaw law = joint.Interface.Law;
        foreach ((InterfacePoint point, PointResult result) in joint.Points.Zip(joint.Results))
        {
            int[] temperatures = point.HasTemperatures ? [.. point.Secondary.Dofs, .. point.Main.Dofs] : [];
            if (enforcement.Moves && result.Contact.Clearance < point.Contact.Size / 10)
            {
                couplings.AddContact([.. point.Motion.Dofs, .. temperatures]);
            }

            if (current is not null && point.HasPotentials && point.Contact.IsWithin(law.Reach))
            {
                couplings.Add([.. point.SecondaryPotential.Dofs, .. point.MainPotential.Dofs, .. temperatures]);
            }
            else if (heat is not null && point.Contact.IsWithin(law.ThermalReach))
            {
                couplings.Add(temperatures);
            }
        }
    }

    public override void Begin(State state)
    {
        enforcement.Begin(state);
        heat?.Begin();
        current?.Begin();
    }

    public override void UpdateActiveSet(State state)
    {
        enforcement.UpdateActiveSet(state);
        current?.Linearize(state, FindContact(state, isLinearized: true));
    }

    public override void Evaluate(State state, Assembler assembler)
    {
        bool isLinearized = assembler.WantsJacobian;
        ContactState[] found = FindContact(state, isLinearized);
        bool hasForces = enforcement.TryFindForces(state, isLinearized, found, forces);
        heat?.Find(state, found, heats);
        current?.Find(state, isLinearized, found, currents);
        assembler.IsLimited |= isLinearized && current?.IsLimited == true;
        for (int index = 0; index < found.Length; index++)
        {
            Assemble(assembler, index, hasForces);
        }
    }

    public bool Anticipate(State state, ReadOnlySpan<double> correction) => enforcement.Anticipate(state, correction);

    public override void LimitStep(State state, Span<double> correction)
    {
        enforcement.LimitStep(correction);
        heat?.LimitStep(state, correction);
    }

    /// <summary>Surfaces that have just been paired anew have no flows to judge yet.</summary>
    public override bool Revise(State state)
    {
        if (enforcement.Revise(state))
        {
            return true;
        }

        bool hasRevisedHeat = heat?.Revise(state) == true;
        return current?.Revise(state) == true || hasRevisedHeat;
    }

    public override void Commit(State state) => enforcement.Commit(state);

    public override void Review(State state) => enforcement.Review(state);

    /// <summary>The points across which a current can flow, in the evaluation that is asked for.</summary>
    public IEnumerable<InterfacePoint> ConductingPoints(State state, bool isLinearized) =>
        current is null ? [] : joint.Points.Zip(FindContact(state, isLinearized))
            .Where(one => current.Conducts(state, one.First, one.Second)).Select(one => one.First);

    /// <summary>Takes the gap, the pressure and the power of friction that an explicit increment has ended with.</summary>
    public void CompleteContact(Assembler assembler, int index, in ContactState contact, double power)
    {
        AddGeneratedHeat(assembler, joint.Points[index], frictionShares, new PointFlux(power));
        ref PointResult result = ref joint.Results[index];
        result = result with { Contact = contact, FrictionHeat = frictionShares.Fraction * power };
    }

    /// <summary>Takes the heat that a constraint has carried across a point.</summary>
    public void CompleteHeat(int index, double conductance, double flux) =>
        joint.Results[index] = joint.Results[index] with { Conductance = conductance, Conduction = flux };

    private ContactState[] FindContact(State state, bool isLinearized)
    {
        int count = joint.Points.Length;
        if (contacts.Length != count)
        {
            (contacts, forces) = (new ContactState[count], new ContactForce[enforcement.Moves ? count : 0]);
            (heats, currents) = (new HeatFlow[heat is null ? 0 : count], new CurrentFlow[current is null ? 0 : count]);
        }

        enforcement.FindContact(state, isLinearized, contacts);
        return contacts;
    }

    private void Assemble(Assembler assembler, int index, bool hasForces)
    {
        InterfacePoint point = joint.Points[index];
        var result = new PointResult(contacts[index]);
        if (hasForces && contacts[index].IsActive)
        {
            ref readonly ContactForce force = ref forces[index];
            nodes.AddForce(assembler, point, force);
            AddGeneratedHeat(assembler, point, frictionShares, force.Power);
            result = result with { FrictionHeat = frictionShares.Fraction * force.Power.Value };
        }

        if (heat is not null && point.HasTemperatures)
        {
            ref readonly HeatFlow flow = ref heats[index];
            AddCrossing(assembler, point, point.Secondary, point.Main, flow.Flux);
            if (heat is UserContact)
            {
                AddHeat(assembler, point, point.Main, 1, flow.MadeInMain);
            }

            result = result with
            {
                Conductance = flow.Conductance,
                IsPerfect = flow.IsPerfect,
                Conduction = flow.Conduction,
                Radiation = flow.Radiation,
            };
        }

        if (current is not null && point.HasPotentials)
        {
            ref readonly CurrentFlow flow = ref currents[index];
            AddCrossing(assembler, point, point.SecondaryPotential, point.MainPotential, flow.Current);
            AddGeneratedHeat(assembler, point, jouleShares, flow.Power);
            result = result with
            {
                ElectricalConductance = flow.Conductance,
                Current = flow.Current.Value,
                JouleHeat = jouleShares.Fraction * flow.Power.Value,
            };
        }

        joint.Results[index] = result;
    }

    private void AddCrossing(Assembler assembler, InterfacePoint point, PointSide from, PointSide to, in PointFlux flux)
    {
        nodes.AddOutflow(assembler, point, from, 1, flux);
        nodes.AddOutflow(assembler, point, to, -1, flux);
    }

    private void AddGeneratedHeat(Assembler assembler, InterfacePoint point, HeatShares shares, in PointFlux power)
    {
        if (power.Value != 0 || (assembler.WantsJacobian && power != default))
        {
            AddHeat(assembler, point, point.Secondary, shares.ToSecondary, power);
            AddHeat(assembler, point, point.Main, shares.ToMain, power);
        }
    }

    private void AddHeat(Assembler assembler, InterfacePoint point, PointSide side, double fraction, in PointFlux power)
    {
        if (side.HasTemperature && fraction != 0)
        {
            nodes.AddOutflow(assembler, point, side, -fraction, power);
            assembler.Book(HeatSource.Generated, fraction * point.Area * power.Value);
        }
    }
}
