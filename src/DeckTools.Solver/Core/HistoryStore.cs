namespace DeckTools.Solver.Core;

/// <summary>
/// The state that elements carry from one increment to the next, through the whole job. An evaluation reads the committed state
/// and writes the trial one, so it may be repeated or abandoned. Threads may work on different elements at once.
/// </summary>
internal sealed class HistoryStore(int elementCount)
{
    private Slot[] slots = [];

    /// <summary>Gives so many numbers, all zero, to each of the elements that has none yet.</summary>
    public void Reserve(int[] elements, int size)
    {
        if (size == 0)
        {
            return;
        }

        slots = slots.Length > 0 ? slots : new Slot[elementCount];
        int[] fresh = Array.FindAll(elements, element => slots[element].Size == 0);
        (double[] committed, double[] trial) = (new double[fresh.Length * size], new double[fresh.Length * size]);
        foreach ((int place, int element) in fresh.Index())
        {
            slots[element] = new Slot(committed, trial, place * size, size);
        }
    }

    public ReadOnlySpan<double> Committed(int element) =>
        slots.Length == 0 ? [] : slots[element].Committed.AsSpan(slots[element].Start, slots[element].Size);

    public Span<double> Trial(int element) =>
        slots.Length == 0 ? [] : slots[element].Trial.AsSpan(slots[element].Start, slots[element].Size);

    /// <summary>Gives an element the state that it had before its first increment.</summary>
    public void Clear(int element)
    {
        Trial(element).Clear();
        Commit([element]);
    }

    public void Commit(int[] elements)
    {
        foreach (int element in slots.Length == 0 ? [] : elements)
        {
            Trial(element).CopyTo(slots[element].Committed.AsSpan(slots[element].Start));
        }
    }

    private readonly record struct Slot(double[]? Committed, double[]? Trial, int Start, int Size);
}
