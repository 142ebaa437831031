using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Solids;

/// <summary>Chooses the kinematics of a block. Its state lasts through the job, so the other steps have a say too.</summary>
internal static class Formulations
{
    public static IKinematics Of(SolidBlock block)
    {
        (Analysis analysis, CellBlock cells) = (block.Analysis, block.Cells);
        Step[] moving = [.. analysis.Job.Steps.Where(step => step.Procedure.Has(Unknowns.Displacement))];
        if (!block.HasFiniteStrain)
        {
            var small = new SmallStrain(analysis, cells);
            return Array.Exists(moving, step => step.IsGeometricallyNonlinear)
                ? new StrainBeforeNlgeom(small, cells.Shape.NodeCount() * cells.Shape.Dimension())
                : small;
        }

        return new FiniteStrain(analysis, cells);
    }
}
