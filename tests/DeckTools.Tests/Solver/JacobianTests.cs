using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Solver.Core;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Materials;
using DeckTools.Solver.Procedures;
using DeckTools.Solver.Stepping;

namespace DeckTools.Tests.Solver;

public class JacobianTests
{
    [Theory]
    [InlineData("DC3D8", Shape.Hex8, "")]
    [InlineData("DC3D10", Shape.Tet10, "")]
    [InlineData("DC3D8", Shape.Hex8, "*EQUATION\n3\n2, 11, 1., 3, 11, -0.3, 502, 11, -0.6\n")]
    public void Every_law_has_its_exact_derivative(string type, Shape shape, string constraint) =>
        ShouldMatchDifferences(
            new JointModel { Secondary = (type, shape) }.ToString().Replace("*STEP", constraint + "*STEP"), 300, 900);

    /// <summary>Compares the Jacobian of a deck's first step with central differences, at random values within a range.</summary>
    internal static void ShouldMatchDifferences(string deck, double low, double high, MaterialLaw? law = null)
    {
        Analysis analysis = Solving.AnalysisOf(deck);
        StepRun run = new StepSequence(analysis, law is null ? null : (_, _) => law).Prepare(analysis.Job.Steps[0]);
        run.Begin(run.Period);
        Equations equations = run.Equations;
        int[] free = equations.Elimination.Free;
        var random = new Random(3);
        double[] at = Array.ConvertAll(free, _ => double.Lerp(low, high, random.NextDouble()));
        double[] direction = Array.ConvertAll(free, _ => 1e-6 * (high - low) * (random.NextDouble() - 0.5));
        double[] ResidualAt(double distance, SparseMatrix? jacobian = null)
        {
            for (int unknown = 0; unknown < free.Length; unknown++)
            {
                equations.State.Values[free[unknown]] = at[unknown] + distance * direction[unknown];
            }

            equations.Elimination.Distribute(equations.State.Values);
            equations.Evaluate(jacobian);
            return Array.ConvertAll(free, dof => equations.Assembler.Residual[dof]);
        }

        SparseMatrix matrix = equations.CreateJacobian();

        // The first Jacobian of an increment goes by the contact status of the last one.
        ResidualAt(0);
        equations.UpdateActiveSet();
        ShouldRepeatInAnyOrder(equations);
        equations.UpdateActiveSet();
        ResidualAt(0, matrix);
        double[] predicted = new double[free.Length];
        matrix.Multiply(direction, predicted);

        double[] differences = [.. ResidualAt(1).Zip(ResidualAt(-1), (ahead, behind) => (ahead - behind) / 2)];
        predicted.ShouldBe(differences, 5e-9 * differences.Max(Math.Abs));
    }

    /// <summary>Evaluating changes no state, and no term reads what another has found.</summary>
    private static void ShouldRepeatInAnyOrder(Equations equations)
    {
        double[] Evaluated(Term[] terms)
        {
            SparseMatrix matrix = equations.CreateJacobian();
            equations.Assembler.Evaluate(terms, equations.State, matrix);
            double[] product = new double[matrix.Size];
            matrix.Multiply([.. product.Select((_, index) => Math.Sin(index))], product);
            return [.. equations.Assembler.Residual, .. product];
        }

        double[] reversed = Evaluated([.. equations.Terms.Reverse()]);
        double[] first = Evaluated(equations.Terms);
        equations.Evaluate();

        Evaluated(equations.Terms).ShouldBe(first);
        reversed.ShouldBe(first, 1e-14 * first.Max(Math.Abs));
    }
}
