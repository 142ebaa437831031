using DeckTools.Solver.Constraints;
using DeckTools.Solver.Core;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Linear.Iterative;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// Meets the couplings that are not eliminated at the end of each increment, by Lagrange multipliers: (G W Gᵀ) λ = −c, where W is
/// the change that a unit force makes. But for the hubs the matrix is nearly diagonal, so conjugate gradients need a few steps.
/// </summary>
/// <remarks>B. Leimkuhler and S. Reich, Simulating Hamiltonian Dynamics, Cambridge University Press, 2004.</remarks>
internal sealed class CouplingProjection
{
    private const int MaxIterations = 50;
    private const double Tolerance = 1e-7;

    /// <summary>Added to the diagonal, as a fraction of it, since boundary conditions may make a constraint redundant.</summary>
    private const double Slack = 1e-9;

    private readonly StepRun run;
    private readonly QuadraticConstraint[] constraints;
    private readonly HubGroup[] groups;
    private readonly int[] touched;
    private readonly double[][] gradients;
    private readonly double[] multipliers, diagonal, remainder, correction;

    /// <summary>By degree of freedom, as is the next.</summary>
    private readonly double[] forces;
    private readonly double[] changes;

    public CouplingProjection(StepRun run, HubMotion hubs)
    {
        this.run = run;
        Elimination elimination = run.Equations.Elimination;
        bool CanMove(int dof) => elimination.UnknownOf(dof) >= 0 || hubs.GroupOf(dof)?.IsFree == true;

        constraints =
        [
            .. run.Equations.Terms.OfType<CouplingForces>().SelectMany(term => term.Constraints)
                .Select(constraint => constraint.Without(elimination)).Where(constraint => constraint.Dofs.Any(CanMove)),
        ];
        int[] dofs = [.. constraints.SelectMany(constraint => constraint.Dofs).Distinct()];
        groups = [.. dofs.Select(hubs.GroupOf).OfType<HubGroup>().Distinct()];
        touched = [.. dofs.Union(groups.SelectMany(group => group.Dofs))];
        gradients = Array.ConvertAll(constraints, constraint => new double[constraint.Dofs.Length]);
        (multipliers, diagonal, remainder, correction) = (ForRows(), ForRows(), ForRows(), ForRows());
        (forces, changes) =
            constraints.Length == 0 ? ([], []) : (new double[elimination.Dofs.Count], new double[elimination.Dofs.Count]);
    }

    /// <summary>Applies the forces of the last increment, so that contact starts from a good guess.</summary>
    public void Begin(Impulse impulse)
    {
        double largest = 0;
        foreach ((int row, QuadraticConstraint constraint) in constraints.Index())
        {
            constraint.GradientAt(impulse.State.Previous, gradients[row]);
            diagonal[row] = 0;
            foreach ((int place, int dof) in constraint.Dofs.Index())
            {
                diagonal[row] += impulse.Scale * impulse.InverseMasses[dof] * gradients[row][place] * gradients[row][place];
            }

            largest = Math.Max(largest, diagonal[row]);
        }

        for (int row = 0; row < diagonal.Length; row++)
        {
            diagonal[row] = diagonal[row] > Slack * largest ? diagonal[row] : largest > 0 ? largest : ComplianceOf(row, impulse);
        }

        Apply(multipliers, impulse);
    }

    /// <summary>
    /// Corrects the displacements, and adds the forces to the residual. The second pass mends the linearization.
    /// </summary>
    public void Finish(Impulse impulse)
    {
        for (int pass = 0; constraints.Length > 0 && pass < 2; pass++)
        {
            Solve(impulse);
            Vectors.AddScaled(multipliers, 1, correction);
            Apply(correction, impulse);
        }

        foreach ((int row, QuadraticConstraint constraint) in constraints.Index())
        {
            run.Equations.Assembler.Add(constraint.Dofs, gradients[row], -multipliers[row]);
        }

        if (constraints.Length > 0)
        {
            run.Equations.Elimination.Condense(run.Equations.Assembler.Residual, run.Equations.Assembler.ResidualScale);
        }
    }

    private double[] ForRows() => new double[constraints.Length];

    private double ComplianceOf(int row, Impulse impulse)
    {
        double[] unit = ForRows();
        unit[row] = 1;
        Respond(unit, impulse);
        return ChangeOf(row) is > 0 and double compliance ? compliance : 1;
    }

    private void Solve(Impulse impulse)
    {
        for (int row = 0; row < constraints.Length; row++)
        {
            (remainder[row], correction[row]) = (-constraints[row].ValueAt(impulse.State.Values), 0);
        }

        double size = SizeOf(remainder, -1), goal = Tolerance * Tolerance * Math.Max(size, SizeOf(multipliers, 1));
        if (size > goal)
        {
            double[] weights = Array.ConvertAll(diagonal, entry => 1 / Math.Sqrt(entry * goal));
            new ConjugateGradients((direction, product) => Multiply(direction, product, impulse), new Jacobi(diagonal), weights)
                .Improve(remainder, correction, MaxIterations, CancellationToken.None);
        }
    }

    private void Multiply(double[] direction, double[] product, Impulse impulse)
    {
        Respond(direction, impulse);
        for (int row = 0; row < constraints.Length; row++)
        {
            product[row] = ChangeOf(row) + Slack * diagonal[row] * direction[row];
        }
    }

    /// <summary>The square of a vector, weighted by the diagonal or by its inverse.</summary>
    private double SizeOf(double[] vector, int power)
    {
        double sum = 0;
        for (int row = 0; row < vector.Length; row++)
        {
            sum += vector[row] * vector[row] * (power > 0 ? diagonal[row] : 1 / diagonal[row]);
        }

        return sum;
    }

    private double ChangeOf(int row)
    {
        double sum = 0;
        for (int place = 0; place < gradients[row].Length; place++)
        {
            sum += gradients[row][place] * changes[constraints[row].Dofs[place]];
        }

        return sum;
    }

    private void Apply(double[] ofRows, Impulse impulse)
    {
        Respond(ofRows, impulse);
        foreach (int dof in touched)
        {
            impulse.State.Values[dof] += changes[dof];
        }
    }

    /// <summary>Finds the changes W Gᵀ λ.</summary>
    private void Respond(double[] ofRows, Impulse impulse)
    {
        for (int row = 0; row < constraints.Length; row++)
        {
            for (int place = 0; place < gradients[row].Length; place++)
            {
                forces[constraints[row].Dofs[place]] += ofRows[row] * gradients[row][place];
            }
        }

        foreach (int dof in touched)
        {
            changes[dof] = impulse.Scale * impulse.InverseMasses[dof] * forces[dof];
        }

        foreach (HubGroup group in groups)
        {
            group.Push(forces, impulse.Scale, changes);
        }

        foreach (int dof in touched)
        {
            forces[dof] = 0;
        }
    }

    private sealed class Jacobi(double[] diagonal) : IPreconditioner
    {
        public void Apply(ReadOnlySpan<double> residual, Span<double> correction) =>
            Vectors.Divide(residual, diagonal, correction);
    }
}
