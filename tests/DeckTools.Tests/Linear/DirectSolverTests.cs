using CsCheck;
using DeckTools.Geometry;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Linear.Direct;

namespace DeckTools.Tests.Linear;

public class DirectSolverTests
{
    [Fact]
    public void The_factors_of_any_pattern_invert_it_without_refinement()
    {
        Gen.Select(Gen.Int[1, 260], Gen.Int[0, 5], Gen.Bool, Gen.Int).ForSeeded(
            100,
            given =>
            {
                (int size, int linksPerRow, bool isSymmetric, int seed) = given;
                var random = new Random(seed);
                SparseMatrix matrix = RandomDominant(size, linksPerRow * size, isSymmetric, random);
                double[] answer = [.. Enumerable.Range(0, size).Select(_ => random.NextDouble())];
                (double[] load, double[] solution) = (new double[size], new double[size]);
                matrix.Multiply(answer, load);

                new DirectSolver(new UnknownHints()).Factorise(new ScaledMatrix(matrix.Pattern, matrix.Values), default)
                    .Apply(load, solution);

                solution.ShouldBe(answer, 1e-12);
            });
    }

    [Fact]
    public void Dissection_orders_every_unknown_once_even_where_positions_coincide()
    {
        SparsityPattern pattern = RandomDominant(300, 900, isSymmetric: true, new Random(1)).Pattern;

        NestedDissection.Order(pattern, new Vec3[300], default).Order().ShouldBe(Enumerable.Range(0, 300));
    }

    [Fact]
    public void Dissection_ends_with_one_plane_of_a_distorted_cube()
    {
        var blocks = new Blocks([10]);
        Vec3[] positions = blocks.Hints.Positions;

        int[] last = NestedDissection.Order(blocks.Matrix.Pattern, positions, default)[^(11 * 11)..];

        Enumerable.Range(0, 3).ShouldContain(axis => last.All(node => Math.Abs(positions[node][axis] - 0.5) < 0.05));
    }

    [Fact]
    public void Elasticity_with_penalty_contact_is_solved_in_one_pass() =>
        new Blocks([7, 6], Manufactured.Displacements).InContact().Recover(1e-9)
            .ShouldBe(new LinearReport(LinearMethod.Direct, 1, Reused: false));

    [Theory]
    [InlineData(4, false)]
    [InlineData(7, true)]
    public void Sliding_friction_heat_and_expansion_are_solved_together(int divisions, bool isSplit) =>
        Thermoelastic(divisions, conductanceByPressure: 1e11).Recover(1e-8)
            .Method.ShouldBe(isSplit ? LinearMethod.FieldSplit : LinearMethod.Direct);

    [Fact]
    public void Heating_alone_expands_a_body_as_much_as_its_rise_in_temperature_says()
    {
        const double Modulus = 8e10, Expansion = 1e-5, Film = 1e4, Ambient = 100;
        Blocks blocks = new Blocks([8], [.. Manufactured.Displacements, Quantity.Temperature])
            .Stiffen(Modulus).Expand(5 * Modulus * Expansion).Conduct(50, 3).Hold(Film, 3);
        UnknownHints hints = blocks.Hints;
        var values = new double[blocks.Size];
        for (int row = 0; row < blocks.Size; row++)
        {
            // Rollers on the three planes through the origin, and the film's load on the bottom.
            bool isTemperature = row % 4 == 3;
            blocks.Matrix.Add(row, row, !isTemperature && hints.Positions[row][row % 4] == 0 ? Modulus : 0);
            values[row] = isTemperature && hints.Positions[row].Z == 0 ? Film * Ambient / (8 * 8) : 0;
        }

        new LinearSolver(hints).Solve(blocks.Matrix, values, values).Method.ShouldBe(LinearMethod.FieldSplit);

        values[^4..^1].ShouldBe([Expansion * Ambient, Expansion * Ambient, Expansion * Ambient], 1e-13);
    }

