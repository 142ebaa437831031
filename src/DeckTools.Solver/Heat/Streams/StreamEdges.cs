using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Heat;

/// <summary>One edge of a convection element, with the flow along it.</summary>
/// <param name="From">The place in the element of the node upstream, as the next is of that downstream.</param>
/// <param name="AtFrom">
/// The part of the mass flow along the edge that the upstream node's equation has, as the next is the other's.
/// </param>
/// <param name="Conductance">The heat per time and degree that the element conducts along the edge.</param>
internal readonly record struct StreamEdge(int From, int To, double AtFrom, double AtTo, double Conductance)
{
    public double MassFlow => AtFrom + AtTo;
}

/// <summary>
/// Resolves the mass flow through a first-order line, quadrilateral or brick into flows along its edges. Node i has
/// ½ ∫ Nᵢ m · ∇ξ dV of the edge that runs along the parametric coordinate ξ. These sum to the exact flow across each face, so the
/// stream conserves heat on any mesh. It is a buffer.
/// </summary>
internal sealed class StreamEdges(Analysis analysis, CellBlock block, Vec3[] positions)
{
    private readonly ScalarCell cell = new(analysis, block, block.FullRule);
    private readonly ConductivityLaw conductivity = new(block, block.Material.Conductivity!);
    private readonly (int Low, int High, int Axis)[] corners = EdgesOf(block.Shape);

    /// <summary>
    /// How much of the conduction along one edge Gauss integration takes from a parallel one. It has a row for each edge.
    /// </summary>
    private double[] Crosstalk => field ??= new double[corners.Length * corners.Length];

    /// <summary>The temperatures of the loaded element.</summary>
    public int[] Dofs => cell.Dofs;

    /// <summary>Those of the loaded element.</summary>
    public StreamEdge[] Edges => field ??= new StreamEdge[corners.Length];

    public void Load(int element, State state)
    {
        cell.Load(element, positions);
        Array.Clear(Edges);
        Array.Clear(Crosstalk);
        for (int point = 0; point < cell.PointCount; point++)
        {
            cell.MoveTo(point);
            AddPoint(FlowPerArea(element, state), conductivity.At(cell, state.At(cell.Dofs, cell.Values)).Value);
        }

        foreach (ref StreamEdge edge in Edges.AsSpan())
        {
            edge = edge.MassFlow < 0 ? new StreamEdge(edge.To, edge.From, -edge.AtTo, -edge.AtFrom, edge.Conductance) : edge;
        }
    }

    /// <summary>
    /// Adds what turns the element's conduction into one along its edges alone, times a share. Without that, the conduction that
    /// the upwinding counts on would partly go to other nodes, and a sudden cold wall would warm the fluid ahead of it.
    /// </summary>
    public void LumpConduction(double share, State state, Assembler assembler)
    {
        ReadOnlySpan<double> signs = [-1, 1, 1, -1];
        Span<double> block = stackalloc double[signs.Length * signs.Length];
        for (int entry = 0; entry < Crosstalk.Length; entry++)
        {
            if (Crosstalk[entry] == 0)
            {
                continue;
            }

            var (first, second) = (corners[entry / corners.Length], corners[entry % corners.Length]);
            ReadOnlySpan<int> dofs = [Dofs[first.Low], Dofs[first.High], Dofs[second.Low], Dofs[second.High]];
            double twist = state.Values[dofs[1]] - state.Values[dofs[0]] - (state.Values[dofs[3]] - state.Values[dofs[2]]);
            assembler.Add(dofs, signs, share * Crosstalk[entry] * twist);
            if (assembler.WantsJacobian)
            {
                block.Clear();
                Blocks.AddOuter(block, signs, signs, share * Crosstalk[entry]);
                assembler.AddJacobian(dofs, dofs, block);
            }
        }
    }

    private static (int Low, int High, int Axis)[] EdgesOf(Shape shape)
    {
        Vec3[] nodes = shape.NodeCoordinates().ToArray();
        return
        [
            .. from axis in Enumerable.Range(0, shape.Dimension())
               from low in nodes.Index()
               from high in nodes.Index()
               let step = high.Item - low.Item
               where step[axis] > 0 && step[axis] == step.Length
               select (low.Index, high.Index, axis),
        ];
    }

    private void AddPoint(Vec3 flow, SymmetricTensor tensor)
    {
        ReadOnlySpan<Vec3> coordinates = block.Shape.NodeCoordinates();
        Span<Vec3> halfSlopes = stackalloc Vec3[block.Shape.Dimension()];
        for (int axis = 0; axis < halfSlopes.Length; axis++)
        {
            for (int node = 0; node < coordinates.Length; node++)
            {
                halfSlopes[axis] += coordinates[node][axis] / 2 * cell.Gradients[node];
            }
        }

        for (int index = 0; index < corners.Length; index++)
        {
            ((int low, int high, int axis), StreamEdge sum) = (corners[index], Edges[index]);
            (double ofLow, double ofHigh) = (cell.Volume * cell.Values[low], cell.Volume * cell.Values[high]);
            double along = flow.Dot(halfSlopes[axis]);
            double conducted = (ofLow + ofHigh) * halfSlopes[axis].Dot(tensor * halfSlopes[axis]);
            Edges[index] =
                new StreamEdge(low, high, sum.AtFrom + ofLow * along, sum.AtTo + ofHigh * along, sum.Conductance + conducted);
            for (int other = 0; other < index; other++)
            {
                double weight =
                    corners[other].Axis == axis ? cell.Values[corners[other].Low] + cell.Values[corners[other].High] : 0;
                Crosstalk[index * corners.Length + other] += weight * conducted;
            }
        }
    }

    /// <summary>A line is given the flow through its whole section, from its first node to its second.</summary>
    private Vec3 FlowPerArea(int element, State state)
    {
        ReadOnlySpan<int> nodes = analysis.Mesh.NodesOf(element);
        Vec3 flow = Vec3.Zero;
        for (int node = 0; node < nodes.Length; node++)
        {
            flow += cell.Values[node] * state.Predefined.MassFlow(nodes[node]);
        }

        return block.Type.Family == ElementFamily.Link
            ? flow.X / block.Section.Thickness * cell.Geometry.Tangent.Normalized()
            : flow;
    }
}
