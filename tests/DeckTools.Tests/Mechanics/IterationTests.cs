using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Mechanics;

/// <summary>Decks that need one of the devices that guide Newton's method.</summary>
public class IterationTests
{
    /// <summary>
    /// Without friction, where an elastic block ends does not depend on the path, once its pairing has settled.
    /// </summary>
    [Fact]
    public void A_block_that_is_pushed_up_a_curve_ends_in_the_same_place_in_one_increment_as_in_ten()
    {
        static double Reach(double increment) => Solving.Solve(UpACurve(increment)).LastFrame().Nodes.Named("U1").Values.Max();

        Reach(1).ShouldBe(Reach(0.1), 1e-5);
    }

    /// <summary>Deep in an exponential law, each iteration would gain only one factor of e.</summary>
    [Fact]
    public void A_falling_body_is_stopped_where_it_first_touches()
    {
        var stack = new Stack { Gap = 0.3, Interaction = "*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=EXPONENTIAL\n0.001, 1." };

        Solving.Solve($"{stack}\n{Stack.Steady}\n*BOUNDARY\nBASE_Y0, 11\nTOP_Y1, 11, 11, 10.\n*DSLOAD\nTOP_Y1, P, 2.\n*END STEP")
            .Steps[0].Iterations.ShouldBeLessThan(12);
    }

    [Fact]
    public void A_line_search_crosses_a_deep_dip_of_the_conductivity_in_one_increment()
    {
        Solution solution = Solving.Solve($"""
            {new BoxMesh("BAR", "DC1D2", Shape.Line2, 10)}
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            1., 20.
            0.01, 50.
            1., 80.
            *STEP
            *HEAT TRANSFER, STEADY STATE
            1., 1., 1.
            *BOUNDARY
            BAR_X0, 11
            *CFLUX
            BAR_X1, 11, 200.
            *END STEP
            """);

        solution.Steps[0].Increments.ShouldBe(1);
        solution.Node(1, "RFL11").ShouldBe(-200, 1e-7);
    }

    /// <summary>The block bows, so its rim lifts off, and the edge of the contact just touches.</summary>
    [Fact]
    public void A_hot_block_on_a_cold_seat_passes_the_same_heat_in_one_increment_as_in_ten()
    {
        Solution once = Solving.Solve(HotBlock(8, 1));

        once.Diagnostics.ShouldBeEmpty();
        once.LastFrame().Balance.PrescribedIn.ShouldBe(Solving.Solve(HotBlock(8, 0.1)).LastFrame().Balance.PrescribedIn, 1);
    }

    [Fact]
    public void A_jump_of_conductance_that_is_spread_over_much_of_the_pressure_gets_a_warning() =>
        Solving.Solve(HotBlock(16, 1)).Messages().ShouldContain("not small beside its mean pressure of 0.02");

    private static string HotBlock(int divisions, double increment) => $"""
        {Stack.Box("TOP", "CPE4T", divisions) with { Label = index => 5001 + index }}
        {Stack.Box("BASE", "CPE4T", divisions + 1) with { Place = at => at - Vec3.UnitY, Material = "B" }}
        *MATERIAL, NAME=M
        *CONDUCTIVITY
        1.
        *ELASTIC
        1000., 0.3
        *EXPANSION
        1e-5
        *MATERIAL, NAME=B
        *CONDUCTIVITY
        1.
        *ELASTIC
        1000., 0.3
        *SURFACE INTERACTION, NAME=I
        *CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE
        TOP_Y0, BASE_Y1
        {Stack.Steady}
        {increment}, 1., , {increment}
        *BOUNDARY
        BASE_Y0, 1, 2
        TOP_X0, 1
        BASE_Y0, 11
        TOP_Y1, 11, 11, 200.
        *DSLOAD
        TOP_Y1, P, 0.02
        *END STEP
        """;

    private static string UpACurve(double increment)
    {
        static Vec3 Curved(double x, double y) => new(x, y + 0.1 * Math.Pow(Math.Max(x - 0.25, 0), 2), 0);
        return $"""
            {Stack.Box("TOP", "CPE4T", 1) with { Place = at => 0.2 * at, Label = index => 5001 + index }}
            {Stack.Box("BASE", "CPE4T", 12) with { Place = at => Curved(3 * at.X - 1, at.Y - 1) }}
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            1.
            *ELASTIC
            1e6, 0.3
            *SURFACE INTERACTION, NAME=I
            *CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE
            TOP_Y0, BASE_Y1
            {Stack.Steady}
            {increment}, 1., , {increment}
            *BOUNDARY
            BASE, 1, 2
            BASE, 11
            TOP, 11
            TOP_Y1, 1, 1, 1.5
            *DSLOAD
            TOP_Y1, P, 1.
            *END STEP
            """;
    }
}
