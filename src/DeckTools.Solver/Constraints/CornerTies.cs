using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Constraints;

/// <summary>
/// The weights of a tie for the fields that second-order facets have at their corners only. A corner's own weights would pass an
/// even flux unevenly. So on each facet the corners take the least-squares fit to what all its nodes would be tied to, and each
/// corner then the mean of its facets by area.
/// </summary>
internal static class CornerTies
{
    /// <summary>By corner. A facet that is not wholly tied takes no part.</summary>
    public static Dictionary<int, NodeWeight[]> Of(Analysis analysis, ContactInterface tie, IReadOnlyList<TiedNode> tied)
    {
        if (analysis.Corners.IsEmpty || tie.Discretization != Discretization.SurfaceToSurface)
        {
            return [];
        }

        Dictionary<int, NodeWeight[]> mainOf = tied.ToDictionary(node => node.Node, node => node.Main);
        Dictionary<int, WeightSum> sums = [];
        var sampler = new PatchSampler(analysis, analysis.Positions);
        foreach (Face face in tie.Secondary.Faces)
        {
            if (sampler.Sample(new Patch(null, face), number: 1) is { } facet && Array.TrueForAll(facet.Nodes, mainOf.ContainsKey)
                && facet.Nodes.Any(node => analysis.Corners.CornersOf(node) is not null) && facet.Areas.Sum() > 0)
            {
                AddFit(sums, facet, analysis.Mesh.ShapeOf(face), mainOf);
            }
        }

        return sums.ToDictionary(corner => corner.Key, corner => corner.Value.Normalized());
    }

    private static void AddFit(
        Dictionary<int, WeightSum> sums, SampledPatch facet, Shape shape, Dictionary<int, NodeWeight[]> mainOf)
    {
        double[][] rows = NormalEquations(facet, shape.Linear());
        double[] areas = Array.ConvertAll(rows, row => row.Take(rows.Length).Sum());
        Blocks.Reduce(rows);
        for (int corner = 0; corner < rows.Length; corner++)
        {
            int own = facet.Nodes[shape.CornerNode(corner)];
            sums.TryAdd(own, new WeightSum());
            foreach ((int index, int node) in facet.Nodes.Index())
            {
                sums[own].Add(mainOf[node], areas[corner] * rows[corner][rows.Length + index]);
            }
        }
    }

    /// <summary>For each corner, the integrals of its linear function times the linear ones, then the facet's own.</summary>
    private static double[][] NormalEquations(SampledPatch facet, Shape linear)
    {
        double[] values = new double[linear.NodeCount()];
        double[][] rows = Array.ConvertAll(values, _ => new double[values.Length + facet.Nodes.Length]);
        for (int point = 0; point < facet.Areas.Length; point++)
        {
            linear.Values(facet.Rule.At(point), values);
            double[] both = [.. values, .. facet.Rule.Values(point)];
            for (int corner = 0; corner < rows.Length; corner++)
            {
                Vectors.AddScaled(rows[corner], facet.Areas[point] * values[corner], both);
            }
        }

        return rows;
    }
}
