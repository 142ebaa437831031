using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver.Interfaces;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// The spring and the dashpot at one point of penalty or softened contact: p = p(δ + w Δδ) + c Δδ / Δt, for the overclosure δ at
/// the start of an increment. A spring that the increment resolves has w = 0, as central differences do. A stiffer one is taken
/// partly at the end, just so far that it cannot shorten the stable increment.
/// </summary>
/// <remarks>T. Belytschko, W. K. Liu and B. Moran, Nonlinear Finite Elements for Continua and Structures, Wiley, 2000.</remarks>
internal sealed class ContactSpring(OverclosureCurve curve, ContactDamping? damping, double elementStiffness)
{
    /// <summary>The penalty of hard contact, against the pressure per displacement of the element beside it.</summary>
    private const double PenaltyMultiple = 100;

    /// <summary>The fraction of critical damping where the deck gives none, as in Abaqus.</summary>
    private const double DefaultDamping = 0.03;

    /// <summary>The most of (ω Δt)² that is taken at the start. The margin of the elements' own limit has room for it.</summary>
    private const double Resolved = 0.4;

    private readonly double stiffness =
        curve.IsEstimated ? elementStiffness : elementStiffness * PenaltyMultiple / ContactStiffness.HardMultiple;
    private double start;
    private double weight;

    /// <summary>c / Δt.</summary>
    private double viscosity;

    /// <summary>The slope of the pressure, as deep as the increment may go.</summary>
    public double Slope { get; private set; }

    /// <summary>Whether Abaqus/Explicit enforces an interface by a penalty.</summary>
    public static bool IsPenalty(ContactInterface contact) => contact.Pair is not { IsKinematic: true };

    /// <param name="unopposed">The overclosure that the increment would end with if there were no contact.</param>
    public void Begin(double overclosure, double unopposed) =>
        (start, Slope) = (overclosure, curve.At(Math.Max(curve.Onset, Math.Max(overclosure, unopposed)), stiffness).Slope);

    /// <param name="frequency">That at which the masses ring on the springs here.</param>
    public void Tune(double frequency, Impulse impulse, bool isBonded)
    {
        weight = Math.Max(1 - Resolved / (frequency * frequency * impulse.Scale), 0);
        double coefficient = damping is { IsFraction: false } ? damping.Value
            : frequency > 0 ? 2 * (damping?.Value ?? DefaultDamping) * Slope / frequency
            : 0;
        viscosity = start > curve.Onset || isBonded ? coefficient / impulse.State.Increment.Length : 0;
    }

    /// <param name="unopposed">The overclosure that the increment would end with if this point had no pressure.</param>
    /// <param name="compliance">What a unit of pressure takes from that.</param>
    public double PressureFor(double unopposed, double compliance, bool isBonded)
    {
        (double closing, double yielding) =
            ((unopposed - start) / (1 + compliance * viscosity), compliance / (1 + compliance * viscosity));
        double reach = start + weight * closing;
        double elastic = reach > curve.Onset || isBonded ? Balance(reach, weight * yielding) : 0;
        return elastic + viscosity * (closing - yielding * elastic);
    }

    /// <summary>The pressure at which δ + compliance × p(δ) is the reach, by Newton's method within a bracket.</summary>
    private double Balance(double reach, double compliance)
    {
        const int MaxIterations = 60;
        (double low, double high) = (Math.Min(curve.Onset, reach), Math.Max(curve.Onset, reach));
        double tolerance = 1e-12 * (high - low);
        double overclosure = Math.Clamp(start, low, high);
        for (int iteration = 0; ; iteration++)
        {
            (double found, double slope) = curve.At(overclosure, stiffness);
            double excess = overclosure + compliance * found - reach;
            if (Math.Abs(excess) <= tolerance || iteration == MaxIterations)
            {
                return found;
            }

            (low, high) = excess > 0 ? (low, overclosure) : (overclosure, high);
            double next = overclosure - excess / (1 + compliance * slope);
            overclosure = next >= low && next <= high ? next : (low + high) / 2;
        }
    }
}
