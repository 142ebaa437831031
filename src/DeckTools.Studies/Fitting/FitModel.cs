using DeckTools.Model;
using DeckTools.Solver;
using MathNet.Numerics.LinearAlgebra;

namespace DeckTools.Studies;

/// <summary>The residuals as a function of the parameters, and their derivatives.</summary>
internal sealed class FitModel(StudyRunner runner, IReadOnlyList<FittedParameter> parameters, Measurements measured)
{
    /// <summary>The step of the differences: far above the solver's tolerances, and within the linear range.</summary>
    private const double Nudge = 1e-3;

    /// <summary>A derivative under this share of the temperatures is the solver's noise, divided by the step.</summary>
    private const double Noise = 1e-6;

    public IReadOnlyList<FittedParameter> Parameters => parameters;

    public Measurements Measured => measured;

    public StudyRunner Runner => runner;

    /// <param name="incrementEnds">Null leaves the increments to the deck.</param>
    /// <exception cref="OperationCanceledException">The study was interrupted.</exception>
    public Trial Solve(double[] values, IReadOnlyList<double[]?>? incrementEnds = null)
    {
        SolveOptions OptionsFor(Job job) => new() { Probes = ProbesIn(job), IncrementEnds = incrementEnds };
        Attempt attempt = runner.Solve(Named(values), OptionsFor);
        runner.Cancellation.ThrowIfCancellationRequested();
        var trial = new Trial(values, attempt.Diagnostics, attempt.Failure);
        if (attempt is not { Failure: null, Solution: { } solution })
        {
            return trial;
        }

        if (measured.Sensors.FirstOrDefault(sensor => Trace.Of(sensor.Probe, solution) is null) is { } lacking)
        {
            return trial with { Failure = $"no step gives {lacking.Probe.Label} a temperature" };
        }

        return Compared(trial with
        {
            Traces = [.. measured.Sensors.Select(sensor => Trace.Of(sensor.Probe, solution)!)],
            IncrementEnds = [.. solution.Steps.Select(IncrementEndsOf)],
            EndTime = solution.Steps[^1].Frames[^1].TotalTime,
        });
    }

    /// <summary>The trial with the residuals of this model's measurements.</summary>
    public Trial Compared(Trial trial) => trial with
    {
        Residuals = Vector<double>.Build.DenseOfEnumerable(measured.Sensors.Zip(trial.Traces).SelectMany(
            one => one.First.Readings.Select(reading => reading.Temperature - one.Second.At(reading.Time)))),
    };

    /// <summary>
    /// The derivatives of the solved temperatures by each parameter's step, by one-sided differences. The trial's increments
    /// are held, since a change of those would swamp the difference. The column of a parameter without effect is zero.
    /// </summary>
    public Matrix<double> Jacobian(Trial at) => Matrix<double>.Build.DenseOfColumnVectors(
        runner.ForEach([.. Enumerable.Range(0, parameters.Count)], index => Derivative(at, index)));

    public ParameterValue[] Named(double[] values) =>
        [.. parameters.Zip(values, (parameter, value) => ParameterValue.OfReal(parameter.Name, value))];

    private static double[]? IncrementEndsOf(StepResult step) =>
        step.History.Count == step.Increments && step.Step.Procedure.Product == Products.Standard
            ? [.. step.History.Select(point => point.StepTime / (step.Step.Procedure.Period ?? 1))]
            : null;

    /// <summary>A parameter may reach the mesh, and change which nodes a name means.</summary>
    private Probe[] ProbesIn(Job job) =>
    [
        .. measured.Sensors.Select(sensor => sensor.Probe with
        {
            Indices = NodeSelection.Find(job, sensor.Probe.Label)?.Indices
                ?? throw new ArgumentException(NodeSelection.WhyNotFound(job, sensor.Probe.Label)),
        }),
    ];

    private Vector<double> Derivative(Trial at, int index)
    {
        (FittedParameter parameter, double value) = (parameters[index], at.Values[index]);
        double level = at.Traces.Max(trace => trace.Points.Max(point => Math.Abs(point.Y)));
        double[] nudged = [parameter.Move(value, Nudge), parameter.Move(value, -Nudge)];

        // Near a bound, the side with more room comes first.
        bool isCramped = nudged[0] - value < (value - nudged[1]) / 2;
        string? failure = null;
        foreach (double other in (isCramped ? nudged.Reverse() : nudged).Where(other => other != value))
        {
            Trial trial = Solve([.. at.Values[..index], other, .. at.Values[(index + 1)..]], at.IncrementEnds);
            if (trial.Residuals is { } residuals)
            {
                Vector<double> derivative = (at.Residuals! - residuals) * (parameter.ScaleAt(value) / (other - value));
                return derivative.AbsoluteMaximum() > Noise * level ? derivative : derivative * 0;
            }

            failure = trial.Failure;
        }

        throw new StudyException($"the deck cannot be solved next to {Named(at.Values)[index]}: {failure}");
    }
}
