namespace DeckTools.Solver.Core;

/// <summary>
/// Numbers the values that the solver needs beside the nodal ones, such as components along local axes. Each takes its field,
/// and its name in messages, from a node and a number.
/// </summary>
internal sealed class InnerDofs(DofMap nodal)
{
    private readonly List<(int Node, int Number)> added = [];

    public DofMap Nodal => nodal;

    public int Add(int node, int number)
    {
        added.Add((node, number));
        return nodal.Count + added.Count - 1;
    }

    public DofMap ToMap() => nodal.With(added);
}
