using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Loading;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>
/// The deformable elements, in each step that solves for displacements. It keeps their state from step to step.
/// </summary>
/// <param name="lawOf">The law of a material, in plane stress or not.</param>
/// <param name="leanPathOf">A faster term for a block, if there is one.</param>
internal sealed class SolidMechanics(
    Analysis analysis, Func<Material, bool, MaterialLaw> lawOf, Func<SolidBlock, Term?> leanPathOf)
    : IPhysics
{
    private readonly HistoryStore history = new(analysis.Mesh.ElementCount);

    private InitialState Initial => field ??= InitialState.Of(analysis);

    private Dictionary<int, BoltCut> Cuts => field ??= BoltCuts.Of(analysis);

    public IEnumerable<Term> TermsOf(StepPlan plan)
    {
        if (analysis.Job.SolvedFields().HasFlag(Unknowns.Displacement))
        {
            Initial.Returned.BeginStep(plan, history);
        }

        if (!plan.Step.Procedure.Has(Unknowns.Displacement))
        {
            return [];
        }

        SolidBlock[] blocks =
        [
            .. plan.Domain.BlocksWith(Unknowns.Displacement).Where(block => !block.IsRigid)
                .Select(block => SolidOf(block) with { HasFiniteStrain = plan.Domain.Deforms }),
        ];
        IEnumerable<Term> others = plan.Domain.Deforms
            ? [
                .. blocks.Where(block => block.ChangesThickness).Select(block => new ThicknessChange(block)),
                .. blocks.Where(LockingWatch.Concerns).Select(block => new LockingWatch(block)),
            ]
            : [new RotationWatch(analysis, plan.Step, blocks)];
        return [.. blocks.Select(block => leanPathOf(block) ?? new SolidForces(block)), .. others];
    }

    private SolidBlock SolidOf(CellBlock block) =>
        new(analysis, block, lawOf(block.Material, block.Type.Space == ElementSpace.PlaneStress), Initial, Cuts, history);
}
