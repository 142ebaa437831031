using DeckTools.Geometry;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Solids;

/// <summary>Says what is done for a plastic block whose plain element would lock, or warns that nothing can be.</summary>
internal sealed class LockingWatch(SolidBlock block) : Watch
{
    public override IEnumerable<string> Notes => Integration.Of(block.Analysis.Job, block.Cells).Note is { } note ? [note] : [];

    public static bool Concerns(SolidBlock block) =>
        block.Cells.Material.Plasticity is not null && ElementNotes.CanLock(block.Cells.Type);

    public override void Review(State state)
    {
        if (block.Cells.Shape is Shape.Tri3 or Shape.Tet4)
        {
            block.Analysis.Warn(
                SolverRules.DoubtfulResult,
                block.Cells.Section.Card.Span,
                $"{block.Cells.Type.Name} locks in plastic flow, so the forces may be far too high and the pressures erratic",
                "use first-order quadrilaterals or bricks, or second-order elements");
        }
    }
}
