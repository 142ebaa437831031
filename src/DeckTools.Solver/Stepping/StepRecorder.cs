using DeckTools.Model;
using DeckTools.Solver.Constraints;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Interfaces;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Stepping;

/// <summary>Keeps the history, the peak and the chosen frames of one step.</summary>
internal sealed class StepRecorder
{
    private readonly Analysis analysis;
    private readonly Step step;
    private readonly Domain domain;
    private readonly Equations equations;
    private readonly InterfaceSet joints;
    private readonly FrameMaker frameMaker;
    private readonly TiedPairFlows[] tiedFlows;
    private readonly BoundaryFlows boundaries;
    private readonly HistoryKeeper history;
    private readonly PeakWatch peaks;
    private readonly int[] temperatures;
    private readonly List<Frame> frames = [];
    private TemperaturePeak? recordedPeak;
    private double fraction;

    /// <param name="analysis">In the state that the step starts from.</param>
    public StepRecorder(
        Analysis analysis, StepPlan plan, Equations equations, PrescribedValues prescribed, InterfaceSet joints, FrameMaker maker)
    {
        (this.analysis, step, this.equations, this.joints, frameMaker) = (analysis, plan.Step, equations, joints, maker);
        domain = plan.Domain;
        double start = plan.Timing.Before.TotalTime;
        Marks = TimeMarks.Of(analysis, step, start);
        tiedFlows = TiedPairFlows.Of(analysis, joints, plan.Domain, equations);
        boundaries = new BoundaryFlows(plan.Meters, prescribed, equations);
        history = new HistoryKeeper(analysis, step, Marks, start);
        peaks = new PeakWatch(analysis, plan.Domain);
        temperatures =
        [
            .. Enumerable.Range(0, analysis.Dofs.Count)
                .Where(dof => analysis.Dofs.NumberOf(dof) >= Dof.Temperature && domain.ContainsNode(analysis.Dofs.NodeOf(dof))),
        ];

        // What a steady step starts from is only a first guess.
        if (!step.Procedure.IsSteady)
        {
            peaks.Look(new Increment { TotalTime = start });
        }
    }

    public TimeMarks Marks { get; }

    public IEnumerable<string> Notes => Marks.Notes.Concat(history.Notes);

    /// <summary>Takes note of an accepted increment that enters no history.</summary>
    public void Pass() => peaks.Look(analysis.State.Increment);

    /// <summary>Takes note of the increment that has just been accepted.</summary>
    public void Record(HeatBalance balance)
    {
        Increment increment = analysis.State.Increment;
        Array.ForEach(tiedFlows, flows => flows.Report());
        joints.Record(increment);
        peaks.Look(increment);
        recordedPeak = peaks.Peak;
        (double min, double max) = TemperatureRange();
        var point = new HistoryPoint(
            increment.Number, increment.StepTime, increment.TotalTime, min, max, balance, joints.Summaries())
        {
            Boundaries = boundaries.Read(),
        };
        var frame = new Lazy<Frame>(() => FrameAt(point), isThreadSafe: false);
        history.Add(point, frame);
        if (analysis.Options.Frames.Keeps(fraction, increment.StepFraction))
        {
            frames.Add(frameMaker.Keep(frame.Value));
            frameMaker.EnforceLimit(step, Math.Max(0, FewestFrames() - frames.Count));
        }

        fraction = increment.StepFraction;
        analysis.Options.Progress?.Report(
            new SolveProgress(
                increment.Step, analysis.Job.Steps.Count, step.Name, increment.Number, increment.StepTime, fraction));
    }

    /// <summary>The state must be that of the last recorded increment. Null if there is none.</summary>
    public StepResult? Finish()
    {
        if (history.Latest is not { } latest)
        {
            return null;
        }

        if (frames.Count == 0 || frames[^1].Increment != latest.Increment)
        {
            frames.Add(frameMaker.Keep(FrameAt(latest)));
        }

        (HistoryPoint[] points, ProbeHistory[] probes) = history.Finish();
        return new StepResult(step, latest.Increment, frames, points) { Peak = recordedPeak, Probes = probes };
    }

    private Frame FrameAt(HistoryPoint point) => frameMaker.Make(step, equations, point) with { IdleNodes = domain.AbsentNodes };

    private double FewestFrames()
    {
        if (step.Procedure is not { Product: Products.Standard, EndsAtSteadyState: false } procedure)
        {
            return 0;
        }

        double increments = new IncrementControl(procedure, analysis.Job.Dialect, procedure.Period ?? 1).FewestIncrements;
        return analysis.Options.Frames.CountOf(Math.Min(increments, step.MaxIncrements ?? 0));
    }

    private (double Min, double Max) TemperatureRange()
    {
        (double min, double max) = (double.MaxValue, double.MinValue);
        double[] values = analysis.State.Values;
        foreach (int dof in temperatures)
        {
            (min, max) = (values[dof] < min ? values[dof] : min, values[dof] > max ? values[dof] : max);
        }

        if (min > max)
        {
            return (0, 0);
        }

        if (analysis.Job.Constants.AbsoluteZero is { Value: double zero } && min < zero - 1e-9 * (max - min))
        {
            analysis.Warn(
                SolverRules.DoubtfulResult,
                step.Card.Span,
                $"in step {step.Name} the temperature falls to {min:G6}, which is below absolute zero ({zero:G6})",
                "check the signs and the units of the loads, and ABSOLUTE ZERO");
        }

        return (min, max);
    }
}
