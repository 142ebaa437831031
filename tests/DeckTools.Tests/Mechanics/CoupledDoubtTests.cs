using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Mechanics;

/// <summary>What a coupled step warns of, notes or refuses, and the nearby decks that it must let pass.</summary>
public class CoupledDoubtTests
{
    private const string Heated = "*BOUNDARY\nTOP_Y1, 11, 11, 100.\nBASE_Y0, 11, 11, 0.";
    private const string Pressure = "*DSLOAD\nTOP_Y1, P, 2.";
    private const string Pressed = $"{Stack.Steady}\n{Pressure}\n{Heated}\n*END STEP";
    private const string Transient = "*STEP\n*COUPLED TEMPERATURE-DISPLACEMENT";
    private const string Rubbing = "*FRICTION\n0.2";

    [Theory]
    [InlineData("CPS4T", 10, "", true)]
    [InlineData("CPS4T", 13, "", false)]
    [InlineData("CPS8T", 10, "", false)]
    [InlineData("CPS4T", 10, "*CLEARANCE, MAIN=HUB_X0, SECONDARY=BUSH_X1, VALUE=-0.2", false)]
    public void A_fit_that_its_facets_distort_is_doubted(string type, int hubDivisions, string clearance, bool isDoubted)
    {
        static Func<Vec3, Vec3> Ring(double inner, double outer) => at =>
            double.Lerp(inner, outer, at.X) * new Vec3(double.CosPi(at.Y / 2), double.SinPi(at.Y / 2), 0);
        Solution solution = Solving.Solve($"""
            {Stack.Box("BUSH", type, 13) with { Place = Ring(10, 20.2) }}
            {Stack.Box("HUB", type, hubDivisions) with { Place = Ring(20, 40), Label = index => 5001 + index }}
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            1.
            *ELASTIC
            20000., 0.
            *SURFACE INTERACTION, NAME=I
            *CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE, SMALL SLIDING
            BUSH_X1, HUB_X0
            {clearance}
            {Stack.Steady}
            *BOUNDARY
            BUSH_Y0, 2
            HUB_Y0, 2
            BUSH_Y1, 1
            HUB_Y1, 1
            HUB, 11
            *END STEP
            """);

        // Lamé gives 60.
        solution.Messages().Contains("curved and do not match", StringComparison.Ordinal).ShouldBe(isDoubted);
        Stack.Values(solution, "CPRESS").Any(pressure => Math.Abs(pressure - 60) > 6).ShouldBe(isDoubted);
    }

    [Fact]
    public void A_crown_that_second_order_facets_follow_is_not_doubted()
    {
        var stack = new Stack("C3D20T");
        BoxMesh flat = Stack.Box("TOP", "C3D20T", 2) with { Label = index => 5001 + index };
        BoxMesh crowned = flat with { Place = at => at + 0.05 * at.X * at.X * Vec3.UnitY };
        string deck = stack.ToString().Replace($"{flat}", $"{crowned}");

        Solution solution = Solving.Solve($"{deck}\n{Pressed.Replace("P, 2.", "P, 0.2")}");

        Stack.Values(solution, "COPEN").Max().ShouldBeGreaterThan(0.01);
        solution.Diagnostics.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("CPE8T")]
    [InlineData("CAX8RT")]
    [InlineData("C3D10T")]
    [InlineData("C3D20T")]
    public void A_tie_of_second_order_meshes_passes_an_even_flux(string type)
    {
        var stack = new Stack(type) { Contact = "*TIE, NAME=T\nBASE_Y1, TOP_Y0" };

        Solving.Solve($"{stack}\n{Pressed}").ErrorAgainst(at => 50 + 50 * at.Y).ShouldBeLessThan(1e-9);
    }

    [Fact]
    public void A_tie_of_second_order_meshes_keeps_a_gradient_along_it()
    {
        var stack = new Stack("C3D20T") { Contact = "*TIE, NAME=T\nBASE_Y1, TOP_Y0" };
        string held = "*BOUNDARY\nTOP_X0, 11\nBASE_X0, 11\nTOP_X1, 11, 11, 1.\nBASE_X1, 11, 11, 1.";

        Solving.Solve($"{stack}\n{Pressed.Replace(Heated, held)}").ErrorAgainst(at => at.X).ShouldBeLessThan(1e-9);
    }

    [Fact]
    public void A_steady_step_that_only_clamps_keeps_the_temperatures_and_says_so()
    {
        Solution solution = Solving.Solve(
            $"{new Stack()}\n*INITIAL CONDITIONS, TYPE=TEMPERATURE\nTOP, 20.\nBASE, 20.\n{Stack.Steady}\n{Pressure}\n*END STEP");

        solution.ErrorAgainst(_ => 20).ShouldBeLessThan(1e-9);
        solution.Diagnostics.Where(one => one.Message.Contains("nothing sets the temperature")).ShouldHaveSingleItem();
    }

    [Theory]
    [InlineData("", SolveOutcome.Solved)]
    [InlineData("*DSFLUX\nTOP_Y1, S, 1e-3", SolveOutcome.Failed)]
    public void A_body_may_wait_for_its_only_thermal_link_unless_it_is_heated(string load, SolveOutcome outcome)
    {
        Solution solution = Solving.Attempt(
            $"{new Stack { Gap = 0.01 }}\n{Stack.Steady}\n0.25, 1.\n*BOUNDARY\nBASE_Y0, 11, 11, 70.\nTOP_Y1, 2, 2, -0.011\n"
                + $"{load}\n*END STEP");

        solution.Outcome.ShouldBe(outcome);
        solution.Messages().ShouldContain("nothing sets the temperature");
        if (outcome == SolveOutcome.Solved)
        {
            solution.ErrorAgainst(_ => 70).ShouldBeLessThan(1e-9);
        }
    }

