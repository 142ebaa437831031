using DeckTools.Model;

namespace DeckTools.Studies;

/// <summary>A parameter to fit, with its bounds and the measure in which the search moves it.</summary>
/// <param name="Low">Infinite where there is no bound, as is <paramref name="High"/>.</param>
internal sealed record FittedParameter(string Name, double Low, double High)
{
    public double Start { get; private init; }

    /// <summary>True if no lower bound was given, and it is 0 because the parameter starts above that.</summary>
    public bool IsLowAssumed { get; private init; }

    /// <param name="option">k, k=100..5000, k=100.. or k=..5000.</param>
    /// <exception cref="StudyException">It has none of these forms.</exception>
    public static FittedParameter Parse(string option)
    {
        string[] parts = option.Split('=', 2, StringSplitOptions.TrimEntries);
        string range = parts.ElementAtOrDefault(1) ?? "..";

        // In 100...200 the first point is the number's own, as decks write it.
        int dots = range.LastIndexOf("..", StringComparison.Ordinal);
        double? Bound(string text, double none) => text.Trim().Length == 0 ? none : JobParameter.NumberIn(text);
        if (parts[0].Length == 0 || dots < 0
            || Bound(range[..dots], double.NegativeInfinity) is not { } low
            || Bound(range[(dots + 2)..], double.PositiveInfinity) is not { } high)
        {
            throw StudyException.InOption($"--vary takes NAME or NAME=LOW..HIGH, such as k=100..5000, not '{option}'");
        }

        return low < high
            ? new FittedParameter(parts[0], low, high)
            : throw StudyException.InOption($"--vary {option}: the lower bound must come first, and be below the upper");
    }

    /// <summary>It starts from the deck's value if that lies within the bounds, and else from their middle.</summary>
    /// <exception cref="StudyException">The job has no number under this name.</exception>
    public FittedParameter StartingFrom(Job job)
    {
        double given = job.Parameters.FirstOrDefault(parameter => parameter.Name == Name)?.Number
            ?? throw StudyException.InOption($"--vary: {Name} is not a number that a fit can start from; give one with --set");
        bool isInside = Low <= given && given <= High;
        double start = isInside || !double.IsFinite(High - Low) ? Math.Clamp(given, Low, High)
            : Low > 0 ? Math.Sqrt(Low) * Math.Sqrt(High)
            : Low / 2 + High / 2;
        bool staysPositive = start > 0 && double.IsInfinity(Low);
        return this with { Start = start, Low = staysPositive ? 0 : Low, IsLowAssumed = staysPositive };
    }

    /// <summary>A conductance is known to a factor, not to a difference, so what is positive moves by its logarithm.</summary>
    public bool IsLogarithmicAt(double value) => Low >= 0 && value > 0;

    /// <summary>The change of the value that a small step of the search makes, per unit of that step.</summary>
    public double ScaleAt(double value)
    {
        double typical = double.IsFinite(High - Low) ? (High - Low) / 100 : Start == 0 ? 1 : Math.Abs(Start);
        return IsLogarithmicAt(value) ? value : Math.Max(Math.Abs(value), typical);
    }

    /// <summary>The value after a step, within the bounds.</summary>
    public double Move(double value, double step) =>
        Math.Clamp(IsLogarithmicAt(value) ? value * Math.Exp(step) : value + step * ScaleAt(value), Low, High);

    public bool IsOnBound(double value) => value == Low || value == High;

    /// <summary>Whether a step in that direction would leave the bounds at once.</summary>
    public bool IsBlocked(double value, double direction) => direction < 0 ? value == Low : value == High;
}
