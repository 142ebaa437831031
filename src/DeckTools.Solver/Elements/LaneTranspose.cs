using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Elements;

/// <summary>Turns four numbers at each of four nodes into a vector and a scalar in lanes, and back: a 4 by 4 transpose.</summary>
internal static class LaneTranspose
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Lanes, Lanes, Lanes, Lanes) Of(Lanes a, Lanes b, Lanes c, Lanes d)
    {
        (Lanes x, Lanes y) = OfPairs(Vector256.Create(a.GetLower(), c.GetLower()), Vector256.Create(b.GetLower(), d.GetLower()));
        (Lanes z, Lanes w) = OfPairs(Vector256.Create(a.GetUpper(), c.GetUpper()), Vector256.Create(b.GetUpper(), d.GetUpper()));
        return (x, y, z, w);
    }

    /// <summary>Transposes the 2 by 2 block in each half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Lanes, Lanes) OfPairs(Lanes first, Lanes second)
    {
        Lanes isEven = Vector256.Create(-1L, 0, -1, 0).AsDouble();
        return (
            Vector256.ConditionalSelect(isEven, first, Vector256.Shuffle(second, Vector256.Create(0L, 0, 2, 2))),
            Vector256.ConditionalSelect(isEven, Vector256.Shuffle(first, Vector256.Create(1L, 1, 3, 3)), second));
    }
}
