using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Solver.Linear;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Linear;

public class ElasticMultigridTests
{
    [Theory]
    [InlineData(1e11)]
    [InlineData(1e17)]
    public void Any_penalty_takes_few_iterations(double penalty)
    {
        LinearReport report = Held([9, 8]).Join(penalty, 2, 2).Join(1e11, 0, 0).Join(1e11, 1, 1).Recover(1e-5);

        report.Method.ShouldBe(LinearMethod.Multigrid);
        report.Iterations.ShouldBeLessThan(24);
    }

    [Fact]
    public void A_column_that_can_bend_takes_few_iterations()
    {
        LinearReport report =
            new Blocks([15], Manufactured.Displacements, height: 2).Stiffen(8e10).Hold(1e13, 0, 1, 2).Recover(1e-7);

        report.Method.ShouldBe(LinearMethod.Multigrid);
        report.Iterations.ShouldBeLessThan(35);
    }

    [Theory]
    [InlineData(1e-70)]
    [InlineData(1e50)]
    public void Stiffnesses_beyond_single_precision_take_no_more_iterations(double unit)
    {
        Blocks blocks = Held([12]);
        LinearReport usual = blocks.Recover(1e-7);
        Vectors.Scale(blocks.Matrix.Values, unit);

        LinearReport report = blocks.Recover(1e-7);

        report.Method.ShouldBe(LinearMethod.Multigrid);
        report.Iterations.ShouldBeLessThanOrEqualTo(usual.Iterations + 1);
    }

    [Fact]
    public void A_body_that_is_set_free_to_slide_is_found_without_a_load()
    {
        Blocks blocks = Held([9, 8]).Join(1e15, 2, 2).Join(1e13, 1, 1).Join(1e13, 0, 0);
        var solver = new LinearSolver(blocks.Hints);
        blocks.Recover(1e-7, solver).Method.ShouldBe(LinearMethod.Multigrid);
        double[] sliding = Held([9, 8]).Join(1e15, 2, 2).Join(1e13, 1, 1).Join(1e-30, 0, 0).Matrix.Values;
        sliding.CopyTo(blocks.Matrix.Values, 0);

        blocks.BlockOf(SingularUnknown(blocks, solver)).ShouldBe(1);
    }

    [Fact]
    public void A_mechanism_inside_an_aggregate_is_found_without_a_load()
    {
        // Two neighbours hold each other along x, and nothing else does.
        Blocks blocks = Held([11]);
        int[] pair = [3 * 800, 3 * 801];
        foreach (int unknown in pair)
        {
            foreach (int other in blocks.Matrix.Pattern.Row(unknown))
            {
                blocks.Matrix.Add(unknown, other, -blocks.Matrix[unknown, other]);
                blocks.Matrix.Add(other, unknown, -blocks.Matrix[other, unknown]);
            }
        }

        blocks.Matrix.Add(pair, [1e10, -1e10, -1e10, 1e10]);

        SingularUnknown(blocks, new LinearSolver(blocks.Hints)).ShouldBeOneOf(pair);
    }

    [Fact]
    public void A_large_joint_passes_the_force_and_the_heat_of_its_springs_and_resistances_in_series()
    {
        Frame frame = Solving.Solve($"""
            {new BoxMesh("A", "C3D8T", Shape.Hex8, 9)}
            {new BoxMesh("B", "C3D8T", Shape.Hex8, 8) { Place = at => at + Vec3.UnitX, Label = index => index + 5001 }}
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            2.
            *ELASTIC
            100., 0.
            *SURFACE INTERACTION, NAME=JOINT
            *SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR
            1e4
            *GAP CONDUCTANCE, PRESSURE
            4., 0.
            14., 1.
            *CONTACT PAIR, INTERACTION=JOINT, TYPE=SURFACE TO SURFACE
            A_X1, B_X0
            *STEP
            *COUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE
            0.5, 1.
            *BOUNDARY
            A_X0, 1, 3
            B_X1, 2, 3
            B_X1, 1, 1, -0.01
            A_X0, 11, 11, 100.
            B_X1, 11, 11, 0.
            *END STEP
            """).LastFrame();

        const double Pressure = 0.01 / (2 / 100.0 + 1 / 1e4), Flux = 100 / (2 / 2.0 + 1 / (4 + 10 * Pressure));
        frame.Nodes.Named("RF1").Values.Where(force => force > 0).Sum().ShouldBe(Pressure, 1e-9 * Pressure);
        frame.Nodes.Named("RFL11").Values.Where(heat => heat > 0).Sum().ShouldBe(Flux, 1e-9 * Flux);
    }

    private static Blocks Held(int[] divisions) =>
        new Blocks(divisions, Manufactured.Displacements).Stiffen(8e10).Hold(1e13, 0, 1, 2);

    private static int SingularUnknown(Blocks blocks, LinearSolver solver)
    {
        var noLoad = new double[blocks.Size];
        var error = Should.Throw<LinearSolveException>(() => solver.Solve(blocks.Matrix, noLoad, noLoad));
        error.Failure.ShouldBe(LinearFailure.Singular);
        return error.Unknown;
    }
}
