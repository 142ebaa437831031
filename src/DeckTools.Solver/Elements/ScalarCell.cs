using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Elements;

/// <summary>
/// Interpolates a temperature or a potential over the elements of a block, one integration point at a time. Links, solids and
/// slices of shells all look the same through it. It is a buffer: loading and moving allocate nothing.
/// </summary>
internal sealed class ScalarCell
{
    public const int MaxDofs = 24;

    /// <summary>
    /// Simpson's rule, and the slope of each of the three parabolas at each of its points, for a unit thickness.
    /// </summary>
    private static readonly double[] SimpsonWeights = [1.0 / 6, 4.0 / 6, 1.0 / 6];
    private static readonly double[][] ParabolaSlopes = [[-3, 4, -1], [-1, 0, 1], [1, -4, 3]];

    private readonly Analysis analysis;
    private readonly CellBlock block;
    private readonly QuadratureRule rule;
    private readonly int firstNumber;
    private readonly int levels;
    private readonly double[] sliceValues;
    private readonly Vec3[] sliceGradients;
    private Vec3[] positions = [];
    private int element;
    private int rulePoint;

    /// <summary>The corners are gathered at the first point, since some callers need only the degrees of freedom.</summary>
    private bool hasGeometry;

    /// <param name="number">The degree of freedom of the field.</param>
    public ScalarCell(Analysis analysis, CellBlock block, QuadratureRule rule, int number = Dof.Temperature)
    {
        this.analysis = analysis;
        this.block = block;
        this.rule = rule;
        firstNumber = block.Slice?.FirstDof ?? number;
        levels = block.Slice?.Points ?? 1;
        Geometry = new CellGeometry(analysis);
        Dofs = new int[levels * block.Shape.NodeCount()];
        sliceValues = new double[Dofs.Length];
        sliceGradients = new Vec3[Dofs.Length];
    }

    public CellGeometry Geometry { get; }

    public int PointCount => levels * rule.Count;

    /// <summary>Those of the loaded element.</summary>
    public int[] Dofs { get; }

    public double Volume { get; private set; }

    /// <summary>The shape function of each degree of freedom at the point.</summary>
    public ReadOnlySpan<double> Values => levels == 1 ? rule.Values(rulePoint) : sliceValues;

    public ReadOnlySpan<Vec3> Gradients => levels == 1 ? Geometry.Gradients : sliceGradients;

    /// <summary>At the point of a solid that is loaded on the current shape. Null on the initial one.</summary>
    public TurnedMaterial? Turned => positions == analysis.Positions || block.Type.Family != ElementFamily.Continuum
        ? null
        : new TurnedMaterial(analysis.Mesh.NodesOf(element), analysis.Positions, positions, Values, Gradients);

    /// <param name="positions">Those of all the nodes of the mesh.</param>
    public void Load(int index, Vec3[] positions)
    {
        (element, this.positions, hasGeometry) = (index, positions, false);
        ReadOnlySpan<int> nodes = analysis.Mesh.NodesOf(index);
        for (int level = 0; level < levels; level++)
        {
            analysis.Dofs.Find(nodes, firstNumber + level, Dofs.AsSpan(level * nodes.Length));
        }
    }

    public void MoveTo(int point)
    {
        if (!hasGeometry)
        {
            Geometry.Load(element, analysis.Mesh.NodesOf(element), positions);
            hasGeometry = true;
        }

        (rulePoint, int level) = Math.DivRem(point, levels);
        Geometry.MoveTo(rule, rulePoint);
        Geometry.ThrowIfInverted();
        double thickness = block.Slice?.Thickness ?? 1;
        Volume = Geometry.Measure * thickness;
        if (levels > 1)
        {
            Volume *= SimpsonWeights[level];
            SpreadThroughSlice(level, thickness);
        }
    }

    /// <summary>The gradient of the field at the point. It is exactly zero where the nodal values are equal.</summary>
    public Vec3 GradientOf(double[] values)
    {
        ReadOnlySpan<Vec3> gradients = Gradients;
        double first = values[Dofs[0]];
        Vec3 gradient = Vec3.Zero;
        for (int i = 1; i < Dofs.Length; i++)
        {
            gradient += (values[Dofs[i]] - first) * gradients[i];
        }

        return gradient;
    }

    /// <summary>As many field variables as the span holds, at the point.</summary>
    public void FieldsAt(Span<double> fields) =>
        analysis.State.Predefined.FieldsAt(analysis.Mesh.NodesOf(element), rule.Values(rulePoint), fields);

    /// <summary>The integral of each shape function over the loaded element.</summary>
    public void LumpVolume(Span<double> volumes)
    {
        volumes.Clear();
        for (int point = 0; point < PointCount; point++)
        {
            MoveTo(point);
            ReadOnlySpan<double> values = Values;
            for (int i = 0; i < Dofs.Length; i++)
            {
                volumes[i] += Volume * values[i];
            }
        }
    }

    private void SpreadThroughSlice(int pointLevel, double thickness)
    {
        ReadOnlySpan<double> values = rule.Values(rulePoint);
        Vec3 across = Geometry.Normal.Normalized() / thickness;
        for (int level = 0; level < levels; level++)
        {
            double weight = level == pointLevel ? 1 : 0;
            for (int node = 0; node < values.Length; node++)
            {
                int i = level * values.Length + node;
                sliceValues[i] = weight * values[node];
                sliceGradients[i] = weight * Geometry.Gradients[node] + ParabolaSlopes[pointLevel][level] * values[node] * across;
            }
        }
    }
}
