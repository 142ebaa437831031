using DeckTools.Results;

namespace DeckTools.Studies;

/// <summary>Measured against solved, and the residuals.</summary>
internal static class FitCharts
{
    private const int MostPairs = 6;
    private const int Grey = 5;
    private const string Residual = "Residual, measured less solved";
    private const string Solved = "solved temperature";

    public static IEnumerable<Chart> Of(IReadOnlyList<SensorFit> sensors) =>
        sensors.All(sensor => Interval.Of(sensor.Trace.Points.Select(point => point.Y)).IsLevel)
            ? OfOneState(sensors)
            : sensors.Chunk(Chart.MostSeries).Take(MostPairs).SelectMany(InTime);

    private static IEnumerable<Chart> InTime(SensorFit[] sensors)
    {
        List<Series> series = [];
        foreach ((int index, SensorFit sensor) in sensors.Index())
        {
            ChartPoint[] readings = [.. sensor.Sensor.Readings.Select(one => new ChartPoint(one.Time, one.Temperature))];
            series.Add(new Series("", readings, SeriesStyle.Dots) { Colour = index });
            series.Add(new Series(sensor.Place, sensor.Trace.Points) { Colour = index });
        }

        Series[] residuals = Array.ConvertAll(sensors, sensor => new Series(sensor.Place, sensor.Residuals, SeriesStyle.Dots));
        return
        [
            new Chart("Temperature: dots measured, lines solved", Chart.Time, series),
            new Chart(Residual, Chart.Time, residuals) { ShowsZero = true },
        ];
    }

    /// <summary>A steady test has no course in time, so each reading stands against its solved value.</summary>
    private static IEnumerable<Chart> OfOneState(IReadOnlyList<SensorFit> sensors)
    {
        Series Against(SensorFit sensor, IEnumerable<double> heights) => new(
            sensors.Count > Chart.MostSeries ? "" : sensor.Place,
            [.. heights.Select(height => new ChartPoint(sensor.Trace.Points[^1].Y, height))],
            SeriesStyle.Dots);

        Interval range = Interval.Of(sensors.Select(sensor => sensor.Trace.Points[^1].Y));
        var equal = new Series("", [new(range.Low, range.Low), new(range.High, range.High)]) { Colour = Grey };
        Series[] readings = [.. sensors.Select(sensor => Against(sensor, sensor.Sensor.Readings.Select(one => one.Temperature)))];
        Series[] residuals = [.. sensors.Select(sensor => Against(sensor, sensor.Residuals.Select(point => point.Y)))];
        return
        [
            new Chart("Measured temperature", Solved, [.. readings, equal]) { Caption = "On the line, the two are equal." },
            new Chart(Residual, Solved, residuals) { ShowsZero = true },
        ];
    }
}
