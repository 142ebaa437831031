using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Explicit;

/// <summary>How four elements ring.</summary>
internal struct RingingLanes
{
    /// <summary>The highest frequency, before mass scaling.</summary>
    public Lanes Unscaled;

    /// <summary>The fraction of critical damping that the quadratic viscosity adds.</summary>
    public Lanes Shock;

    /// <summary>The square root of the factor of mass scaling.</summary>
    public Lanes Slowing;
}

/// <summary>
/// The frequencies of a block of one-point elements. They change in every increment, so they are kept in lanes, and each
/// <see cref="MovingElement"/> learns its own only when the masses are to be scaled.
/// </summary>
internal sealed class OnePointFrequencies
{
    private const int Width = OnePointStore.Width;

    private readonly OnePointStore store;
    private readonly RingingLanes[] groups;

    public OnePointFrequencies(OnePointStore store)
    {
        (this.store, groups) = (store, new RingingLanes[store.Groups.Length]);
        TakeScales();
    }

    public ref RingingLanes this[int group] => ref groups[group];

    public void TellElements()
    {
        for (int place = 0; place < store.Count; place++)
        {
            (int group, int lane) = Math.DivRem(place, Width);
            store.ElementAt(place).Follow(groups[group].Unscaled[lane], groups[group].Shock[lane]);
        }
    }

    public void TakeScales()
    {
        for (int place = 0; place < groups.Length * Width; place++)
        {
            ref Lanes slowing = ref groups[place / Width].Slowing;
            slowing = slowing.WithElement(place % Width, Math.Sqrt(store.ElementAt(place).Scale));
        }
    }

    /// <summary>The least <see cref="MovingElement.LongestIncrement"/>, and the first element that has it.</summary>
    public (double Length, int Element) FindFastest(double linearDamping)
    {
        (double least, int fastest) = (double.PositiveInfinity, -1);
        for (int group = 0; group < groups.Length; group++)
        {
            ref RingingLanes own = ref groups[group];
            Lanes damping = own.Shock + Vector256.Create(linearDamping);
            Lanes lengths = StableIncrement.Safety * 2 * own.Slowing / own.Unscaled
                * (Vector256.Sqrt(Lanes.One + damping * damping) - damping);
            for (int lane = 0; lane < Width && Vector256.LessThanAny(lengths, Vector256.Create(least)); lane++)
            {
                (least, fastest) = lengths[lane] < least ? (lengths[lane], group * Width + lane) : (least, fastest);
            }
        }

        return (least, fastest < 0 ? -1 : store.ElementAt(fastest).Element);
    }
}