    [Fact]
    public void Fields_too_tightly_coupled_to_split_are_factorised_whole() =>
        Thermoelastic(7, conductanceByPressure: -1e19).Recover(1e-5).Method.ShouldBe(LinearMethod.Direct);

    [Fact]
    public void Contact_that_closes_later_grows_the_factors()
    {
        Blocks blocks = new Blocks([4, 3]).Conduct(50).Hold(1e4, 0);
        blocks.Matrix.Add(blocks.Size - 1, blocks.Size - 1, 10);
        var solver = new LinearSolver(blocks.Hints);
        blocks.Recover(1e-11, solver);

        blocks.Join(1e5).Recover(1e-11, solver).Iterations.ShouldBe(1);
    }

    [Fact]
    public void Costly_factors_serve_a_nearby_matrix_but_do_not_hide_a_body_that_comes_loose()
    {
        Blocks blocks = new Blocks([11], Manufactured.Displacements).Stiffen(8e10);
        double[] loose = [.. blocks.Matrix.Values];
        blocks.Hold(1e11, 0, 1, 2).Matrix.Add(0, 1, 1e8);

        // Without positions there are no rigid-body modes, and so no multigrid.
        var solver = new LinearSolver(blocks.Hints with { Positions = null });
        blocks.Recover(1e-9, solver);

        blocks.Hold(1e8, 0, 1, 2).Recover(1e-8, solver).Reused.ShouldBeTrue();

        loose.CopyTo(blocks.Matrix.Values, 0);
        var noLoad = new double[blocks.Size];
        Should.Throw<LinearSolveException>(() => solver.Solve(blocks.Matrix, noLoad, noLoad))
            .Failure.ShouldBe(LinearFailure.Singular);
    }

    [Theory]
    [InlineData(9)]
    [InlineData(11)]
    public async Task One_thread_gives_the_same_bits_as_many_with_factors_and_with_multigrid(int divisions)
    {
        Blocks blocks = new Blocks([divisions], Manufactured.Displacements).Stiffen(8e10).Hold(1e11, 0, 1, 2);
        double[] Solve()
        {
            double[] solution = [.. Enumerable.Repeat(1.0, blocks.Size)];
            new LinearSolver(blocks.Hints).Solve(blocks.Matrix, solution, solution);
            return solution;
        }

        TaskScheduler oneAtATime = new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler;
        double[] alone = await Task.Factory.StartNew(Solve, default, TaskCreationOptions.None, oneAtATime);

        Solve().ShouldBe(alone);
    }

    [Fact]
    public void A_cancelled_factorisation_stops()
    {
        Blocks blocks = new Blocks([3]).Conduct(1).Hold(1, 0);
        var matrix = new ScaledMatrix(blocks.Matrix.Pattern, blocks.Matrix.Values);
        var cancelled = new CancellationToken(canceled: true);

        Should.Throw<OperationCanceledException>(() => new DirectSolver(blocks.Hints).Factorise(matrix, cancelled));
        Should.Throw<OperationCanceledException>(() => new PivotedLu(matrix, cancelled));
    }

    private static Blocks Thermoelastic(int divisions, double conductanceByPressure) =>
        new Blocks([divisions, divisions - 1], [.. Manufactured.Displacements, Quantity.Temperature])
            .InContact().Join(2e14, pushed: 0, gap: 2)
            .Conduct(50, 3).Hold(1e4, 3).Join(1e4, 3, 3)
            .Expand(4e3).Join(conductanceByPressure, pushed: 3, gap: 2);

    private static SparseMatrix RandomDominant(int size, int links, bool isSymmetric, Random random)
    {
        var matrix = new SparseMatrix(new PatternBuilder(size).Build());
        for (int row = 0; row < size; row++)
        {
            matrix.Add(row, row, 1);
        }

        for (int link = 0; link < links; link++)
        {
            double forward = 2 * random.NextDouble() - 1, back = isSymmetric ? forward : random.NextDouble();
            matrix.Add([random.Next(size), random.Next(size)], [1, forward, back, 1]);
        }

        return matrix;
    }
}
