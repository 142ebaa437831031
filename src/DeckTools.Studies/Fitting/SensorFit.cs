using DeckTools.Results;

namespace DeckTools.Studies;

/// <summary>One sensor's readings beside the solution at the best values.</summary>
internal sealed record SensorFit(Sensor Sensor, Trace Trace)
{
    /// <summary>Each measured temperature less the solved one, by its time.</summary>
    public IReadOnlyList<ChartPoint> Residuals { get; } =
        [.. Sensor.Readings.Select(reading => new ChartPoint(reading.Time, reading.Temperature - Trace.At(reading.Time)))];

    public string Place => ProbeFacts.PlaceOf(Sensor.Probe);

    public double Rms => Math.Sqrt(Residuals.Average(point => point.Y * point.Y));

    public double Mean => Residuals.Average(point => point.Y);

    public ChartPoint Largest => Residuals.MaxBy(point => Math.Abs(point.Y));
}
