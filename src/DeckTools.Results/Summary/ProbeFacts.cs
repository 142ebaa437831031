using DeckTools.Model;
using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>How probes are named, and what a reader is told about them.</summary>
internal static class ProbeFacts
{
    private const int MostShown = 20;

    /// <summary>Its name in files: 7 for a temperature, and otherwise 7:U2, element 3:HFL1 or 7:CPRESS (A to B).</summary>
    public static string KeyOf(Probe probe)
    {
        string key = probe.Variable == Probe.Temperature ? probe.Label : $"{probe.Label}:{probe.Variable}";
        return probe.Place == OutputPlace.Elements ? $"element {key}" : WithJoint(key, probe);
    }

    /// <summary>"node 7", "element 3", "mean of SENSORS", or the bare name of a set of one node.</summary>
    public static string PlaceOf(Probe probe) => probe switch
    {
        { IsMean: true, Indices.Count: 1 } => probe.Label,
        { IsMean: true } => $"mean of {probe.Label}",
        { Place: OutputPlace.Elements } => $"element {probe.Label}",
        _ => WithJoint($"node {probe.Label}", probe),
    };

    /// <summary>"node 7" for a temperature, and otherwise "U2, node 7".</summary>
    public static string TitleOf(Probe probe) =>
        probe.Variable == Probe.Temperature ? PlaceOf(probe) : $"{probe.Variable}, {PlaceOf(probe)}";

    /// <summary>A set stands for its only member, and for all of them where there are too many for a reader.</summary>
    public static T[] Foremost<T>(IEnumerable<T> items, Func<T, Probe> probeOf, int most)
    {
        T[] all = [.. items];
        HashSet<(int, string)> inSets =
        [
            .. from probe in all.Select(probeOf)
               where probe.IsMean && (all.Length > most || probe.Indices.Count == 1)
               from node in probe.Indices
               select (node, probe.Variable),
        ];
        bool IsMember(Probe probe) => !probe.IsMean && inSets.Contains((probe.Indices[0], probe.Variable));
        return [.. all.Where(item => !IsMember(probeOf(item))).Take(most)];
    }

    /// <summary>The caller's probes at the end of a step, each with its highest value if that came earlier.</summary>
    public static IEnumerable<Fact> Of(StepResult step) =>
        Foremost(step.Probes.Where(one => !one.Probe.IsFromDeck && one.Values.Count > 0), one => one.Probe, MostShown)
            .Select(history => new Fact(
                TitleOf(history.Probe), Digits.Of(history.Values[^1]), step.Step.Procedure.IsSteady ? "" : PeakOf(history)));

    private static string PeakOf(ProbeHistory history)
    {
        (int place, double highest) = history.Values.Index().MaxBy(value => value.Item);
        return Digits.Of(highest) == Digits.Of(history.Values[^1])
            ? ""
            : $"highest {Digits.Of(highest)} at total time {Digits.Of(history.TotalTimes[place])}";
    }

    private static string WithJoint(string name, Probe probe) =>
        probe.Interface is { } joint ? $"{name} ({Words.Of(joint)})" : name;
}
