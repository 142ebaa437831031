namespace DeckTools.Model;

/// <summary>A value for each index, stored once for each run of indices that share it.</summary>
internal sealed class Runs<T>
    where T : class
{
    private readonly List<int> firsts = [];
    private readonly List<T> values = [];

    public T this[int index]
    {
        get
        {
            int found = firsts.BinarySearch(index);
            return values[found >= 0 ? found : ~found - 1];
        }
    }

    /// <summary>Gives the next index its value.</summary>
    public void Extend(int index, T value)
    {
        if (values.Count == 0 || !ReferenceEquals(values[^1], value))
        {
            firsts.Add(index);
            values.Add(value);
        }
    }

    public Runs<T> Map(Func<T, T> change)
    {
        var mapped = new Runs<T>();
        mapped.firsts.AddRange(firsts);
        mapped.values.AddRange(values.Select(change));
        return mapped;
    }

    public IEnumerable<(T Value, int First, int Count)> All(int total)
    {
        for (int run = 0; run < values.Count; run++)
        {
            int end = run + 1 < firsts.Count ? firsts[run + 1] : total;
            yield return (values[run], firsts[run], end - firsts[run]);
        }
    }
}
