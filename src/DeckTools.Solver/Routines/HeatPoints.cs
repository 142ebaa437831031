using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Routines;

/// <summary>A point of a face or an element at which a routine gives a heat flux.</summary>
/// <param name="Element">Its index, or -1 for a node of its own.</param>
/// <param name="Number">Its place in the face or the element, from 1.</param>
/// <param name="Measure">The area or the volume that it stands for.</param>
internal readonly record struct HeatPoint(int Element, int Number, PointWeights At, double Measure)
{
    /// <summary>Set on a face that follows the current shape.</summary>
    public SampledPatch? MovingFace { get; init; }

    /// <summary>The measure at the current guess. The points of a face must be visited in order, from the first.</summary>
    public double CurrentMeasure()
    {
        if (MovingFace is not { } face)
        {
            return Measure;
        }

        for (int point = 0; Number == 1 && point < face.Areas.Length; point++)
        {
            face.CurrentAreaAt(point);
        }

        return face.Rule.Shape.IsQuadratic() ? face.Areas[Number - 1] : face.AreaOf(Number - 1);
    }
}

/// <summary>The temperatures, and their nodes, whose weighted sum is the value at a point.</summary>
internal readonly record struct PointWeights(int[] AllNodes, int[] AllDofs, int First, double[] Weights)
{
    public ReadOnlySpan<int> Nodes => AllNodes.AsSpan(First, Weights.Length);

    public ReadOnlySpan<int> Dofs => AllDofs.AsSpan(First, Weights.Length);

    public double Of(double[] values) => State.Interpolate(values, Dofs, Weights);
}

/// <summary>
/// Places the points at which routines are called. As in Abaqus, those of first-order faces and elements are their nodes, each
/// with the integral of its shape function. Second-order ones use their Gauss points.
/// </summary>
internal sealed class HeatPoints(Analysis analysis)
{
    private static readonly double[] Whole = [1];

    private readonly Dictionary<QuadratureRule, double[][]> faceWeights = [];

    /// <param name="element">That of the face, or -1 for a node.</param>
    public IEnumerable<HeatPoint> On(SampledPatch patch, int element)
    {
        SampledPatch? moving = patch.Moving is null ? null : patch;
        if (!patch.Rule.Shape.IsQuadratic())
        {
            return AtNodes(element, patch.Nodes, patch.Dofs, [.. patch.Nodes.Select((_, node) => patch.AreaOf(node))])
                .Select(point => point with { MovingFace = moving });
        }

        double[][] weights = faceWeights.GetOrAdd(
            patch.Rule, rule => [.. Enumerable.Range(0, rule.Count).Select(point => rule.Values(point).ToArray())]);
        return patch.Areas.Select((area, point) =>
            new HeatPoint(element, point + 1, new(patch.Nodes, patch.Dofs, 0, weights[point]), area) { MovingFace = moving });
    }

    /// <summary>Each element has as many, and they follow each other.</summary>
    public List<HeatPoint> In(CellBlock block, IEnumerable<int> elements)
    {
        List<HeatPoint> points = [];
        var cell = new ScalarCell(analysis, block, block.FullRule);
        double[] volumes = new double[cell.Dofs.Length];
        double[]?[] weights = new double[]?[cell.PointCount];
        foreach (int element in elements)
        {
            cell.Load(element, analysis.Positions);
            (int[] nodes, int[] dofs) = (Array.ConvertAll(cell.Dofs, analysis.Dofs.NodeOf), [.. cell.Dofs]);
            if (!block.Shape.IsQuadratic())
            {
                cell.LumpVolume(volumes);
                points.AddRange(AtNodes(element, nodes, dofs, volumes));
                continue;
            }

            for (int point = 0; point < cell.PointCount; point++)
            {
                cell.MoveTo(point);
                var at = new PointWeights(nodes, dofs, 0, weights[point] ??= cell.Values.ToArray());
                points.Add(new HeatPoint(element, point + 1, at, cell.Volume));
            }
        }

        return points;
    }

    private static IEnumerable<HeatPoint> AtNodes(int element, int[] nodes, int[] dofs, double[] measures) => measures.Select(
        (measure, node) => new HeatPoint(element, node + 1, new PointWeights(nodes, dofs, node, Whole), measure));
}
