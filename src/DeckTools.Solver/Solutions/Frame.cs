using System.Collections.Frozen;

namespace DeckTools.Solver;

/// <summary>The state at the end of one increment.</summary>
/// <param name="Nodes">NT11, RFL11 and so on, by the mesh's node indices.</param>
/// <param name="Elements">HFL1 and so on, by the mesh's element indices.</param>
/// <param name="Interfaces">Contact pairs in the deck's order, then general contact, then sets of gap elements.</param>
public sealed record Frame(
    int Increment,
    double StepTime,
    double TotalTime,
    IReadOnlyList<Variable> Nodes,
    IReadOnlyList<Variable> Elements,
    IReadOnlyList<InterfaceResult> Interfaces,
    HeatBalance Balance)
{
    /// <summary>The heat that passes through each held set, flux, film and radiating surface.</summary>
    public IReadOnlyList<BoundaryFlow> Boundaries { get; init; } = [];

    /// <summary>The nodes that only removed elements have. Their values are those that they were left with.</summary>
    public IReadOnlySet<int> IdleNodes { get; init; } = FrozenSet<int>.Empty;
}

/// <summary>An output variable under its Abaqus name. Every value is finite.</summary>
/// <param name="Indices">The nodes or elements that have it, by their index in the mesh, ascending.</param>
/// <param name="Values">One for each index.</param>
public sealed record Variable(string Name, int[] Indices, double[] Values)
{
    /// <summary>The value at a node or an element, or null if it has none.</summary>
    public double? At(int index) => Array.BinarySearch(Indices, index) is >= 0 and int place ? Values[place] : null;
}

public static class Variables
{
    public static Variable? Named(this IEnumerable<Variable> variables, string name) =>
        variables.FirstOrDefault(variable => variable.Name == name);
}
