using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>The highest temperature that a solve reached, whether or not a frame was kept of it.</summary>
internal sealed record PeakTemperature(StepResult Step, TemperaturePeak Peak)
{
    /// <summary>Of equal peaks, the first. Null for a solve without temperatures.</summary>
    public static PeakTemperature? Of(Solution solution)
    {
        PeakTemperature[] peaks =
            [.. from step in solution.Steps where step.Peak is not null select new PeakTemperature(step, step.Peak!)];
        double highest = Interval.Of(peaks.Select(one => one.Peak.Value)).High;
        return peaks.FirstOrDefault(one => Facts.Cleaned(one.Peak.Value - highest, highest) == 0);
    }

    /// <summary>Whether some frame shows it, to the digits that a reader sees.</summary>
    public bool IsInFrameOf(Solution solution) => solution.Steps
        .SelectMany(step => step.Frames)
        .Any(frame => HottestNode.Of(frame) is { } hottest && Digits.Of(hottest.Temperature) == Digits.Of(Peak.Value));
}
