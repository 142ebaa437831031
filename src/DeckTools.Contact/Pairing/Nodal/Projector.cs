using DeckTools.Geometry;

namespace DeckTools.Contact;

/// <summary>The point of the main surface whose normal passes through a secondary vertex.</summary>
internal sealed record Projection(
    double Gap, Vec3 Normal, NodeWeight[] Main, double Size, double Depth, int Element = -1, int Patch = 0);

/// <summary>Finds the partner of a single vertex on a main side.</summary>
internal abstract class Projector
{
    /// <summary>A main surface reaches past its edge by this share of a facet, so that a node on the edge stays on it.</summary>
    protected const double ExtensionShare = 0.1;

    /// <param name="motion">That of an analytical surface. Null shifts it with its reference node.</param>
    public static Projector Onto(
        ContactModel model, PlacedSurface main, ReadOnlySpan<Vec3> positions, SearchLimits limits, Placement? motion = null)
    {
        ContactSide side = main.Mesh.Side;
        if (side.Surface?.Analytical is not { } shape)
        {
            return side.IsNodeBased ? new NodeProjector(main, limits) : new FacetProjector(main, limits);
        }

        int? reference = model.Job.RigidBodies.FirstOrDefault(body => body.AnalyticalSurface == side.Surface)?.ReferenceNode;
        Vec3 shift = reference is { } node ? positions[node] - model.Job.Mesh.Positions[node] : Vec3.Zero;
        Placement frame = shape.Frame.Then(motion ?? Placement.Identity with { Origin = shift });
        return new AnalyticalProjector(shape, frame, reference, limits);
    }

    /// <summary>Null where it has no partner.</summary>
    public abstract Projection? Project(PlacedVertex vertex);

    /// <summary>The smaller of two facets, where a node-based surface has none.</summary>
    protected static double SmallerSize(PlacedVertex vertex, double mainSize) =>
        vertex.Size > 0 ? Math.Min(vertex.Size, mainSize) : mainSize;
}
