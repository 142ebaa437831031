using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Heat;

/// <summary>
/// Fourier's law on the current shape of a solid, with the derivatives by its displacements: as a node of gradient g moves, each
/// gradient ∇f changes by −(∇f · δx) g, the volume grows, and the axes of the material turn. Its degrees of freedom are the
/// temperatures, then the displacements.
/// </summary>
internal sealed class MovingConductionCell(Analysis analysis, CellBlock block, Vec3[] positions) : IElementIntegrand
{
    private readonly ScalarCell cell = new(analysis, block, block.GradientRule);
    private readonly ConductivityLaw law = new(block, block.Material.Conductivity!);
    private readonly int dimension = block.Shape.Dimension();

    public int[] Dofs { get; } = new int[block.Shape.NodeCount() * (1 + block.Shape.Dimension())];

    public int RowCount { get; } = block.Shape.NodeCount();

    public void Load(int element)
    {
        cell.Load(element, positions);
        cell.Dofs.CopyTo(Dofs, 0);
        ReadOnlySpan<int> nodes = analysis.Mesh.NodesOf(element);
        for (int i = 0; i < RowCount * dimension; i++)
        {
            Dofs[RowCount + i] = analysis.Dofs[nodes[i / dimension], 1 + i % dimension];
        }
    }

    public double Integrate(State state, Span<double> residual, Span<double> jacobian)
    {
        for (int point = 0; point < cell.PointCount; point++)
        {
            cell.MoveTo(point);
            (SymmetricTensor conductivity, SymmetricTensor slope) = law.At(cell, state.At(cell.Dofs, cell.Values));
            Vec3 gradient = cell.GradientOf(state.Values);
            AddColumn(residual, 0, 1, conductivity * gradient);
            for (int node = 0; !jacobian.IsEmpty && node < RowCount; node++)
            {
                Vec3 change = conductivity * cell.Gradients[node] + cell.Values[node] * (slope * gradient);
                AddColumn(jacobian, node, Dofs.Length, change);
            }

            if (!jacobian.IsEmpty)
            {
                AddByDisplacements(jacobian, conductivity, gradient);
            }
        }

        return 0;
    }

    private void AddByDisplacements(Span<double> jacobian, in SymmetricTensor conductivity, Vec3 gradient)
    {
        Vec3 uphill = conductivity * gradient;
        double perRadius = block.Type.Space == ElementSpace.Axisymmetric ? 1 / cell.Geometry.Position.X : 0;
        TurnedMaterial? turned = law.IsIsotropic ? null : cell.Turned;
        for (int column = 0; column < RowCount * dimension; column++)
        {
            (int node, Vec3 move) = NodalVectors.Locate(column, dimension);
            Vec3 ofNode = cell.Gradients[node];
            double growth = ofNode.Dot(move) + cell.Values[node] * perRadius * move.X;
            Vec3 spin = turned?.SpinBy(move, ofNode) ?? Vec3.Zero;
            Vec3 change = growth * uphill - ofNode.Dot(uphill) * move + spin.Cross(uphill)
                - conductivity * (gradient.Dot(move) * ofNode + spin.Cross(gradient));
            AddColumn(jacobian, RowCount + column, Dofs.Length, change);
        }
    }

    private void AddColumn(Span<double> matrix, int column, int width, Vec3 uphill)
    {
        ReadOnlySpan<Vec3> gradients = cell.Gradients;
        for (int row = 0; row < gradients.Length; row++)
        {
            matrix[row * width + column] += cell.Volume * gradients[row].Dot(uphill);
        }
    }
}
