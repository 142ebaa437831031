using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Solids;

namespace DeckTools.Solver.Explicit;

/// <summary>The masses of held and rigid shells: those of all the slices of their thickness, lumped at their nodes.</summary>
internal static class ShellMasses
{
    public static IEnumerable<MovingElement> Of(Analysis analysis)
    {
        CellBlock[] slices = [.. analysis.Blocks.Where(block => block.Slice is not null && block.Has(Unknowns.Displacement))];
        if (slices.Length == 0)
        {
            return [];
        }

        var initial = InitialState.Of(analysis);
        int directions = ElementDofs.DirectionsOf(analysis.Job);
        Dictionary<int, double[]> masses = [];
        Array.ForEach(slices, slice => AddSlice(analysis, slice, initial, masses));
        IEnumerable<int> DofsAt(int node) => Enumerable.Range(1, directions).Select(number => analysis.Dofs[node, number]);
        return masses.Select(shell => new MovingElement(
            shell.Key,
            [.. analysis.Mesh.NodesOf(shell.Key).ToArray().SelectMany(DofsAt)],
            [.. shell.Value.SelectMany(mass => Enumerable.Repeat(mass, directions))]));
    }

    private static void AddSlice(Analysis analysis, CellBlock slice, InitialState initial, Dictionary<int, double[]> masses)
    {
        var cell = new ScalarCell(analysis, slice, slice.FullRule);
        TableFunction? table = slice.Material.Density is { } given ? TableFunction.Of(given) : null;
        foreach (int element in slice.Elements)
        {
            cell.Load(element, analysis.Positions);
            double density = initial.DensityOf(table, analysis.Mesh.NodesOf(element));
            double[] atNodes = masses.GetOrAdd(element, _ => new double[slice.Shape.NodeCount()]);
            foreach ((int index, double volume) in Lumping.VolumesOf(cell, slice.Shape.IsQuadratic()).Index())
            {
                atNodes[index % atNodes.Length] += density * volume;
            }
        }
    }
}
