using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Heat;

/// <summary>Conduction in the elements of one block.</summary>
/// <param name="positions">Where the nodes are.</param>
/// <param name="isDeforming">Whether the Jacobian needs the derivatives by the displacements.</param>
internal sealed class Conduction(Analysis analysis, CellBlock block, Vec3[] positions, bool isDeforming = false) : Term
{
    private readonly ConductivityLaw law = new(block, block.Material.Conductivity!);
    private readonly ElementLoop loop = new(
        block.Elements,
        () => isDeforming
            ? new MovingConductionCell(analysis, block, positions)
            : new ConductionCell(analysis, block, positions));

    public override Variability Variability =>
        law.DependsOnTemperature || isDeforming ? Variability.Nonlinear : Variability.Constant;

    public override bool HasFixedJacobian => Variability == Variability.Constant;

    public override void Couple(Couplings couplings) => loop.Couple(couplings);

    public override void Evaluate(State state, Assembler assembler) => loop.Evaluate(state, assembler);

    /// <summary>Shells have no HFL.</summary>
    public override void Report(State state, Output output)
    {
        if (block.Slice is null)
        {
            output.Elements.AddRange(CentralFlux.Of(analysis, block, positions, law, Dof.Temperature, "HFL"));
        }
    }
}
