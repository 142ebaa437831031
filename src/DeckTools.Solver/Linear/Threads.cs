namespace DeckTools.Solver.Linear;

/// <summary>
/// Shares a loop among the cores. Each index must write only what is its own, so that no result depends on how.
/// </summary>
internal static class Threads
{
    /// <summary>A part with fewer entries of a matrix is over before another thread could help.</summary>
    private const int EntriesWorthAPart = 40_000;

    /// <summary>More parts than cores even out a core that is late or busy.</summary>
    private const int PartsPerCore = 4;

    /// <param name="entries">How many entries of a matrix the whole loop reads.</param>
    /// <param name="body">Takes the first index of a part, and the one after its last.</param>
    public static void Share(int count, long entries, Action<int, int> body)
    {
        int parts = (int)Math.Min(entries / EntriesWorthAPart, PartsPerCore * Environment.ProcessorCount);
        if (parts < 2 || Environment.ProcessorCount == 1)
        {
            body(0, count);
            return;
        }

        int FirstOf(int part) => (int)((long)count * part / parts);
        var options = new ParallelOptions
        {
            TaskScheduler = TaskScheduler.Current,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.For(0, parts, options, part => body(FirstOf(part), FirstOf(part + 1)));
    }
}
