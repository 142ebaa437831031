using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Solids;

/// <summary>The internal forces of the solid elements of one block, and the heat of their dissipation.</summary>
internal sealed class SolidForces : Term, IStiffening
{
    private readonly SolidIntegrand solid;
    private readonly ElementLoop whole;
    private readonly ElementLoop cut;

    public SolidForces(SolidBlock block)
    {
        (Block, solid) = (block, new SolidIntegrand(block));
        block.History.Reserve(Elements, solid.StateSize);
        whole = new ElementLoop([.. Elements.Except(block.Cuts.Keys)], () => new SolidIntegrand(block));
        cut = new ElementLoop(
            Array.FindAll(Elements, block.Cuts.ContainsKey), () => new BoltCutIntegrand(new SolidIntegrand(block), block.Cuts));
    }

    public SolidBlock Block { get; }

    public int[] Elements => Block.Cells.Elements;

    /// <inheritdoc cref="SolidIntegrand.IsLinearElastic"/>
    public bool IsLinearElastic => solid.IsLinearElastic;

    public override Variability Variability => IsLinearElastic && (Block.Law.IsLinear || !Block.Cells.Has(Unknowns.Temperature))
        ? Variability.Constant
        : Variability.Nonlinear;

    public bool CanStiffen => Block.HasFiniteStrain || Block.Law.StateSize > 0;

    public override bool HasFixedJacobian => Variability == Variability.Constant;

    public override IEnumerable<string> Notes => ElementNotes.Of(Block.Cells);

    public override void Couple(Couplings couplings)
    {
        whole.Couple(couplings);
        cut.Couple(couplings);
    }

    public override void Evaluate(State state, Assembler assembler) =>
        assembler.Book(HeatSource.Generated, whole.Evaluate(state, assembler) + cut.Evaluate(state, assembler));

    public override void Commit(State state) => Block.History.Commit(Elements);

    /// <summary>The mean stress of each element, and its like.</summary>
    public override void Report(State state, Output output) => ElementMeans.Report(Block, output, (place, means) =>
    {
        solid.Load(Elements[place]);
        solid.FindMeans(state, means);
    });

    /// <summary>An element's instant stiffness, node after node. It is valid until the next call.</summary>
    public ReadOnlySpan<double> StiffnessOf(int element)
    {
        solid.Load(element);
        return solid.FindStiffness(Block.Analysis.State);
    }
}
