using DeckTools.Geometry;
using DeckTools.Solver;

namespace DeckTools.Tests.Solver;

/// <summary>A body with c = 1 + θ is heated evenly, so θ + θ² / 2 is the heat that it has had, in any increments.</summary>
public class TemperaturePredictorTests
{
    [Theory]
    [InlineData("*HEAT TRANSFER\n0.05, 4.")]
    [InlineData("*HEAT TRANSFER, DELTMX=0.03\n0.001, 4.")]
    public void A_smooth_transient_takes_little_more_than_one_iteration_for_each_increment(string procedure)
    {
        Solution solution = Heat(procedure, "0., 1., 4., 1.");

        solution.Node(1).ShouldBe(2, 2e-9);
        solution.Steps[0].Iterations.ShouldBeLessThan(solution.Steps[0].Increments * 3 / 2);
    }

    [Fact]
    public void A_guess_that_a_sudden_change_of_load_belies_does_not_reach_the_answer()
    {
        Solution solution = Heat("*HEAT TRANSFER\n0.05, 4.", "0., 6., 1.999999, 6., 2.000001, -4., 4., -4.");

        solution.Node(1).ShouldBe(2, 2e-9);
    }

    private static Solution Heat(string procedure, string amplitude) => Solving.Solve($"""
        {new BoxMesh("A", "DC2D4", Shape.Quad4, 2)}
        *MATERIAL, NAME=M
        *CONDUCTIVITY
        1.
        *DENSITY
        1.
        *SPECIFIC HEAT
        1., 0.
        11., 10.
        *AMPLITUDE, NAME=POWER
        {amplitude}
        *STEP, INC=1000
        {procedure}
        *DFLUX, AMPLITUDE=POWER
        A, BF, 1.
        *END STEP
        """);
}
