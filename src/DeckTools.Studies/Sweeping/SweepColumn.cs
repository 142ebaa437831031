using DeckTools.Results;
using DeckTools.Solver;

namespace DeckTools.Studies;

/// <summary>One result across all the runs of a sweep.</summary>
/// <param name="Key">Its heading in CSV.</param>
/// <param name="Place">The joint, the boundary or the probe that it belongs to.</param>
/// <param name="Of">Null for a run that does not have it.</param>
internal sealed record SweepColumn(string Key, string Place, string Title, Func<SweepRun, double?> Of)
{
    private const int MostJoints = 4;
    private const int MostProbes = 6;

    public bool IsHeatFlow { get; private init; }

    /// <summary>Whether the table for people has room for it.</summary>
    public bool IsShown { get; private init; }

    public static List<SweepColumn> AllOf(IReadOnlyList<SweepRun> runs)
    {
        string[] joints = [.. runs.SelectMany(run => run.Interfaces).Select(joint => Words.Of(joint.Identity)).Distinct()];
        IEnumerable<string> boundaries = runs.SelectMany(run => run.Boundaries).Select(one => Words.Of(one.Identity)).Distinct();
        Probe[] probes = [.. runs.SelectMany(run => run.Probes).Select(end => end.Probe).DistinctBy(ProbeFacts.KeyOf)];
        Probe[] shown = ProbeFacts.Foremost(probes, probe => probe, MostProbes);
        return
        [
            .. joints.SelectMany((joint, index) => OfJoint(joint, isShown: index < MostJoints)),
            .. boundaries.Select((name, index) => OfBoundary(name) with { IsShown = joints.Length == 0 && index < MostJoints }),
            new("peakTemperature", "peak", "temperature", run => run.Peak?.Value) { IsShown = true },
            .. probes.Select(probe => OfProbe(probe) with { IsShown = shown.Contains(probe) }),
        ];
    }

    /// <summary>For a reader: without what is only rounding.</summary>
    public double? Cleaned(SweepRun run) => Of(run) is { } value && IsHeatFlow ? Facts.Cleaned(value, run.Throughput) : Of(run);

    private static IEnumerable<SweepColumn> OfJoint(string name, bool isShown)
    {
        // A pair that is defined twice has two results under one name.
        InterfaceSummary? Joint(SweepRun run) => run.Interfaces
            .Where(joint => Words.Of(joint.Identity) == name)
            .MinBy(joint => joint.Status == InterfaceStatus.Inactive);

        yield return new($"heatFlow {name}", name, "heat flow", run => Joint(run)?.HeatFlow)
        {
            IsHeatFlow = true,
            IsShown = isShown,
        };
        yield return new($"temperatureJump {name}", name, "temperature jump", run => Joint(run)?.TemperatureJump)
        {
            IsShown = isShown,
        };
    }

    private static SweepColumn OfBoundary(string name) => new(
        $"heatFlow {name}",
        name,
        "heat flow",
        run => run.IsSolved ? run.Boundaries.Where(one => Words.Of(one.Identity) == name).Sum(one => one.HeatFlow) : null)
    {
        IsHeatFlow = true,
    };

    private static SweepColumn OfProbe(Probe probe)
    {
        string key = ProbeFacts.KeyOf(probe);
        string title = probe.Variable == Probe.Temperature ? "temperature" : probe.Variable;
        return new SweepColumn(
            key, ProbeFacts.PlaceOf(probe), title, run => run.Probes.FirstOrDefault(end => IsSame(end.Probe, probe))?.Value);
    }

    private static bool IsSame(Probe first, Probe second) => first.Label == second.Label && first.Variable == second.Variable;
}
