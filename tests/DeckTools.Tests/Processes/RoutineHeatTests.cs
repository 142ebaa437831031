using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Processes;

public class RoutineHeatTests
{
    private const string Material = "*MATERIAL, NAME=M\n*CONDUCTIVITY\n1.\n*DENSITY\n1.\n*SPECIFIC HEAT\n1.";

    private static readonly string Bar = $"{new BoxMesh("BAR", "DC2D4", Shape.Quad4, 2)}\n{Material}";

    [Theory]
    [InlineData("user-dflux", "DFLUX", "TORCH")]
    [InlineData("user-film", "FILM", "SKIN")]
    [InlineData("user-hetval", "HETVAL", "*HEAT GENERATION")]
    [InlineData("user-uinter", "UINTER", "*SURFACE INTERACTION")]
    public void A_deck_alone_runs_no_code_and_names_its_routine(string name, string routine, string line) =>
        Solving.Attempt(Solving.FixtureText($"processes/{name}.inp"))
            .ShouldFail(SolverRules.UserRoutine, line).Message.ShouldContain(routine);

    /// <summary>Over the unit cube, 6 x y sums to 1.5, and over its side x = 1 to 3.</summary>
    [Theory]
    [InlineData("DC3D8", Shape.Hex8)]
    [InlineData("DC3D20", Shape.Hex20)]
    public void Fluxes_are_integrated_where_their_points_lie(string type, Shape shape)
    {
        HashSet<(int, string)> kinds = [];
        var flux = new Flux((point, magnitude) =>
        {
            kinds.Add((point.LoadType, point.Surface));
            return new UserHeat(magnitude * point.Position.X * point.Position.Y);
        });

        Frame frame = Solving.Solve(
            $"{new BoxMesh("B", type, shape, 2)}\n{Material}\n"
                + StepTests.SteadyStep("*BOUNDARY\nB_X0, 11, 11, 0.\n*DFLUX\nB, BFNU, 6.\n1, S3NU, 6.\n*DSFLUX\nB_X1, SNU, 6."),
            new SolveOptions { UserFlux = flux }).LastFrame();

        frame.Balance.Fluxes.ShouldBe(4.5, 1e-9);
        frame.Boundaries.Select(flow => Math.Round(flow.HeatFlow, 9)).ShouldBe([-4.5, 1.5, 0, 3], ignoreOrder: true);
        kinds.ShouldBe([(1, ""), (13, ""), (0, "B_X1")], ignoreOrder: true);
    }

    [Fact]
    public void With_nlgeom_a_flux_acts_on_the_current_area()
    {
        string deck = $"{new BoxMesh("B", "CPE4T", Shape.Quad4, 1)}\n{Material}\n*ELASTIC\n1., 0.\n*STEP, NLGEOM\n"
            + "*COUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE\n*BOUNDARY\nB, 1, 2\nB_X1, 1, 1, 0.5\nB_Y0, 11, 11, 0.\n"
            + "*DSFLUX\nB_Y1, SNU\n*END STEP";

        Solving.Solve(deck, new SolveOptions { UserFlux = new Flux((_, _) => new UserHeat(2)) }).LastFrame()
            .Balance.Fluxes.ShouldBe(3, 1e-12);
    }

    /// <summary>A flux of 16 leaves by h = θ³ to a sink at 0, so θ = 2.</summary>
    [Fact]
    public void A_film_converges_without_its_derivative()
    {
        var film = new FilmLaw((point, given) => given with { Coefficient = Math.Pow(point.Temperature, 3) });

        Solving.Solve(
            $"{Bar}\n*INITIAL CONDITIONS, TYPE=TEMPERATURE\nBAR, 1.\n"
                + StepTests.SteadyStep("*DSFLUX\nBAR_X1, S, 16.\n*SFILM\nBAR_X0, FNU"),
            new SolveOptions { UserFilm = film }).Node(1).ShouldBe(2, 2e-9);
    }

    /// <summary>The state variable is a clock, which an abandoned attempt or a second iteration would put forward.</summary>
    [Fact]
    public void State_variables_are_committed_only_with_the_increment_and_pass_from_step_to_step()
    {
        var clock = new Generation(point =>
        {
            point.State.Span[1] += point.Time.Length;
            return new UserHeat(10);
        });
        const string Step = "*STEP\n*HEAT TRANSFER, DELTMX=2.\n1., 1.\n*END STEP\n";

        Solution solution = Solving.Solve(
            $"{Bar}\n*HEAT GENERATION\n*DEPVAR\n2\n*INITIAL CONDITIONS, TYPE=SOLUTION\nBAR, 0., 5.\n{Step}{Step}",
            new SolveOptions { UserHeatGeneration = clock });

        solution.LastFrame().Elements.Named("SDV2").Values.ShouldAllBe(value => Math.Abs(value - 7) < 1e-12);
        solution.Node(1).ShouldBe(20, 1e-9);
    }

    /// <summary>The routine stores thirty times what the material does, and gives no derivative. So 31 θ = 62 t.</summary>
    [Fact]
    public void Heat_that_follows_the_change_of_temperature_converges_by_its_secant()
    {
        var store = new Generation(point => new UserHeat(62 - 30 * point.TemperatureChange / point.Time.Length));

        Solution solution = Solving.Solve(
            $"{Bar}\n*HEAT GENERATION\n*STEP\n*HEAT TRANSFER\n0.5, 1.\n*END STEP",
            new SolveOptions { UserHeatGeneration = store });

        solution.Node(1).ShouldBe(2, 1e-9);
        solution.Steps[0].Iterations.ShouldBeLessThanOrEqualTo(4);
    }
}
