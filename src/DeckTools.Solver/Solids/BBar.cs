using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>
/// The B-bar method (mean dilatation) with hourglass stabilization, for first-order elements: ε̄ = εm + s dev(ε − εm), where εm
/// is the element's mean strain. Keeping the mean passes the patch test, and dropping the rest of the volumetric strain ends
/// locking. s is 1, but in a reduced element only enough to resist hourglassing. The map is its own transpose, so it also turns
/// stresses into those that do work on the nodes.
/// </summary>
/// <remarks>
/// T. J. R. Hughes, Generalization of selective integration procedures to anisotropic and nonlinear media, International Journal
/// for Numerical Methods in Engineering 15, 1980.
/// </remarks>
internal sealed class BBar
{
    /// <summary>The stiffness of an hourglass mode, as a fraction of that in a fully integrated element.</summary>
    public const double HourglassStiffness = 0.05;

    private readonly bool changesStrain;
    private readonly double stabilization;

    /// <summary>The directions that share a change of volume. In plane stress the thickness takes it up.</summary>
    private readonly int directions;

    public BBar(CellBlock block)
    {
        changesStrain = Serves(block.Shape);
        stabilization = StabilizationOf(block);
        directions = block.Type.Space == ElementSpace.PlaneStress ? 0 : block.Shape.Dimension();
    }

    public static bool Serves(Shape shape) => shape is Shape.Quad4 or Shape.Hex8 or Shape.Wedge6;

    public static double StabilizationOf(CellBlock block) =>
        Serves(block.Shape) && block.Type.IsReduced && !block.Section.HasEnhancedHourglassControl
            ? Math.Sqrt(HourglassStiffness)
            : 1;

    public static void MeanOf(ReadOnlySpan<double> atPoints, ReadOnlySpan<double> volumes, Span<double> mean)
    {
        double total = 0;
        mean.Clear();
        for (int point = 0; point < volumes.Length; point++)
        {
            Vectors.AddScaled(mean, volumes[point], atPoints.Slice(point * Voigt.Size, Voigt.Size));
            total += volumes[point];
        }

        Vectors.Scale(mean, 1 / total);
    }

    /// <param name="atPoints">The strain or the stress at each integration point.</param>
    public void Apply(Span<double> atPoints, ReadOnlySpan<double> volumes)
    {
        if (!changesStrain)
        {
            return;
        }

        Span<double> mean = stackalloc double[Voigt.Size];
        MeanOf(atPoints, volumes, mean);
        for (int point = 0; point < volumes.Length; point++)
        {
            Span<double> values = atPoints.Slice(point * Voigt.Size, Voigt.Size);
            double volumetric = 0;
            for (int axis = 0; axis < directions; axis++)
            {
                volumetric += values[axis] - mean[axis];
            }

            volumetric /= Math.Max(directions, 1);
            for (int i = 0; i < Voigt.Size; i++)
            {
                bool isHoop = i == 2 && directions == 2;
                values[i] = mean[i] + (isHoop ? 0 : stabilization * (values[i] - mean[i] - (i < directions ? volumetric : 0)));
            }
        }
    }
}
