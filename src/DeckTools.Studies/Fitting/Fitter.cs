using DeckTools.Model;
using DeckTools.Results;

namespace DeckTools.Studies;

/// <summary>Fits parameters of a deck to measured temperatures, from the first solve to the warnings.</summary>
internal static class Fitter
{
    /// <summary>A reading this little past the end, by the whole time, is one at the end that was rounded.</summary>
    private const double Rounding = 1e-4;

    /// <exception cref="StudyException">There is nothing to fit, or the deck cannot be solved where the fit starts.</exception>
    /// <exception cref="OperationCanceledException">The study was interrupted.</exception>
    public static Fit Run(StudyRunner runner, IReadOnlyList<FittedParameter> asked, Measurements measured)
    {
        if (asked.Count > StudyLimits.FittedParameters)
        {
            throw StudyException.InOption($"a fit takes at most {StudyLimits.FittedParameters} parameters");
        }

        Job job = runner.Deck.First.Job;
        FittedParameter[] parameters = [.. asked.Select(parameter => parameter.StartingFrom(job))];
        var model = new FitModel(runner, parameters, measured);
        Trial start = model.Solve([.. parameters.Select(parameter => parameter.Start)]);
        if (start.Failure is not null)
        {
            string where = string.Join(", ", model.Named(start.Values));
            throw new StudyException($"the fit cannot start from {where}: {start.Failure}") { Diagnostics = start.Diagnostics };
        }

        // One steady state holds at any time.
        bool isTimeless = job.Steps is [{ Procedure.IsSteady: true }] && start.IncrementEnds is [[_]];
        bool endsSettled = job.Steps[^1].Procedure.EndsAtSteadyState;
        Measurements within = isTimeless ? measured : Until(endsSettled ? double.PositiveInfinity : start.EndTime, measured);
        bool IsKept(int sensor) => within.Sensors.Any(kept => ReferenceEquals(kept.Probe, measured.Sensors[sensor].Probe));
        model = new FitModel(runner, parameters, within);
        start = model.Compared(start with { Traces = [.. start.Traces.Where((_, sensor) => IsKept(sensor))] });
        return Conclude(model, new BoundedSearch(model).Run(start));
    }

    private static Fit Conclude(FitModel model, SearchEnd end)
    {
        var estimates = new Estimates(model.Parameters, end);
        SensorFit[] sensors = [.. model.Measured.Sensors.Zip(end.Best.Traces, (sensor, trace) => new SensorFit(sensor, trace))];
        double[]? corrected = estimates.All.Any(one => one.IsDetermined) ? IncrementBias.CorrectedValues(model, end) : null;
        string[] shortfall = end.Shortfall is null ? [] : [$"The fit did not settle, since {end.Shortfall}."];
        var heading = new StudyHeading(model.Runner.Deck.First, model.Parameters.Select(parameter => parameter.Name));
        return new Fit(heading, model.Measured, estimates, sensors)
        {
            IsComplete = end.Shortfall is null,
            Solves = model.Runner.Solves,
            Diagnostics = end.Best.Diagnostics,
            Warnings =
            [
                .. shortfall,
                .. FitWarnings.OfEstimates(estimates),
                .. FitWarnings.OfResiduals(sensors),
                .. FitWarnings.OfIncrements(estimates, corrected),
            ],
        };
    }

    /// <summary>Leaves out the readings before time 0 and after the end.</summary>
    private static Measurements Until(double end, Measurements measured)
    {
        bool IsWithin(Reading reading) => reading.Time >= 0 && reading.Time <= (1 + Rounding) * end;
        Sensor[] sensors =
            [.. measured.Sensors.Select(sensor => sensor with { Readings = [.. sensor.Readings.Where(IsWithin)] })];
        Measurements within = measured with { Sensors = Array.FindAll(sensors, sensor => sensor.Readings.Count > 0) };
        string span = double.IsFinite(end) ? $"from 0 to {Digits.Of(end)}" : "from 0 on";
        if (within.Count == 0)
        {
            string times = Interval.Of(measured.Readings.Select(reading => reading.Time)).ToString();
            throw new StudyException($"{measured.Path}: its times are {times}, but the deck's total time runs {span}");
        }

        string count = Digits.Count(measured.Count - within.Count, "reading");
        return within.Count == measured.Count
            ? measured
            : within with { Notes = [.. measured.Notes, $"Left out: {count} outside the deck's total time, which runs {span}."] };
    }
}
