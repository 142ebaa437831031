using DeckTools.Geometry;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>One line of *TIE.</summary>
public sealed record Tie(Card Card, SourceSpan Span, Surface Secondary, Surface Main, Discretization Discretization)
{
    public double? PositionTolerance { get; init; }

    /// <summary>TIED NSET.</summary>
    public IReadOnlyList<int>? TiedNodes { get; init; }

    public bool Adjusts { get; init; } = true;

    public bool IgnoresThickness { get; init; }

    /// <summary>What NO TEMPERATURE and its kin leave free.</summary>
    public Unknowns Untied { get; init; }
}

public readonly record struct EquationTerm(int Node, int Dof, double Coefficient);

/// <summary>Terms that sum to zero; the first is eliminated. An equation between node sets gives one for each node.</summary>
public sealed record Equation(Card Card, SourceSpan Span, IReadOnlyList<EquationTerm> Terms);

/// <summary>*MPC of type TIE: the first node takes every degree of freedom that it shares with the second.</summary>
public sealed record NodeTie(Card Card, SourceSpan Span, int Dependent, int Independent);

/// <summary>*PRE-TENSION SECTION: a cut through a bolt, whose node carries the tension and the tightening.</summary>
/// <param name="Normal">Zero if it is to be taken from the surface.</param>
public sealed record PreTension(Card Card, int Node, Surface Surface, Vec3 Normal);

/// <param name="ReferenceNode">Null if it is not defined.</param>
public sealed record RigidBody(Card Card, int? ReferenceNode)
{
    public IReadOnlyList<int> Elements { get; init; } = [];

    /// <summary>PIN NSET and TIE NSET.</summary>
    public IReadOnlyList<int> Nodes { get; init; } = [];

    /// <summary>Those of <see cref="Nodes"/> that follow the body's displacements, but not its rotations.</summary>
    public IReadOnlyList<int> PinnedNodes { get; init; } = [];

    /// <summary>POSITION=CENTER OF MASS: the reference node stands for that point, wherever the deck puts it.</summary>
    public bool IsAtCentreOfMass { get; init; }

    public Surface? AnalyticalSurface { get; init; }

    public bool IsIsothermal { get; init; }

    /// <summary>Every node of the body, with its reference node. One may come more than once.</summary>
    public IEnumerable<int> NodesIn(Mesh mesh) =>
        Nodes.Concat(Elements.SelectMany(element => mesh.NodesOf(element).ToArray()))
            .Concat(ReferenceNode is { } reference ? [reference] : []);
}
