using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Loading;
using DeckTools.Solver.Solids;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// The masses and the velocities, which pass from one explicit step to the next. Its own force is bulk viscosity.
/// </summary>
internal sealed class Inertia(Analysis analysis) : Term, IPhysics
{
    private readonly Dictionary<CellBlock, OnePointForces> leanBlocks = [];
    private MovingElement[] ofFixedShape = [];
    private ElementLoop[] ofChangingShape = [];
    private BulkViscosity viscosity = BulkViscosity.Default;

    public override Variability Variability => Variability.Constant;

    public Dictionary<int, MovingElement> Elements =>
        field ??= Solids().Concat(ShellMasses.Of(analysis)).Concat(Points()).Concat(Rotors()).GroupBy(one => one.Element)
            .ToDictionary(same => same.Key, same => same.Last());

    /// <summary>By degree of freedom: the mean over the last increment.</summary>
    public double[] Velocities => field ??= InitialVelocities.Of(analysis);

    /// <summary>The length of the last increment, or zero before the first.</summary>
    public double LastLength { get; set; }

    public override IEnumerable<string> Notes => analysis.Blocks.Any(block => block.Slice is not null)
        ? ["Shells are held or rigid, and have no stress. So the reactions at their nodes leave out their thermal stress."]
        : [];

    public IEnumerable<Term> TermsOf(StepPlan plan)
    {
        viscosity = plan.Step.BulkViscosity;
        return plan.Step.Procedure.Product == Products.Explicit ? [this] : [];
    }

    /// <summary>The lean path of a block, if one serves it. It lasts through the job.</summary>
    public Term? LeanPathOf(SolidBlock block)
    {
        if (OnePointForces.Serves(block) && !leanBlocks.ContainsKey(block.Cells))
        {
            leanBlocks[block.Cells] =
                new OnePointForces(block, Array.ConvertAll(block.Cells.Elements, element => Elements[element]));
        }

        return leanBlocks.GetValueOrDefault(block.Cells);
    }

    /// <summary>Gives the step's bulk viscosity to the blocks of the general kernel, on the shape that they have.</summary>
    public void Damp(IEnumerable<SolidForces> blocks)
    {
        ILookup<bool, CellBlock> byChange = blocks.ToLookup(solid => solid.Block.HasFiniteStrain, solid => solid.Block.Cells);
        ofFixedShape = [.. byChange[false].SelectMany(block => block.Elements).Select(element => Elements[element])];
        ElementLoop LoopOf(CellBlock block) => new(block.Elements, () => new ViscousCell(analysis, block, this, viscosity));
        ofChangingShape = [.. byChange[true].Select(LoopOf)];
        foreach (IGrouping<bool, CellBlock> alike in byChange)
        {
            foreach (CellBlock block in alike)
            {
                Measure(block, alike.Key ? analysis.State.Shape!.Positions : analysis.Positions);
            }
        }
    }

    public override void Evaluate(State state, Assembler assembler)
    {
        foreach (MovingElement element in viscosity is { Linear: 0, Quadratic: 0 } ? [] : ofFixedShape)
        {
            assembler.Add(
                element.Dofs, element.VolumeGradient, element.FindViscosity(Velocities, viscosity, limitsIncrement: false));
        }

        foreach (ElementLoop loop in ofChangingShape)
        {
            loop.Evaluate(state, assembler);
        }
    }

    public override void Report(State state, Output output)
    {
        DofMap dofs = analysis.Dofs;
        output.Nodes.AddRange(
            from dof in Enumerable.Range(0, dofs.NodalCount)
            where dofs.FieldOf(dof) == Unknowns.Displacement
            group dof by dofs.NumberOf(dof) into column
            let name = column.Key < Dof.Rotation ? $"V{column.Key}" : $"VR{column.Key - Dof.Rotation + 1}"
            select new Variable(name, [.. column.Select(dofs.NodeOf)], [.. column.Select(dof => Velocities[dof])]));
    }

    private void Measure(CellBlock block, Vec3[] positions)
    {
        var cell = new ScalarCell(analysis, block, block.GradientRule);
        foreach (int element in block.Elements)
        {
            cell.Load(element, positions);
            Elements[element].Measure(cell, block);
        }
    }

    private IEnumerable<MovingElement> Solids()
    {
        var initial = InitialState.Of(analysis);
        foreach (CellBlock block in analysis.Blocks.Where(block => block.Slice is null && block.Has(Unknowns.Displacement)))
        {
            var cell = new ScalarCell(analysis, block, block.FullRule);
            var density = TableFunction.Of(block.Material.Density!);
            foreach (int element in block.Elements)
            {
                cell.Load(element, analysis.Positions);
                yield return MovingElement.OfSolid(
                    analysis, block, cell, element, initial.DensityOf(density, analysis.Mesh.NodesOf(element)));
            }
        }
    }

    private IEnumerable<MovingElement> Points() =>
        from points in analysis.Job.PointMasses
        from element in points.Elements
        let dofs = analysis.Dofs.At(analysis.Mesh.NodesOf(element)[0]).Where(analysis.Dofs.IsTranslation).ToArray()
        select new MovingElement(element, dofs, Array.ConvertAll(dofs, _ => points.Mass));

    /// <summary>Their inertia is a hub's. They are listed for their mass scaling.</summary>
    private IEnumerable<MovingElement> Rotors() =>
        analysis.Job.RotaryInertias.SelectMany(inertia => inertia.Elements).Select(element => new MovingElement(element, [], []));
}
