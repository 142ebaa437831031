using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Constraints;

/// <summary>Each node's share in a distributing coupling: its area, times a factor that falls with its distance.</summary>
internal static class CouplingWeights
{
    /// <returns>They sum to one.</returns>
    public static (int Node, double Weight)[] Of(Analysis analysis, Coupling coupling, int[] nodes)
    {
        Dictionary<int, double> areas = AreasOf(analysis, coupling.Region);
        double DistanceOf(int node) => (analysis.Positions[node] - analysis.Positions[coupling.ReferenceNode]).Length;

        double farthest = nodes.Select(DistanceOf).DefaultIfEmpty().Max();
        double[] weights =
            Array.ConvertAll(nodes, node => areas[node] * FactorOf(coupling.Weighting, DistanceOf(node) / farthest));
        double total = weights.Sum();
        return total > 1e-9 * nodes.Sum(node => Math.Abs(areas[node]))
            ? [.. nodes.Zip(weights, (node, weight) => (node, weight / total))]
            : throw new SolveException(
                SolverRules.InvalidProperty,
                coupling.Card.Span,
                "no node of this distributing coupling has a weight",
                "check its INFLUENCE RADIUS; a WEIGHTING METHOD other than UNIFORM gives the farthest nodes none");
    }

    private static double FactorOf(CouplingWeighting weighting, double distance) => weighting switch
    {
        CouplingWeighting.Linear => 1 - distance,
        CouplingWeighting.Quadratic => 1 - distance * distance,
        CouplingWeighting.Cubic => 1 - distance * distance * (3 - 2 * distance),
        _ => 1,
    };

    private static Dictionary<int, double> AreasOf(Analysis analysis, LoadRegion region)
    {
        Dictionary<int, double> areas = region.Nodes.ToDictionary(listed => listed.Node, listed => listed.Area ?? 1);
        var geometry = new CellGeometry(analysis);
        foreach (Face face in region.Faces)
        {
            (int[] nodes, var rule) = (analysis.Mesh.NodesOf(face), Geometry.Quadrature.Full(analysis.Mesh.ShapeOf(face)));
            geometry.Load(face.Element, nodes, analysis.Positions);
            for (int point = 0; point < rule.Count; point++)
            {
                geometry.MoveTo(rule, point);
                foreach ((int index, int node) in nodes.Index())
                {
                    areas[node] = areas.GetValueOrDefault(node) + geometry.Measure * rule.Values(point)[index];
                }
            }
        }

        return areas;
    }
}
