using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;

namespace DeckTools.Tests.Explicit;

public class ExplicitTests
{
    private const string Pair = "*CONTACT PAIR, INTERACTION=JOINT\nA_X1, B_X0";

    public static TheoryData<string, Shape> Types => new()
    {
        { "CPS3T", Shape.Tri3 }, { "CPE4RT", Shape.Quad4 }, { "CAX4RT", Shape.Quad4 }, { "CPE6MT", Shape.Tri6 },
        { "C3D4T", Shape.Tet4 }, { "C3D6T", Shape.Wedge6 }, { "C3D8T", Shape.Hex8 }, { "C3D10MT", Shape.Tet10 },
    };

    [Theory]
    [MemberData(nameof(Types))]
    public void Rough_velocities_stay_bounded_at_the_chosen_increment_and_not_at_thrice_that(string type, Shape shape)
    {
        string Deck(string parameters) => Rough(type, shape, Material, "VELOCITY", "1, ", 1e-3, Step(3, parameters));

        Solution solution = Solving.Solve(Deck(""));

        solution.Notes().ShouldContain("set by the speed of sound");
        solution.Nodal("V1").Max(Math.Abs).ShouldBeLessThan(2e-3);
        Solving.Attempt(Deck(", SCALE FACTOR=3.")).Outcome.ShouldBe(SolveOutcome.Failed);
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void Rough_temperatures_even_out_at_the_chosen_increment(string type, Shape shape)
    {
        Solution solution = Solving.Solve(Rough(type, shape, Material.Replace("1e4", "1e-2"), "TEMPERATURE", "", 100, Step(30)));

        solution.Notes().ShouldContain("set by conduction");
        (solution.Nodal("NT11").Max() - solution.Nodal("NT11").Min()).ShouldBeLessThan(1e-9);
    }

    [Theory]
    [InlineData("*GAP CONDUCTANCE\n1e4, 0.\n1e4, 1.", "", "the gap conductance between A_X1 and B_X0")]
    [InlineData("*GAP RADIATION\n1., 1.\n1., 0.\n1., 1.", "", "the gap radiation between A_X1 and B_X0")]
    [InlineData("", "*SFILM\nA_X0, F, 50., 1e4", "the film")]
    [InlineData("", "*SRADIATE\nA_X0, R, 50., 1.", "radiation to the ambient")]
    public void A_stiff_thermal_link_governs_and_nothing_overshoots(string property, string load, string cause)
    {
        Solution solution = Solving.Solve(TwoBlocks(0.1, property, $"{Pair}\n{load}", 0.05));

        solution.Notes().ShouldContain("set by " + cause);
        solution.Steps[0].History.ShouldAllBe(point => point.MinTemperature > -1 && point.MaxTemperature < 101);
    }

    [Theory]
    [InlineData(Pair)]
    [InlineData("*CONTACT\n*CONTACT INCLUSIONS, ALL EXTERIOR")]
    public void A_closed_gap_without_a_table_acts_as_a_tie_and_leaves_the_increment_alone(string contact)
    {
        Solution tied = Solving.Solve(TwoBlocks(0, "*TIE, NAME=T, TYPE=SURFACE TO SURFACE\nA_X1, B_X0", "", 0.5));

        Solution closed = Solving.Solve(TwoBlocks(0, "", contact, 0.5));

        closed.Nodal("NT11").ShouldBe(tied.Nodal("NT11"), 5e-4);
        closed.Steps[0].Increments.ShouldBe(tied.Steps[0].Increments);
    }

    [Theory]
    [InlineData("*TIE, NAME=T\nA_X1, B_X0", "")]
    [InlineData("", Pair)]
    public void Heat_is_conserved_across_meshes_that_do_not_match(string model, string step) =>
        Solving.Solve(TwoBlocks(0, model, step, 10)).Nodal("NT11").ShouldAllBe(temperature => Math.Abs(temperature - 50) < 1e-6);

    [Fact]
    public void Both_surfaces_report_the_heat_that_has_crossed()
    {
        const string Law = "*GAP CONDUCTANCE\n5., 0.\n5., 1.";

        Solution solution = Solving.Solve(TwoBlocks(0.1, Law, Pair, 10));

        solution.OnJoint("HTLA").ShouldBe(50, 5e-7);
        solution.LastFrame().Interfaces[0].MainNodes.Named("HTLA").Values.Sum().ShouldBe(-50, 5e-7);
    }

    [Fact]
    public void Mass_flow_is_ignored_and_the_summary_says_so()
    {
        const string Law = "*GAP CONDUCTANCE\n5., 0., , 0.\n5., 1., , 0.\n9., 0., , 1.\n9., 1., , 1.";
        const string Flow = "\n*INITIAL CONDITIONS, TYPE=MASS FLOW RATE\nA, 1.";

        Solution solution = Solving.Solve(TwoBlocks(0.1, Law + Flow, Pair, 0.01));

        solution.LastFrame().Interfaces[0].Summary.Conductance.ShouldBe(5, 1e-12);
        solution.LastFrame().Interfaces[0].Notes.ShouldContain(note => note.Contains("mass flow"));
    }

    [Fact]
    public void A_deleted_pair_passes_no_more_heat()
    {
        string deck = TwoBlocks(0.1, "*GAP CONDUCTANCE\n5., 0.\n5., 1.", Pair, 0.1);

        Solution solution = Solving.Solve($"{deck}\n{Step(3)}\n{Pair.Replace("JOINT", "JOINT, OP=DELETE")}\n*END STEP");

        double crossed = solution.Steps[0].Frames[^1].Interfaces[0].Nodes.Named("HTLA").Values.Sum();
        crossed.ShouldBeGreaterThan(10);
        solution.Node(501).ShouldBe(crossed, 2e-8);
    }

    [Fact]
    public void An_interrupted_step_ends_at_its_last_recorded_increment()
    {
        using var interruption = new CancellationTokenSource();
        string deck = RingingBar(100, divisions: 1).Replace("A_X0, 1, 1", "A, 2, 2");
        var options = new SolveOptions { Progress = new Canceller(interruption) };

        Solution solution = Solving.Attempt(deck, options, interruption.Token);

        solution.Outcome.ShouldBe(SolveOutcome.Cancelled);
        solution.Node(1, "U1").ShouldBe(0.1 * solution.LastFrame().StepTime, 1e-12);
    }

    [Fact]
    public void A_tie_passes_a_wave_and_keeps_its_momentum()
    {
        string deck =
            TwoBlocks(0, "*TIE, NAME=T\nB_X0, A_X1\n*INITIAL CONDITIONS, TYPE=VELOCITY\nA, 1, 0.1", "*BULK VISCOSITY\n1.", 3);

        Solving.Solve(deck).Nodal("V1").ShouldAllBe(speed => Math.Abs(speed - 0.05) < 1e-4);
    }

    [Fact]
    public void Scaling_the_mass_by_four_halves_the_frequency() =>
        Solving.Solve(RingingBar(0.01, "*FIXED MASS SCALING, FACTOR=4.", divisions: 10)).Nodal("U1").Max().ShouldBe(1e-3, 2e-8);

    [Theory]
    [InlineData("*FIXED MASS SCALING, DT=0.004")]
    [InlineData("*FIXED MASS SCALING, DT=0.004, TYPE=UNIFORM")]
    [InlineData("*FIXED MASS SCALING, FACTOR=1e4\n*FIXED MASS SCALING, ELSET=A, DT=0.004, TYPE=SET EQUAL DT")]
    [InlineData("*VARIABLE MASS SCALING, DT=0.004, TYPE=BELOW MIN, FREQUENCY=10")]
    public void Mass_scaling_reaches_its_target_increment(string scaling)
    {
        Solution solution = Solving.Solve(RingingBar(1, scaling, divisions: 4));

        solution.Steps[0].Increments.ShouldBe(250);
        solution.Notes().ShouldContain("Mass scaling multiplies");
    }

    [Fact]
    public void The_reaction_of_a_driven_body_is_its_mass_times_its_acceleration() => Solving.Solve($"""
        {Block("A", 1)}
        {Material}
        *AMPLITUDE, NAME=FASTER
        0., 0., 1., 3.
        {Step(1)}
        *BOUNDARY, TYPE=VELOCITY, AMPLITUDE=FASTER
        A, 1, 1, 1.
        *END STEP
        """).Nodal("RF1").Sum().ShouldBe(3, 5e-9);

    [Fact]
    public void A_displacement_that_would_jump_is_left_out_with_a_warning()
    {
        Solution solution = Solving.Solve(RingingBar(0.01, "*BOUNDARY\nA, 1, 1, 0.5", divisions: 1));

        solution.Nodal("U1").ShouldAllBe(displacement => displacement == 0);
        solution.Messages().ShouldContain("cannot jump");
    }

    [Fact]
    public void A_step_of_too_many_increments_is_refused_at_once_with_its_limit() =>
        Solving.Attempt(RingingBar(1e7, divisions: 1)).ShouldFail(SolverRules.LimitExceeded, "*DYNAMIC")
            .Message.ShouldContain("the speed of sound in element 1");

    [Theory]
    [InlineData("*STEP\n*DYN", "*DAMPING, ALPHA=1.\n*STEP\n*DYN", "*DAMPING")]
    [InlineData("*END STEP", "*ADAPTIVE MESH, ELSET=A\n*END STEP", "*ADAPTIVE MESH")]
    [InlineData("*END STEP", "*VARIABLE MASS SCALING, TYPE=ROLLING\n*END STEP", "TYPE=ROLLING")]
    [InlineData("*STEP\n*DYN", "*EQUATION\n3\n2, 1, 1., 3, 1, 1., 4, 2, 1.\n*STEP\n*DYN", "the constraint at node 2")]
    [InlineData("CPE4RT", "DC2D4", "DC2D4 in an explicit step")]
    public void What_is_lacking_is_refused_by_name(string text, string replacement, string name)
    {
        Solution solution = Solving.Attempt($"{Block("A", 1)}\n{Material}\n{Step(1)}\n*END STEP".Replace(text, replacement));

        solution.Outcome.ShouldNotBe(SolveOutcome.Solved);
        solution.Messages().ShouldContain(name);
    }

    [Fact]
    public void An_element_type_that_no_step_takes_is_refused_once() =>
        Solving.Attempt($"{Block("A", 1)}\n*ELEMENT, TYPE=SPRINGA\n9, 1, 2\n{Material}\n{Step(1)}\n*END STEP")
            .ShouldFail(SolverRules.Unsupported, "*ELEMENT, TYPE=SPRINGA");

    /// <summary>A distorted mesh with a random initial value at each corner of its cells.</summary>
    private static string Rough(string type, Shape shape, string material, string kind, string dof, double size, string step)
    {
        var random = new Random(5);
        static Vec3 Distorted(Vec3 at) => new(at.X * (1 + at.Y) + 0.2, at.Y + 0.3 * at.X * at.X, at.Z * (1 + 0.5 * at.X));
        return $"""
            {new BoxMesh("A", type, shape, 2) { Place = Distorted }}
            {material.Replace(", 0.\n", ", 0.3\n")}
            *INITIAL CONDITIONS, TYPE={kind}
            {string.Join('\n', Enumerable.Range(1, 9).Select(node => $"{node}, {dof}{size * (random.NextDouble() - 0.5)}"))}
            *BOUNDARY
            A_X0, 1, 3
            {step}
            *BULK VISCOSITY
            0., 0.
            *END STEP
            """;
    }

    /// <summary>A at 100 degrees, and B at 0.</summary>
    private static string TwoBlocks(double gap, string model, string step, double period) => $"""
        {Block("A", 3)}
        {Block("B", 2, (1 + gap) * Vec3.UnitX, 500)}
        {Material}
        *PHYSICAL CONSTANTS, ABSOLUTE ZERO=-273., STEFAN BOLTZMANN=1e-4
        *INITIAL CONDITIONS, TYPE=TEMPERATURE
        A, 100.
        *SURFACE INTERACTION, NAME=JOINT
        {model}
        {Step(period)}
        {step}
        *END STEP
        """;

    private sealed class Canceller(CancellationTokenSource source) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => source.Cancel();
    }
}
