using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Elements;

/// <summary>
/// One face, or one node, that a distributed load acts on. Loads on equal patches replace each other between steps.
/// </summary>
/// <param name="Surface">Loads on different surfaces add up where those overlap.</param>
/// <param name="Node">-1 for a face.</param>
internal readonly record struct Patch(Surface? Surface, Face Face, int Node = -1, int NodeDof = 0, double NodeArea = 0)
{
    public static IEnumerable<Patch> Of(LoadRegion region) =>
        region.Faces.Select(face => new Patch(region.Surface, face))
            .Concat(region.Nodes.Select(node => new Patch(region.Surface, default, node.Node, region.NodeDof, node.Area ?? 1)));

    public bool IsIn(Domain domain) => Node < 0 ? domain.Contains(Face.Element) : domain.ContainsNode(Node);

    public bool Equals(Patch other) => (Surface, Face, Node, NodeDof) == (other.Surface, other.Face, other.Node, other.NodeDof);

    public override int GetHashCode() => HashCode.Combine(Face, Node);
}

/// <summary>A patch, ready to integrate over.</summary>
/// <param name="Areas">The area that each point of the rule stands for.</param>
internal sealed record SampledPatch(int[] Nodes, int[] Dofs, QuadratureRule Rule, double[] Areas)
{
    /// <summary>Set where the areas follow the current shape.</summary>
    public MovingFace? Moving { get; init; }

    /// <summary>Brings the area of a point up to date. The points must be visited in order, from the first.</summary>
    public double CurrentAreaAt(int point)
    {
        Moving?.MoveTo(point);
        return Moving is null ? Areas[point] : Areas[point] = Moving.Area;
    }

    /// <summary>Adds, if the Jacobian is wanted, how a flow out of the point that was last visited follows its area.</summary>
    public void AddStretching(Assembler assembler, int point, double flow)
    {
        if (assembler.WantsJacobian)
        {
            Moving?.AddStretching(assembler, point, Dofs, flow);
        }
    }

    /// <summary>The integral of a node's shape function.</summary>
    public double AreaOf(int node)
    {
        double area = 0;
        for (int point = 0; point < Areas.Length; point++)
        {
            area += Areas[point] * Rule.Values(point)[node];
        }

        return area;
    }
}

/// <param name="positions">Where the nodes are.</param>
internal sealed class PatchSampler(Analysis analysis, Vec3[] positions)
{
    private readonly CellGeometry geometry = new(analysis);

    /// <param name="number">The field's degree of freedom. The top of a shell takes its last temperature instead.</param>
    /// <returns>Null if a node has no such degree of freedom.</returns>
    public SampledPatch? Sample(Patch patch, int number)
    {
        SampledPatch sampled = patch.Node < 0
            ? SampleFace(patch.Face, number)
            : new SampledPatch(
                [patch.Node],
                [analysis.Dofs[patch.Node, number == Dof.Temperature ? patch.NodeDof : number]],
                Quadrature.Full(Shape.Point),
                [patch.NodeArea]);
        return sampled.Dofs.Contains(-1) ? null : sampled;
    }

    private SampledPatch SampleFace(Face face, int number)
    {
        if (face.Kind == FaceKind.Top && number == Dof.Temperature)
        {
            number += (analysis.Job.SectionOf(face.Element)?.TemperatureCount ?? 1) - 1;
        }

        int[] nodes = analysis.Mesh.NodesOf(face);
        QuadratureRule rule = Quadrature.Full(analysis.Mesh.ShapeOf(face));
        geometry.Load(face.Element, nodes, positions);
        double[] areas = new double[rule.Count];
        for (int point = 0; point < rule.Count; point++)
        {
            geometry.MoveTo(rule, point);
            areas[point] = geometry.Measure;
        }

        return new SampledPatch(nodes, analysis.Dofs.At(nodes, number), rule, areas)
        {
            Moving = MovingFace.Of(analysis, face, positions, geometry),
        };
    }
}
