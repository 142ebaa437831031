using System.Text.Json;
using static DeckTools.Tests.Studies.StudyDecks;

namespace DeckTools.Tests.Studies;

public sealed class StudyCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public StudyCommandTests()
    {
        folder.Write("job.inp", Squares(Transient));
        folder.Write("fit.csv", Table(time => Cooled(200, time)));
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_solve_gives_a_probe_from_time_zero_in_the_json_a_table_and_the_report()
    {
        JsonElement solved = Json("solve job.inp --set k=200 --probe 1 --probe cold --format json -o out", exitCode: 0);

        JsonElement step = solved.GetProperty("steps")[0];
        JsonElement probe = step.GetProperty("probes")[0];
        double[] times = [.. Enumerable.Range(0, 21).Select(row => row / 2.0)];
        Numbers(probe.GetProperty("totalTimes")).ShouldBe(times);
        Numbers(probe.GetProperty("values")).ShouldBe(times.Select(time => Cooled(200, time)), 2e-4);
        step.GetProperty("peak").GetRawText().ShouldStartWith("""{"temperature":100,"node":"1","increment":0""");
        solved.GetProperty("parameters").GetRawText().ShouldBe("""{"k":200}""");
        string[] rows = File.ReadAllLines(folder.PathOf("out/probes.csv"));
        rows[..2].ShouldBe(["step,increment,stepTime,totalTime,1,5,6,7,8,COLD", "1,0,0,0,100,0,0,0,0,0"]);
        rows[^1].ShouldStartWith("1,20,10,10,51.304");
        string report = File.ReadAllText(folder.PathOf("out/report.html"));
        report.ShouldContain("Temperature, NT11, at the probes");
        report.ShouldContain("Release: not known");
        report.ShouldContain("k = 200");
    }

    [Fact]
    public void A_sweep_with_a_failed_run_still_writes_the_others()
    {
        JsonElement runs = Json("sweep job.inp --vary k=<b>,100 --probe 1 --format json -o out", exitCode: 1).GetProperty("runs");

        runs[0].GetProperty("error").GetString().ShouldBe("k has no value: it is a number, but was set to '<b>'");
        runs[1].GetProperty("parameters").GetProperty("k").GetDouble().ShouldBe(100);
        runs[1].GetProperty("probes").GetProperty("1").GetDouble().ShouldBe(Cooled(100, 10), 1e-4);
        File.ReadAllLines(folder.PathOf("out/sweep.csv"))[0]
            .ShouldBe("k,solved,heatFlow A to B,temperatureJump A to B,peakTemperature,1,error");
        File.ReadAllText(folder.PathOf("out/sweep.html")).ShouldContain("""<td class="number">&lt;b&gt;""");
    }

    [Fact]
    public void A_fit_writes_its_values_and_a_chart()
    {
        JsonElement fit = Json("fit job.inp --vary k=1..1e4 --set k=150 --measured fit.csv --format json -o out", exitCode: 0);

        fit.GetProperty("parameters").GetProperty("k").GetProperty("value").GetDouble().ShouldBe(200, 1e-3);
        fit.GetProperty("parameters").GetProperty("k").GetProperty("start").GetDouble().ShouldBe(150);
        File.ReadAllLines(folder.PathOf("out/fit.csv"))[1].ShouldStartWith("HOT,0.5,91.666");
        File.ReadAllText(folder.PathOf("out/fit.html")).ShouldContain("dots measured, lines solved");
    }

    [FactNeeding("gfortran")]
    public void Each_run_has_a_subroutine_that_has_saved_nothing()
    {
        folder.Write("user.inp", Squares(Steady).Replace(", PRESSURE\n<k>, 0.\n<k>, 1.", ", USER"));
        folder.Write("first.f", """
                  SUBROUTINE GAPCON(AK,D,FLOWM,TEMP,PREDEF,TIME,CINAME,SLNAME,
                 1 MSNAME,COORDS,NOEL,NODE,NPRED,KSTEP,KINC)
                  INCLUDE 'ABA_PARAM.INC'
                  CHARACTER*80 CINAME,SLNAME,MSNAME
                  DIMENSION AK(5),D(2),FLOWM(2),TEMP(2),PREDEF(2,*),TIME(2),
                 1 COORDS(3)
                  SAVE HIGH
                  DATA HIGH /0.D0/
                  HIGH = MAX(HIGH, TEMP(1))
                  AK(1) = HIGH
                  END

            """);

        JsonElement runs = Json("sweep user.inp --vary hot=300,200 --user first.f -j 1 --format json", 0).GetProperty("runs");

        runs.EnumerateArray().Select(run => run.GetProperty("interfaces")[0].GetProperty("heatFlow").GetDouble())
            .ShouldBe([300 * 300, 200 * 200], 1e-6);
    }

    [Theory]
    [InlineData("check job.inp --set kk=1", "--set: no deck has a parameter kk; did you mean k?")]
    [InlineData("convert job.inp --set depth=1", "--set: the deck has no parameter depth, only c, hot and k")]
    [InlineData("describe job.inp --set k", "--set takes NAME=VALUE")]
    [InlineData("solve job.inp --set kk=1", "--set: the deck has no parameter kk")]
    [InlineData("solve job.inp --probe 99", "--probe: the deck has no node 99")]
    [InlineData("sweep job.inp --vary kk=1,2", "--vary: the deck has no parameter kk")]
    [InlineData("fit job.inp --vary k --measured fit.csv -o .", "the results would replace fit.csv")]
    public void Wrong_usage_is_named_before_anything_is_solved(string line, string message)
    {
        CommandResult result = Run(line);

        result.ExitCode.ShouldBe(2);
        result.Error.ShouldStartWith($"decktools: {message}");
    }

    private static IEnumerable<double> Numbers(JsonElement list) => list.EnumerateArray().Select(number => number.GetDouble());

    private CommandResult Run(string line) => (Command.DeckTools with { Folder = folder.Root }).Run(line.Split(' '));

    private JsonElement Json(string line, int exitCode)
    {
        CommandResult result = Run(line);
        result.ExitCode.ShouldBe(exitCode, result.Error);
        return JsonElement.Parse(result.Output);
    }
}
