using DeckTools.Solver;
using DeckTools.Studies;
using static DeckTools.Tests.Studies.StudyDecks;

namespace DeckTools.Tests.Studies;

public class SweepTests
{
    [Fact]
    public void Every_combination_is_solved_in_order_and_a_failure_costs_no_other()
    {
        Sweep sweep = SweepOf(RunnerOf(Squares(Steady)), ["k=30,-5,20", "hot=1,2"]);

        sweep.Runs.Select(run => run.IsSolved).ShouldBe([true, true, false, false, true, true]);
        sweep.Runs.SelectMany(run => run.Interfaces).Select(joint => joint.HeatFlow).ShouldBe([30, 60, 20, 40], 1e-9);
        sweep.IsComplete.ShouldBeFalse();
        sweep.Lines().ShouldContain(line => line.Contains("-5    2  not solved: the conductance table of JOINT"));
    }

    [Fact]
    public void A_probe_has_its_value_at_the_end()
    {
        Sweep sweep = SweepOf(RunnerOf(Squares(Transient)), ["k=50,100"], "1");

        sweep.Runs.Select(run => run.Probes.Single().Value).ShouldBe([Cooled(50, 10), Cooled(100, 10)], 1e-4);
    }

    [Fact]
    public void A_solver_that_throws_loses_only_its_run()
    {
        var runner = new StudyRunner(RunnerOf(Squares(Steady)).Deck)
        {
            Solver = (job, options, token) => job.Parameters[^1].Number == 2
                ? throw new InvalidOperationException("out of order")
                : JobSolver.Solve(job, options, token),
        };

        SweepOf(runner, ["k=1,2,3"]).Runs.Select(run => run.Failure).ShouldBe([null, "out of order", null]);
    }

    [Fact]
    public void An_interruption_keeps_the_finished_runs()
    {
        using var stop = new CancellationTokenSource();
        var runner = new StudyRunner(RunnerOf(Squares(Steady)).Deck)
        {
            Jobs = 1,
            Cancellation = stop.Token,
            Progress = (_, _) => stop.Cancel(),
        };

        SweepOf(runner, ["k=1,2"]).Runs.Select(run => run.Failure).ShouldBe([null, "interrupted"]);
    }

    [Fact]
    public void A_parameter_that_changes_nothing_is_named()
    {
        Sweep sweep = SweepOf(RunnerOf(Squares(Steady)), ["k=1,2", "c=1,2"]);

        sweep.Warnings.ShouldHaveSingleItem().ShouldStartWith("None of these results changes with c");
    }

    [Theory]
    [InlineData("k = 1, 2.5e3", "1 2.5e3")]
    [InlineData("k=0,10..20:3", "0 10 15 20")]
    [InlineData("k=10..1e4:4:log", "10 100 1000 10000")]
    [InlineData("mesh=../coarse.inp,fine.inp", "../coarse.inp fine.inp")]
    public void Values_are_listed_or_spread(string option, string values) =>
        SweptParameter.Parse(option).Values.Select(value => value.Text).ShouldBe(values.Split(' '));

    [Theory]
    [InlineData("k", "--vary takes")]
    [InlineData("k=1,,2", "--vary takes")]
    [InlineData("k=1..2", "--vary takes")]
    [InlineData("k=0..2:3:log", "above zero")]
    [InlineData("a=1..2:200 b=1..2:200", "40,000 runs")]
    public void Wrong_values_are_refused(string options, string message) =>
        Should.Throw<StudyException>(() => SweptParameter.Combinations([.. options.Split(' ').Select(SweptParameter.Parse)]))
            .Message.ShouldContain(message);

    private static Sweep SweepOf(StudyRunner runner, string[] varied, params string[] probes) =>
        Sweep.Run(runner, Array.ConvertAll(varied, SweptParameter.Parse), probes);
}
