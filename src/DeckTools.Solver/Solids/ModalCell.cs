using DeckTools.Geometry;
using DeckTools.Model;

namespace DeckTools.Solver.Solids;

/// <summary>
/// A quadrilateral or a brick in the modes 1, ξ, η, ξη, ζ, ξζ, ηζ and ξηζ, whose numbers have a bit for each coordinate. In these,
/// its volume and its mean gradients have short closed forms. It is a buffer.
/// </summary>
internal sealed class ModalCell(int dimension, ElementSpace space)
{
    /// <summary>The modes of the nodes' positions.</summary>
    public Vec3[] Shape { get; } = new Vec3[1 << dimension];

    /// <summary>The mean gradient of each mode, by volume.</summary>
    public Vec3[] Gradients { get; } = new Vec3[1 << dimension];

    /// <summary>The mean of each mode over the radius, in an axisymmetric element.</summary>
    public double[] Hoops { get; } = new double[1 << dimension];

    /// <summary>That of the whole ring, or for a unit thickness.</summary>
    public double Volume { get; private set; }

    /// <summary>The place of a node in the order whose bits are its coordinates.</summary>
    public static int PlaceOf(int node) => node ^ ((node >> 1) & 1);

    /// <summary>The value of a mode at a node: 1 or −1.</summary>
    public static int SignOf(int mode, int node) => int.IsEvenInteger(int.PopCount(mode & ~PlaceOf(node))) ? 1 : -1;

    /// <summary>Turns values at the places into the amplitudes of the modes: a Walsh-Hadamard transform.</summary>
    public static void ToModes(Span<Vec3> values)
    {
        for (int bit = 1; bit < values.Length; bit *= 2)
        {
            for (int high = bit; high < values.Length; high = (high + 1) | bit)
            {
                (Vec3 below, Vec3 above) = (values[high - bit], values[high]);
                (values[high - bit], values[high]) = (0.5 * (above + below), 0.5 * (above - below));
            }
        }
    }

    /// <summary>Its transpose, which turns the forces on the modes into those at the places.</summary>
    public static void ToPlaces(Span<Vec3> forces)
    {
        for (int bit = 1; bit < forces.Length; bit *= 2)
        {
            for (int high = bit; high < forces.Length; high = (high + 1) | bit)
            {
                (Vec3 even, Vec3 odd) = (forces[high - bit], forces[high]);
                (forces[high - bit], forces[high]) = (0.5 * (even - odd), 0.5 * (even + odd));
            }
        }
    }

    /// <summary>Finds the volume and the gradients of the shape that has been set.</summary>
    public void Measure()
    {
        if (dimension == 3)
        {
            MeasureBrick();
        }
        else
        {
            MeasureQuadrilateral();
        }
    }

    /// <summary>The mean gradient of a mode is the derivative of the volume by its amplitude, over the volume.</summary>
    private void MeasureBrick()
    {
        const double Third = 1.0 / 3;
        (Vec3 x, Vec3 y, Vec3 z, Vec3 xy, Vec3 xz, Vec3 yz) = (Shape[1], Shape[2], Shape[4], Shape[3], Shape[5], Shape[6]);
        (Vec3 ofX, Vec3 ofY, Vec3 ofZ) = (Third * xy.Cross(xz), Third * yz.Cross(xy), Third * xz.Cross(yz));
        Vec3 byX = y.Cross(z) + ofX;
        double eighth = x.Dot(byX) + y.Dot(ofY) + z.Dot(ofZ);
        double scale = 1 / eighth;
        Volume = 8 * eighth;
        Gradients[1] = scale * byX;
        Gradients[2] = scale * (z.Cross(x) + ofY);
        Gradients[4] = scale * (x.Cross(y) + ofZ);
        Gradients[3] = scale * Third * (xz.Cross(x) + y.Cross(yz));
        Gradients[5] = scale * Third * (x.Cross(xy) + yz.Cross(z));
        Gradients[6] = scale * Third * (xy.Cross(y) + z.Cross(xz));
    }

    /// <summary>Its integrals are weighted by the radius, which is 1 in a plane element.</summary>
    private void MeasureQuadrilateral()
    {
        bool isRing = space == ElementSpace.Axisymmetric;
        (Vec3 x, Vec3 y, Vec3 xy) = (Shape[1], Shape[2], Shape[3]);
        (double radius, double radiusByX, double radiusByY) = isRing ? (Shape[0].X, x.X / 3, y.X / 3) : (1, 0, 0);
        (double area, double areaByX, double areaByY) = (x.Cross(y).Z, x.Cross(xy).Z, xy.Cross(y).Z);
        double quarter = radius * area + radiusByX * areaByX + radiusByY * areaByY;
        double scale = 1 / quarter;
        Volume = area > 0 ? (isRing ? 8 * Math.PI : 4) * quarter : 0;
        Gradients[1] = scale * (radius * y + radiusByX * xy).Cross(Vec3.UnitZ);
        Gradients[2] = -scale * (radius * x + radiusByY * xy).Cross(Vec3.UnitZ);
        Gradients[3] = scale * (radiusByY * y - radiusByX * x).Cross(Vec3.UnitZ);
        (Hoops[0], Hoops[1], Hoops[2]) = isRing ? (scale * area, scale * areaByX / 3, scale * areaByY / 3) : (0, 0, 0);
    }
}
