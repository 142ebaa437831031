using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DeckTools.Geometry;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>
/// Every node and element of the job, with the instances put in place. Both are known by their index from 0, in the order of
/// the deck. The numbers that the deck gives them are only labels.
/// </summary>
public sealed class Mesh
{
    private readonly List<Vec3> positions = [];
    private readonly List<int> nodeNumbers = [];
    private readonly List<int> elementNumbers = [];
    private readonly List<int> connectivity = [];
    private readonly List<int> connectivityStarts = [0];
    private readonly Runs<string> nodePrefixes = new();
    private readonly Runs<ElementOrigin> origins = new();
    private readonly Dictionary<Unknowns, Bodies> bodies = [];

    public Mesh()
    {
    }

    /// <summary>The nodes and elements of a finished mesh, not copied, for a job that has cards of its own.</summary>
    internal Mesh(Mesh shared, Func<Card, Card> ownCard)
    {
        (positions, nodeNumbers, nodePrefixes) = (shared.positions, shared.nodeNumbers, shared.nodePrefixes);
        (elementNumbers, connectivity) = (shared.elementNumbers, shared.connectivity);
        connectivityStarts = shared.connectivityStarts;
        origins = shared.origins.Map(origin => origin with { Card = ownCard(origin.Card) });
    }

    public int NodeCount => positions.Count;

    public int ElementCount => elementNumbers.Count;

    public ReadOnlySpan<Vec3> Positions => CollectionsMarshal.AsSpan(positions);

    /// <summary>Each run of elements that one keyword defined, with its type.</summary>
    public IEnumerable<ElementBlock> Blocks =>
        origins.All(ElementCount).Select(run => new ElementBlock(run.Value.Type, run.Value.Card, run.First, run.Count));

    internal Span<Vec3> WritablePositions => CollectionsMarshal.AsSpan(positions);

    public int NodeNumber(int node) => nodeNumbers[node];

    public int ElementNumber(int element) => elementNumbers[element];

    /// <summary>7, or BLOCK-1.7 inside an instance.</summary>
    public string NodeLabel(int node) => nodePrefixes[node] + nodeNumbers[node].ToString(CultureInfo.InvariantCulture);

    public string ElementLabel(int element) =>
        origins[element].Prefix + elementNumbers[element].ToString(CultureInfo.InvariantCulture);

    public ElementType TypeOf(int element) => origins[element].Type;

    /// <summary>As many nodes as the type's shape has, if it has one.</summary>
    public ReadOnlySpan<int> NodesOf(int element) => WritableNodesOf(element);

    /// <summary>The bodies of the elements that have a field, found once. <see cref="Unknowns.None"/> takes every type.</summary>
    public Bodies BodiesWith(Unknowns field) => bodies.GetOrAdd(field, _ => new Bodies(this, field));

    /// <summary>The line that defines an element. It is searched for, so this is for messages only.</summary>
    public SourceSpan SpanOf(int element)
    {
        Card card = origins[element].Card;
        bool isContinuation = false;
        foreach (Row row in card.Rows)
        {
            if (!isContinuation && row[0].TryGetNumber(out double number) && number == elementNumbers[element])
            {
                return row.Span;
            }

            isContinuation = !isContinuation && row.Count <= TypeOf(element).NodeCount;
        }

        return card.Span;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<int> WritableNodesOf(int element)
    {
        // Every long pass over the elements or their faces comes through here.
        Cancellation.Poll(element);
        return CollectionsMarshal.AsSpan(connectivity)[connectivityStarts[element]..connectivityStarts[element + 1]];
    }

    internal void Reserve(int moreNodes, int moreElements, int moreCorners)
    {
        positions.EnsureCapacity(NodeCount + moreNodes);
        nodeNumbers.EnsureCapacity(NodeCount + moreNodes);
        elementNumbers.EnsureCapacity(ElementCount + moreElements);
        connectivityStarts.EnsureCapacity(ElementCount + moreElements + 1);
        connectivity.EnsureCapacity(connectivity.Count + moreCorners);
    }

    internal int AddNode(string prefix, int number, Vec3 position)
    {
        Cancellation.Poll(NodeCount);
        nodePrefixes.Extend(NodeCount, prefix);
        nodeNumbers.Add(number);
        positions.Add(position);
        return NodeCount - 1;
    }

    internal int AddElement(ElementOrigin origin, int number, ReadOnlySpan<int> nodes)
    {
        origins.Extend(ElementCount, origin);
        elementNumbers.Add(number);
        connectivity.AddRange(nodes);
        connectivityStarts.Add(connectivity.Count);
        return ElementCount - 1;
    }
}

public sealed record ElementBlock(ElementType Type, Card Card, int First, int Count);

internal sealed record ElementOrigin(ElementType Type, Card Card, string Prefix);
