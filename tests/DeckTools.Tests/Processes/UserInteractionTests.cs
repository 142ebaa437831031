using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Processes;

public class UserInteractionTests
{
    private const string Held = "*BOUNDARY\nTOP_Y1, 11, 11, 0.\nBASE_Y0, 11, 11, 0.";

    [Fact]
    public void The_fluxes_are_all_the_heat_and_sfdr_is_the_dissipation_that_the_routine_gives()
    {
        var routine = new Interaction(point => Spring(point) with
        {
            IntoSecondary = new(3),
            IntoMain = new(1),
            FrictionalDissipation = 7 * point.Time.Length,
        });

        Solution solution = Solve(routine, $"{Held}\n*DSLOAD\nTOP_Y1, P, 2.", options: "*GAP HEAT GENERATION\n1., 0.5");

        solution.Node(5001).ShouldBe(3, 1e-9);
        solution.Node(16).ShouldBe(1, 1e-9);
        solution.LastFrame().Balance.Generated.ShouldBe(4, 1e-9);
        Stack.Values(solution, "SFDR").ShouldAllBe(value => Math.Abs(value - 7) < 1e-9);
        Stack.Values(solution, "HFL").ShouldAllBe(value => Math.Abs(value + 3) < 1e-9);
        Stack.Values(solution, "CPRESS").ShouldAllBe(value => Math.Abs(value - 2) < 1e-8);
        solution.LastFrame().Interfaces[0].Nodes.ShouldNotContain(variable => variable.Name == "WEIGHT");
    }

    /// <summary>
    /// A shear spring of 50 is drawn by 0.1, far enough to be paired anew. It adds to the stress that it is handed.
    /// </summary>
    [Theory]
    [InlineData("CPE4T", 1)]
    [InlineData("C3D8T", 1)]
    [InlineData("C3D8T", 3)]
    public void Stresses_and_state_variables_follow_the_sliding(string type, int direction)
    {
        double longest = 0;
        var routine = new Interaction(point =>
        {
            longest = Math.Max(longest, point.State.Span[0] += point.MotionChange.Length);
            return new UserContactResponse
            {
                FirstShear = new(point.Before.FirstShear.Value + 50 * point.MotionChange.Y, 50 * Vec3.UnitY),
                SecondShear = new(50 * point.Motion.Z, 50 * Vec3.UnitZ),
            };
        });

        Solution solution = Solve(routine, $"{Held}\nBASE, 1, 3\nTOP, 1, 3\nTOP, {direction}, {direction}, 0.1", type);

        Variable reactions = solution.LastFrame().Nodes.Named($"RF{direction}");
        double drawn = reactions.Indices.Zip(
            reactions.Values).Where(one => solution.Job.Mesh.NodeNumber(one.First) > 5000).Sum(one => one.Second);
        drawn.ShouldBe(50 * 0.1 * solution.LastFrame().Interfaces[0].Summary.Area, 1e-9);
        longest.ShouldBe(0.1, 1e-12);
    }

    /// <summary>
    /// Two unit resistances and a joint of 0.01 are in series. Only the routine's own pressure holds the upper block.
    /// </summary>
    [Theory]
    [InlineData(1)]
    [InlineData(0)]
    [InlineData(-1)]
    public void A_derivative_of_the_flux_that_is_absent_or_turned_round_does_not_change_the_answer(double factor)
    {
        var routine = new Interaction(point =>
        {
            var into = new UserContactValue(
                100 * (point.Main.Temperature - point.Secondary.Temperature), default, -100 * factor, 100 * factor);
            return (point.Motion.X > 0 ? Spring(point) : default) with
            {
                IntoSecondary = into,
                IntoMain = new(-into.Value, default, 100 * factor, -100 * factor),
            };
        });

        Solution solution = Solve(routine, $"{Held}\nTOP_Y1, 11, 11, 201.\n*DSLOAD\nTOP_Y1, P, 2.");

        solution.LastFrame().Interfaces[0].Summary.HeatFlow.ShouldBe(100, 1e-7);
        solution.LastFrame().Interfaces[0].Summary.Conductance.ShouldBe(100, 1e-7);
        solution.LastFrame().Interfaces[0].Summary.UsesHighDefault.ShouldBeFalse();
    }

    [Fact]
    public void The_routine_may_ask_for_a_shorter_increment()
    {
        var routine = new Interaction(point => Spring(point) with { IncrementRatio = point.Time.Length > 0.1 ? 0.25 : null });

        Solution solution = Solve(routine, Held);

        solution.Steps[0].History[0].StepTime.ShouldBe(0.0625);
    }

    private static UserContactResponse Spring(in UserContactPoint point) =>
        new() { Pressure = new(point.Properties.Span[0] * point.Motion.X, point.Properties.Span[0] * Vec3.UnitX) };

    private static Solution Solve(Interaction routine, string loads, string type = "CPE4T", string options = "")
    {
        string model = new Stack(type) { Interaction = "1.\n1e4\n" + options }.ToString()
            .Replace("NAME=I\n", "NAME=I, USER, PROPERTIES=1, DEPVAR=1\n");
        return Solving.Solve(
            $"{model}\n{Stack.Steady}\n0.25, 1.\n{loads}\n*END STEP", new SolveOptions { UserInteraction = routine });
    }
}
