using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Heat;

/// <summary>Conduction and storage of heat in the elements.</summary>
internal sealed class BulkHeat(Analysis analysis) : IPhysics
{
    public IEnumerable<Term> TermsOf(StepPlan plan)
    {
        (Domain domain, Procedure procedure) = (plan.Domain, plan.Step.Procedure);
        CellBlock[] blocks = [.. domain.BlocksWith(Unknowns.Temperature)];
        bool solvesShape = domain.Deforms && procedure.Has(Unknowns.Displacement) && procedure.Product != Products.Explicit;
        IEnumerable<Term> conduction = blocks.Select(block =>
            new Conduction(analysis, block, domain.Positions, solvesShape && block.Has(Unknowns.Displacement)));

        // The explicit scheme stores the heat itself.
        if (!procedure.Has(Unknowns.Temperature) || procedure is { IsSteady: true } or { Product: Products.Explicit })
        {
            return conduction;
        }

        IEnumerable<Term> points = analysis.Job.PointCapacities.Select(capacity => LumpedStorage.Of(analysis, domain, capacity));
        return [.. conduction, .. blocks.Select(StorageOf), .. points];
    }

    private Term StorageOf(CellBlock block) =>
        block.Shape.IsQuadratic() ? new ConsistentStorage(analysis, block) : LumpedStorage.Of(analysis, block);
}
