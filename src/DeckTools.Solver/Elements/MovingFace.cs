using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Elements;

/// <summary>
/// A face on the current shape: the area and the normal at each of its points, and how they follow the displacements. With the
/// surface gradient g of a node, δA = A (g · δx + N δr / r) and δn = −(n · δx) g.
/// </summary>
internal sealed class MovingFace
{
    private readonly Face face;
    private readonly Vec3[] positions;
    private readonly CellGeometry geometry;
    private readonly int dimension;
    private readonly bool isAxisymmetric;

    private MovingFace(Analysis analysis, Face face, Vec3[] positions, CellGeometry geometry)
    {
        (this.face, this.positions, this.geometry) = (face, positions, geometry);
        ElementSpace space = analysis.Mesh.TypeOf(face.Element).Space;
        (dimension, isAxisymmetric) = (space == ElementSpace.ThreeDimensional ? 3 : 2, space == ElementSpace.Axisymmetric);
        (Nodes, Rule) = (analysis.Mesh.NodesOf(face), Quadrature.Full(analysis.Mesh.ShapeOf(face)));
        Dofs = [.. Nodes.SelectMany(node => Enumerable.Range(1, dimension).Select(number => analysis.Dofs[node, number]))];
    }

    public int[] Nodes { get; }

    /// <summary>The displacements, node after node.</summary>
    public int[] Dofs { get; }

    public QuadratureRule Rule { get; }

    /// <summary>The area that the current point stands for.</summary>
    public double Area => geometry.Measure;

    /// <param name="geometry">A buffer, which faces may share if they are used one after another.</param>
    /// <returns>Null for a face that stays where it starts.</returns>
    public static MovingFace? Of(Analysis analysis, Face face, Vec3[] positions, CellGeometry geometry) =>
        positions != analysis.Positions && new MovingFace(analysis, face, positions, geometry) is var moving
            && !moving.Dofs.Contains(-1)
            ? moving
            : null;

    /// <summary>The points must be visited in order, from the first.</summary>
    public void MoveTo(int point)
    {
        if (point == 0)
        {
            geometry.Load(face.Element, Nodes, positions);
        }

        geometry.MoveTo(Rule, point);
    }

    /// <summary>
    /// Adds how a flow out of the current point follows the displacements, where it is in proportion to the area.
    /// </summary>
    public void AddStretching(Assembler assembler, int point, ReadOnlySpan<int> rows, double flow)
    {
        Span<double> growth = stackalloc double[Dofs.Length];
        Span<double> block = stackalloc double[rows.Length * Dofs.Length];
        for (int i = 0; i < Dofs.Length; i++)
        {
            growth[i] = GrowthBy(point, i / dimension)[i % dimension];
        }

        Blocks.AddOuter(block, Rule.Values(point), growth, flow);
        assembler.AddJacobian(rows, Dofs, block);
    }

    /// <summary>
    /// Adds the force with which the body resists a pressure on the current point, and its stiffness if wanted.
    /// </summary>
    public void AddPressure(int point, double pressure, Span<double> forces, Span<double> stiffness)
    {
        ReadOnlySpan<double> values = Rule.Values(point);
        Vec3 force = pressure * Area * geometry.Outward;
        for (int row = 0; row < Dofs.Length; row++)
        {
            forces[row] += values[row / dimension] * force[row % dimension];
        }

        for (int column = 0; !stiffness.IsEmpty && column < Dofs.Length; column++)
        {
            (int node, int axis) = Math.DivRem(column, dimension);
            Vec3 change = GrowthBy(point, node)[axis] * force - force[axis] * geometry.Gradients[node];
            for (int row = 0; row < Dofs.Length; row++)
            {
                stiffness[row * Dofs.Length + column] += values[row / dimension] * change[row % dimension];
            }
        }
    }

    private Vec3 GrowthBy(int point, int node) =>
        geometry.Gradients[node] + (isAxisymmetric ? Rule.Values(point)[node] / geometry.Position.X : 0) * Vec3.UnitX;
}
