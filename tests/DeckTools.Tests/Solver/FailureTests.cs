using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Syntax;
using static DeckTools.Tests.Solver.StepTests;

namespace DeckTools.Tests.Solver;

public class FailureTests
{
    private static readonly string Heated = Link + SteadyStep("*CFLUX\n2, 11, 8.");

    [Theory]
    [InlineData("*DENSITY", "*MAGIC\n*DENSITY", "*MAGIC", "unknown keyword *MAGIC")]
    [InlineData("*CFLUX", "*CFLUX, MAGIC=3", "*CFLUX", "*CFLUX, MAGIC=3")]
    [InlineData("*STEP", "*STEP, PERTURBATION", "*STEP", "PERTURBATION")]
    [InlineData("*CFLUX\n2, 11", "*DFLUX\n1, MBFNU", "1, MBFNU", "MBFNU")]
    [InlineData("*STEP", "*INITIAL CONDITIONS, TYPE=STRESS\n1, 1.\n*STEP", "*INITIAL", "STRESS")]
    [InlineData("*STEP", "*INITIAL CONDITIONS, TYPE=TEMPERATURE, FILE=a.odb\n*STEP", "*INITIAL", "FILE")]
    [InlineData("DC1D2", "DINTER1", "*ELEMENT", "DINTER1")]
    public void What_could_change_the_answer_is_refused_by_name_and_line(string from, string to, string line, string named)
    {
        Solution solution = Solving.Attempt(Heated.Replace(from, to));

        solution.ShouldFail(SolverRules.Unsupported, line).Message.ShouldContain(named);
        solution.Outcome.ShouldBe(SolveOutcome.Refused);
    }

    [Theory]
    [InlineData("*DENSITY", "*ELASTIC, TYPE=LAMINA\n1., 1., 0.3, 1., 1., 1.\n*PLASTIC\n1., 0.\n*DENSITY")]
    [InlineData("*BOUNDARY", "*MATERIAL, NAME=UNUSED\n*USER MATERIAL, TYPE=THERMAL, CONSTANTS=1\n1.\n*BOUNDARY")]
    [InlineData("*END STEP", "*RESTART, WRITE, FREQUENCY=0\n*OUTPUT, FIELD, VARIABLE=PRESELECT\n*CONTROLS, RESET\n*END STEP")]
    public void What_cannot_change_the_answer_is_accepted(string from, string to) =>
        Solving.Solve(Heated.Replace(from, to)).Node(2).ShouldBe(8, 1e-12);

    [Theory]
    [InlineData("*CONDUCTIVITY\n1.\n", "", SolverRules.MissingProperty, "*MATERIAL")]
    [InlineData("*CONDUCTIVITY\n1.", "*CONDUCTIVITY\n-1.", SolverRules.InvalidProperty, "-1.")]
    [InlineData("*SOLID SECTION, ELSET=BAR, MATERIAL=M\n1.\n", "", SolverRules.MissingProperty, "1, 1, 2")]
    [InlineData("2, 1.\n", "2, 0.\n", SolverRules.InvertedElement, "1, 1, 2")]
    [InlineData("*BOUNDARY\n1, 11, 11\n", "", SolverRules.FloatingBody, "*SOLID SECTION")]
    [InlineData("*CFLUX\n2, 11, 8.", "*RADIATE\n1, R2, 20., 1.", "radiation-constants-missing", "*RADIATE")]
    [InlineData("*CONDUCTIVITY\n1.", "*CONDUCTIVITY\n1e-308", SolverRules.NoConvergence, "*HEAT TRANSFER")]
    public void A_fault_of_the_model_is_named_with_its_line(string from, string to, string rule, string line) =>
        Solving.Attempt(Heated.Replace(from, to)).ShouldFail(rule, line);

    [Fact]
    public void An_element_that_runs_clockwise_is_inverted() =>
        Solving.Attempt(Solving.FixtureText("first-run/open-gap-dc2d4.inp").Replace("\n1, 1, 2, 5, 4", "\n1, 4, 5, 2, 1"))
            .ShouldFail(SolverRules.InvertedElement, "1, 4, 5, 2, 1");

