using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Elements;

/// <summary>
/// All the integration points of a <see cref="ScalarCell"/> at once, in groups of four that fill a vector register. A lane past
/// the last point has no volume. A gradient is T s, for a slope s and a tensor T. In a solid these are ∂N/∂ξ, which all its
/// elements share, and J⁻ᵀ, which is as quick to find as to read back from memory. In any other cell, s is the gradient itself.
/// </summary>
internal sealed class PointLanes
{
    public const int Width = 4;

    private readonly Analysis analysis;
    private readonly ScalarCell cell;
    private readonly int count;
    private readonly Lanes[] weights;
    private readonly Lanes[] values;
    private readonly Vec3Lanes[] slopes;
    private readonly Vec3[] corners;
    private readonly double[] excesses;
    private (int Element, Vec3[] Positions) loaded = (-1, []);
    private double first;

    public PointLanes(Analysis analysis, CellBlock block, QuadratureRule rule)
    {
        (this.analysis, cell) = (analysis, new ScalarCell(analysis, block, rule));
        (IsSolid, count) = (rule.Shape.Dimension() == 3, Dofs.Length);
        GroupCount = (cell.PointCount + Width - 1) / Width;
        (weights, Volumes, ToSpace) = (new Lanes[GroupCount], new Lanes[GroupCount], new TensorLanes[GroupCount]);
        (values, slopes) = (new Lanes[GroupCount * count], new Vec3Lanes[GroupCount * count]);
        (corners, excesses) = (new Vec3[count], new double[count]);
        Array.Fill(ToSpace, TensorLanes.Isotropic(Lanes.One));
        for (int place = 0; IsSolid && place < GroupCount * Width; place++)
        {
            int point = Math.Min(place, rule.Count - 1);
            Store(place, place == point ? rule.Weight(point) : 0, rule.Values(point), rule.Gradients(point), weights);
        }
    }

    public bool IsSolid { get; }

    public int GroupCount { get; }

    /// <summary>Those of the loaded element.</summary>
    public int[] Dofs => cell.Dofs;

    /// <summary>By group.</summary>
    public Lanes[] Volumes { get; }

    /// <summary>T, by group.</summary>
    public TensorLanes[] ToSpace { get; }

    /// <summary>The shape function of each degree of freedom.</summary>
    public ReadOnlySpan<Lanes> Values(int group) => values.AsSpan(group * count, count);

    public ReadOnlySpan<Vec3Lanes> Slopes(int group) => slopes.AsSpan(group * count, count);

    /// <summary>The lanes of a group that hold a point.</summary>
    public int PointsIn(int group) => Math.Min(Width, cell.PointCount - group * Width);

    public void Load(int element, Vec3[] positions)
    {
        loaded = (element, positions);
        cell.Load(element, positions);
    }

    /// <summary>The loaded element at one point, for whatever must be found a point at a time.</summary>
    public ScalarCell CellAt(int point)
    {
        cell.MoveTo(point);
        return cell;
    }

    /// <summary>Finds the volumes and the gradients of the loaded element.</summary>
    /// <exception cref="SolveException">It is inverted.</exception>
    public void Map()
    {
        if (IsSolid)
        {
            MapSolid(analysis.Mesh.NodesOf(loaded.Element), loaded.Positions);
            return;
        }

        for (int point = 0; point < cell.PointCount; point++)
        {
            ScalarCell at = CellAt(point);
            Store(point, at.Volume, at.Values, at.Gradients, Volumes);
        }
    }

    /// <summary>Takes the element's values of a field, for the two methods that follow.</summary>
    /// <param name="field">By degree of freedom.</param>
    public void Gather(double[] field)
    {
        (int[] dofs, double[] own) = (Dofs, excesses);
        double origin = first = field[dofs[0]];
        for (int i = 0; i < own.Length; i++)
        {
            own[i] = field[dofs[i]] - origin;
        }
    }

    /// <summary>It is exact where the nodal values are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes FieldAt(int group)
    {
        ReadOnlySpan<Lanes> shapes = Values(group);
        ReadOnlySpan<double> nodal = excesses.AsSpan(0, shapes.Length);
        Lanes excess = Lanes.Zero;
        for (int i = 1; i < shapes.Length; i++)
        {
            excess += nodal[i] * shapes[i];
        }

        return Vector256.Create(first) + excess;
    }

    /// <summary>It is exactly zero where the nodal values are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3Lanes FieldGradientAt(int group)
    {
        ReadOnlySpan<Vec3Lanes> own = Slopes(group);
        ReadOnlySpan<double> nodal = excesses.AsSpan(0, own.Length);
        Vec3Lanes slope = default;
        for (int i = 1; i < own.Length; i++)
        {
            slope += nodal[i] * own[i];
        }

        return ToSpace[group] * slope;
    }

    private void MapSolid(ReadOnlySpan<int> nodes, Vec3[] positions)
    {
        Vec3 origin = positions[nodes[0]];
        for (int i = 1; i < corners.Length; i++)
        {
            corners[i] = positions[nodes[i]] - origin;
        }

        for (int group = 0; group < GroupCount; group++)
        {
            Lanes determinant = MapGroup(Slopes(group), out ToSpace[group]);
            Volumes[group] = weights[group] * determinant;
            if (!Vector256.GreaterThanAll(determinant, Lanes.Zero)
                || !Vector256.LessThanAll(determinant, Vector256.Create(double.PositiveInfinity)))
            {
                throw Inversion.Of(analysis, loaded.Element);
            }
        }
    }

    /// <summary>J⁻ᵀ, where J = Σ x ∂N/∂ξ. Returns det J.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes MapGroup(ReadOnlySpan<Vec3Lanes> parametric, out TensorLanes toSpace)
    {
        ReadOnlySpan<Vec3> nodal = corners.AsSpan(0, parametric.Length);
        Vec3Lanes a = default, b = default, c = default;
        for (int i = 1; i < parametric.Length; i++)
        {
            a += Vec3Lanes.Scale(parametric[i].X, in nodal[i]);
            b += Vec3Lanes.Scale(parametric[i].Y, in nodal[i]);
            c += Vec3Lanes.Scale(parametric[i].Z, in nodal[i]);
        }

        Vec3Lanes normal = a.Cross(b);
        Lanes determinant = normal.Dot(c), inverse = Lanes.One / determinant;
        toSpace = new TensorLanes(inverse * b.Cross(c), inverse * c.Cross(a), inverse * normal);
        return determinant;
    }

    private void Store(int place, double size, ReadOnlySpan<double> shapes, ReadOnlySpan<Vec3> shapeSlopes, Lanes[] sizes)
    {
        (int group, int lane) = Math.DivRem(place, Width);
        MemoryMarshal.Cast<Lanes, double>(sizes.AsSpan())[place] = size;
        Span<double> shapeLanes = MemoryMarshal.Cast<Lanes, double>(values.AsSpan(group * count, count))[lane..];
        Span<double> slopeLanes = MemoryMarshal.Cast<Vec3Lanes, double>(slopes.AsSpan(group * count, count))[lane..];
        for (int i = 0, at = 0; i < count; i++, at += 3 * Width)
        {
            shapeLanes[i * Width] = shapes[i];
            (slopeLanes[at], slopeLanes[at + Width], slopeLanes[at + 2 * Width]) = shapeSlopes[i];
        }
    }
}
