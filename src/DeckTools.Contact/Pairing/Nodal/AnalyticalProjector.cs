using DeckTools.Geometry;
using DeckTools.Model;

namespace DeckTools.Contact;

/// <summary>
/// Projects a vertex onto the exact profile of an analytical surface, in the frame that its rigid body has moved it to.
/// </summary>
internal sealed class AnalyticalProjector(AnalyticalShape shape, Placement frame, int? referenceNode, SearchLimits limits)
    : Projector
{
    private readonly List<ProfileSegment> profile = Fillets.Round(shape);

    public override Projection? Project(PlacedVertex vertex)
    {
        Vec3 offset = vertex.Position - frame.Origin;
        Vec3 radial =
            shape.Kind == AnalyticalKind.Revolution ? (offset - offset.Dot(frame.YAxis) * frame.YAxis).Normalized() : Vec3.Zero;
        Vec3 xAxis = radial == Vec3.Zero ? frame.XAxis : radial;
        var point = new Vec3(offset.Dot(xAxis), offset.Dot(frame.YAxis), 0);

        (double Distance, Projection? Hit) best = (double.PositiveInfinity, null);
        foreach ((int index, ProfileSegment segment) in profile.Index())
        {
            (Vec3 foot, Vec3 tangent) = Nearest(segment, point);
            Vec3 left = Vec3.UnitZ.Cross(tangent);
            Vec3 away = point - foot;
            double size = SmallerSize(vertex, (segment.End - segment.Start).Length);
            double beyond = away.Dot(tangent);
            bool isOffTheEnd = (index == 0 && beyond < -ExtensionShare * size)
                || (index == profile.Count - 1 && beyond > ExtensionShare * size);
            if (!isOffTheEnd && Math.Abs(beyond) > ExtensionShare * size)
            {
                // The nearest point is a corner, whose normals fan out.
                left = away.Normalized() * (away.Dot(left) < 0 ? -1 : 1);
            }

            Vec3 normal = left.X * xAxis + left.Y * frame.YAxis;
            double gap = away.Dot(left);
            bool isPartner = !isOffTheEnd && tangent != Vec3.Zero && gap >= -limits.Behind(Math.Max(size, vertex.Size), 0)
                && (vertex.Normal == Vec3.Zero || SearchLimits.Face(vertex.Normal, normal));
            if (isPartner && away.Length < best.Distance)
            {
                NodeWeight[] weights = referenceNode is { } node ? [new(node, NodeWeight.FirstTemperature, 1)] : [];
                best = (away.Length, new Projection(gap, normal, weights, size, size));
            }
        }

        return best.Hit;
    }

    private static (Vec3 Foot, Vec3 Tangent) Nearest(ProfileSegment segment, Vec3 point) => segment.Kind switch
    {
        SegmentKind.Arc => NearestOnArc(segment, point),
        SegmentKind.Parabola => NearestOnParabola(segment.Start, segment.Control, segment.End, point),
        _ => NearestOnLine(segment.Start, segment.End, point),
    };

    private static (Vec3 Foot, Vec3 Tangent) NearestOnLine(Vec3 start, Vec3 end, Vec3 point)
    {
        Vec3 tangent = (end - start).Normalized();
        return (start + Math.Clamp((point - start).Dot(tangent), 0, (end - start).Length) * tangent, tangent);
    }

    private static (Vec3 Foot, Vec3 Tangent) NearestOnArc(ProfileSegment arc, Vec3 point)
    {
        (Vec3 start, Vec3 end, Vec3 toPoint) = (arc.Start - arc.Control, arc.End - arc.Control, point - arc.Control);
        double turn = Polygon.Cross(start, end) < 0 ? -1 : 1;
        bool isWithin =
            toPoint != Vec3.Zero && turn * Polygon.Cross(start, toPoint) >= 0 && turn * Polygon.Cross(toPoint, end) >= 0;
        Vec3 radius =
            isWithin ? start.Length * toPoint.Normalized() : (toPoint - start).Length <= (toPoint - end).Length ? start : end;
        return (arc.Control + radius, turn * Vec3.UnitZ.Cross(radius).Normalized());
    }

    /// <summary>The distance may have two minima, so Newton's method starts from the best of a few points.</summary>
    private static (Vec3 Foot, Vec3 Tangent) NearestOnParabola(Vec3 start, Vec3 middle, Vec3 end, Vec3 point)
    {
        const int Steps = 16;
        (Vec3 slope, Vec3 bend) = ((end - start) / 2, start + end - 2 * middle);
        Vec3 At(double t) => middle + t * slope + t * t / 2 * bend;
        double along =
            Enumerable.Range(-Steps, 2 * Steps + 1).Select(step => (double)step / Steps).MinBy(t => (At(t) - point).Length);
        for (int iteration = 0; iteration < 8; iteration++)
        {
            (Vec3 miss, Vec3 tangent) = (At(along) - point, slope + along * bend);
            double curvature = tangent.LengthSquared + miss.Dot(bend);
            along = curvature > 0 ? Math.Clamp(along - miss.Dot(tangent) / curvature, -1, 1) : along;
        }

        return (At(along), (slope + along * bend).Normalized());
    }
}
