using DeckTools.Model;

namespace DeckTools.Solver.Stepping;

/// <summary>
/// Keeps the history of one step with the values of its probes. Of a very long step it keeps an even sample, and the time marks.
/// </summary>
internal sealed class HistoryKeeper
{
    private readonly Analysis analysis;
    private readonly Step step;
    private readonly TimeMarks marks;
    private readonly double startTime;
    private readonly List<Entry> entries = [];
    private (double[] Values, double[] Reactions)? start;
    private ProbeReader[] readers = [];
    private double[] startValues = [];
    private Entry? latest;
    private int stride = 1;
    private int unmarked;

    /// <param name="analysis">In the state that the step starts from.</param>
    public HistoryKeeper(Analysis analysis, Step step, TimeMarks marks, double startTime)
    {
        (this.analysis, this.step, this.marks, this.startTime) = (analysis, step, marks, startTime);
        SolveOptions options = analysis.Options;
        bool hasProbes = options.Probes.Count > 0 || (options.FollowsHistoryRequests && step.Histories.Count > 0);
        start = hasProbes ? ([.. NodalOutput.ValuesOf(analysis)], [.. NodalOutput.ReactionsOf(analysis)]) : null;
    }

    public HistoryPoint? Latest => latest?.Point;

    public IReadOnlyList<string> Notes { get; private set; } = [];

    /// <param name="frame">That of the same increment, which is made only if a probe needs it.</param>
    public void Add(HistoryPoint point, Lazy<Frame> frame)
    {
        if (start is { } before)
        {
            ChooseProbes(frame.Value);
            startValues = Array.ConvertAll(readers, reader => reader.Read(before.Values, before.Reactions, null));
            start = null;
        }

        (double[] nodal, double[] reactions) =
            readers.Length > 0 ? (NodalOutput.ValuesOf(analysis), NodalOutput.ReactionsOf(analysis)) : ([], []);
        double[] values = Array.ConvertAll(readers, reader => reader.Read(nodal, reactions, frame));
        latest = new Entry(point, values, marks.Has(point.StepTime));
        if (unmarked == SolverLimits.HistoryPoints)
        {
            stride *= 2;
            unmarked -= entries.RemoveAll(entry => !IsKept(entry));
        }

        if (IsKept(latest))
        {
            entries.Add(latest);
            unmarked += latest.IsMarked && point.StepTime < marks.End ? 0 : 1;
        }
    }

    public (HistoryPoint[] History, ProbeHistory[] Probes) Finish()
    {
        if (latest is not null && (entries.Count == 0 || !ReferenceEquals(entries[^1], latest)))
        {
            entries.Add(latest);
        }

        analysis.ProbeValues += (long)readers.Length * entries.Count;
        double[] times = [startTime, .. entries.Select(entry => entry.Point.TotalTime)];
        return ([.. entries.Select(entry => entry.Point)], [.. readers.Select((reader, index) => HistoryOf(index, times))]);
    }

    private void ChooseProbes(Frame frame)
    {
        int room = analysis.ProbeValues < SolverLimits.ProbeValues ? SolverLimits.Probes : 0;
        var choice = new ProbeChoice(analysis, step, frame, room);
        readers = [.. choice.Probes.Select(probe => new ProbeReader(probe, analysis.Dofs))];
        Notes = choice.Notes;
    }

    private bool IsKept(Entry entry) => entry.IsMarked || entry.Point.Increment % stride == 0;

    private ProbeHistory HistoryOf(int index, double[] times)
    {
        double[] values = [startValues[index], .. entries.Select(entry => entry.Values[index])];
        return Array.TrueForAll(values, double.IsFinite)
            ? new ProbeHistory(readers[index].Probe, times, values)
            : new ProbeHistory(
                readers[index].Probe,
                [.. times.Where((_, place) => double.IsFinite(values[place]))],
                Array.FindAll(values, double.IsFinite));
    }

    private sealed record Entry(HistoryPoint Point, double[] Values, bool IsMarked);
}
