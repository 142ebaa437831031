using System.Runtime.InteropServices;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Elements;

/// <summary>The volume of a block that is lumped at each of its temperatures, on the initial shape.</summary>
internal static class NodalVolumes
{
    /// <param name="lump">Gives each node's part of the loaded element.</param>
    public static (int Dof, double Volume)[] Of(Analysis analysis, CellBlock block, Action<ScalarCell, Span<double>> lump)
    {
        Dictionary<int, double> sums = [];
        var cell = new ScalarCell(analysis, block, block.FullRule);
        Span<double> parts = stackalloc double[cell.Dofs.Length];
        foreach (int element in block.Elements)
        {
            cell.Load(element, analysis.Positions);
            lump(cell, parts);
            for (int i = 0; i < parts.Length; i++)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(sums, cell.Dofs[i], out _) += parts[i];
            }
        }

        return [.. sums.Select(pair => (pair.Key, pair.Value))];
    }
}
