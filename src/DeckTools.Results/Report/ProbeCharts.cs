using DeckTools.Model;
using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>A chart for each variable that is probed, with the caller's probes before the deck's.</summary>
internal static class ProbeCharts
{
    private const int MostCharts = 8;

    public static IEnumerable<Chart> Of(Solution solution) => solution.Steps
        .SelectMany(step => step.Probes)
        .OrderBy(history => history.Probe.IsFromDeck)
        .GroupBy(history => TitleOf(history.Probe))
        .Where(variable => variable.Any(history => history.Values.Any(value => value != 0)))
        .Take(MostCharts)
        .Select(variable => ChartOf(variable.Key, [.. variable.GroupBy(history => ProbeFacts.KeyOf(history.Probe))]));

    public static string TitleOf(Probe probe) =>
        VariableTitles.Of(probe.Place == OutputPlace.Contact ? FieldPlace.Joints : FieldPlace.Nodes, probe.Variable);

    /// <summary>One probe's course through all the steps that have it.</summary>
    public static ChartPoint[] PointsOf(IEnumerable<ProbeHistory> steps) =>
    [
        .. steps.SelectMany(history => history.TotalTimes.Zip(history.Values, (time, value) => new ChartPoint(time, value)))
            .OrderBy(point => point.X),
    ];

    private static Chart ChartOf(string title, IGrouping<string, ProbeHistory>[] probes)
    {
        IGrouping<string, ProbeHistory>[] shown = ProbeFacts.Foremost(probes, steps => steps.First().Probe, Chart.MostSeries);
        Series[] series = Array.ConvertAll(shown, steps => new Series(ProbeFacts.PlaceOf(steps.First().Probe), PointsOf(steps)));
        return new Chart($"{title}, at the probes", Chart.Time, series)
        {
            Caption = shown.Length < probes.Length ? $"{shown.Length} of {probes.Length} probes. probes.csv has all." : null,
        };
    }
}
