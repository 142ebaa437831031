using DeckTools.Solver;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Mechanics;

public class FrictionTests
{
    private const string Transient = "*STEP\n*COUPLED TEMPERATURE-DISPLACEMENT";
    private const string VaryingTable = "\n0.5, 0., 0., -0.02\n0.2, 0.05, 0., -0.02\n0.1, 0., 1., -0.02\n0.4, 0., 0., 0.02";

    /// <summary>Clamps the top block with a unit pressure, then drags all its nodes along the base.</summary>
    internal static string Dragged(string interaction, double distance, string type = "CPE4T", string change = "")
    {
        var stack = new Stack(type)
        {
            BaseWidth = 4,
            BaseDivisions = 5,
            Elastic = "1e6, 0.",
            Interaction = interaction,
            Supports = "BASE_Y0, 2\nBASE, 1\nTOP, 1\nBASE, 3\nTOP, 3",
        };
        return $"""
            {stack}
            {Transient}
            *DSLOAD
            TOP_Y1, P, 1.
            *END STEP
            {Transient}
            0.25, 1.
            {change}
            *BOUNDARY
            TOP, 1, 1, {distance}
            *END STEP
            """;
    }

    private static double DraggingForce(Frame frame) =>
        frame.Nodes.Named("RF1").Values.Zip(frame.Nodes.Named("U1").Values)
            .Where(node => node.Second > 0).Sum(node => node.First);

    [Theory]
    [InlineData("*FRICTION\n0.3", 2, 0.3)]
    [InlineData("*FRICTION\n0.3", 0.001, 0.12)]
    [InlineData("*FRICTION, ELASTIC SLIP=0.01\n0.3", 0.004, 0.12)]
    [InlineData("*FRICTION, SLIP TOLERANCE=0.02\n0.3", 0.004, 0.12)]
    [InlineData("*FRICTION, LAGRANGE\n0.3", 1e-5, 0.3)]
    [InlineData("*FRICTION, TAUMAX=0.1\n0.3", 2, 0.1)]
    [InlineData("*FRICTION\n0.3, 0.\n0.1, 4.", 2, 0.2)]
    [InlineData("*FRICTION, EXPONENTIAL DECAY\n0.3, 0.1, 0.5", 2, 0.1 + 0.2 / Math.E)]
    public void The_dragging_force_follows_the_law(string friction, double distance, double force) =>
        DraggingForce(Solving.Solve(Dragged(friction, distance)).LastFrame()).ShouldBe(force, 5e-6);

    [Fact]
    public void The_coefficient_follows_the_pressure()
    {
        string deck = Dragged("*FRICTION\n0.3, 0., 0.\n0.1, 0., 4.", 2).Replace("BASE_Y0, 2", "BASE, 2");

        DraggingForce(Solving.Solve(deck).LastFrame()).ShouldBe(0.25, 5e-10);
    }

    // Halfway, the block has moved 0.002 and the elastic slip is 0.02, so it sticks with a tenth of the limit.
    [Fact]
    public void A_changed_elastic_slip_follows_the_ramp_of_the_step()
    {
        const string Change = "*CHANGE FRICTION, INTERACTION=I\n*FRICTION, ELASTIC SLIP=0.03\n0.3";
        string deck = Dragged("*FRICTION, ELASTIC SLIP=0.01\n0.3", 0.004, change: Change);

        Solution solution = Solving.Solve(deck.Replace("*STEP", "*STEP, AMPLITUDE=RAMP"), Solving.AllFrames);

        DraggingForce(solution.Steps[1].Frames[1]).ShouldBe(0.03, 5e-11);
    }

    [Fact]
    public void A_step_may_change_the_friction()
    {
        string deck = Dragged("*FRICTION\n0.", 2, change: "*CHANGE FRICTION, INTERACTION=I\n*FRICTION\n0.2");

        DraggingForce(Solving.Solve(deck).LastFrame()).ShouldBe(0.2, 5e-6);
    }

    [Theory]
    [InlineData("CPE4T")]
    [InlineData("CPE8T")]
    [InlineData("C3D8RT")]
    public void The_work_of_the_dragging_force_is_the_heat_that_is_stored(string type)
    {
        Solution solution = Solving.Solve(Dragged("*FRICTION, LAGRANGE\n0.3", 2, type), Solving.AllFrames);

        IReadOnlyList<Frame> frames = solution.Steps[1].Frames;
        double work = frames.Sum(frame => 0.5 * DraggingForce(frame));
        work.ShouldBe(0.6, 2e-5);
        frames.Sum(frame => 0.25 * frame.Balance.Stored).ShouldBe(work, 1e-5);
        Stack.Values(solution, "SFDRTA", 2).Sum().ShouldBe(work, 1e-5);
    }

    [Fact]
    public void A_block_that_only_friction_holds_sticks_below_the_limit_and_is_named_above_it()
    {
        string Pushed(double force) =>
            $"{new Stack { Interaction = "*FRICTION\n0.3", Supports = "BASE_Y0, 1, 2" }}\n{Transient}\n"
            + $"*DSLOAD\nTOP_Y1, P, 1.\nTOP_X0, P, {force}\n*END STEP";

        Solution held = Solving.Solve(Pushed(0.2));
        held.Diagnostics.ShouldBeEmpty();
        held.LastFrame().Nodes.Named("RF1").Values.Sum().ShouldBe(-0.2, 2e-10);
        Solving.Attempt(Pushed(0.4)).Outcome.ShouldBe(SolveOutcome.Failed);
    }

    /// <summary>The units are such that every coupling is of a like size, at values around 0.01.</summary>
    [Theory]
    [InlineData("C3D8T", "*FRICTION, ELASTIC SLIP=0.006" + VaryingTable)]
    [InlineData("C3D10T", "*FRICTION, ELASTIC SLIP=0.006" + VaryingTable)]
    [InlineData("CAX4RT", "*FRICTION, ELASTIC SLIP=0.006" + VaryingTable)]
    [InlineData("CPS8T", "*FRICTION, LAGRANGE" + VaryingTable)]
    [InlineData("CPE4T", "*FRICTION, EXPONENTIAL DECAY, ELASTIC SLIP=0.006\n0.5, 0.1, 50.")]
    public void Every_law_has_its_exact_derivative(string type, string friction)
    {
        var stack = new Stack(type)
        {
            Elastic = "1., 0.2, -0.02\n2., 0.3, 0.02",
            BaseOptions = "*EXPANSION\n1., -0.02\n2., 0.02",
            Supports = "BASE_Y0, 2",
            Interaction = $"""
                *SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=EXPONENTIAL
                0.004, 0.004
                *GAP CONDUCTANCE
                2., 0.
                0., 0.03
                *GAP CONDUCTANCE, PRESSURE
                1., 0.
                30., 1.
                *GAP HEAT GENERATION
                90., 0.3
                {friction}
                """,
        };
        string bolt = "*NODE\n9000\n*PRE-TENSION SECTION, SURFACE=BASE_Y1, NODE=9000";

        JacobianTests.ShouldMatchDifferences($"{stack}\n{bolt}\n{Transient}\n*END STEP", -0.01, 0.01);
    }
}
