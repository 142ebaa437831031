using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Syntax;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Histories.HistoryDecks;

namespace DeckTools.Tests.Histories;

public class ProbeTests
{
    private const string Transient = "*HEAT TRANSFER";

    [Theory]
    [InlineData(Transient, "0.5, 2.")]
    [InlineData(Dynamic, ", 2.")]
    public void A_probe_runs_from_the_start_of_each_step(string procedure, string data)
    {
        Solution solution = SolveProbing(Block(Step(procedure, data, Source) + Step(procedure, data)), "3");

        ProbeHistory[] histories = [.. solution.Steps.Select(step => step.Probes.ShouldHaveSingleItem())];
        histories.Select(one => (one.TotalTimes[0], one.TotalTimes[^1])).ShouldBe([(0, 2), (2, 4)]);
        histories.SelectMany(one => one.TotalTimes.Zip(one.Values))
            .ShouldAllBe(one => Math.Abs(one.Second - 10 * one.First) < 1e-11);
    }

    [Fact]
    public void A_set_gives_each_node_and_their_mean_and_a_probe_may_name_its_variable()
    {
        string held = "*BOUNDARY\n1, 11, 11, 0.\n2, 11, 11, 0.\n3, 11, 11, 10.\n4, 11, 11, 30.";

        Solution solution = SolveProbing(Block(Step(Transient + ", STEADY STATE", "1., 1.", held)), "top", "Top:rfl");

        IReadOnlyList<ProbeHistory> probes = solution.Steps[0].Probes;
        probes.Select(one => $"{one.Probe.Label} {one.Probe.Variable}")
            .ShouldBe(["3 NT11", "4 NT11", "TOP NT11", "3 RFL11", "4 RFL11", "TOP RFL11"]);
        probes[2].Values.ShouldBe([0, 20]);
        probes[5].Values[1].ShouldBe(5 * 20 / 2.0, 1e-12);
    }

    [Theory]
    [InlineData("*OUTPUT, HISTORY\n*NODE OUTPUT, NSET=TOP\nNT, RFL11", "3 NT11, 4 NT11, 3 RFL11, 4 RFL11")]
    [InlineData("*NODE PRINT\nNT", "1 NT11, 2 NT11, 3 NT11, 4 NT11")]
    [InlineData("*OUTPUT, HISTORY\n*ELEMENT OUTPUT, ELSET=BLOCK\nHFL", "1 HFL1, 1 HFL2")]
    [InlineData("*NODE PRINT, NSET=TOP, FREQUENCY=0\nNT", "")]
    [InlineData("*OUTPUT, FIELD\n*NODE OUTPUT\nNT", "")]
    public void The_deck_asks_for_histories_which_hold_in_the_next_step(string request, string expected)
    {
        Solution solution = Solving.Solve(Block(Step(Transient, "1., 2.", request) + Step(Transient, "1., 2.")));

        solution.Steps.Select(step => string.Join(", ", step.Probes.Select(one => $"{one.Probe.Label} {one.Probe.Variable}")))
            .ShouldBe([expected, expected]);
    }

    [Fact]
    public void A_contact_request_gives_the_flow_at_each_secondary_node()
    {
        string deck = Solving.FixtureText("examples/cold-plate.inp").Replace("meshes/", Repository.Fixture("examples/meshes/"));
        string request = "*OUTPUT, HISTORY\n*CONTACT OUTPUT\nHFLA, CFN\n*END STEP";

        StepResult step = Solving.Solve(deck.Replace("*END STEP", request)).Steps[0];

        step.Probes.Sum(one => one.Values[^1]).ShouldBe(step.Frames[^1].Interfaces[0].Summary.HeatFlow, 1e-9);
        step.Notes.ShouldHaveSingleItem().ShouldContain("no history of CFN");
    }

    [Fact]
    public void A_request_past_the_limit_is_left_out_with_a_note()
    {
        string bar =
            "*NODE\n1, 0.\n1001, 1.\n*NGEN, NSET=ALL\n1, 1001\n*ELEMENT, TYPE=DC1D2\n1, 1, 2\n*ELGEN, ELSET=BAR\n1, 1000\n"
            + "*SOLID SECTION, ELSET=BAR, MATERIAL=M\n1.\n*MATERIAL, NAME=M\n*CONDUCTIVITY\n1.\n";
        string step = Step(Transient + ", STEADY STATE", "1., 1.", "*BOUNDARY\n1, 11, 11, 5.\n*NODE PRINT\nNT");

        StepResult result = SolveProbing(bar + step, "ALL").Steps[0];

        result.Probes.ShouldHaveSingleItem().Values[^1].ShouldBe(5, 1e-9);
        result.Notes.ShouldHaveSingleItem().ShouldContain("past the limit");
    }

    [Theory]
    [InlineData("TOPP", "the deck has no node set TOPP; did you mean TOP?")]
    [InlineData("9", "the deck has no node 9")]
    [InlineData("block", "block is a set of elements")]
    [InlineData("3:TEMP", "nodes have no variable TEMP")]
    public void An_unknown_probe_is_named(string name, string message)
    {
        Job job = JobReader.Read(SourceFile.FromText("test.inp", Block(Step(Transient, "1., 1."))));

        Should.Throw<ArgumentException>(() => Probe.At(job, name)).Message.ShouldStartWith(message);
    }

    [Theory]
    [InlineData(Transient, "0.001, 1.", "*STEP, INC=1000")]
    [InlineData(Dynamic + ", DIRECT USER CONTROL", "0.0001, 1.", "*STEP")]
    public void The_peak_is_found_in_an_increment_that_no_frame_or_sample_holds(string procedure, string data, string keyword)
    {
        string spike = "*AMPLITUDE, NAME=SPIKE\n0., 0., 0.3, 0., 0.301, 1., 0.302, 0.";
        string step = Step(procedure, data, "*BOUNDARY, AMPLITUDE=SPIKE\n3, 11, 11, 900.").Replace("*STEP", keyword);

        TemperaturePeak peak = Solving.Solve(Block(step, spike)).Steps[0].Peak;

        peak.Value.ShouldBe(900, 1e-8);
        peak.StepTime.ShouldBe(0.301, 1e-12);
        peak.Node.ShouldBe(2);
    }

    [Fact]
    public void A_step_that_cools_has_its_peak_at_its_start()
    {
        Solution solution = Solving.Solve(
            Block(Step(Transient, "1., 2.", Source) + Step(Transient, "1., 2.", "*DFLUX\nBLOCK, BF, -100.")));

        TemperaturePeak peak = solution.Steps[1].Peak;
        (peak.Increment, peak.StepTime, peak.TotalTime).ShouldBe((0, 0, 2));
        peak.Value.ShouldBe(20, 1e-12);
    }
}
