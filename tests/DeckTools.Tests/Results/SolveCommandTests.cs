using System.Diagnostics;
using System.Text.Json;
using System.Xml.Linq;

namespace DeckTools.Tests.Results;

public sealed class SolveCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_summary_gives_the_joint_and_the_balance_and_writes_no_file()
    {
        CommandResult result = Solve(Decks.Plates());

        result.ShouldBe(new CommandResult(0, """
            job.inp: 8 nodes and 2 elements
            Release: not known (see --abaqus); closed gaps have the high default k

            Step 1: steady heat transfer, 1 increment
                highest temperature   400  at node 1
                lowest temperature     20  at node 13
              Interface 1: LOWER_TOP to UPPER_BOTTOM
                status               open  mean clearance 0.01
                conductance k           1
                temperature jump      190
                heat flow             190  into UPPER_BOTTOM
              Heat balance, positive into the model
                held nodes, in        190
                held nodes, out      -190
                imbalance               0  to nine digits
              Heat flow through each boundary
                held HOT    190
                held COLD  -190

            """, ""));
        Directory.GetFileSystemEntries(folder.Root).Length.ShouldBe(1);
    }

    [Fact]
    public void Json_is_alone_on_standard_output_and_is_the_same_in_the_folder()
    {
        CommandResult result = Solve(Decks.Plates(), "--format", "json", "-v", "-o", "out");

        result.Error.ShouldContain("increment", Case.Insensitive);
        File.ReadAllText(folder.PathOf("out/results.json")).ShouldBe(result.Output);
        JsonElement frame = FramesIn(result.Output).ShouldHaveSingleItem();
        frame.GetProperty("nodes").GetProperty("NT11").GetProperty("11").GetDouble().ShouldBe(115, 1e-9);
        JsonElement joint = frame.GetProperty("interfaces")[0];
        joint.GetProperty("secondary").GetString().ShouldBe("LOWER_TOP");
        joint.GetProperty("nodes").GetProperty("HFL").GetProperty("3").GetDouble().ShouldBe(190, 1e-9);
        joint.GetProperty("heatFlow").GetDouble().ShouldBe(190, 1e-9);
    }

    [Fact]
    public void A_lint_error_refuses_the_deck()
    {
        CommandResult result = Solve(Decks.Plates().Replace("INTERACTION=JOINT", "INTERACTION=JIONT"), "-o", "out");

        (result.ExitCode, result.Output).ShouldBe((1, ""));
        result.Error.ShouldContain("error[undefined-reference]");
        Directory.Exists(folder.PathOf("out")).ShouldBeFalse();
    }

    [Fact]
    public void A_deck_that_the_solver_refuses_leaves_no_folder()
    {
        CommandResult result = Solve(Decks.Plates("*STEP\n*HEAT TRANSFER, STEADY STATE\n*END STEP"), "-o", "out");

        (result.ExitCode, result.Output).ShouldBe((1, ""));
        result.Error.ShouldContain("floating-body");
        Directory.Exists(folder.PathOf("out")).ShouldBeFalse();
    }

    [Fact]
    public void A_failure_keeps_the_steps_before_it()
    {
        string tooFewIncrements = Decks.TransientStep(5).Replace("INC=5", "INC=2");

        CommandResult result = Solve(Decks.Plates(Decks.SteadyStep + tooFewIncrements), "-o", "out");

        result.ExitCode.ShouldBe(1);
        result.Output.ShouldContain("The solve failed.");
        File.ReadAllText(folder.PathOf("out/results.json"))
            .ShouldStartWith("""{"format":1,"outcome":"failed","release":null,"closedGap":"high","steps":[{""");
        File.ReadAllText(folder.PathOf("out/report.html")).ShouldContain("The solve failed.");
    }

    [FactNeeding("kill")]
    public async Task An_interruption_keeps_the_finished_increments()
    {
        folder.Write("job.inp", Decks.Plates(Decks.TransientStep(900_000)));
        using Process solve = (Command.DeckTools with { Folder = folder.Root }).Start("solve", "job.inp", "-v", "-o", "out");
        Task<string> output = solve.StandardOutput.ReadToEndAsync();
        for (int line = 0; line < 50; line++)
        {
            (await solve.StandardError.ReadLineAsync()).ShouldNotBeNull();
        }

        // A shell makes its background jobs ignore SIGINT, and a test run may be one. Both signals share a handler.
        new Command("kill").Run("-TERM", $"{solve.Id}");
        await solve.StandardError.ReadToEndAsync();
        await solve.WaitForExitAsync();

        solve.ExitCode.ShouldBe(130);
        (await output).ShouldContain("The solve was interrupted.");
        JsonElement frame = FramesIn(File.ReadAllText(folder.PathOf("out/results.json"))).ShouldHaveSingleItem();
        frame.GetProperty("stepTime").GetDouble().ShouldBeInRange(1, 899_999);
    }

    [Fact]
    public void A_second_run_removes_its_own_stale_frames_and_nothing_else()
    {
        string deck = Decks.Plates(Decks.TransientStep(4));
        Solve(deck, "--frames", "all", "-o", "out");
        File.Copy(folder.PathOf("out/frame-0004.vtu"), folder.PathOf("out/frame-0004 kept.vtu"));
        folder.Write("out/frame-0009.vtu", "the user's own");

        Solve(deck, "--frames", "2", "-o", "out").ExitCode.ShouldBe(0);

        Directory.GetFiles(folder.PathOf("out"), "*.vtu").Select(Path.GetFileName).ShouldBe(
            ["frame-0001.vtu", "frame-0002.vtu", "frame-0004 kept.vtu", "frame-0009.vtu"], ignoreOrder: true);
        XDocument.Load(folder.PathOf("out/results.pvd")).Descendants("DataSet")
            .Select(entry => ((double)entry.Attribute("timestep"), (string)entry.Attribute("file")))
            .ShouldBe([(2, "frame-0001.vtu"), (4, "frame-0002.vtu")]);
    }

    [Theory]
    [InlineData("-o", "job.inp", "it is a file")]
    [InlineData("-o", "taken", "cannot replace")]
    [InlineData("--frames", "0", "--frames takes last, all or a whole number")]
    public void Wrong_usage_is_found_before_the_solve(string option, string value, string cause)
    {
        Directory.CreateDirectory(folder.PathOf("taken/report.html"));

        CommandResult result = Solve(Decks.Plates(), option, value);

        (result.ExitCode, result.Output).ShouldBe((2, ""));
        result.Error.ShouldContain(cause);
    }

    private static JsonElement[] FramesIn(string json) =>
        [.. JsonDocument.Parse(json).RootElement.GetProperty("steps")[0].GetProperty("frames").EnumerateArray()];

    private CommandResult Solve(string deck, params string[] options)
    {
        folder.Write("job.inp", deck);
        return (Command.DeckTools with { Folder = folder.Root }).Run(["solve", "job.inp", .. options]);
    }
}
