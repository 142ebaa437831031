using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Interfaces;

/// <summary>
/// How the facets of an interface stretch and turn, which with NLGEOM changes the areas and normals of its points.
/// </summary>
internal sealed class SurfaceStrain(Analysis analysis, ContactInterface contact)
{
    private readonly CellGeometry geometry = new(analysis);

    /// <summary>From the first node of each facet to each of its others.</summary>
    private readonly (int From, int To)[] chords =
    [
        .. contact.Secondary.Faces.Concat(contact.Main.Faces).Select(analysis.Mesh.NodesOf)
            .SelectMany(nodes => nodes.Skip(1), (nodes, node) => (nodes[0], node)).Distinct(),
    ];

    /// <summary>
    /// The largest strain or rotation of a facet between two sets of values. Empty values are those of the start.
    /// </summary>
    public double Between(double[] since, double[] values)
    {
        Vec3 MoveOf(int node, double[] at) => analysis.Dofs.VectorAt(node, Dof.Displacement).In(at);
        double largest = 0;
        foreach ((int from, int to) in chords)
        {
            Vec3 initial = analysis.Positions[to] - analysis.Positions[from];
            (Vec3 before, Vec3 now) = (MoveOf(to, since) - MoveOf(from, since), MoveOf(to, values) - MoveOf(from, values));
            double squared = (initial + now).LengthSquared;
            largest = squared > 0 ? Math.Max(largest, (now - before).LengthSquared / squared) : largest;
        }

        return Math.Sqrt(largest);
    }

    /// <summary>
    /// A point of small sliding keeps its partner on the main side. Its tangent plane turns with that side, and its area
    /// stretches with the secondary one, both by Nanson's formula, n da = J F⁻ᵀ N dA.
    /// </summary>
    /// <param name="profile">The motion of an analytical main surface.</param>
    public ContactPoint Carry(ContactPoint point, Vec3[] positions, Placement? profile)
    {
        Vec3 normal = profile?.Direction(point.Normal)
            ?? AreaOf(point.MainElement, point.Normal, positions).Normalized();
        double Gap(Vec3 along, Vec3[] at) => along.Dot(PositionOf(point.Secondary, at) - PositionOf(point.Main, at));
        return point with
        {
            Normal = normal,
            Area = point.Area * AreaOf(point.SecondaryElement, point.Normal, positions).Length,
            Position = positions[point.Node],
            Clearance = point.Clearance + Gap(normal, positions) - Gap(point.Normal, analysis.Positions),
        };
    }

    private static Vec3 PositionOf(NodeWeight[] side, Vec3[] positions) =>
        side.Aggregate(Vec3.Zero, (sum, one) => sum + one.Weight * positions[one.Node]);

    /// <summary>What a unit area with that normal has become, at the centre of a solid. Of any other element it stays.</summary>
    private Vec3 AreaOf(int element, Vec3 normal, Vec3[] positions)
    {
        if (element < 0 || analysis.Mesh.TypeOf(element) is not { Family: ElementFamily.Continuum, Shape: { } shape })
        {
            return normal;
        }

        ReadOnlySpan<int> nodes = analysis.Mesh.NodesOf(element);
        QuadratureRule centre = Quadrature.OfDegree(shape, 0);
        geometry.Load(element, nodes, analysis.Positions);
        geometry.MoveTo(centre, 0);
        double initial = geometry.Measure;
        geometry.Load(element, nodes, positions);
        geometry.MoveTo(centre, 0);
        Vec3 turned = normal;
        for (int i = 0; i < nodes.Length; i++)
        {
            turned -= normal.Dot(positions[nodes[i]] - analysis.Positions[nodes[i]]) * geometry.Gradients[i];
        }

        return geometry.Measure / initial * turned;
    }
}
