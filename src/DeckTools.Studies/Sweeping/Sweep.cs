using System.Text.Json;
using DeckTools.Model;
using DeckTools.Results;
using DeckTools.Solver;
using DeckTools.Syntax;

namespace DeckTools.Studies;

/// <summary>A deck solved for every combination of some values. docs/studies.md describes the formats.</summary>
internal sealed class Sweep : IStudyResult
{
    private readonly StudyHeading heading;
    private readonly List<SweepColumn> columns;
    private readonly SweepTable table;

    private Sweep(StudyHeading heading, IReadOnlyList<SweptParameter> parameters, SweepRun[] runs)
    {
        (this.heading, Parameters, Runs) = (heading, parameters, runs);
        columns = SweepColumn.AllOf(runs);
        table = new SweepTable(parameters, runs, columns);
        Diagnostics = [.. runs.SelectMany(run => run.Diagnostics).DistinctBy(finding => (finding.Rule, finding.Span))];
    }

    public static IReadOnlyList<string> FileNames { get; } = ["sweep.json", "sweep.csv", "sweep.html"];

    public IReadOnlyList<SweptParameter> Parameters { get; }

    public IReadOnlyList<SweepRun> Runs { get; }

    public bool IsComplete => Runs.All(run => run.IsSolved);

    /// <summary>Each once, in the words of the first run that has it.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public IReadOnlyList<string> Warnings => [.. table.Notes()];

    public IReadOnlyList<ResultFile> Files =>
        [new(FileNames[0], WriteJson), new(FileNames[1], WriteCsv), new(FileNames[2], WritePage)];

    /// <param name="probes">As --probe names them.</param>
    /// <exception cref="StudyException">There are too many combinations.</exception>
    public static Sweep Run(StudyRunner runner, IReadOnlyList<SweptParameter> parameters, IReadOnlyList<string> probes)
    {
        SolveOptions OptionsFor(Job job) => new() { Probes = [.. probes.SelectMany(name => Probe.At(job, name))] };
        SweepRun[] runs = runner.ForEach(
            SweptParameter.Combinations(parameters), values => SweepRun.Of(values, runner.Solve(values, OptionsFor)));
        return new Sweep(new StudyHeading(runner.Deck.First, parameters.Select(one => one.Name)), parameters, runs);
    }

    public IEnumerable<string> Lines() =>
        [.. heading.Lines(), "", table.Title, .. table.Build().Lines(), .. StudyHeading.LinesOf("  note:", Warnings)];

    public void WriteJson(Stream stream) =>
        heading.WriteJson(stream, json => json.WriteObjects("runs", Runs, run => WriteRun(json, run)));

    public void WriteCsv(Stream stream)
    {
        using var csv = new CsvWriter(stream);
        csv.Header([.. Parameters.Select(one => one.Name), "solved", .. columns.Select(column => column.Key), "error"]);
        foreach (SweepRun run in Runs)
        {
            foreach (ParameterValue value in run.Values)
            {
                if (value.Number is { } number)
                {
                    csv.Add(number);
                }
                else
                {
                    csv.Add(value.Text);
                }
            }

            csv.Add(run.IsSolved ? "true" : "false");
            columns.ForEach(column => csv.Add(column.Of(run)));
            csv.Add(run.Failure ?? "");
            csv.EndRow();
        }
    }

    private static void WriteRun(Utf8JsonWriter json, SweepRun run)
    {
        json.WriteParameters(run.Values.Select(value => (value.Name, (string?)value.Text, value.Number)));
        json.WriteBoolean("solved", run.IsSolved);
        json.WriteString("error", run.Failure);
        json.WriteStrings("warnings", run.Diagnostics.Where(one => one.Severity == Severity.Warning).Select(one => one.Message));
        json.WriteObjects("interfaces", run.Interfaces, joint =>
        {
            json.WriteString("secondary", joint.Identity.Secondary);
            json.WriteString("main", joint.Identity.Main);
            json.WriteString("status", Words.Of(joint.Status));
            json.WriteQuantities(Quantities.OfInterface, joint);
        });
        json.WriteBoundaries(run.Boundaries);
        json.WritePeak(run.Peak, run.PeakNode);
        json.WriteStartObject("probes");
        foreach (ProbeEnd end in run.Probes)
        {
            json.WriteNumber(ProbeFacts.KeyOf(end.Probe), end.Value);
        }

        json.WriteEndObject();
        json.Flush();
    }

    private void WritePage(Stream stream)
    {
        Markup page = heading.StartPage();
        page.AddAlert(Diagnostics);
        page.AddNotes(Warnings);
        ChartDrawing.AddAll(page, new SweepCharts(Parameters, Runs).All(columns));
        page.Add($"""<h2>Runs</h2><p class="soft">{table.Title}.</p>""");
        table.Build().AddTo(page);
        page.AddFindings(Diagnostics);
        Page.Write(stream, heading.Job, "sweep", page);
    }
}
