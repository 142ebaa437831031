using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Syntax;
using static DeckTools.Tests.Contact.Joints;
using static DeckTools.Tests.Solver.StepTests;

namespace DeckTools.Tests.Solver;

/// <summary>Decks whose answer would mislead: each is refused or warned of, and its near miss is not.</summary>
public class DoubtTests
{
    private const string Material = "*MATERIAL, NAME=M\n*CONDUCTIVITY\n1.\n";
    private const string Pulse = "*AMPLITUDE, NAME=P\n0., 0., 5.2, 0., 5.5, 1., 5.8, 0.\n";
    private const string Gap = "*NODE\n3, 1.\n*ELEMENT, TYPE=DGAP, ELSET=G\n2, 2, 3\n*GAP, ELSET=G\n";

    private static readonly string Ends = SteadyStep("*BOUNDARY\nA_X0, 11, 11, 1.\nB_X1, 11, 11");

    [Theory]
    [InlineData("*FILM PROPERTY, NAME=H\n-1.\n", "*FILM\n1, F2, 0., H", SolverRules.InvalidProperty, "-1.")]
    [InlineData("*FILM PROPERTY, NAME=H\n", "*FILM\n1, F2, 0., H", SolverRules.MissingProperty, "*FILM PROPERTY")]
    [InlineData("*FILM PROPERTY, NAME=H\n1., 5.\n2., 5.\n", "*FILM\n1, F2, 0., H", SolverRules.InvalidProperty, "2., 5.")]
    [InlineData("*ELEMENT, TYPE=HEATCAP, ELSET=C\n2, 2\n*HEATCAP, ELSET=C\n-3.\n", "", SolverRules.InvalidProperty, "-3.")]
    [InlineData(Gap + "0.,,,,-2.\n", "", SolverRules.InvalidProperty, "*GAP")]
    public void A_property_without_meaning_is_refused(string model, string loads, string rule, string line) =>
        Solving.Attempt(Link + model + SteadyStep(loads)).ShouldFail(rule, line);

    [Fact]
    public void A_material_may_repeat_a_row_but_not_contradict_it()
    {
        static string With(string rows) =>
            Link.Replace("*CONDUCTIVITY\n1.", "*CONDUCTIVITY\n" + rows) + SteadyStep("*CFLUX\n2, 11, 8.");

        Solving.Solve(With("2., 0.\n2., 0.")).Node(2).ShouldBe(4, 1e-12);
        Solving.Attempt(With("2.\n3.")).ShouldFail(SolverRules.InvalidProperty, "3.");
    }

    [Fact]
    public void A_value_past_the_columns_of_a_material_is_refused_unless_it_is_zero()
    {
        static string With(string row) => Link.Replace("*CONDUCTIVITY\n1.", "*CONDUCTIVITY\n" + row) + SteadyStep("");

        Solving.Attempt(With("1., 2., 3.")).ShouldFail(SolverRules.InvalidProperty, "1., 2., 3.");
        Solving.Solve(With("1., 2., 0.")).Diagnostics.ShouldBeEmpty();
    }

    [Theory]
    [InlineData(Gap + "0.\n", "*DFLUX\nG, BF, 1.", "no volume")]
    public void A_load_that_is_unlikely_to_be_meant_is_warned_of(string model, string loads, string words) =>
        OnlyWarning(Link + model + SteadyStep(loads)).Message.ShouldContain(words);

    [Fact]
    public void An_increment_that_steps_over_a_pulse_is_warned_of()
    {
        static string Pulsed(string times) =>
            Link + Pulse + Transient("", times).Replace("*CFLUX", "*BOUNDARY, AMPLITUDE=P\n1, 11, 11, 1.\n*CFLUX");

        OnlyWarning(Pulsed("1., 8.")).Message.ShouldContain("from 5 to 6 steps over the value 1");
        Solving.Solve(Pulsed("0.08, 8.")).Diagnostics.ShouldBeEmpty();
    }

    [Theory]
    [InlineData(Pulse, 0.3)]
    [InlineData("*AMPLITUDE, NAME=P, DEFINITION=SMOOTH STEP\n0.5, 0., 2.7, 1.\n", 1.1 + 5.3)]
    [InlineData("*AMPLITUDE, NAME=P, DEFINITION=PERIODIC\n1, 3.14159265358979, 0., 0.25\n1., 0.\n", 2)]
    public void A_flux_supplies_the_integral_of_its_amplitude_however_long_the_increments_are(string amplitude, double integral)
    {
        Solution solution = Solving.Solve(Link + amplitude + Transient("", "1., 8.").Replace("*CFLUX", "*CFLUX, AMPLITUDE=P"));

        solution.Steps[0].History.Sum(increment => increment.Balance.Fluxes).ShouldBe(8 * integral, 1e-10);
        solution.Messages().ShouldNotContain("steps over");
    }

    [Fact]
    public void A_step_says_so_if_its_period_ends_before_steady_state() =>
        Solving.Solve(Link + Transient(", END=SS", "1., 2., , , 0.3")).Steps[0].Notes.ShouldHaveSingleItem()
            .ShouldEndWith("rate 2.");

    [Fact]
    public void A_tie_that_misses_some_of_the_nodes_opposite_is_warned_of() =>
        OnlyWarning($"{Wedge(0.1)}{Material}*TIE, NAME=T\nA_X1, B_X0\n{Ends}")
            .Message.ShouldContain("joins 2 nodes of A_X1, but not 3");

    [Fact]
    public void A_joint_that_is_partly_open_by_a_hair_is_warned_of_unless_it_is_adjusted()
    {
        static string Joint(string adjust) => $"{Wedge(1e-4)}{Material}*SURFACE INTERACTION, NAME=J\n{Pair(adjust)}\n{Ends}";

        OnlyWarning(Joint("")).Message.ShouldContain("conducts no heat, since it is open by up to 0.0001");
        Solving.Solve(Joint(", ADJUST=0.001")).Diagnostics.ShouldBeEmpty();
    }

    [Theory]
    [InlineData(1e-5, 1)]
    [InlineData(1e-2, 0)]
    public void A_joint_that_rounding_may_have_opened_in_part_is_warned_of(double opening, int warnings)
    {
        string bodies = $"{Body('A', "DC2D4", 4, p => new Vec3(100 + p.X * (1 - opening * p.Y), p.Y, 0))}\n"
            + $"{Body('B', "DC2D4", 3, 101)}\n";

        Solving.Solve($"{bodies}{Material}*SURFACE INTERACTION, NAME=J\n*GAP CONDUCTANCE\n1., 0.\n1., 0.1\n{Pair()}\n{Ends}")
            .Diagnostics.Count.ShouldBe(warnings);
    }

    [Fact]
    public void A_convection_element_conducts_where_nothing_flows() =>
        Solving.Solve(Link.Replace("DC1D2", "DCC1D2") + SteadyStep("*CFLUX\n2, 11, 8.")).Node(2).ShouldBe(8, 1e-12);

    /// <summary>Two squares that touch at the bottom, and are that far apart at the top.</summary>
    private static string Wedge(double opening) =>
        $"{Body('A', "DC2D4", 4, p => p with { X = p.X * (1 - opening * p.Y) })}\n{Body('B', "DC2D4", 3, p => p + Vec3.UnitX)}\n";

    private static Diagnostic OnlyWarning(string deck) => Solving.Solve(deck).Diagnostics.ShouldHaveSingleItem();
}
