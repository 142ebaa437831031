using DeckTools.Results;
using DeckTools.Syntax;

namespace DeckTools.Studies;

/// <summary>The reasons to doubt a fit, as sentences.</summary>
internal static class FitWarnings
{
    /// <summary>A shift by the increments under this share of a parameter is not worth a word.</summary>
    private const double LeastShift = 0.01;

    /// <summary>Residuals under this share of the spread of the readings are as good as none, whatever their pattern.</summary>
    private const double Trifling = 1e-3;

    private const int FewestForPattern = 12;
    private const double SerialCorrelation = 0.7;

    /// <summary>In medians of the residuals' size. For normal noise that is eight standard deviations.</summary>
    private const double Outlying = 12;

    public static IEnumerable<string> OfEstimates(Estimates estimates)
    {
        string[] redundant = [.. estimates.All.Where(one => one.IsRedundant).Select(one => one.Name)];
        if (redundant.Length > 0)
        {
            yield return $"The data cannot determine {Prose.List(redundant)} apart: they trade off, "
                + "and other values fit as well. Hold one of them, or measure at another place.";
        }

        foreach ((Estimate first, Estimate second, double coefficient) in
            estimates.Correlations.Where(pair => pair.IsTradeOff && !pair.First.IsRedundant))
        {
            yield return $"The parameters {first.Name} and {second.Name} trade off, with a correlation of "
                + $"{Digits.Of(coefficient, 4)}: a higher {first.Name} with a {(coefficient > 0 ? "higher" : "lower")} "
                + $"{second.Name} fits nearly as well.";
        }

        foreach (string warning in estimates.All.SelectMany(OfEstimate))
        {
            yield return warning;
        }

        if (estimates.DegreesOfFreedom <= 0)
        {
            yield return "There are no more readings than parameters, so nothing tests the fit, and it has no standard errors.";
        }
    }

    /// <param name="corrected">The best values if the increments were very short.</param>
    public static IEnumerable<string> OfIncrements(Estimates estimates, double[]? corrected)
    {
        string[] shifted =
        [
            .. from pair in estimates.All.Zip(corrected ?? [])
               let estimate = pair.First
               let least = Math.Max(estimate.StandardError ?? 0, LeastShift * estimate.Parameter.ScaleAt(estimate.Value))
               where estimate.IsDetermined && Math.Abs(pair.Second - estimate.Value) > least
               select $"{estimate.Name} would be about {Digits.Of(pair.Second, 3)}",
        ];
        return shifted.Length == 0
            ? []
            : [$"The deck's time increments are long enough to matter: with very short ones, {Prose.List(shifted)}."];
    }

    public static IEnumerable<string> OfResiduals(IReadOnlyList<SensorFit> sensors)
    {
        double least =
            Trifling * Interval.Of(sensors.SelectMany(one => one.Sensor.Readings).Select(one => one.Temperature)).Width;
        SensorFit[] judged = [.. sensors.Where(one => one.Residuals.Count >= FewestForPattern)];
        if (judged.Where(one => one.Rms > least && IsSerial(one)).Select(one => one.Place).ToList() is [_, ..] places)
        {
            yield return $"The residuals follow a pattern, and are not mere noise ({Phrases.List(places)}). The deck misses "
                + "something, or a sensor is off, so the values are less certain than their standard errors say.";
        }
        else if (judged.Where(one => IsOutlying(one, least)).MaxBy(one => Math.Abs(one.Largest.Y)) is { } spiked)
        {
            yield return $"A reading at time {Digits.Of(spiked.Largest.X)} ({spiked.Place}) is "
                + $"{Digits.Of(Math.Abs(spiked.Largest.Y), 3)} off, far more than most. If it is a glitch, empty its cell.";
        }
    }

    private static IEnumerable<string> OfEstimate(Estimate estimate)
    {
        string name = estimate.Name;
        if (!estimate.HasEffect)
        {
            yield return $"The data cannot determine {name}: near {Digits.Of(estimate.Value)}, "
                + "no measured temperature depends on it.";
            yield break;
        }

        if (estimate.IsVague)
        {
            yield return $"The data cannot determine {name}: its standard error is over half of its size.";
        }
        else if (estimate.Rival is { } rival)
        {
            yield return $"The data cannot determine {name}: {Digits.Of(rival, 2)} fits nearly as well.";
        }

        if (estimate.Bound is { } bound)
        {
            string advice = estimate is { Bound: "lower", Parameter.IsLowAssumed: true }
                ? $"If {name} may be negative, give it bounds that allow that."
                : "The data ask for a value beyond it, so the standard error is no range for the true one.";
            yield return $"The best {name} lies on its {bound} bound, {Digits.Of(estimate.Value)}. {advice}";
        }
    }

    /// <summary>Whether each residual is like the last: the autocorrelation 1 - d/2, with Durbin and Watson's d.</summary>
    private static bool IsSerial(SensorFit sensor)
    {
        double[] residuals = [.. sensor.Residuals.OrderBy(point => point.X).Select(point => point.Y)];
        double changes = residuals.Zip(residuals.Skip(1), (first, next) => (next - first) * (next - first)).Sum();
        return changes < 2 * (1 - SerialCorrelation) * residuals.Sum(residual => residual * residual);
    }

    private static bool IsOutlying(SensorFit sensor, double least)
    {
        double median = sensor.Residuals.Select(point => Math.Abs(point.Y)).Order().ElementAt(sensor.Residuals.Count / 2);
        return Math.Abs(sensor.Largest.Y) > Outlying * Math.Max(median, least);
    }
}
