using DeckTools.Geometry;

namespace DeckTools.Solver.Interfaces;

/// <summary>
/// The local directions of a user interaction at a point. The first local component is an overclosure, against the normal.
/// </summary>
internal readonly record struct ContactAxes(Vec3 Normal, Vec3 First, Vec3 Second)
{
    /// <summary>The sine of a tenth of a degree.</summary>
    private const double NearlyAlong = 1.745e-3;

    /// <summary>
    /// In a plane model the first tangent is n × z. In space it is the projection of x onto the surface, or that of z where x is
    /// along the normal: Abaqus's convention for surfaces.
    /// </summary>
    public static ContactAxes Of(Vec3 normal, int directions)
    {
        Vec3 Projected(Vec3 axis) => axis - axis.Dot(normal) * normal;
        Vec3 first = directions == 2 ? normal.Cross(Vec3.UnitZ)
            : Projected(Vec3.UnitX).Length > NearlyAlong ? Projected(Vec3.UnitX).Normalized()
            : Projected(Vec3.UnitZ).Normalized();
        return new ContactAxes(normal, first, normal.Cross(first));
    }

    public Vec3 ToGlobal(Vec3 local) => -local.X * Normal + local.Y * First + local.Z * Second;
}
