using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>Charts of the figures that the solver keeps of every increment.</summary>
internal sealed class HistoryCharts(IReadOnlyList<HistoryPoint> history)
{
    private const string Time = Chart.Time;
    private const int MostInterfaces = Chart.MostSeries;

    private readonly InterfaceIdentity[] joints =
        [.. history.SelectMany(point => point.Interfaces).Select(joint => joint.Identity).Distinct()];

    public IEnumerable<Chart> All()
    {
        Series[] temperatures = [Over("lowest", point => point.MinTemperature), Over("highest", point => point.MaxTemperature)];
        yield return new Chart("Temperature in the model", Time, temperatures);

        Series[] terms = Array.ConvertAll(
            Quantities.BalanceTerms,
            term => Over(term.Title, point => new BalanceFacts(point.Balance, point.Interfaces).ValueOf(term)));
        if (Array.FindAll(terms, IsEverNonzero) is { Length: > 0 } active)
        {
            yield return new Chart("Heat balance, positive into the model", Time, active) { ShowsZero = true };
        }

        Chart[] ofParts =
        [
            OfBoundaries(),
            OfInterfaces("Heat flow from the secondary surface to the main", joint => joint.HeatFlow),
            OfInterfaces("Mean temperature jump", joint => joint.TemperatureJump),
            OfInterfaces("Mean conductance k", joint => joint.UsesHighDefault ? double.NaN : joint.Conductance),
            OfInterfaces("Mean contact pressure", joint => joint.Pressure),
            OfInterfaces("Heat from friction and current", joint => joint.FrictionHeat + joint.JouleHeat),
        ];
        foreach (Chart chart in ofParts.Where(chart => chart.Series.Any(IsEverNonzero)))
        {
            yield return chart;
        }
    }

    private static bool IsEverNonzero(Series series) => series.Points.Any(point => Math.Abs(point.Y) > 0);

    private Chart OfBoundaries()
    {
        double FlowAt(HistoryPoint point, string name) => point.Boundaries
            .Where(one => Words.Of(one.Identity) == name)
            .Sum(new BalanceFacts(point.Balance, point.Interfaces).ValueOf);

        string[] names = [.. history.SelectMany(point => point.Boundaries).Select(one => Words.Of(one.Identity)).Distinct()];
        IEnumerable<Series> series = names.Take(Chart.MostSeries).Select(name => Over(name, point => FlowAt(point, name)));
        return new Chart("Heat flow into the model through each boundary", Time, [.. series])
        {
            ShowsZero = true,
            Caption = names.Length > Chart.MostSeries ? $"The first {Chart.MostSeries} of {names.Length} boundaries." : null,
        };
    }

    private Chart OfInterfaces(string title, Func<InterfaceSummary, double> valueOf)
    {
        double ValueAt(HistoryPoint point, InterfaceIdentity identity) =>
            point.Interfaces.FirstOrDefault(joint => joint.Identity == identity) is { } joint ? valueOf(joint) : double.NaN;

        IEnumerable<Series> series =
            joints.Take(MostInterfaces).Select(identity => Over(Words.Of(identity), point => ValueAt(point, identity)));
        return new Chart(title, Time, [.. series])
        {
            ShowsZero = true,
            Caption = joints.Length > MostInterfaces ? $"The first {MostInterfaces} of {joints.Length} interfaces." : null,
        };
    }

    private Series Over(string name, Func<HistoryPoint, double> valueOf) =>
        new(name, [.. history.Select(point => new ChartPoint(point.TotalTime, valueOf(point)))]);
}
