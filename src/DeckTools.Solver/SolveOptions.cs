using DeckTools.Contact;
using DeckTools.Rules;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace DeckTools.Solver;

public sealed record SolveOptions
{
    /// <summary>Where it is not set, the job's release decides.</summary>
    public ClosedGapRule ClosedGap
    {
        get => ChosenClosedGap ?? ClosedGapRule.High;
        init => ChosenClosedGap = value;
    }

    /// <summary>
    /// What <see cref="Linter"/> found in this job, for a caller that has checked it with levels of its own. Null has the
    /// solver check it. A job with obstacles is refused.
    /// </summary>
    public LintResult? Lint { get; init; }

    public FrameSelection Frames { get; init; } = FrameSelection.Last;

    /// <summary>What to follow through time, beside the deck's own requests. See <see cref="Probe.At"/>.</summary>
    public IReadOnlyList<Probe> Probes { get; init; } = [];

    /// <summary>False leaves out the histories that the deck asks for. Its time marks hold all the same.</summary>
    public bool FollowsHistoryRequests { get; init; } = true;

    /// <summary>
    /// For each implicit step, the shares of its period on which its increments end, ascending, in place of those that the deck
    /// would choose. The step ends with the last. Null or empty leaves a step as it is.
    /// </summary>
    /// <remarks>With the increments held, the answer is a smooth function of the data, and so can be differenced.</remarks>
    public IReadOnlyList<IReadOnlyList<double>?>? IncrementEnds { get; init; }

    /// <summary>What *GAP CONDUCTANCE, USER calls. Without it, such a deck is refused.</summary>
    public IUserConductance? UserConductance { get; init; }

    /// <summary>What *SURFACE INTERACTION, USER calls.</summary>
    public IUserInteraction? UserInteraction { get; init; }

    /// <summary>What *DFLUX and *DSFLUX call for a label that ends in NU.</summary>
    public IUserFlux? UserFlux { get; init; }

    /// <summary>What *FILM and *SFILM call for a label that ends in NU, and *CFILM with USER.</summary>
    public IUserFilm? UserFilm { get; init; }

    /// <summary>What *HEAT GENERATION calls.</summary>
    public IUserHeatGeneration? UserHeatGeneration { get; init; }

    /// <summary>Told where the job, each step and each increment starts and ends.</summary>
    public IUserEvents? UserEvents { get; init; }

    /// <summary>Takes steps and increments as Information, and iterations as Debug.</summary>
    public ILogger Logger { get; init; } = NullLogger.Instance;

    /// <summary>Told of each finished increment, on the solving thread.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>The Fortran file that the routines come from, so that one which it lacks can be named.</summary>
    internal string? UserFile { get; init; }

    internal ClosedGapRule? ChosenClosedGap { get; private init; }
}

/// <summary>Which increments of a step become frames. The last one always does.</summary>
public readonly record struct FrameSelection
{
    private const int EveryIncrement = -1;

    private readonly int intervals;

    private FrameSelection(int intervals) => this.intervals = intervals;

    public static FrameSelection Last => default;

    public static FrameSelection All => new(EveryIncrement);

    /// <summary>
    /// At most that many frames a step, at as many equal parts of the period, on which the increments are made to end.
    /// </summary>
    public static FrameSelection Evenly(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return new FrameSelection(count);
    }

    /// <summary>Zero unless the frames are evenly spaced.</summary>
    internal int Intervals => Math.Max(intervals, 0);

    /// <summary>The frames of a step with that many equal increments.</summary>
    internal double CountOf(double increments) => intervals == EveryIncrement ? increments : Math.Min(intervals, increments);

    /// <summary>Whether to keep the increment between two shares of the step's period.</summary>
    internal bool Keeps(double from, double to)
    {
        const double Rounding = 1e-9;
        return intervals == EveryIncrement || Math.Floor(to * intervals + Rounding) > Math.Floor(from * intervals + Rounding);
    }
}

/// <param name="Step">From 1.</param>
/// <param name="StepShare">The share of the step's period that is done, from 0 to 1.</param>
public readonly record struct SolveProgress(
    int Step, int StepCount, string StepName, int Increment, double StepTime, double StepShare);
