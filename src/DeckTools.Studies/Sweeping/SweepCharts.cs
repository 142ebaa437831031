using DeckTools.Results;

namespace DeckTools.Studies;

/// <summary>Each result against the parameter with the most numbers, and each probe's history with a line for each run.</summary>
internal sealed class SweepCharts(IReadOnlyList<SweptParameter> parameters, IReadOnlyList<SweepRun> runs)
{
    /// <summary>Values that span this ratio, and that crowd at their lower end, get a logarithmic axis.</summary>
    private const double WideRatio = 30;

    /// <summary>The place of the parameter on the x axis.</summary>
    private readonly int across = parameters.Index().MaxBy(one => IsNumeric(one.Item) ? one.Item.Values.Count : 0).Index;

    public IEnumerable<Chart> All(IEnumerable<SweepColumn> columns) => columns
        .Where(column => column.IsShown && runs.Any(run => column.Of(run) is not null))
        .Select(ChartOf)
        .Concat(Histories());

    private static bool IsNumeric(SweptParameter parameter) => parameter.Values.All(value => value.Number is not null);

    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    private Chart ChartOf(SweepColumn column)
    {
        SweptParameter parameter = parameters[across];
        bool isNumeric = IsNumeric(parameter);
        ChartPoint PointOf((int Index, SweepRun Item) run) =>
            new(isNumeric ? run.Item.Values[across].Number!.Value : run.Index + 1, column.Cleaned(run.Item) ?? double.NaN);

        SeriesStyle style = isNumeric ? SeriesStyle.LineWithDots : SeriesStyle.Dots;
        Series[] series =
        [
            .. runs.Index()
                .GroupBy(run => isNumeric ? run.Item.OthersThan(across) : "")
                .Select(line => new Series(line.Key, [.. line.Select(PointOf).OrderBy(point => point.X)], style)),
        ];
        string title = column.Place == "peak" ? "Peak temperature" : $"{Capital(column.Title)}, {column.Place}";
        return new Chart(title, isNumeric ? parameter.Name : "row of the table", series.EvenSample(Chart.MostSeries))
        {
            IsLogarithmic = isNumeric && IsWide([.. parameter.Values.Select(value => value.Number!.Value).Order()]),
            Caption = series.Length > Chart.MostSeries ? $"{Chart.MostSeries} of {series.Length} combinations." : null,
        };
    }

    private static bool IsWide(double[] ascending) => ascending[0] > 0
        && ascending[^1] >= WideRatio * ascending[0]
        && ascending[(ascending.Length - 1) / 2] < ascending[^1] / 4;

    private IEnumerable<Chart> Histories() =>
        from run in runs
        from end in run.Probes
        where end.Course.Count > 1
        group new Series(string.Join(", ", run.Values), end.Course) by ProbeFacts.TitleOf(end.Probe) into probe
        let series = probe.ToArray()
        select new Chart($"History, {probe.Key}", Chart.Time, series.EvenSample(Chart.MostSeries))
        {
            Caption = series.Length > Chart.MostSeries ? $"{Chart.MostSeries} of {series.Length} runs." : null,
        };
}
