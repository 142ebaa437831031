using System.Text.Json;
using DeckTools.Results;
using DeckTools.Syntax;

namespace DeckTools.Studies;

/// <summary>The result of a fit. docs/studies.md describes the formats.</summary>
internal sealed record Fit(StudyHeading Heading, Measurements Measured, Estimates Estimates, IReadOnlyList<SensorFit> Sensors)
    : IStudyResult
{
    public static IReadOnlyList<string> FileNames { get; } = ["fit.json", "fit.csv", "fit.html"];

    public bool IsComplete { get; init; }

    public int Solves { get; init; }

    /// <summary>Those of the deck at the best values.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The root mean square of the residuals.</summary>
    public double Rms => Math.Sqrt(Sensors.SelectMany(sensor => sensor.Residuals).Average(point => point.Y * point.Y));

    public IReadOnlyList<ResultFile> Files =>
        [new(FileNames[0], WriteJson), new(FileNames[1], WriteCsv), new(FileNames[2], new FitReport(this).WritePage)];

    public IEnumerable<string> Lines() => new FitReport(this).Lines();

    public void WriteJson(Stream stream) => Heading.WriteJson(stream, json =>
    {
        json.WriteStartObject("parameters");
        foreach (Estimate estimate in Estimates.All)
        {
            WriteEstimate(json, estimate);
        }

        json.WriteEndObject();
        json.WriteNumber("rms", Rms);
        json.WriteNumber("readings", Measured.Count);
        json.WriteNumber("solves", Solves);
        json.WriteBoolean("converged", IsComplete);
        json.WriteObjects("correlations", Estimates.Correlations, pair =>
        {
            json.WriteStrings("parameters", [pair.First.Name, pair.Second.Name]);
            json.WriteNumber("coefficient", pair.Coefficient);
        });
        json.WriteObjects("sensors", Sensors, sensor =>
        {
            json.WriteString("node", sensor.Sensor.Probe.Label);
            json.WriteNumber("readings", sensor.Residuals.Count);
            json.WriteNumber("rms", sensor.Rms);
            json.WriteNumber("meanResidual", sensor.Mean);
        });
        json.WriteStrings("warnings", Warnings);
        json.WriteStrings("notes", Measured.Notes);
    });

    public void WriteCsv(Stream stream)
    {
        using var csv = new CsvWriter(stream);
        csv.Header(["node", "totalTime", "measured", "solved", "residual"]);
        foreach (SensorFit sensor in Sensors)
        {
            foreach ((Reading reading, ChartPoint residual) in sensor.Sensor.Readings.Zip(sensor.Residuals))
            {
                csv.Add(sensor.Sensor.Probe.Label);
                csv.Add(reading.Time);
                csv.Add(reading.Temperature);
                csv.Add(sensor.Trace.At(reading.Time));
                csv.Add(residual.Y);
                csv.EndRow();
            }
        }
    }

    private static void WriteEstimate(Utf8JsonWriter json, Estimate estimate)
    {
        json.WriteStartObject(estimate.Name);
        json.WriteNumber("value", estimate.Value);
        if (estimate.StandardError is { } error)
        {
            json.WriteNumber("standardError", error);
        }
        else
        {
            json.WriteNull("standardError");
        }

        json.WriteNumber("start", estimate.Parameter.Start);
        json.WriteBoolean("determined", estimate.IsDetermined);
        if (estimate.Bound is { } bound)
        {
            json.WriteString("onBound", bound);
        }

        json.WriteEndObject();
    }
}
