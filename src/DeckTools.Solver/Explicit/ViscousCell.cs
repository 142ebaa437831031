using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Explicit;

/// <summary>The bulk viscosity of the elements of a block on their current shape, which it also tells each of them.</summary>
internal sealed class ViscousCell(
    Analysis analysis, CellBlock block, Inertia inertia, BulkViscosity viscosity) : IElementIntegrand
{
    private readonly ScalarCell cell = new(analysis, block, block.GradientRule);
    private MovingElement moving = null!;

    public int[] Dofs { get; } = new int[block.Shape.NodeCount() * block.Shape.Dimension()];

    public void Load(int element)
    {
        moving = inertia.Elements[element];
        moving.Dofs.CopyTo(Dofs, 0);
    }

    public double Integrate(State state, Span<double> residual, Span<double> jacobian)
    {
        cell.Load(moving.Element, state.Shape!.Positions);
        moving.Measure(cell, block);
        double stress = moving.FindViscosity(inertia.Velocities, viscosity, limitsIncrement: true);
        Linear.Vectors.AddScaled(residual, stress, moving.VolumeGradient);
        return 0;
    }
}
