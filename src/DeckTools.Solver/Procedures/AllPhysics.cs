using DeckTools.Model;
using DeckTools.Solver.Constraints;
using DeckTools.Solver.Electrical;
using DeckTools.Solver.Explicit;
using DeckTools.Solver.Heat;
using DeckTools.Solver.Interfaces;
using DeckTools.Solver.Loading;
using DeckTools.Solver.Materials;
using DeckTools.Solver.Routines;
using DeckTools.Solver.Solids;

namespace DeckTools.Solver.Procedures;

/// <summary>Every source of terms. No term reads what another has found, so their order changes nothing but rounding.</summary>
internal static class AllPhysics
{
    public static IReadOnlyList<IPhysics> Of(Analysis analysis, InterfaceSet joints, Func<Material, bool, MaterialLaw> lawOf)
    {
        ContactEnforcement Enforce(ContactTracker tracker, StepPlan plan) => plan.Step.Procedure.Product == Products.Explicit
            ? new KinematicEnforcement(analysis, tracker, plan)
            : new PenaltyContact(analysis, tracker, plan.Timing);

        var interfaces = new InterfacePhysics(analysis, joints, Enforce);
        var inertia = new Inertia(analysis);
        return
        [
            new SolidMechanics(analysis, lawOf, inertia.LeanPathOf),
            new MechanicalLoads(analysis),
            inertia,
            new HubPhysics(analysis),
            new BulkHeat(analysis),
            new AppliedLoads(analysis),
            new AmbientExchange(analysis),
            new ForcedConvection(analysis),
            new RoutineLoading(analysis),
            new HeatGeneration(analysis),
            interfaces,
            new Electricity(analysis, interfaces),
        ];
    }
}