    [Fact]
    public void Only_a_transient_step_needs_a_density()
    {
        string model = Link.Replace("*DENSITY\n1.\n", "");

        Solving.Solve(model + SteadyStep("*CFLUX\n2, 11, 8.")).Node(2).ShouldBe(8, 1e-12);
        Solving.Attempt(model + Transient("", "1., 1.")).ShouldFail(SolverRules.MissingProperty, "*MATERIAL")
            .Message.ShouldContain("DENSITY");
    }

    [Fact]
    public void A_step_that_cannot_keep_to_deltmx_fails_and_the_steps_before_are_kept()
    {
        Solution solution = Solving.Attempt(Link + SteadyStep("*CFLUX\n2, 11, 1.") + Transient(", DELTMX=0.01", "1., 5., 0.5"));

        solution.ShouldFail(SolverRules.NoConvergence, "*HEAT TRANSFER, DELTMX").Message.ShouldContain("node 2");
        solution.Steps.ShouldHaveSingleItem().IsComplete.ShouldBeTrue();
        solution.Node(2).ShouldBe(1, 1e-12);
    }

    [Fact]
    public void A_step_that_runs_out_of_increments_keeps_its_last_one()
    {
        Solution solution = Solving.Attempt(Link + Transient("", "1., 5.").Replace("*STEP", "*STEP, INC=2"));

        solution.ShouldFail(SolverRules.NoConvergence, "*STEP, INC=2");
        solution.Steps.ShouldHaveSingleItem().IsComplete.ShouldBeFalse();
        solution.Node(2).ShouldBe(6, 1e-12);
    }

    [Fact]
    public void A_step_of_too_many_increments_is_refused_before_it_starts()
    {
        Solution solution = Solving.Attempt(Link + Transient("", "1e-7, 1.").Replace("*STEP", "*STEP, INC=99999999"));

        solution.ShouldFail(SolverRules.LimitExceeded, "*HEAT TRANSFER");
        solution.Outcome.ShouldBe(SolveOutcome.Refused);
    }

    [Fact]
    public void Frames_that_would_not_fit_end_the_solve_at_the_first()
    {
        string deck = $"{new BoxMesh("A", "DC2D4", Shape.Quad4, 10)}\n"
            + Link[Link.IndexOf("*MATERIAL", StringComparison.Ordinal)..]
            + Transient("", "1e-6, 1.").Replace("*STEP", "*STEP, INC=1000000");
        Solution solution = Solving.Attempt(deck, Solving.AllFrames);

        solution.ShouldFail(SolverRules.LimitExceeded, "*STEP").Help.ShouldContain("--frames");
        solution.Steps.ShouldHaveSingleItem().Increments.ShouldBe(1);
    }

    [Fact]
    public void An_equation_of_too_many_terms_is_refused() =>
        Solving.Attempt($"{Link}*EQUATION\n2001\n{string.Concat(Enumerable.Repeat("2, 11, 1.\n", 2001))}{SteadyStep("")}")
            .ShouldFail(SolverRules.LimitExceeded, "2001");

    [Fact]
    public void A_cancelled_solve_keeps_the_last_finished_increment()
    {
        using var source = new CancellationTokenSource();

        Solution solution =
            Solving.Attempt(Link + Transient("", "1., 5."), new SolveOptions { Progress = new Stopper(source) }, source.Token);

        solution.Outcome.ShouldBe(SolveOutcome.Cancelled);
        solution.LastFrame().StepTime.ShouldBe(2);
        solution.Node(2).ShouldBe(6, 1e-12);
    }

    [Fact]
    public void A_condition_on_a_temperature_that_the_node_lacks_is_warned_of()
    {
        Diagnostic warning = Solving.Solve(Link + SteadyStep("*BOUNDARY\n2, 12, 12, 5.")).Diagnostics.ShouldHaveSingleItem();

        (warning.Rule, warning.Severity).ShouldBe((SolverRules.NoEffect, Severity.Warning));
    }

    [Fact]
    public void A_temperature_below_absolute_zero_is_warned_of() =>
        Solving.Solve(Link + "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=-273.15\n" + SteadyStep("*CFLUX\n2, 11, -300."))
            .Diagnostics.ShouldHaveSingleItem().Rule.ShouldBe(SolverRules.DoubtfulResult);

    private sealed class Stopper(CancellationTokenSource source) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if (value.Increment == 2)
            {
                source.Cancel();
            }
        }
    }
}
