using DeckTools.Model;

namespace DeckTools.Contact;

/// <summary>How much of one point's value goes to a node.</summary>
internal readonly record struct PointShare(int Point, double Share);

/// <summary>Turns values at the points of a <see cref="Pairing"/>, in their order, into output at one node.</summary>
public sealed class ContactNode
{
    internal ContactNode(int node) => Node = node;

    public int Node { get; }

    public bool IsPaired => ValueShares.Count > 0;

    /// <summary>The node's part of the paired area. It is zero or negative at a corner of a quadratic face.</summary>
    public double Area => AreaShares.Sum(share => share.Share);

    internal List<PointShare> ValueShares { get; } = [];

    internal List<PointShare> AreaShares { get; } = [];

    /// <summary>The value at the node, such as HFL or COPEN. It is zero where the node has no partner.</summary>
    public double ValueOf(ReadOnlySpan<double> atPoints)
    {
        double total = ValueShares.Sum(share => share.Share);
        return total > 0 ? Sum(ValueShares, atPoints) / total : 0;
    }

    /// <summary>The node's part of the integral, such as HFLA. The parts of one side's nodes sum to the whole.</summary>
    public double TotalOf(ReadOnlySpan<double> atPoints) => Sum(AreaShares, atPoints);

    private static double Sum(List<PointShare> shares, ReadOnlySpan<double> atPoints)
    {
        double sum = 0;
        foreach ((int point, double share) in shares)
        {
            sum += share * atPoints[point];
        }

        return sum;
    }
}

/// <summary>Where the two sides of an interface meet, for one position of the nodes.</summary>
public sealed class Pairing
{
    private readonly FacetMesh secondary;
    private readonly FacetMesh main;
    private IReadOnlyList<ContactNode>? secondaryNodes;
    private IReadOnlyList<ContactNode>? mainNodes;

    internal Pairing(IEnumerable<ContactPoint> points, FacetMesh secondary, FacetMesh main)
    {
        Points = [.. points.OrderBy(point => point.Key)];
        this.secondary = secondary;
        this.main = main;
    }

    public IReadOnlyList<ContactPoint> Points { get; }

    /// <summary>Every node of the secondary side, ascending, paired or not.</summary>
    public IReadOnlyList<ContactNode> SecondaryNodes => secondaryNodes ??= ShareAmongSecondaryNodes();

    /// <summary>Every node of the main side, ascending. An analytical surface has none.</summary>
    public IReadOnlyList<ContactNode> MainNodes => mainNodes ??= ShareAmongMainNodes();

    public Pairing Where(Func<ContactPoint, bool> keeps) => new(Points.Where(keeps), secondary, main);

    /// <summary>The same points, each as a solver has moved it. They must keep their keys and their weights.</summary>
    public Pairing Moved(Func<ContactPoint, ContactPoint> move) => new(Points.Select(move), secondary, main);

    private static Dictionary<int, ContactNode> NodesOf(FacetMesh side) =>
        side.Vertices.Select(vertex => vertex.Node).Distinct().ToDictionary(node => node, node => new ContactNode(node));

    private List<ContactNode> ShareAmongSecondaryNodes()
    {
        Dictionary<int, ContactNode> nodes = NodesOf(secondary);
        Dictionary<long, int> indexOf = Points.Index().ToDictionary(entry => entry.Item.Key, entry => entry.Index);
        foreach ((int index, ContactPoint point) in Points.Index())
        {
            foreach (NodeWeight weight in point.Secondary)
            {
                nodes.GetOrAdd(weight.Node, node => new ContactNode(node)).AreaShares.Add(new(index, point.Area * weight.Weight));
            }

            // The point of a mid-side node stands for a control value, which the corners' points turn into the nodal one.
            List<PointShare> shares = nodes[point.Node].ValueShares;
            int patch = (int)point.Key;
            if (secondary.Vertices.ElementAtOrDefault(point.Vertex)?.Lending is { } lending
                && indexOf.TryGetValue(ContactPoint.KeyOf(lending.First, patch), out int first)
                && indexOf.TryGetValue(ContactPoint.KeyOf(lending.Second, patch), out int second))
            {
                double lent = lending.Share * point.Area;
                shares.AddRange([new(first, lent), new(second, lent), new(index, point.Area - 2 * lent)]);
            }
            else
            {
                shares.Add(new PointShare(index, point.Area));
            }
        }

        return [.. nodes.Values.OrderBy(node => node.Node)];
    }

    private List<ContactNode> ShareAmongMainNodes()
    {
        Dictionary<int, ContactNode> nodes = NodesOf(main);
        foreach ((int index, ContactPoint point) in Points.Index().Where(entry => entry.Item.MainElement >= 0))
        {
            foreach (NodeWeight weight in point.Main)
            {
                ContactNode node = nodes.GetOrAdd(weight.Node, number => new ContactNode(number));
                node.AreaShares.Add(new PointShare(index, point.Area * weight.Weight));
                node.ValueShares.Add(new PointShare(index, point.Area * Math.Abs(weight.Weight)));
            }
        }

        return [.. nodes.Values.OrderBy(node => node.Node)];
    }
}
