using DeckTools.Geometry;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Core;

/// <summary>Tells the linear solver what each unknown of a step measures, and where it is.</summary>
internal static class SolverHints
{
    public static UnknownHints For(Elimination elimination, ReadOnlySpan<Vec3> positions)
    {
        var hints = new UnknownHints(new Quantity[elimination.UnknownCount], new Vec3[elimination.UnknownCount]);
        for (int unknown = 0; unknown < elimination.UnknownCount; unknown++)
        {
            int dof = elimination.Free[unknown];
            hints.Positions![unknown] = positions[elimination.Dofs.NodeOf(dof)];
            hints.Quantities![unknown] = elimination.Dofs.NumberOf(dof) switch
            {
                >= Dof.Temperature => Quantity.Temperature,
                Dof.Potential => Quantity.Potential,
                1 => Quantity.DisplacementX,
                2 => Quantity.DisplacementY,
                _ => Quantity.DisplacementZ,
            };
        }

        return hints;
    }
}
