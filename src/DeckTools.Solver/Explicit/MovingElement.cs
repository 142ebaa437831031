using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// An element's lumped mass, the highest frequency ω at which it can ring, and its bulk viscosity. That damps its volumetric mode
/// by the fraction b₁ + b₂² (2 / ω) max(−V̇ / V, 0) of critical damping.
/// </summary>
/// <remarks>T. Belytschko, W. K. Liu and B. Moran, Nonlinear Finite Elements for Continua and Structures, Wiley, 2000.</remarks>
internal sealed class MovingElement(int element, int[] dofs, double[] masses)
{
    private ElementOutline outline;
    private ElementOutline outlineOfFrequency;
    private double frequencyOfOutline;
    private double volumetricCompliance;
    private double unscaledFrequency;

    /// <summary>The fraction of critical damping that the quadratic viscosity last added, at finite strain.</summary>
    private double shockDamping;

    public int Element => element;

    /// <summary>The displacements, node after node.</summary>
    public int[] Dofs => dofs;

    /// <summary>For each of those, before mass scaling.</summary>
    public double[] Masses => masses;

    /// <summary>That of a solid, before mass scaling.</summary>
    public double Mass { get; private init; }

    /// <summary>The derivative of the volume by each displacement.</summary>
    public double[] VolumeGradient => field ??= new double[dofs.Length];

    /// <summary>The fraction by which the shape has changed since the frequency was found from the stiffness.</summary>
    public double OutlineDrift => outline.DriftFrom(outlineOfFrequency);

    /// <summary>The factor of mass scaling.</summary>
    public double Scale { get; set; } = 1;

    /// <summary>In radians per time. It is zero for a rigid element and a point mass.</summary>
    public double Frequency => unscaledFrequency / Math.Sqrt(Scale);

    /// <param name="cell">It is loaded with the element.</param>
    public static MovingElement OfSolid(Analysis analysis, CellBlock block, ScalarCell cell, int element, double density)
    {
        int dimension = block.Shape.Dimension();
        ReadOnlySpan<int> nodes = analysis.Mesh.NodesOf(element);
        double[] volumes = Lumping.VolumesOf(cell, block.Shape.IsQuadratic());
        (int[] dofs, double[] masses) = (new int[nodes.Length * dimension], new double[nodes.Length * dimension]);
        for (int i = 0; i < dofs.Length; i++)
        {
            (dofs[i], masses[i]) = (analysis.Dofs[nodes[i / dimension], 1 + i % dimension], density * volumes[i / dimension]);
        }

        return new MovingElement(element, dofs, masses) { Mass = density * volumes.Sum() };
    }

    /// <param name="damping">The fraction of critical damping at the highest frequency, by the linear viscosity.</param>
    public double LongestIncrement(double damping)
    {
        damping += shockDamping;
        return StableIncrement.Safety * 2 / Frequency * (Math.Sqrt(1 + damping * damping) - damping);
    }

    /// <summary>Takes the frequency, before mass scaling, and the quadratic damping of an element that finds its own.</summary>
    public void Follow(double frequency, double damping) => (unscaledFrequency, shockDamping) = (frequency, damping);

    /// <summary>Takes the shape with which a cell is loaded.</summary>
    public void Measure(ScalarCell cell, CellBlock block)
    {
        outline = ElementOutline.Of(cell, block, Masses, VolumeGradient);
        unscaledFrequency = frequencyOfOutline > 0 ? frequencyOfOutline * outline.FrequencyOver(outlineOfFrequency) : 0;
        volumetricCompliance = 0;
        for (int i = 0; i < Masses.Length; i++)
        {
            volumetricCompliance += VolumeGradient[i] * VolumeGradient[i] / Masses[i];
        }
    }

    public void FindFrequency(ReadOnlySpan<double> stiffness)
    {
        int size = Dofs.Length;
        double[] scaled = new double[stiffness.Length];
        for (int entry = 0; entry < scaled.Length; entry++)
        {
            scaled[entry] = stiffness[entry] / Math.Sqrt(Masses[entry / size] * Masses[entry % size]);
        }

        outlineOfFrequency = outline;
        frequencyOfOutline = unscaledFrequency = Math.Sqrt(PowerIteration.LargestEigenvalue(size, (vector, product) =>
        {
            for (int row = 0; row < size; row++)
            {
                product[row] = Linear.Vectors.Dot(scaled.AsSpan(row * size, size), vector);
            }
        }));
    }

    /// <summary>
    /// The stress that resists a change of volume. The linear coefficient is the fraction of critical damping at the highest
    /// frequency.
    /// </summary>
    /// <param name="limitsIncrement">Whether the quadratic part is to shorten the stable increment.</param>
    public double FindViscosity(double[] velocities, BulkViscosity viscosity, bool limitsIncrement)
    {
        double volumeRate = 0;
        for (int i = 0; i < Dofs.Length; i++)
        {
            volumeRate += VolumeGradient[i] * velocities[Dofs[i]];
        }

        double frequency = Frequency;
        double shock = viscosity.Quadratic * viscosity.Quadratic * Math.Max(-volumeRate / outline.Volume, 0) * 2 / frequency;
        shockDamping = limitsIncrement ? shock : 0;
        return 2 * (viscosity.Linear + shock) * frequency * Scale / volumetricCompliance * volumeRate;
    }
}
