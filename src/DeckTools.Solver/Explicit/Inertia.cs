using DeckTools.Contact;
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
    private MovingElement[] deformable = [];
    private BulkViscosity viscosity = BulkViscosity.Default;

    public override Variability Variability => Variability.Constant;

    public Dictionary<int, MovingElement> Elements =>
        field ??= Solids().Concat(Points()).Concat(Rotors()).GroupBy(one => one.Element)
            .ToDictionary(same => same.Key, same => same.Last());

    /// <summary>By degree of freedom: the mean over the last increment.</summary>
    public double[] Velocities => field ??= InitialVelocities.Of(analysis);

    /// <summary>The length of the last increment, or zero before the first.</summary>
    public double LastLength { get; set; }

    public IEnumerable<Term> TermsOf(StepPlan plan)
    {
        viscosity = plan.Step.BulkViscosity;
        return plan.Step.Procedure.Product == Products.Explicit ? [this] : [];
    }

    public void FindFrequencies(IEnumerable<SolidForces> blocks)
    {
        foreach (SolidForces block in blocks)
        {
            Array.ForEach(block.Elements, element => Elements[element].FindFrequency(block.StiffnessOf(element)));
        }

        deformable = [.. Elements.Values.Where(element => element.Frequency > 0)];
    }

    public override void Evaluate(State state, Assembler assembler)
    {
        foreach (MovingElement element in viscosity is { Linear: 0, Quadratic: 0 } ? [] : deformable)
        {
            element.AddViscosity(assembler, Velocities, viscosity);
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

    private IEnumerable<MovingElement> Solids()
    {
        var initial = InitialState.Of(analysis);
        foreach (CellBlock block in analysis.Blocks.Where(block => block.Has(Unknowns.Displacement)))
        {
            var cell = new ScalarCell(analysis, block, block.FullRule);
            var density = TableFunction.Of(block.Material.Density!);
            foreach (int element in block.Elements)
            {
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
