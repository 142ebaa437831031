using DeckTools.Solver;

namespace DeckTools.Studies;

/// <param name="Time">The total time.</param>
internal readonly record struct Reading(double Time, double Temperature);

/// <summary>One column of the measurements: a thermocouple at a node, or the mean over a node set.</summary>
/// <param name="Readings">Without the gaps.</param>
internal sealed record Sensor(Probe Probe, IReadOnlyList<Reading> Readings);

/// <param name="Notes">Sentences on what was left out.</param>
internal sealed record Measurements(string Path, IReadOnlyList<Sensor> Sensors, IReadOnlyList<string> Notes)
{
    public int Count => Sensors.Sum(sensor => sensor.Readings.Count);

    /// <summary>Sensor after sensor, as the optimiser sees them.</summary>
    public IEnumerable<Reading> Readings => Sensors.SelectMany(sensor => sensor.Readings);
}
