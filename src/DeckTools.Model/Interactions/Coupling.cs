namespace DeckTools.Model;

public enum CouplingKind
{
    /// <summary>Each node follows the reference node rigidly.</summary>
    Kinematic,

    /// <summary>The nodes follow it on average, and stay free to move against each other.</summary>
    Distributing,
}

/// <summary>How a node's weight in a distributing coupling falls with its distance from the reference node.</summary>
public enum CouplingWeighting
{
    Uniform,
    Linear,
    Quadratic,
    Cubic,
}

/// <summary>*COUPLING with its option, or the lines of *KINEMATIC COUPLING that have the same degrees of freedom.</summary>
/// <param name="Dofs">Ascending. They are 1 to 6 where the deck lists none.</param>
public sealed record Coupling(Card Card, CouplingKind Kind, int ReferenceNode, LoadRegion Region, IReadOnlyList<int> Dofs)
{
    /// <summary>Nodes that are farther from the reference node take no part.</summary>
    public double? InfluenceRadius { get; init; }

    /// <summary>The directions of the degrees of freedom at the start. Null for the global ones.</summary>
    public Orientation? Orientation { get; init; }

    public CouplingWeighting Weighting { get; init; }
}

/// <summary>*TRANSFORM: the directions of the conditions, concentrated loads and equations at some nodes.</summary>
public sealed record Transform(Card Card, IReadOnlyList<int> Nodes, Orientation Axes);
