using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Processes;

public class StreamTests
{
    private const string Inlet = "*BOUNDARY\nS_X0, 11, 11, 10.";

    [Theory]
    [InlineData("DCC1D2", 0.5)]
    [InlineData("DCC1D2", 1e6)]
    [InlineData("DCC2D4", 12)]
    [InlineData("DCC3D8D", 12)]
    [InlineData("DCC3D8", 1e6)]
    public void A_steady_stream_is_exact_at_the_nodes_at_any_peclet_number(string type, double peclet)
    {
        Solution solution =
            Solving.Solve(Deck(Stack.Box("S", type, 4), $"{Inlet}\nS_X1, 11, 11, 30.\n*MASS FLOW RATE\nS, {peclet / 2}"));

        solution.ErrorAgainst(at => 10 + 20 * (Math.Exp(peclet * (at.X - 1)) - Math.Exp(-peclet)) / (1 - Math.Exp(-peclet)))
            .ShouldBeLessThan(1e-9);
    }

    [Fact]
    public void A_stream_may_run_against_the_numbering_and_along_the_axis_of_a_ring()
    {
        Solution solution = Solving.Solve(
            Deck(Stack.Box("S", "DCCAX4", 4), "*BOUNDARY\nS_Y1, 11, 11, 10.\nS_Y0, 11, 11, 30.\n*MASS FLOW RATE\nS, 0., -3."));

        solution.ErrorAgainst(at => 10 + 20 * (Math.Exp(-6 * at.Y) - Math.Exp(-6)) / (1 - Math.Exp(-6))).ShouldBeLessThan(1e-9);
    }

    /// <summary>The line has a section of 5, and is given the whole flow.</summary>
    [Theory]
    [InlineData("DCC1D2", "\n5.", "*DFLUX\nS, BF, 8e6")]
    [InlineData("DCC2D4", "", "*DFLUX\nS, BF, 4e7")]
    [InlineData("DCC2D4", "", "*DSFLUX\nS_Y1, S, 4e7")]
    public void The_stream_carries_all_the_heat_that_it_is_given_and_the_balance_shows_it(
        string type, string section, string load)
    {
        HeatBalance balance =
            Solving.Solve(
                Deck(Stack.Box("S", type, 4) + section, $"{Inlet}\n{load}\n*MASS FLOW RATE\nS, 1e6")).LastFrame().Balance;

        balance.StreamIn.ShouldBe(2e7, 1e-3);
        balance.StreamOut.ShouldBe(-6e7, 500);
        balance.Imbalance.ShouldBe(0, 5e-8);
    }

    [Fact]
    public void A_skew_stream_on_a_distorted_mesh_keeps_its_mass_and_makes_no_new_extreme_beside_a_cold_wall()
    {
        BoxMesh mesh = Stack.Box(
            "S", "DCC2D4", 6) with
        { Place = at => at + 0.05 * Math.Sin(Math.PI * at.X) * Math.Sin(Math.PI * at.Y) * Vec3.UnitX };

        Frame frame = Solving.Solve(
            Deck(mesh, $"{Inlet}\nS_Y0, 11, 11, 10.\n*CFILM\nS_Y1, 1., 0., 1e9\n*MASS FLOW RATE\nS, 3e3, 1e3")).LastFrame();

        frame.Nodes.Named("NT11").Values.ShouldAllBe(value => value > 0 && value < 10.001);
        frame.Balance.Imbalance.ShouldBe(0, 2e-5);
    }

    /// <summary>
    /// Each unit of mass gains 100: 20 to reach the solidus, 2 across the range, 50 of latent heat, and 28 beyond.
    /// </summary>
    [Fact]
    public void A_stream_carries_latent_heat()
    {
        string deck = Deck(Stack.Box(
            "S", "DCC1D2", 10), $"{Inlet}\n*DFLUX\nS, BF, 1e8\n*MASS FLOW RATE\nS, 1e6", "*LATENT HEAT\n50., 20., 21.\n");

        Solving.Solve(deck).Node(11).ShouldBe(35, 1e-4);
    }

    [Fact]
    public void The_derivative_is_exact_with_a_specific_heat_that_varies() => JacobianTests.ShouldMatchDifferences(
        Deck(Stack.Box("S", "DCC2D4", 2), $"{Inlet}\n*MASS FLOW RATE\nS, 3., -1.").Replace(
            "HEAT\n2.", "HEAT\n2., 0.\n9., 100."), 10, 90);

    [Fact]
    public void A_front_travels_with_the_fluid_and_has_no_wiggles()
    {
        string deck = Deck(Stack.Box("S", "DCC1D2", 40), $"{Inlet}\n*MASS FLOW RATE\nS, 1e6")
            .Replace(", STEADY STATE\n0.5, 1.", "\n5e-9, 5e-7");

        double[] temperatures = Solving.Solve(deck).LastFrame().Nodes.Named("NT11").Values;

        temperatures.ShouldBeInOrder(SortDirection.Descending);
        (temperatures[1..].Sum() / 400).ShouldBe(0.5, 5e-5);
    }

    [Fact]
    public void A_stream_without_a_specific_heat_and_a_vector_on_a_line_are_refused()
    {
        string deck = Deck(Stack.Box("S", "DCC1D2", 2), $"{Inlet}\n*MASS FLOW RATE\nS, 1.");

        Solving.Attempt(deck.Replace("*SPECIFIC HEAT\n2.\n", "")).ShouldFail(SolverRules.MissingProperty, "*MATERIAL");
        Solving.Attempt(deck.Replace("S, 1.", "S, 0., 1.")).ShouldFail(SolverRules.InvalidProperty, "S, 0., 1.");
    }

    private static string Deck(object mesh, string loads, string options = "") =>
        $"{mesh}\n*MATERIAL, NAME=M\n*CONDUCTIVITY\n1.\n*DENSITY\n1.\n*SPECIFIC HEAT\n2.\n{options}{StepTests.SteadyStep(loads)}";
}
