using DeckTools.Model;

namespace DeckTools.Solver.Stepping;

/// <summary>Chooses where each increment of an implicit step ends.</summary>
internal sealed class IncrementControl
{
    public const int UsuallyEasy = 6;

    private const double CutBack = 0.25;
    private const double Growth = 1.5;
    private const double GrowthByChange = 2;
    private const double AimAfterExcess = 0.85;
    private const double AimWhenGrowing = 0.8;
    private const int EasyIncrementsToGrow = 2;
    private const double Rounding = 1e-9;

    /// <summary>A time mark this close to the end of a fixed increment, by its length, is taken to be that end.</summary>
    private const double Coincident = 1e-6;

    /// <summary>An increment that would leave less than this share of itself before a time mark goes half the way.</summary>
    private const double Sliver = 0.25;

    private readonly TimeMarks marks;
    private readonly double period;
    private readonly double initial;
    private readonly double maximum;
    private double length;
    private double time;
    private int easyIncrements;
    private double? resumed;

    public IncrementControl(Procedure procedure, Dialect dialect, double period, TimeMarks? marks = null)
    {
        this.marks = marks ??= TimeMarks.None(period);
        this.period = period = marks.End;
        IsFixed = marks.AreIncrements || procedure.HasFixedIncrements(dialect);
        maximum = IsFixed ? period : Math.Min(procedure.MaxIncrement ?? period, period);
        length = initial = marks.AreIncrements ? period : Math.Min(procedure.InitialIncrement ?? period, maximum);
        double byDefault = Math.Min(0.8 * initial, 1e-5 * period);
        Minimum = IsFixed ? 1e-5 * Math.Min(initial, marks.After(0)) : Math.Min(procedure.MinIncrement ?? byDefault, initial);
        MaxChange = IsFixed || procedure.IsSteady ? null : procedure.MaxTemperatureChange;
    }

    /// <summary>The most iterations of an increment that counts toward growth.</summary>
    public int EasyIterations { get; init; } = UsuallyEasy;

    public bool IsFixed { get; }

    public double Minimum { get; }

    /// <summary>DELTMX, where it applies.</summary>
    public double? MaxChange { get; }

    /// <summary>
    /// The increments that count against INC. The parts of a fixed one count as one, and an automatic one that a time mark has
    /// shortened counts as none.
    /// </summary>
    public int Counted { get; private set; }

    public bool HasCutBack { get; private set; }

    public double FewestIncrements => period / (IsFixed ? initial : maximum);

    public bool IsDone => time >= period;

    /// <summary>The step time at which the next attempt is to end.</summary>
    public double NextTime
    {
        get
        {
            double slack = IsFixed && !marks.AreIncrements ? Coincident * initial : 0;
            double mark = marks.After(time + slack);
            double stop = mark < OwnStop - slack ? mark : OwnStop;
            return time + length >= stop - Rounding * length - 4e-16 * stop ? stop
                : !IsFixed && stop < period && stop - time < (1 + Sliver) * length ? (time + stop) / 2
                : time + length;
        }
    }

    /// <summary>Where the increment stops but for time marks. Fixed times are multiples, so that no rounding gathers.</summary>
    private double OwnStop => IsFixed && (Counted + 1 + Rounding) * initial < period ? (Counted + 1) * initial : period;

    /// <param name="change">The largest change of a temperature in the increment.</param>
    public void Accept(int iterations, double change)
    {
        (double taken, time) = (NextTime - time, NextTime);
        bool isShortened = time < period && taken < (1 - Coincident) * length && marks.After(time - taken) < period;
        Counted += (IsFixed ? time == OwnStop : !isShortened) ? 1 : 0;
        easyIncrements = iterations <= EasyIterations ? easyIncrements + 1 : 0;
        if (resumed is { } earlier)
        {
            (length, resumed) = (earlier, null);
        }
        else if (IsFixed)
        {
            length = Math.Min(2 * length, initial);
        }
        else if (easyIncrements >= EasyIncrementsToGrow)
        {
            double growth = MaxChange is { } allowed ? Math.Clamp(AimWhenGrowing * allowed / change, 1, GrowthByChange) : Growth;
            length = Math.Clamp(growth * (isShortened ? taken : length), Math.Min(length, maximum), maximum);
        }
    }

    /// <summary>Sets the length that follows the current increment, which a jump has cut down to the minimum.</summary>
    public void ResumeWith(double earlier) => resumed = earlier;

    /// <summary>Shortens an increment that did not converge. False if it is as short as it may be.</summary>
    public bool TryCutBack()
    {
        HasCutBack = true;
        return TryShorten(CutBack);
    }

    /// <summary>Shortens an increment whose change passed DELTMX. False if it is as short as it may be.</summary>
    public bool TryShortenFor(double change) => TryShorten(AimAfterExcess * MaxChange!.Value / change);

    /// <summary>False if the increment is as short as it may be.</summary>
    public bool TryShorten(double factor)
    {
        double tried = Math.Min(length, NextTime - time);
        length = Math.Max(factor * tried, Minimum);
        easyIncrements = 0;
        return length < (1 - Rounding) * tried && time + length > time;
    }
}
