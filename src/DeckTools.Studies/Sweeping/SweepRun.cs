using DeckTools.Results;
using DeckTools.Solver;
using DeckTools.Syntax;

namespace DeckTools.Studies;

/// <summary>A probe's value at the end of a run.</summary>
/// <param name="Course">A sample of its history. Empty unless the run has a transient step.</param>
internal sealed record ProbeEnd(Probe Probe, double Value, IReadOnlyList<ChartPoint> Course);

/// <summary>The little that is kept of one run, so that a sweep's memory does not grow by its frames.</summary>
/// <param name="Failure">Null if it was solved. Otherwise it has no results, which could be taken for those at the end.</param>
internal sealed record SweepRun(IReadOnlyList<ParameterValue> Values, string? Failure, IReadOnlyList<Diagnostic> Diagnostics)
{
    private const int MostCoursePoints = 250;

    public bool IsSolved => Failure is null;

    public IReadOnlyList<InterfaceSummary> Interfaces { get; private init; } = [];

    public IReadOnlyList<BoundaryFlow> Boundaries { get; private init; } = [];

    public IReadOnlyList<ProbeEnd> Probes { get; private init; } = [];

    /// <summary>Over all steps.</summary>
    public TemperaturePeak? Peak { get; private init; }

    public string? PeakNode { get; private init; }

    /// <summary>The heat that passes through the model, beside which a flow may be mere rounding.</summary>
    public double Throughput { get; private init; }

    public static SweepRun Of(IReadOnlyList<ParameterValue> values, Attempt attempt)
    {
        var run = new SweepRun(values, attempt.Failure, attempt.Diagnostics);
        if (attempt is not { Failure: null, Solution: { Steps: [.., var last] } solution })
        {
            return run;
        }

        Frame end = last.Frames[^1];
        TemperaturePeak? peak = PeakTemperature.Of(solution)?.Peak;
        return run with
        {
            Interfaces = [.. end.Interfaces.Select(joint => joint.Summary)],
            Boundaries = end.Boundaries,
            Probes = [.. EndsOf(solution)],
            Peak = peak,
            PeakNode = peak is null ? null : solution.Job.Mesh.NodeLabel(peak.Node),
            Throughput = end.Balance.Throughput,
        };
    }

    /// <summary>The values of all parameters but one, in words.</summary>
    public string OthersThan(int parameter) => string.Join(", ", Values.Where((_, index) => index != parameter));

    private static IEnumerable<ProbeEnd> EndsOf(Solution solution)
    {
        bool isTransient = solution.Steps.Any(step => !step.Step.Procedure.IsSteady);
        ProbeHistory[][] probes =
        [
            .. solution.Steps.SelectMany(step => step.Probes).Where(history => history.Values.Count > 0)
                .GroupBy(history => ProbeFacts.KeyOf(history.Probe), (_, steps) => steps.ToArray()),
        ];
        ProbeHistory[][] charted = isTransient ? ProbeFacts.Foremost(probes, steps => steps[0].Probe, Chart.MostSeries) : [];
        return probes.Select(steps => new ProbeEnd(
            steps[0].Probe,
            steps[^1].Values[^1],
            charted.Contains(steps) ? ProbeCharts.PointsOf(steps).EvenSample(MostCoursePoints) : []));
    }
}
