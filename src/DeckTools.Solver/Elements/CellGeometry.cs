using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Elements;

/// <summary>
/// The map from a reference cell to an element or one of its faces, at one integration point after another. It is a buffer:
/// loading and moving allocate nothing.
/// </summary>
internal sealed class CellGeometry(Analysis analysis)
{
    private readonly Vec3[] corners = new Vec3[ShapeFunctions.MaxNodes];
    private readonly Vec3[] gradients = new Vec3[ShapeFunctions.MaxNodes];
    private int element;
    private int count;
    private bool isFlat;
    private bool isAxisymmetric;
    private double width;

    /// <summary>
    /// The volume or the area that the point stands for, with the section's thickness or area, or the whole ring.
    /// </summary>
    public double Measure { get; private set; }

    /// <summary>Whether the cell has a size at the point, and is not inside out.</summary>
    public bool IsSound { get; private set; }

    public Vec3 Position { get; private set; }

    /// <summary>Along the first parametric coordinate. It is not of unit length.</summary>
    public Vec3 Tangent { get; private set; }

    /// <summary>The right-hand normal of a surface, or the left of a line in the xy plane. It is not of unit length.</summary>
    public Vec3 Normal { get; private set; }

    /// <summary>The unit normal that points out of the element, where a side of it is loaded.</summary>
    public Vec3 Outward => (isFlat ? -1 : 1) * Normal.Normalized();

    /// <summary>Each node's gradient in space, along the cell.</summary>
    public ReadOnlySpan<Vec3> Gradients => gradients.AsSpan(0, count);

    /// <param name="nodes">Those of the element, or of one of its faces.</param>
    /// <param name="positions">Those of all the nodes of the mesh.</param>
    public void Load(int index, ReadOnlySpan<int> nodes, Vec3[] positions)
    {
        for (int i = 0; i < nodes.Length; i++)
        {
            corners[i] = positions[nodes[i]];
        }

        Load(index, corners.AsSpan(0, nodes.Length));
        if (analysis.State.Shape is { ThicknessStrains: { } strains } shape && positions == shape.Positions)
        {
            width *= Math.Exp(strains[index]);
        }
    }

    /// <param name="coordinates">Those of the nodes of the element, or of one of its faces.</param>
    public void Load(int index, ReadOnlySpan<Vec3> coordinates)
    {
        ElementType type = analysis.Mesh.TypeOf(index);
        isAxisymmetric = type.Space == ElementSpace.Axisymmetric;
        isFlat = type.Space != ElementSpace.ThreeDimensional;
        bool hasWidth = !isAxisymmetric && (isFlat || type.Family == ElementFamily.Link);
        width = hasWidth ? analysis.Job.SectionOf(index)?.Thickness ?? 1 : 1;
        (element, count) = (index, coordinates.Length);
        for (int i = 0; i < count; i++)
        {
            corners[i] = isFlat ? coordinates[i] with { Z = 0 } : coordinates[i];
        }
    }

    public void MoveTo(QuadratureRule rule, int point)
    {
        ReadOnlySpan<Vec3> parametric = rule.Gradients(point);
        (Vec3 first, Vec3 second, Vec3 third) = ShapeFunctions.Tangents(parametric, corners.AsSpan(0, count));
        int dimension = rule.Shape.Dimension();
        Tangent = first;
        Normal = dimension == 1 ? Vec3.UnitZ.Cross(first) : first.Cross(second);
        (double size, Vec3 byFirst, Vec3 bySecond, Vec3 byThird) = Invert(dimension, first, second, third);
        for (int i = 0; i < count; i++)
        {
            gradients[i] = parametric[i].X * byFirst + parametric[i].Y * bySecond + parametric[i].Z * byThird;
        }

        Position = ShapeFunctions.Interpolate(rule.Values(point), corners.AsSpan(0, count));
        Measure = rule.Weight(point) * size * (isAxisymmetric ? 2 * Math.PI * Position.X : width);
        IsSound = Measure > 0 && double.IsFinite(Measure) && !(isFlat && dimension == 2 && Normal.Z < 0);
    }

    /// <exception cref="SolveException">
    /// At the point, the element is inside out, has no size, or has a negative radius.
    /// </exception>
    public void ThrowIfInverted()
    {
        if (!IsSound)
        {
            throw Inversion.Of(analysis, element);
        }
    }

    /// <summary>The size of the cell per parametric size, and the gradient of each parametric coordinate.</summary>
    private (double Size, Vec3 First, Vec3 Second, Vec3 Third) Invert(int dimension, Vec3 first, Vec3 second, Vec3 third)
    {
        switch (dimension)
        {
            case 0:
                return (1, Vec3.Zero, Vec3.Zero, Vec3.Zero);
            case 1:
                return (first.Length, first / first.LengthSquared, Vec3.Zero, Vec3.Zero);
            case 2:
                Vec3 scaled = Normal / Normal.LengthSquared;
                return (Normal.Length, second.Cross(scaled), scaled.Cross(first), Vec3.Zero);
            default:
                double volume = Normal.Dot(third);
                double inverse = 1 / volume;
                return (volume, inverse * second.Cross(third), inverse * third.Cross(first), inverse * Normal);
        }
    }
}
