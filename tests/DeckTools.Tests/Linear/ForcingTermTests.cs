using DeckTools.Solver.Core;

namespace DeckTools.Tests.Linear;

public class ForcingTermTests
{
    [Fact]
    public void With_nothing_to_go_by_a_correction_is_solved_far_enough_to_balance() =>
        new ForcingTerm().Next(1, excess: 1e7).ShouldBeInRange(1e-9, 1e-7);

    [Fact]
    public void A_correction_that_the_nonlinearity_spoiled_last_time_is_solved_roughly()
    {
        var forcing = new ForcingTerm();
        forcing.Next(1, excess: 1e9);
        forcing.Next(2, excess: 1e5);

        forcing.Next(1, excess: 1e9).ShouldBeInRange(1e-6, 1e-4);
    }

    [Theory]
    [InlineData(0, 1e-4)]
    [InlineData(double.PositiveInfinity, 1e-10)]
    [InlineData(double.NaN, 1e-10)]
    public void No_residual_takes_the_tolerance_out_of_its_range(double excess, double tolerance) =>
        new ForcingTerm().Next(1, excess).ShouldBe(tolerance);
}
