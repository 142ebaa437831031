namespace DeckTools.Solver;

/// <summary>The sizes past which a job is refused, or a solve is ended.</summary>
internal static class SolverLimits
{
    public const int DegreesOfFreedom = 3_000_000;

    /// <summary>In one step of an implicit procedure, whatever INC allows.</summary>
    public const int Increments = 1_000_000;

    public const int ExplicitIncrements = 50_000_000;

    /// <summary>An equation joins all its terms in a dense block of the matrix.</summary>
    public const int EquationTerms = 2000;

    public const int StateVariables = 1000;

    public const int FieldVariables = 1000;

    /// <summary>All the frames together. The model, its equations and the collector's slack come on top.</summary>
    public const long FrameMegabytes = 500;

    /// <summary>A step with more increments keeps an even sample of them in its history.</summary>
    public const int HistoryPoints = 10_000;

    /// <summary>Of one request in one step. The increments do not end on those of a request that has more.</summary>
    public const int TimeMarks = 10_000;

    /// <summary>The series that the deck may request of one step, and the nodes of a set that are followed singly.</summary>
    public const int Probes = 1000;

    /// <summary>Once the histories of the steps so far hold so many values, the deck's requests add no more.</summary>
    public const long ProbeValues = 20_000_000;

    /// <summary>Those of one step whose heat flows are told apart. Further ones are summed by their kind.</summary>
    public const int Boundaries = 100;
}
