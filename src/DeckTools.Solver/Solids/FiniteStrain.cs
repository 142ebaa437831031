using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>
/// The updated Lagrangian formulation: f = ∫ Bᵀ σ dV on the current shape, with the Cauchy stress, and with the strain of each
/// point in a <see cref="CorotatedPoint">frame that turns with it</see>. With mean dilatation, the volumetric strain of each
/// point is ln(V / V₀) of the whole element. The stiffness is the exact derivative of the force, and is not symmetric.
/// </summary>
/// <remarks>
/// J. C. Nagtegaal, D. M. Parks and J. R. Rice, On numerically accurate finite element solutions in the fully plastic range,
/// Computer Methods in Applied Mechanics and Engineering 4, 1974.
/// </remarks>
internal sealed class FiniteStrain : IKinematics
{
    private readonly CellGeometry geometry;
    private readonly QuadratureRule rule;
    private readonly int dimension;
    private readonly int size;
    private readonly bool isAxisymmetric;

    /// <summary>The directions that share the element's change of volume. Zero where each point keeps its own.</summary>
    private readonly int directions;
    private readonly AssumedGradients gradients;
    private readonly AssumedGradients varied;
    private readonly CorotatedPoint[] points;
    private readonly Tensor[] cauchy;
    private readonly Vec3[] coordinates;
    private readonly Vec3[] moves;
    private readonly Vec3[] nodalForces;

    /// <summary>That of each point's frame, for each displacement in turn.</summary>
    private readonly Vec3[] spins;

    public FiniteStrain(Analysis analysis, CellBlock block)
    {
        (rule, bool hasMeanDilatation, double stabilization, _) = Integration.Of(analysis.Job, block);
        int nodeCount = block.Shape.NodeCount();
        (geometry, dimension) = (new CellGeometry(analysis), block.Shape.Dimension());
        (size, isAxisymmetric) = (nodeCount * dimension, block.Type.Space == ElementSpace.Axisymmetric);
        directions = hasMeanDilatation && block.Type.Space != ElementSpace.PlaneStress ? dimension : 0;
        gradients = new AssumedGradients(rule.Count, nodeCount, stabilization, hasMeanDilatation);
        varied = new AssumedGradients(rule.Count, nodeCount, stabilization, hasMeanDilatation);
        (points, cauchy, spins) = (new CorotatedPoint[rule.Count], new Tensor[rule.Count], new Vec3[size * rule.Count]);
        (coordinates, moves, nodalForces) = (new Vec3[nodeCount], new Vec3[nodeCount], new Vec3[nodeCount]);
        (Volumes, Positions) = (new double[rule.Count], new Vec3[rule.Count]);
    }

    public int StateSize => StateSizeOf(size, rule.Count);

    public bool IsLinear => false;

    public bool HasVirtualStrains => true;

    public double[] Volumes { get; }

    public Vec3[] Positions { get; }

    /// <summary>The state is the displacements, then that of each <see cref="CorotatedPoint"/>.</summary>
    public static int StateSizeOf(int displacements, int points) => displacements + points * CorotatedPoint.StateSize;

    public ReadOnlySpan<double> ShapeValues(int point) => rule.Values(point);

    public void FindStrains(SolidElement element, ReadOnlySpan<double> oldState, Span<double> newState, Span<double> strains)
    {
        Load(element, oldState);
        element.Displacements.CopyTo(newState);
        double volumeStrain = directions > 0 ? gradients.VolumeStrainOf(moves) : 0;
        for (int point = 0; point < points.Length; point++)
        {
            int start = StateSizeOf(size, point);
            points[point].Move(gradients.GradientOf(moves, point), oldState[start..], newState[start..]);
            Dilate(newState[start..], volumeStrain - points[point].Increment.Trace);
            newState.Slice(start, Voigt.Size).CopyTo(strains[(point * Voigt.Size)..]);
        }
    }

    public void FindUnitStrains(int index, Span<double> strains)
    {
        (int node, Vec3 unit) = NodalVectors.Locate(index, dimension);
        varied.Vary(gradients, node, unit);
        strains.Clear();
        for (int point = 0; point < points.Length; point++)
        {
            Span<double> strain = strains.Slice(point * Voigt.Size, Voigt.Size);
            Tensor direct =
                Tensor.Outer(unit, gradients.GradientAt(point, node)).PlusHoop(unit.X * gradients.HoopAt(point, node));
            spins[index * points.Length + point] = points[point].Vary(direct + varied.GradientOf(moves, point), strain);
            Dilate(strain, gradients.MeanDilatation(node, unit) - (strain[0] + strain[1] + strain[2]));
        }
    }

