using DeckTools.Solver.Linear;

namespace DeckTools.Tests.Linear;

public class MultigridTests
{
    [Theory]
    [InlineData(11, 1e-2)]
    [InlineData(11, 1e2)]
    [InlineData(11, 1e4)]
    [InlineData(11, 1e6)]
    [InlineData(11, 1e9)]
    [InlineData(12, 1e9)]
    public void Any_gap_conductance_takes_few_iterations_whether_or_not_the_meshes_match(int upperDivisions, double conductance)
    {
        LinearReport report = new Blocks([12, upperDivisions]).Conduct(50).Hold(1e4, 0).Join(conductance).Recover(1e-7);

        report.Method.ShouldBe(LinearMethod.Multigrid);
        report.Iterations.ShouldBeLessThan(40);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(20)]
    public void Flat_and_tall_bricks_take_few_iterations(double height)
    {
        LinearReport report = new Blocks([14], height: height, distortion: 0).Conduct(50).Hold(1e4, 0).Recover(1e-7);

        report.Method.ShouldBe(LinearMethod.Multigrid);
        report.Iterations.ShouldBeLessThan(40);
    }

    [Fact]
    public void The_heat_put_in_comes_out_across_a_stiff_joint()
    {
        Blocks blocks = new Blocks([12, 11]).Conduct(50).Hold(1e4, 0).Join(1e7);
        var temperatures = new double[blocks.Size];
        temperatures[^1] = 700;

        new LinearSolver(blocks.Hints).Solve(blocks.Matrix, temperatures, temperatures).Method.ShouldBe(LinearMethod.Multigrid);

        (temperatures[..(13 * 13)].Sum() * 1e4 / (12 * 12)).ShouldBe(700, 1e-6);
    }

    [Fact]
    public void An_unsymmetric_matrix_is_solved_without_hints() =>
        new Blocks([12, 11]).Conduct(50, flow: 500).Hold(1e4, 0).Join(1e8).Recover(1e-8, new LinearSolver())
            .Method.ShouldBe(LinearMethod.Multigrid);

    [Fact]
    public void Temperature_and_potential_are_each_solved_to_their_own_scale()
    {
        Blocks blocks = new Blocks([10, 9], [Quantity.Temperature, Quantity.Potential])
            .Conduct(50, 0).Hold(1e4, 0).Join(1e3, 0, 0).Conduct(1e-12, 1).Hold(1e-9, 1).Join(1e-6, 1, 1).Join(1e5, 0, 1);

        blocks.Recover(1e-8).Method.ShouldBe(LinearMethod.Multigrid);
    }

    [Fact]
    public void A_very_short_increment_leaves_nothing_to_coarsen()
    {
        Blocks blocks = new Blocks([13]).Conduct(50);
        for (int row = 0; row < blocks.Size; row++)
        {
            blocks.Matrix.Add(row, row, 1e4);
        }

        blocks.Recover(1e-10).Method.ShouldBe(LinearMethod.Multigrid);
    }

    [Fact]
    public void A_matrix_that_defeats_multigrid_goes_to_the_direct_solver() =>
        new Blocks([13]).Conduct(1, flow: 3000).Hold(1e4, 0).Recover(1e-8).Method.ShouldBe(LinearMethod.Direct);

    [Fact]
    public void Levels_are_reused_until_a_value_changes()
    {
        Blocks blocks = new Blocks([13]).Conduct(50).Hold(1e4, 0);
        var solver = new LinearSolver(blocks.Hints);

        blocks.Recover(1e-9, solver).Reused.ShouldBeFalse();
        blocks.Recover(1e-9, solver).Reused.ShouldBeTrue();
        blocks.Hold(1, 0).Recover(1e-9, solver).Reused.ShouldBeFalse();
    }

    [Theory]
    [InlineData(1e-3, true)]
    [InlineData(1e2, false)]
    public void A_transient_keeps_its_coarse_levels_while_its_diagonal_stays_close(double addedCapacity, bool isKept)
    {
        Blocks blocks = new Blocks([13]).Conduct(50);
        var solver = new LinearSolver(blocks.Hints);
        LinearReport SolveWithMore(double capacity)
        {
            Enumerable.Range(0, blocks.Size).ToList().ForEach(row => blocks.Matrix.Add(row, row, capacity));
            return blocks.Recover(1e-9, solver);
        }

        SolveWithMore(0.1);
        SolveWithMore(addedCapacity).Reused.ShouldBe(isKept);
    }

    [Fact]
    public void A_body_that_loses_a_weak_film_is_found_without_a_load()
    {
        Blocks blocks = new Blocks([13]).Conduct(50);
        double[] floating = [.. blocks.Matrix.Values], noLoad = new double[blocks.Size];
        var solver = new LinearSolver(blocks.Hints);
        blocks.Hold(1, 0).Recover(1e-7, solver);
        floating.CopyTo(blocks.Matrix.Values, 0);

        Should.Throw<LinearSolveException>(() => solver.Solve(blocks.Matrix, noLoad, noLoad))
            .Failure.ShouldBe(LinearFailure.Singular);
    }

    [Fact]
    public void A_long_run_changes_to_factors_where_they_are_cheap()
    {
        Blocks blocks = new Blocks([13]).Conduct(50).Hold(1e4, 0);
        var solver = new LinearSolver(blocks.Hints);

        LinearReport[] reports = [.. Enumerable.Range(0, 20).Select(_ => blocks.Recover(1e-9, solver))];

        reports[0].Method.ShouldBe(LinearMethod.Multigrid);
        reports[^1].ShouldBe(new LinearReport(LinearMethod.Direct, 1, Reused: true));
    }
}
