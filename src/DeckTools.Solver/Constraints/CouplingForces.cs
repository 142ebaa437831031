using DeckTools.Solver.Core;

namespace DeckTools.Solver.Constraints;

/// <summary>
/// Enforces the couplings that cannot be eliminated by a penalty, with the energy k c² / 2. Their nodes thus stay free for ties
/// and boundary conditions. An explicit step takes the constraints from here, and meets them in its own way.
/// </summary>
/// <remarks>P. Wriggers, Nonlinear Finite Element Methods, Springer, 2008.</remarks>
internal sealed class CouplingForces(Analysis analysis, QuadraticConstraint[] constraints, bool isImplicit) : Term
{
    /// <summary>The penalty, against the stiffness of the elements at the coupled nodes.</summary>
    private const double Multiple = 1e5;

    /// <summary>Only conditions on both sides can leave a gap of this fraction of the largest displacement.</summary>
    private const double BrokenFraction = 0.01;

    private readonly int width = constraints.Max(constraint => constraint.Dofs.Length);
    private double[] gradient = [];
    private double[] block = [];

    public IReadOnlyList<QuadraticConstraint> Constraints => constraints;

    /// <summary>Even without NLGEOM, so that a direction which the reference node has no use for may stay loose.</summary>
    public override Variability Variability => Variability.Nonlinear;

    public override void Couple(Couplings couplings) => Array.ForEach(constraints, constraint => couplings.Add(constraint.Dofs));

    public override void Evaluate(State state, Assembler assembler)
    {
        foreach (QuadraticConstraint constraint in isImplicit ? constraints : [])
        {
            Add(constraint, state, assembler);
        }
    }

    public override void Review(State state)
    {
        double largest = Enumerable.Range(0, analysis.Dofs.NodalCount)
            .Max(dof => analysis.Dofs.IsTranslation(dof) ? Math.Abs(state.Values[dof]) : 0);
        double allowed = BrokenFraction * largest + 1e-9 * analysis.Extent;
        if (Array.Find(constraints, constraint => Math.Abs(constraint.ValueAt(state.Values)) > allowed) is { } broken)
        {
            throw new SolveException(
                SolverRules.ConflictingConstraints,
                broken.Span,
                "the boundary conditions at the nodes that this joins contradict each other, or those at its reference node",
                "prescribe the motion at the reference node alone");
        }
    }

    private void Add(QuadraticConstraint constraint, State state, Assembler assembler)
    {
        (gradient, block) = gradient.Length > 0 ? (gradient, block) : (new double[width], new double[width * width]);
        (int[] dofs, double penalty) = (constraint.Dofs, Multiple * constraint.Stiffness);
        double force = penalty * constraint.ValueAt(state.Values);
        Span<double> slopes = gradient.AsSpan(0, dofs.Length);
        constraint.GradientAt(state.Values, slopes);
        assembler.Add(dofs, slopes, force);
        if (assembler.WantsJacobian)
        {
            Span<double> stiffness = block.AsSpan(0, dofs.Length * dofs.Length);
            stiffness.Clear();
            Blocks.AddOuter(stiffness, slopes, slopes, penalty);
            constraint.AddCurvature(stiffness, force);
            assembler.AddJacobian(dofs, dofs, stiffness);
        }
    }
}
