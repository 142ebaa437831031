using DeckTools.Solver.Linear.Iterative;

namespace DeckTools.Solver.Linear;

/// <summary>Finds a singular matrix whatever its load, since a floating body without loads has small residuals.</summary>
internal static class Singularity
{
    /// <summary>Rounding alone gives a singular matrix of unit diagonal an eigenvalue of up to a tenth of this.</summary>
    private const double SmallestEigenvalue = 5e-15;

    /// <summary>A mode is the matrix's own, and no artefact of the inverse, if its terms cancel this well.</summary>
    private const double Cancellation = 1e-9;

    /// <summary>The probe loads any one mode by about 1, so a smaller residual leaves no mode unbalanced.</summary>
    private const double Imbalance = 1e-2;

    /// <summary>
    /// Two steps of inverse iteration. The first removes the growth that comes only from fields having different units.
    /// </summary>
    /// <returns>False if the inverse blows up for some reason of its own, and so cannot vouch for the matrix.</returns>
    /// <exception cref="LinearSolveException">The matrix is singular.</exception>
    public static bool RuleOut(ScaledMatrix matrix, IPreconditioner inverse)
    {
        double[] mode = Probe(matrix.Size);
        var load = new double[matrix.Size];
        double growth = 1;
        for (int step = 0; step < 2; step++)
        {
            Vectors.Divide(mode, matrix.Scales, load);
            inverse.Apply(load, mode);
            Vectors.Divide(mode, matrix.Scales, mode);
            growth = Vectors.Norm(mode);
            Vectors.Scale(mode, 1 / growth);
        }

        if (growth * SmallestEigenvalue < 1)
        {
            return true;
        }

        return IsNullVector(matrix, mode) ? throw LinearSolveException.Singular(Vectors.IndexOfLargest(mode)) : false;
    }

    /// <summary>
    /// The test for an inverse that may know nothing of the mode, as that of an earlier matrix: only a regular
    /// matrix can balance a load on every unknown.
    /// </summary>
    /// <param name="converges">Runs an iterative method.</param>
    public static bool RuleOutByIteration(ScaledMatrix matrix, UnknownHints hints, Predicate<Refinement> converges)
    {
        double[] vector = Probe(matrix.Size);
        Vectors.Divide(vector, matrix.Scales, vector);
        var refinement = new Refinement(matrix, hints, vector, Imbalance / Math.Sqrt(matrix.Size));
        if (!converges(refinement))
        {
            return false;
        }

        refinement.CopySolutionTo(vector);
        Vectors.Divide(vector, matrix.Scales, vector);
        return Vectors.Norm(vector) * SmallestEigenvalue < Imbalance;
    }

    /// <summary>A fixed, irregular vector. It is positive, so that it loads every floating body.</summary>
    private static double[] Probe(int size)
    {
        var random = new Random(1);
        var probe = new double[size];
        for (int i = 0; i < size; i++)
        {
            probe[i] = random.NextDouble() + 0.5;
        }

        return probe;
    }

    private static bool IsNullVector(ScaledMatrix matrix, double[] scaledMode)
    {
        int size = matrix.Size;
        (double[] mode, double[] product, double[] termSizes) = (new double[size], new double[size], new double[size]);
        Vectors.Multiply(scaledMode, matrix.Scales, mode);
        matrix.Rows.Multiply(mode, product, termSizes);
        Vectors.Multiply(product, matrix.Scales, product);
        Vectors.Multiply(termSizes, matrix.Scales, termSizes);
        return Vectors.Norm(product) <= Cancellation * Math.Max(1, Vectors.Norm(termSizes));
    }
}
