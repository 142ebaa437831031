using DeckTools.Model;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>Chooses the length of each explicit increment, and remembers which limit governed.</summary>
internal sealed class IncrementChoice(StepRun run, CentralDifferences motion, KinematicContact contact, ThermalStability thermal)
{
    /// <summary>Stability alone would let a slow model cross its step in a few strides, and inaccurately.</summary>
    public const int FewestIncrements = 200;

    /// <summary>A limit is explained anew once it has fallen to this fraction.</summary>
    private const double Notable = 0.99;
    private const double Rounding = 1e-9;

    private readonly Procedure procedure = run.Step.Procedure;
    private StableIncrement cap = StableIncrement.Least(
        new StableIncrement(run.Period / FewestIncrements, $"the solver's least number of increments, {FewestIncrements}"),
        new StableIncrement(run.Step.Procedure.MaxIncrement ?? double.PositiveInfinity, "the step's maximum increment"));

    private StableIncrement leastThermal = StableIncrement.Unlimited;
    private StableIncrement leastMechanical = StableIncrement.Unlimited;
    private double shortest = double.PositiveInfinity;
    private double longest;
    private bool hasWarned;

    public IEnumerable<string> Notes
    {
        get
        {
            string length = shortest < Notable * longest
                ? $"The increment runs from {shortest:G3} to {longest:G3}. The shortest is"
                : $"The increment is {longest:G3},";
            yield return $"{length} set by {Governing}.";
            StableIncrement[] others = [.. new[] { leastMechanical, leastThermal }
                .Where(limit => double.IsFinite(limit.Length) && limit.Cause != Governing.Cause)];
            if (others.Length > 0)
            {
                yield return $"Other limits: {string.Join("; ", others.Select(limit => $"{limit.Length:G3} by {limit}"))}.";
            }
        }
    }

    private double Scale => procedure.IncrementScale ?? 1;

    private StableIncrement Stable => StableIncrement.Least(leastMechanical, leastThermal);

    private StableIncrement Governing => procedure.IsDirect
        ? new StableIncrement(procedure.InitialIncrement!.Value, "DIRECT USER CONTROL")
        : StableIncrement.Least(Stable with { Length = Scale * Stable.Length }, cap);

    /// <summary>The step time at which the next increment is to end. The terms must have been evaluated.</summary>
    public double NextTime()
    {
        cap = StableIncrement.Least(cap, contact.Limit);
        double thermalLimit = thermal.Find();
        leastThermal = thermalLimit < Notable * leastThermal.Length ? thermal.Explain(thermalLimit) : leastThermal;
        leastMechanical = StableIncrement.Least(leastMechanical, motion.Limit);
        double stable = Math.Min(thermalLimit, motion.Limit.Length);
        double length = procedure.IsDirect ? procedure.InitialIncrement!.Value : Math.Min(Scale * stable, cap.Length);
        if (StableIncrement.Safety * length > stable && !hasWarned)
        {
            hasWarned = true;
            ExplicitFailures.WarnOfInstability(run, length, Stable);
        }

        double time = run.Accepted.StepTime;
        double left = PartsOf(run.Period - time, length);
        if (!(run.Accepted.Number + left <= SolverLimits.ExplicitIncrements))
        {
            throw ExplicitFailures.TooManyIncrements(run, run.Accepted.Number + left, Governing);
        }

        (shortest, longest) = (Math.Min(shortest, length), Math.Max(longest, length));

        return procedure.IsDirect ? NextFixedTime(time, length, isLast: left == 1) : NextEvenTime(time, length);
    }

    private static double PartsOf(double span, double length) => Math.Max(Math.Ceiling(span / length * (1 - Rounding)), 1);

    /// <summary>Equal parts of what is left to the next time mark or the end, so that no sliver remains.</summary>
    private double NextEvenTime(double time, double length)
    {
        double stop = run.Marks.After(time);
        double parts = PartsOf(stop - time, length);
        return parts == 1 ? stop : time + (stop - time) / parts;
    }

    /// <summary>The next multiple of the length, unless a time mark comes plainly before it.</summary>
    private double NextFixedTime(double time, double length, bool isLast)
    {
        const double Coincident = 1e-6;
        double own = isLast ? run.Period : Math.Min((Math.Floor(time / length + Coincident) + 1) * length, run.Period);
        double mark = run.Marks.After(time + Coincident * length);
        return mark < own - Coincident * length ? mark : own;
    }
}
