namespace DeckTools.Studies;

/// <summary>The sizes past which a study is refused, or ended.</summary>
internal static class StudyLimits
{
    public const int Runs = 10_000;

    public const int FittedParameters = 20;

    /// <summary>Of the optimiser. Each takes a solve for every parameter, and at least one more.</summary>
    public const int Iterations = 60;

    public const int MeasuredMegabytes = 64;

    public const int Readings = 2_000_000;
}