    public void FindVirtualStrains(int index, Span<double> strains)
    {
        (int node, Vec3 unit) = NodalVectors.Locate(index, dimension);
        strains.Clear();
        for (int point = 0; point < points.Length; point++)
        {
            Span<double> strain = strains.Slice(point * Voigt.Size, Voigt.Size);
            Tensor frame = points[point].Frame;
            Voigt.AddStrain(strain, unit * frame, gradients.GradientAt(point, node) * frame);
            strain[2] += unit.X * gradients.HoopAt(point, node);
            Dilate(strain, gradients.MeanDilatation(node, unit) - (strain[0] + strain[1] + strain[2]));
        }
    }

    public double UnitDilatation(int point, int index)
    {
        (int node, Vec3 unit) = NodalVectors.Locate(index, dimension);
        return gradients.DilatationAt(point, node, unit);
    }

    public void FollowMaterial(ReadOnlySpan<MaterialPoint> materials, Span<double> newState)
    {
        for (int point = 0; point < points.Length; point++)
        {
            cauchy[point] = points[point].CauchyStress(materials[point].Stress);
        }
    }

    public void FindForces(ReadOnlySpan<double> stresses, Span<double> forces)
    {
        Array.Clear(nodalForces);
        for (int point = 0; point < points.Length; point++)
        {
            gradients.AddForces(nodalForces, point, Volumes[point] * cauchy[point], directions);
        }

        for (int node = 0; node < nodalForces.Length; node++)
        {
            NodalVectors.Set(forces, node, dimension, nodalForces[node]);
        }
    }

    /// <summary>
    /// The geometric stiffness: at a fixed stress in the frames, those turn, and the volumes and gradients change.
    /// </summary>
    public void AddOwnStiffness(ReadOnlySpan<double> stresses, Span<double> stiffness)
    {
        for (int column = 0; column < size; column++)
        {
            (int node, Vec3 unit) = NodalVectors.Locate(column, dimension);
            varied.Vary(gradients, node, unit);
            Array.Clear(nodalForces);
            for (int point = 0; point < points.Length; point++)
            {
                Tensor stress = Volumes[point] * cauchy[point];
                Tensor change =
                    gradients.DilatationAt(point, node, unit) * stress + stress.TurnedBy(spins[column * points.Length + point]);
                gradients.AddForces(nodalForces, point, change, directions);
                varied.AddForces(nodalForces, point, stress, directions);
            }

            for (int row = 0; row < size; row++)
            {
                stiffness[row * size + column] += nodalForces[row / dimension][row % dimension];
            }
        }
    }

    public void FindMeanStress(ReadOnlySpan<double> stresses, Span<double> mean)
    {
        double total = Volumes.Sum();
        mean.Clear();
        for (int point = 0; point < points.Length; point++)
        {
            (Volumes[point] / total * cauchy[point]).AddTo(mean, shear: 1);
        }
    }

    private void Load(SolidElement element, ReadOnlySpan<double> oldDisplacements)
    {
        for (int node = 0; node < moves.Length; node++)
        {
            Vec3 displacement = NodalVectors.At(element.Displacements, node, dimension);
            coordinates[node] = element.Coordinates[node] + displacement;
            moves[node] = displacement - NodalVectors.At(oldDisplacements, node, dimension);
        }

        geometry.Load(element.Index, coordinates);
        for (int point = 0; point < points.Length; point++)
        {
            geometry.MoveTo(rule, point);
            geometry.ThrowIfInverted();
            gradients.SetPoint(point, geometry.Gradients, rule.Values(point), isAxisymmetric ? 1 / geometry.Position.X : 0);
            Volumes[point] = geometry.Measure;
            Positions[point] = ShapeFunctions.Interpolate(rule.Values(point), element.Coordinates);
        }

        gradients.Average(Volumes);
    }

    private void Dilate(Span<double> strain, double volumeStrain)
    {
        for (int axis = 0; axis < directions; axis++)
        {
            strain[axis] += volumeStrain / directions;
        }
    }
}
