using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DeckTools.Model;
using DeckTools.Solver.Elements;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// Four quadrilaterals or bricks in the modes 1, ξ, η, ξη, ζ, ξζ, ηζ and ξηζ, whose numbers have a bit for each coordinate. In
/// these, a volume and its mean gradients have short closed forms. It is a buffer.
/// </summary>
internal sealed class ModalLanes(int dimension, ElementSpace space)
{
    private const double Third = 1.0 / 3;

    /// <summary>The modes of the nodes' positions.</summary>
    public Vec3Lanes[] Shape { get; } = new Vec3Lanes[1 << dimension];

    /// <summary>The mean gradient of each mode, by volume.</summary>
    public Vec3Lanes[] Gradients { get; } = new Vec3Lanes[1 << dimension];

    /// <summary>The mean of each mode over the radius. Empty unless the elements are axisymmetric.</summary>
    public Lanes[] Hoops { get; } = new Lanes[space == ElementSpace.Axisymmetric ? 3 : 0];

    /// <summary>That of the whole ring, or for a unit thickness. It is not positive where an element is inside out.</summary>
    public Lanes Volume { get; private set; }

    /// <summary>The place of a node in the order whose bits are its coordinates, and the node at a place.</summary>
    public static int PlaceOf(int node) => node ^ ((node >> 1) & 1);

    /// <summary>
    /// Turns values at the places, divided by their number, into the amplitudes of the modes: a Walsh-Hadamard transform.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ToModes(Span<Vec3Lanes> values)
    {
        for (int bit = 1; bit < values.Length; bit *= 2)
        {
            for (int high = bit; high < values.Length; high = (high + 1) | bit)
            {
                Vec3Lanes below = values[high - bit], above = values[high];
                values[high - bit] = above + below;
                values[high] = above.Minus(below);
            }
        }
    }

    /// <summary>Its transpose, which turns the forces on the modes, divided likewise, into those at the places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ToPlaces(Span<Vec3Lanes> forces)
    {
        for (int bit = 1; bit < forces.Length; bit *= 2)
        {
            for (int high = bit; high < forces.Length; high = (high + 1) | bit)
            {
                Vec3Lanes even = forces[high - bit], odd = forces[high];
                forces[high - bit] = even.Minus(odd);
                forces[high] = even + odd;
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

    /// <summary>The mean gradient of a vector field that is given by its modes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TensorLanes GradientOf(ReadOnlySpan<Vec3Lanes> modes)
    {
        TensorLanes gradient = default;
        for (int mode = 1; mode < modes.Length; mode++)
        {
            gradient = gradient.PlusOuter(modes[mode], Gradients[mode]);
        }

        Lanes hoop = gradient.Z.Z;
        for (int mode = 0; mode < Hoops.Length; mode++)
        {
            hoop += Hoops[mode] * modes[mode].X;
        }

        return new TensorLanes(gradient.X, gradient.Y, new(gradient.Z.X, gradient.Z.Y, hoop));
    }

    /// <summary>V (f + Bᵀ σ), ready for <see cref="ToPlaces"/>.</summary>
    /// <param name="forces">Gives f, other forces per volume on the modes.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindForces(Span<Vec3Lanes> forces, in TensorLanes stress, Lanes volume)
    {
        for (int mode = 0; mode < Hoops.Length; mode++)
        {
            forces[mode] += new Vec3Lanes(stress.Z.Z * Hoops[mode], Lanes.Zero, Lanes.Zero);
        }

        Lanes share = 1.0 / forces.Length * volume;
        for (int mode = 0; mode < forces.Length; mode++)
        {
            forces[mode] = share * (forces[mode] + stress * Gradients[mode]);
        }
    }

    /// <summary>
    /// For modes with a sum of squares of 1: the greatest square of the dilatation, and a bound on that of the whole strain.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Lanes Dilatation, Lanes Strain) GreatestSquares()
    {
        TensorLanes sum = default;
        for (int mode = 1; mode < Gradients.Length; mode++)
        {
            sum = sum.PlusOuter(Gradients[mode], Gradients[mode]);
        }

        Lanes hoops = Lanes.Zero, mixed = Lanes.Zero;
        for (int mode = 0; mode < Hoops.Length; mode++)
        {
            hoops += Hoops[mode] * Hoops[mode];
            mixed += Hoops[mode] * Gradients[mode].X;
        }

        // The greatest eigenvalue, from the mean and the spread of all.
        Lanes trace = sum.Trace(), mean = 1.0 / dimension * trace;
        Lanes spread = Vector256.Abs(sum.X.Dot(sum.X) + sum.Y.Dot(sum.Y) + sum.Z.Dot(sum.Z) - trace * mean);
        return (trace + 2 * mixed + hoops, mean + Vector256.Sqrt((1 - 1.0 / dimension) * spread) + hoops);
    }

    /// <summary>The mean gradient of a mode is the derivative of the volume by its amplitude, over the volume.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureBrick()
    {
        ref readonly Vec3Lanes x = ref Shape[1], y = ref Shape[2], z = ref Shape[4];
        ref readonly Vec3Lanes xy = ref Shape[3], xz = ref Shape[5], yz = ref Shape[6];
        Vec3Lanes ofY = Third * yz.Cross(xy), ofZ = Third * xz.Cross(yz), byX = y.Cross(z) + Third * xy.Cross(xz);
        Lanes eighth = x.Dot(byX) + y.Dot(ofY) + z.Dot(ofZ);
        Lanes scale = Lanes.One / eighth, third = Third * scale;
        Volume = 8 * eighth;
        Gradients[1] = scale * byX;
        Gradients[2] = scale * (z.Cross(x) + ofY);
        Gradients[4] = scale * (x.Cross(y) + ofZ);
        Gradients[3] = third * (xz.Cross(x) + y.Cross(yz));
        Gradients[5] = third * (x.Cross(xy) + yz.Cross(z));
        Gradients[6] = third * (xy.Cross(y) + z.Cross(xz));
    }

    /// <summary>Its integrals are weighted by the radius, which is 1 in a plane element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureQuadrilateral()
    {
        bool isRing = Hoops.Length > 0;
        ref readonly Vec3Lanes x = ref Shape[1], y = ref Shape[2], xy = ref Shape[3];
        Lanes radius = isRing ? Shape[0].X : Lanes.One;
        Lanes radiusByX = isRing ? Third * x.X : Lanes.Zero, radiusByY = isRing ? Third * y.X : Lanes.Zero;
        Lanes area = x.Cross(y).Z, areaByX = x.Cross(xy).Z, areaByY = xy.Cross(y).Z;
        Lanes quarter = radius * area + radiusByX * areaByX + radiusByY * areaByY;
        Lanes scale = Lanes.One / quarter;
        Volume = ((isRing ? 8 * Math.PI : 4) * quarter) & Vector256.GreaterThan(area, Lanes.Zero);
        Gradients[1] = Across(scale, radius * y + radiusByX * xy);
        Gradients[2] = Across(-scale, radius * x + radiusByY * xy);
        Gradients[3] = Across(scale, (radiusByY * y).Minus(radiusByX * x));
        if (isRing)
        {
            (Hoops[0], Hoops[1], Hoops[2]) = (scale * area, Third * scale * areaByX, Third * scale * areaByY);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3Lanes Across(Lanes scale, in Vec3Lanes v) => new(scale * v.Y, -scale * v.X, Lanes.Zero);
}