    [Fact]
    public void A_die_that_no_heat_reaches_keeps_its_temperature_in_a_steady_step()
    {
        Solution solution = Solving.Solve($"""
            {new Stack()}
            *NODE, NSET=DIE
            9001, 0., 3.
            *ELEMENT, TYPE=HEATCAP, ELSET=DIE
            9001, 9001
            *HEATCAP, ELSET=DIE
            4.
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            DIE, 300.
            {Pressed}
            """);

        solution.Node(9001).ShouldBe(300, 1e-9);
        solution.Node(5001).ShouldBe(50, 5e-4);
        solution.Messages().ShouldContain("left at 300");
    }

    [Fact]
    public void A_hot_body_may_meet_a_cold_one_in_a_step_with_DELTMX()
    {
        Solution solution = Solving.Solve($"""
            {new Stack { Gap = 0.01 }}
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            TOP, 100.
            *STEP, INC=1000
            *COUPLED TEMPERATURE-DISPLACEMENT, DELTMX=10.
            1., 20., 1e-3, 1.
            *BOUNDARY
            TOP_Y1, 2, 2, -0.021
            *END STEP
            """);

        solution.ErrorAgainst(_ => 50).ShouldBeLessThan(5e-4);
        solution.Steps[0].Notes.ShouldContain(note => note.Contains("a gap closes", StringComparison.Ordinal));
    }

    [Fact]
    public void Friction_excuses_only_a_loose_body_that_has_it()
    {
        string rubbing = $"{new Stack { Gap = 0.1, Interaction = Rubbing, Supports = "BASE_Y0, 1, 2" }}";
        string step = $"{Transient}\n*END STEP";
        BoxMesh stray = Stack.Box("STRAY", "CPE4T", 1) with { Place = at => at + 5 * Vec3.UnitX, Label = index => 9001 + index };

        Solving.Solve($"{rubbing}\n{step}").Messages().ShouldContain("so it is left at 0");
        Solving.Attempt($"{stray}\n{rubbing}\nTOP_Y1, 1, 2\n{step}")
            .ShouldFail(SolverRules.FloatingBody, "*SOLID SECTION, ELSET=STRAY");
    }

    [Fact]
    public void A_body_that_is_pushed_past_its_friction_is_not_blamed_on_its_temperature()
    {
        Solution solution = Solving.Attempt(
            $"{new Stack { Interaction = "*FRICTION, ELASTIC SLIP=1e-4\n0.2", Supports = "BASE_Y0, 1, 2" }}\n"
                + $"{Transient}\n{Pressure}\n*END STEP\n{Transient}\n0.1, 1.\n*CLOAD\nTOP_Y0, 1, 0.2\n*END STEP");

        solution.Outcome.ShouldBe(SolveOutcome.Failed);
        solution.Messages().ShouldContain("a body slips away");
    }

    [Theory]
    [InlineData("", "0.2", "")]
    [InlineData("", "1.", "slips by 4 facets in one increment")]
    [InlineData("SMALL SLIDING, ", "0.2", "has slid by 1.6 facets")]
    public void Heat_that_sliding_puts_in_the_wrong_place_is_doubted(string sliding, string increment, string warning)
    {
        var stack = new Stack { BaseWidth = 4, BaseDivisions = 8, Interaction = Rubbing, Supports = "BASE, 1, 2\nTOP, 1" };
        stack = stack with { Contact = stack.Contact.Replace("TYPE=", sliding + "TYPE=") };
        Solution solution = Solving.Solve(
            $"{stack}\n{Transient}\n{increment}, 1.\n{Pressure}\n*BOUNDARY\nTOP, 1, 1, 2.\n*END STEP");

        solution.Diagnostics.Count.ShouldBe(warning == "" ? 0 : 1);
        solution.Messages().ShouldContain(warning);
    }

    [Theory]
    [InlineData("CPE4HT", "does not lock")]
    [InlineData("CPE8HT", "here it is 0.47")]
    public void A_hybrid_element_is_noted(string type, string note) =>
        Solving.Solve($"{new Stack(type) { Elastic = "1000., 0.47" }}\n{Pressed}").Steps[0].Notes
            .ShouldContain(one => one.Contains(note, StringComparison.Ordinal));

    [Fact]
    public void A_coupled_step_without_temperatures_is_refused() =>
        Solving.Attempt($"{new Stack("CAX8")}\n{Stack.Steady}\n{Pressure}\n*END STEP")
            .ShouldFail("element-procedure-mismatch", "*COUPLED TEMPERATURE-DISPLACEMENT");

    [Theory]
    [InlineData("*DAMPING, ALPHA=1.", "")]
    [InlineData("", "*SURFACE BEHAVIOR, PENALTY=NONLINEAR\n, 0., 1., 0.01, 0.03, 0.33")]
    public void What_cannot_change_the_answer_is_accepted(string option, string law) =>
        Solving.Solve($"{new Stack { BaseOptions = option, Interaction = law }}\n{Pressed}")
            .Node(5001, "U2").ShouldBe(-0.002, 1e-6);

    [Fact]
    public void A_nonlinear_penalty_of_a_given_stiffness_is_refused() =>
        Solving.Attempt($"{new Stack { Interaction = "*SURFACE BEHAVIOR, PENALTY=NONLINEAR\n500." }}\n{Pressed}")
            .ShouldFail(SolverRules.Unsupported, "*SURFACE BEHAVIOR");
}
