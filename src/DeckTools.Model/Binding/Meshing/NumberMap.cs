using System.Runtime.CompilerServices;

namespace DeckTools.Model;

/// <summary>
/// From the deck's numbers to indices: an array while the numbers are dense, and a dictionary for the stragglers.
/// </summary>
internal sealed class NumberMap
{
    public const int Absent = -1;

    private readonly Dictionary<int, int> sparse = [];

    /// <summary>Each index plus one, so that zero means absent.</summary>
    private int[] dense = [];

    public int Count { get; private set; }

    public IEnumerable<int> Numbers =>
        Enumerable.Range(0, dense.Length).Where(number => dense[number] > 0).Concat(sparse.Keys).Distinct();

    public int this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)number < (uint)dense.Length && dense[number] > 0)
            {
                return dense[number] - 1;
            }

            return sparse.Count > 0 && sparse.TryGetValue(number, out int index) ? index : Absent;
        }

        set
        {
            Count++;
            if (number >= dense.Length && number < 8L * Count + 256)
            {
                Array.Resize(ref dense, 2 * number + 1);
            }

            if ((uint)number < (uint)dense.Length)
            {
                dense[number] = value + 1;
            }
            else
            {
                sparse[number] = value;
            }
        }
    }
}
