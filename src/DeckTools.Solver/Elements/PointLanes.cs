using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Elements;

/// <summary>
/// All the integration points of a <see cref="ScalarCell"/> at once, in groups of four that fill a vector register. A lane past
/// the last point has no volume. Mapping a solid this way is quicker than reading its geometry back from memory, so none is
/// stored.
/// </summary>
internal sealed class PointLanes
{
    public const int Width = 4;

    private readonly Analysis analysis;
    private readonly bool isSolid;
    private readonly int count;
    private readonly Lanes[] weights;
    private readonly Lanes[] values;
    private readonly Vec3Lanes[] parametric;
    private readonly Vec3Lanes[] gradients;
    private readonly Vec3[] corners;
    private readonly double[] excesses;
    private double first;

    public PointLanes(Analysis analysis, CellBlock block, QuadratureRule rule)
    {
        (this.analysis, Cell) = (analysis, new ScalarCell(analysis, block, rule));
        (isSolid, count) = (rule.Shape.Dimension() == 3, Cell.Dofs.Length);
        GroupCount = (Cell.PointCount + Width - 1) / Width;
        (weights, Volumes, values) = (new Lanes[GroupCount], new Lanes[GroupCount], new Lanes[GroupCount * count]);
        (parametric, gradients) = (new Vec3Lanes[values.Length], new Vec3Lanes[values.Length]);
        (corners, excesses) = (new Vec3[count], new double[count]);
        for (int place = 0; isSolid && place < GroupCount * Width; place++)
        {
            int point = Math.Min(place, rule.Count - 1);
            Store(place, place == point ? rule.Weight(point) : 0, rule.Values(point), rule.Gradients(point), weights, parametric);
        }
    }

    /// <summary>It is loaded with the same element, for whatever must be found a point at a time.</summary>
    public ScalarCell Cell { get; }

    public int GroupCount { get; }

    /// <summary>By group.</summary>
    public Lanes[] Volumes { get; }

    /// <summary>The shape function of each degree of freedom.</summary>
    public ReadOnlySpan<Lanes> Values(int group) => values.AsSpan(group * count, count);

    public ReadOnlySpan<Vec3Lanes> Gradients(int group) => gradients.AsSpan(group * count, count);

    /// <summary>The lanes of a group that hold a point.</summary>
    public int PointsIn(int group) => Math.Min(Width, Cell.PointCount - group * Width);

    /// <summary>Finds the volumes and the gradients of the element that the cell is loaded with.</summary>
    /// <exception cref="SolveException">It is inverted.</exception>
    public void Map(int element, Vec3[] positions)
    {
        if (isSolid && TryMapSolid(analysis.Mesh.NodesOf(element), positions))
        {
            return;
        }

        for (int point = 0; point < Cell.PointCount; point++)
        {
            Cell.MoveTo(point);
            Store(point, Cell.Volume, Cell.Values, Cell.Gradients, Volumes, gradients);
        }
    }

    /// <summary>Takes the element's values of a field, for the two methods that follow.</summary>
    /// <param name="field">By degree of freedom.</param>
    public void Gather(double[] field)
    {
        int[] dofs = Cell.Dofs;
        first = field[dofs[0]];
        for (int i = 1; i < dofs.Length; i++)
        {
            excesses[i] = field[dofs[i]] - first;
        }
    }

    /// <summary>It is exact where the nodal values are equal.</summary>
    public Lanes FieldAt(int group)
    {
        ReadOnlySpan<Lanes> shapes = Values(group);
        Lanes excess = Lanes.Zero;
        for (int i = 1; i < shapes.Length; i++)
        {
            excess += excesses[i] * shapes[i];
        }

        return Vector256.Create(first) + excess;
    }

    /// <summary>It is exactly zero where the nodal values are equal.</summary>
    public Vec3Lanes FieldGradientAt(int group)
    {
        ReadOnlySpan<Vec3Lanes> slopes = Gradients(group);
        Vec3Lanes gradient = default;
        for (int i = 1; i < slopes.Length; i++)
        {
            gradient += excesses[i] * slopes[i];
        }

        return gradient;
    }

    private bool TryMapSolid(ReadOnlySpan<int> nodes, Vec3[] positions)
    {
        Vec3 origin = positions[nodes[0]];
        for (int i = 1; i < corners.Length; i++)
        {
            corners[i] = positions[nodes[i]] - origin;
        }

        bool isSound = true;
        for (int group = 0; group < GroupCount; group++)
        {
            Lanes determinant = MapGroup(parametric.AsSpan(group * count, count), gradients.AsSpan(group * count, count));
            Volumes[group] = weights[group] * determinant;
            isSound &= Vector256.GreaterThanAll(determinant, Lanes.Zero)
                && Vector256.LessThanAll(determinant, Vector256.Create(double.PositiveInfinity));
        }

        return isSound;
    }

    /// <summary>∇N = J⁻ᵀ ∂N/∂ξ, where J = Σ x ∂N/∂ξ. Returns det J.</summary>
    private Lanes MapGroup(ReadOnlySpan<Vec3Lanes> slopes, Span<Vec3Lanes> mapped)
    {
        Vec3Lanes a = default, b = default, c = default;
        for (int i = 1; i < slopes.Length; i++)
        {
            a += Vec3Lanes.Scale(slopes[i].X, in corners[i]);
            b += Vec3Lanes.Scale(slopes[i].Y, in corners[i]);
            c += Vec3Lanes.Scale(slopes[i].Z, in corners[i]);
        }

        Vec3Lanes normal = a.Cross(b);
        Lanes determinant = normal.Dot(c), inverse = Lanes.One / determinant;
        var toSpace = new TensorLanes(inverse * b.Cross(c), inverse * c.Cross(a), inverse * normal);
        for (int i = 0; i < slopes.Length; i++)
        {
            mapped[i] = toSpace * slopes[i];
        }

        return determinant;
    }

    private void Store(
        int place, double size, ReadOnlySpan<double> shapes, ReadOnlySpan<Vec3> slopes, Lanes[] sizes, Vec3Lanes[] allSlopes)
    {
        (int group, int lane) = Math.DivRem(place, Width);
        MemoryMarshal.Cast<Lanes, double>(sizes.AsSpan())[place] = size;
        Span<double> shapeLanes = MemoryMarshal.Cast<Lanes, double>(values.AsSpan(group * count, count))[lane..];
        Span<double> slopeLanes = MemoryMarshal.Cast<Vec3Lanes, double>(allSlopes.AsSpan(group * count, count))[lane..];
        for (int i = 0, at = 0; i < count; i++, at += 3 * Width)
        {
            shapeLanes[i * Width] = shapes[i];
            (slopeLanes[at], slopeLanes[at + Width], slopeLanes[at + 2 * Width]) = slopes[i];
        }
    }
}
