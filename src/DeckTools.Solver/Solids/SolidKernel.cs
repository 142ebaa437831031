using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>
/// The internal force of one solid element, f = ∫ Bᵀ σ dV, and on request its tangent, K = ∫ Bᵀ C B dV, for any kinematics and
/// any material law. It is handed its nodal values and its state, and serves implicit and explicit steps. It is a buffer, and
/// allocates nothing.
/// </summary>
/// <remarks>T. Belytschko, W. K. Liu and B. Moran, Nonlinear Finite Elements for Continua and Structures, Wiley, 2000.</remarks>
internal sealed class SolidKernel
{
    private readonly MaterialLaw law;
    private readonly MaterialAxes axes;
    private readonly MaterialPoint[] points;
    private readonly bool changesThickness;

    /// <summary>
    /// Set for a first-order element. It has one temperature, since its displacements could not follow a varying thermal strain.
    /// </summary>
    private readonly double[]? centreWeights;
    private readonly double[] fields;
    private readonly double[] initialFields;
    private readonly double[] strains;
    private readonly double[] stresses;

    /// <summary>B and C B, column after column.</summary>
    private readonly double[] unitStrains;
    private readonly double[] unitStresses;

    /// <summary>The columns of the B on which the stresses work. At small strain it is the same array.</summary>
    private readonly double[] virtualStrains;

    public SolidKernel(CellBlock block, IKinematics kinematics, MaterialLaw law)
    {
        (Kinematics, this.law, axes) = (kinematics, law, new MaterialAxes(block));
        int nodeCount = block.Shape.NodeCount();
        Size = nodeCount * block.Shape.Dimension();
        points = Array.ConvertAll(kinematics.Volumes, _ => new MaterialPoint(law.StateSize));
        centreWeights = block.Shape.IsQuadratic() ? null : [.. Enumerable.Repeat(1.0 / nodeCount, nodeCount)];
        (fields, initialFields) = (new double[law.FieldCount], new double[law.FieldCount]);
        (strains, stresses) = (new double[points.Length * Voigt.Size], new double[points.Length * Voigt.Size]);
        (unitStrains, unitStresses) = (new double[Size * strains.Length], new double[Size * strains.Length]);
        virtualStrains = kinematics.HasVirtualStrains ? new double[unitStrains.Length] : unitStrains;
        changesThickness = !kinematics.IsLinear && block.Type.Space == ElementSpace.PlaneStress;
    }

    public IKinematics Kinematics { get; }

    /// <summary>The number of an element's displacements.</summary>
    public int Size { get; }

    /// <summary>An element's state is that of its kinematics, then that of each point.</summary>
    public int StateSize => Kinematics.StateSize + points.Length * law.StateSize;

    /// <summary>As the last update left them.</summary>
    public ReadOnlySpan<MaterialPoint> Points => points;

    /// <summary>Finds the stresses and the new state of an element, for the other methods to integrate.</summary>
    public void Update(
        SolidElement element, double timeIncrement, ReadOnlySpan<double> oldState, Span<double> newState, bool wantsTangent)
    {
        int first = Kinematics.StateSize, each = law.StateSize;
        Kinematics.FindStrains(element, oldState[..first], newState[..first], strains);
        for (int point = 0; point < points.Length; point++)
        {
            At(strains, point).CopyTo(points[point].Strain);
            oldState.Slice(first + point * each, each).CopyTo(points[point].OldState);
        }

        int sharing = centreWeights is null ? 1 : points.Length;
        for (int point = 0; point < points.Length; point += sharing)
        {
            law.Update(ConditionsAt(element, point, timeIncrement, wantsTangent), points.AsSpan(point, sharing));
        }

        for (int point = 0; point < points.Length; point++)
        {
            points[point].Stress.CopyTo(At(stresses, point));
            points[point].NewState.CopyTo(newState[(first + point * each)..]);
        }

        for (int point = 0; changesThickness && point < points.Length; point++)
        {
            Kinematics.Volumes[point] *= ThicknessChange.Follow(points[point], wantsTangent);
        }

        Kinematics.FollowMaterial(points, newState[..first]);
        for (int column = 0; wantsTangent && column < Size; column++)
        {
            Kinematics.FindUnitStrains(column, ColumnOf(unitStrains, column));
            if (Kinematics.HasVirtualStrains)
            {
                Kinematics.FindVirtualStrains(column, ColumnOf(virtualStrains, column));
            }
        }
    }

