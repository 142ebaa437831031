using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Elements;

/// <summary>The directions along which a block's material is given.</summary>
internal sealed class MaterialAxes(CellBlock block)
{
    /// <summary>The sine of a tenth of a degree: an axis that close to a shell's normal gives no direction in it.</summary>
    private const double AlongNormal = 1.745e-3;

    private readonly Placement? uniform = block.Orientation switch
    {
        null => Placement.Identity,
        { System: OrientationSystem.Rectangular } rectangular => rectangular.At(Vec3.Zero),
        _ => null,
    };

    public (Vec3 First, Vec3 Second, Vec3 Third) InSolidAt(Vec3 position)
    {
        Placement axes = uniform ?? block.Orientation!.At(position);
        return (axes.XAxis, axes.YAxis, axes.ZAxis);
    }

    /// <summary>In a deformed solid they have turned with the material.</summary>
    public (Vec3 First, Vec3 Second, Vec3 Third) At(in TurnedMaterial material)
    {
        (Vec3 first, Vec3 second, Vec3 third) = InSolidAt(material.Origin);
        return (material.Turn(first), material.Turn(second), material.Turn(third));
    }

    /// <summary>A link's first direction is along it, and a shell's third is its normal.</summary>
    public (Vec3 First, Vec3 Second, Vec3 Third) At(CellGeometry point)
    {
        if (block.Shape.Dimension() == 1)
        {
            Vec3 along = point.Tangent.Normalized();
            return block.Slice is null ? (along, Vec3.Zero, Vec3.Zero) : OfPly(along, -Vec3.UnitZ, point.Normal.Normalized());
        }

        if (block.Slice is null)
        {
            return InSolidAt(point.Position);
        }

        Placement axes = uniform ?? block.Orientation!.At(point.Position);

        // An orientation names the axis that is near the normal; the one after it, projected, is the first direction.
        (Vec3 preferred, Vec3 fallback) = block.Orientation?.TurnAxis switch
        {
            0 => (axes.YAxis, axes.XAxis),
            1 => (axes.ZAxis, axes.YAxis),
            _ => (axes.XAxis, axes.ZAxis),
        };
        Vec3 normal = point.Normal.Normalized();
        Vec3 second = normal.Cross(normal.Cross(preferred).Length > AlongNormal ? preferred : fallback).Normalized();
        return OfPly(second.Cross(normal), second, normal);
    }

    private (Vec3 First, Vec3 Second, Vec3 Third) OfPly(Vec3 first, Vec3 second, Vec3 normal)
    {
        (double sine, double cosine) = double.SinCosPi(block.Slice!.Value.TurnDegrees / 180);
        return (cosine * first + sine * second, cosine * second - sine * first, normal);
    }
}
