using DeckTools.Solver.Linear;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Elements;

/// <summary>Integrals over an element, each still in a part for every lane of <see cref="PointLanes"/>.</summary>
internal sealed class LaneSums(int count)
{
    private readonly Lanes[] sums = new Lanes[count];

    public Span<Lanes> Parts => sums;

    /// <summary>Adds the lanes up into the totals, and starts again from zero.</summary>
    public void MoveTo(Span<double> totals)
    {
        Span<Lanes> parts = Parts[..totals.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            totals[i] += Vectors.Sum(parts[i]);
            parts[i] = Lanes.Zero;
        }
    }
}