    public void FindForces(Span<double> forces) => Kinematics.FindForces(stresses, forces);

    /// <summary>Means over the element's volume, in the order of <see cref="ElementMeans"/>.</summary>
    public void FindMeans(Span<double> means)
    {
        Kinematics.FindMeanStress(stresses, means[..Voigt.Size]);
        (double volume, double mises, double plasticStrain) = (0, 0, 0);
        for (int point = 0; point < points.Length; point++)
        {
            double part = Kinematics.Volumes[point];
            volume += part;
            mises += part * Voigt.Mises(points[point].Stress);
            plasticStrain += part * law.PlasticStrainOf(points[point].NewState);
        }

        (means[ElementMeans.Mises], means[ElementMeans.PlasticStrain]) = (mises / volume, plasticStrain / volume);
    }

    /// <summary>The mean strain through the thickness, in plane stress.</summary>
    public double ThicknessStrain() => points.Average(point => point.ThicknessStrain);

    /// <summary>Row after row. The update must have been asked for the tangent, as it must for all that follow.</summary>
    public void FindStiffness(Span<double> stiffness)
    {
        Array.Clear(unitStresses);
        for (int point = 0; point < points.Length; point++)
        {
            (double[] tangent, double volume) = (points[point].Tangent, Kinematics.Volumes[point]);
            for (int column = 0; column < Size; column++)
            {
                Voigt.AddProduct(At(unitStresses, point, column), tangent, At(unitStrains, point, column), volume);
            }
        }

        bool isSymmetric = law.HasSymmetricTangent && !Kinematics.HasVirtualStrains;
        for (int row = 0; row < Size; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                stiffness[row * Size + column] = Entry(row, column);
                stiffness[column * Size + row] = isSymmetric ? stiffness[row * Size + column] : Entry(column, row);
            }
        }

        Kinematics.AddOwnStiffness(stresses, stiffness);
    }

    /// <summary>Bᵀ σ at one point: the work per volume that a stress does on each displacement.</summary>
    public void FindWork(int point, ReadOnlySpan<double> stress, Span<double> byDisplacement)
    {
        for (int column = 0; column < Size; column++)
        {
            byDisplacement[column] = Vectors.Dot(At(virtualStrains, point, column), stress);
        }
    }

    /// <summary>How the dissipation of a point varies with each displacement, per unit of its volume, which varies too.</summary>
    public void FindDissipationChange(int point, Span<double> byDisplacement)
    {
        for (int column = 0; column < Size; column++)
        {
            byDisplacement[column] = Vectors.Dot(At(unitStrains, point, column), points[point].DissipationByStrain)
                + points[point].Dissipation * Kinematics.UnitDilatation(point, column);
        }
    }

    /// <summary>The weights of the nodes in the temperature and the fields of a point.</summary>
    public ReadOnlySpan<double> WeightsAt(int point) => centreWeights ?? Kinematics.ShapeValues(point);

    private MaterialConditions ConditionsAt(SolidElement element, int point, double timeIncrement, bool wantsTangent)
    {
        ReadOnlySpan<double> weights = WeightsAt(point);
        for (int variable = 0; variable < fields.Length; variable++)
        {
            fields[variable] = State.Interpolate(element.Fields[variable], weights);
            initialFields[variable] = State.Interpolate(element.InitialFields[variable], weights);
        }

        return new MaterialConditions
        {
            Temperature = State.Interpolate(element.Temperatures, weights),
            Fields = fields,
            InitialTemperature = State.Interpolate(element.InitialTemperatures, weights),
            InitialFields = initialFields,
            Axes = axes.InSolidAt(centreWeights is null ? Kinematics.Positions[point] : Centre()),
            TimeIncrement = timeIncrement,
            WantsTangent = wantsTangent,
        };
    }

    private Vec3 Centre() => Kinematics.Positions.Aggregate((sum, one) => sum + one) / points.Length;

    private double Entry(int row, int column) => Vectors.Dot(ColumnOf(virtualStrains, row), ColumnOf(unitStresses, column));

    private Span<double> ColumnOf(double[] matrix, int column) => matrix.AsSpan(column * strains.Length, strains.Length);

    private Span<double> At(double[] values, int point, int column = 0) =>
        values.AsSpan(column * strains.Length + point * Voigt.Size, Voigt.Size);
}
