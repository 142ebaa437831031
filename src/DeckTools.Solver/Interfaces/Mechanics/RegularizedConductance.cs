using DeckTools.Contact;
using DeckTools.Model;

namespace DeckTools.Solver.Interfaces;

/// <summary>
/// The conductance of a gap jumps as it closes, so the heat of a closed gap may open it, and that of an open one close it. The
/// answer then lies on the jump: the surfaces just touch, and conduct what keeps them so. Where points keep closing, the jump is
/// regularized: k = k_open + (k_closed − k_open) min(p / p₀, 1). The small pressure p₀ grows if the iterations do not settle.
/// </summary>
/// <remarks>
/// J. R. Barber, Contact problems involving a cooled punch, Journal of Elasticity 8, 1978, on this state of imperfect contact.
/// </remarks>
internal sealed class RegularizedConductance(Analysis analysis, InterfaceState joint, double multiple)
{
    private const int ClosingsToSuspect = 3;
    private const int IterationsToWiden = 12;

    /// <summary>The shorter increments after a cutback may not yet reach the closing that caused it.</summary>
    private const int IncrementsToHold = 5;

    /// <summary>
    /// A ramp that has been widened to this share of the joint's mean pressure changes the heat flow by percents.
    /// </summary>
    private const double NotableShare = 0.1;

    /// <summary>The strains of the elements beside a point at which it conducts as they do, or as its table says.</summary>
    private static readonly double[] Widths = [0, 1e-7, 1e-6, 1e-5, 1e-4];

    private readonly Dictionary<InterfacePoint, Observation> seen = [];
    private int level;
    private int startingLevel;
    private (int Level, int Increments) held;
    private int iterations;
    private double widestPressure;
    private double widenedPressure;

    public IEnumerable<string> Notes => widestPressure > 0
        ? [
            $"Part of {joint.Interface} opened by its own heat when closed, and closed when open. To settle that, "
                + $"k rises from its open value over a pressure of about {widestPressure:G2}. Abaqus may not converge here.",
        ]
        : [];

    /// <summary>Null where the conductance has no jump.</summary>
    public static RegularizedConductance? For(Analysis analysis, InterfaceState joint)
    {
        ConductanceLaw law = joint.Interface.Law.Thermal;
        bool isDefault = GapConduction.UsesHighDefault(joint.Interface);
        bool jumps = law.IsUser || isDefault || law.DependsOn(TableVariable.Temperature)
            || law.At(new GapState { IsClosed = true }).Value != law.At(default).Value;
        if (!joint.IsThermal || !jumps)
        {
            return null;
        }

        var high = new HighConductance(analysis);
        bool isHigh = isDefault || (joint.Points is [var first, ..] && law.Greatest > high.At(first));
        return new RegularizedConductance(analysis, joint, isHigh ? HighConductance.Multiple : 1);
    }

    /// <summary>A shorter attempt is an easier one, so it does not inherit the width at which the last one failed.</summary>
    /// <param name="wasWrecked">Whether the last attempt lost its shape before it could widen the ramp. That is done now.</param>
    public void Begin(bool wasWrecked)
    {
        if (wasWrecked && seen.Values.Any(one => one.Closings > 0))
        {
            held = (Math.Min(level + 2, Widths.Length - 1), IncrementsToHold);
        }

        seen.Clear();
        (level, iterations) = (Math.Max(startingLevel, held.Increments > 0 ? held.Level : 0), 0);
    }

    /// <summary>Called before each Jacobian, and before its points are observed.</summary>
    public void Iterate()
    {
        bool widens = level == 0 ? seen.Values.Any(one => one.Closings >= ClosingsToSuspect) : ++iterations == IterationsToWiden;
        if (widens)
        {
            (level, iterations) = (Math.Min(level + 1, Widths.Length - 1), 0);
        }
    }

    /// <summary>Takes note of the status in which a Jacobian finds a point, and of its jump of temperature.</summary>
    public void Observe(InterfacePoint point, in ContactHistory history, in ContactState contact, double jump)
    {
        Observation last = seen.GetValueOrDefault(point, new Observation(0, contact.IsClosed, history.IsActive, jump));
        int closings = last.Closings + (contact.IsClosed && !last.IsClosed ? 1 : 0);
        seen[point] = new Observation(closings, contact.IsClosed, contact.IsActive, jump, !last.IsActive, jump * last.Jump < 0);
    }

    /// <summary>Null where the point's own status decides.</summary>
    public PartialClosure? At(InterfacePoint point, in ContactState contact, bool isLinearized)
    {
        if (level == 0 || !contact.IsClosed)
        {
            return null;
        }

        // The pressure of a point that has only now closed means nothing yet, and neither does a jump that has just turned round.
        (_, _, _, _, bool wasOpen, bool hasTurned) = isLinearized ? seen[point] : default;
        double full = multiple * PressureScale(point);
        double fraction = wasOpen ? contact.Pressure / full : Math.Clamp(contact.Pressure / full, 0, 1);
        double slope = hasTurned && !wasOpen ? 0 : contact.PressureByClearance / full;
        return wasOpen || fraction < 1 ? new PartialClosure(fraction, wasOpen ? 0 : fraction, slope) : null;
    }

    /// <summary>The next increment tries a narrower ramp, or none once every closed point is well past its foot.</summary>
    public void Commit()
    {
        (double Scale, double Pressure)[] onRamp =
        [
            .. joint.Points.Zip(joint.Results).Where(one => one.Second.Contact.Closure is not null)
                .Select(one => (PressureScale(one.First), one.Second.Contact.Pressure)),
        ];
        double pressure = onRamp.Select(one => one.Scale).DefaultIfEmpty().Max();
        widestPressure = Math.Max(widestPressure, pressure);
        held.Increments = Math.Max(held.Increments - 1, 0);
        widenedPressure = level > 1 ? pressure : 0;
        startingLevel = Array.Exists(onRamp, one => one.Pressure < one.Scale) ? Math.Max(level - 1, 1) : 0;
    }

    /// <summary>Warns if the ramp of the last increment was wide enough to change its answer.</summary>
    public void Review()
    {
        double force = joint.Points.Zip(joint.Results).Sum(one => one.First.Contact.Area * one.Second.Contact.Pressure);
        double mean = force / joint.Points.Sum(point => point.Contact.Area);
        if (widenedPressure > 0 && widenedPressure > NotableShare * mean)
        {
            analysis.Warn(
                SolverRules.DoubtfulResult,
                joint.Interface.Span,
                $"the heat that crosses {joint.Interface} is uncertain: to settle the joint, k had to rise over a pressure of "
                    + $"{widenedPressure:G2}, which is not small beside its mean pressure of {mean:G2}",
                "use shorter increments, or a *GAP CONDUCTANCE, PRESSURE table that starts at the value of the open gap");
        }
    }

    private double PressureScale(InterfacePoint point) => Widths[level] * point.ElementStiffness * point.Contact.Depth;

    private readonly record struct Observation(
        int Closings, bool IsClosed, bool IsActive, double Jump, bool WasOpen = false, bool HasTurned = false);
}
