using DeckTools.Results;
using DeckTools.Solver;

namespace DeckTools.Studies;

/// <summary>The solved temperature of one sensor as a function of the total time: linear between the increments.</summary>
internal sealed class Trace
{
    /// <summary>A time this near to the end of an increment, by the whole time, is that end.</summary>
    private const double Rounding = 1e-9;

    private readonly ChartPoint[] points;

    private Trace(ChartPoint[] points) => this.points = points;

    public IReadOnlyList<ChartPoint> Points => points;

    /// <summary>Null if no step has a temperature there.</summary>
    public static Trace? Of(Probe probe, Solution solution)
    {
        List<ChartPoint> points = [];
        foreach (StepResult step in solution.Steps)
        {
            ChartPoint[] course = ProbeCharts.PointsOf(step.Probes.Where(history => history.Probe.Label == probe.Label));

            // A steady step of one increment has one state, and what it starts from is only a first guess.
            if (Facts.IsOneState(step) && course.Length > 1)
            {
                course[0] = course[0] with { Y = course[1].Y };
            }

            points.AddRange(course);
        }

        return points.Count > 0 ? new Trace([.. points]) : null;
    }

    /// <summary>Where two steps meet, the earlier one's value. Outside the solve, the nearest value.</summary>
    public double At(double time)
    {
        double early = time - Rounding * points[^1].X;
        (int next, int end) = (0, points.Length - 1);
        while (next < end)
        {
            int middle = (next + end) / 2;
            (next, end) = points[middle].X < early ? (middle + 1, end) : (next, middle);
        }

        (ChartPoint before, ChartPoint after) = (points[Math.Max(next - 1, 0)], points[next]);
        return next == 0 || time >= after.X ? after.Y : double.Lerp(before.Y, after.Y, (time - before.X) / (after.X - before.X));
    }
}
