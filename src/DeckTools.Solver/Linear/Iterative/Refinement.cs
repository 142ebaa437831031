namespace DeckTools.Solver.Linear.Iterative;

/// <summary>
/// Improves a solution until each field's true residual is within the tolerance of that field's load, or is
/// down to the rounding error of computing it. Every method's answer passes through this test.
/// </summary>
internal sealed class Refinement
{
    /// <summary>The residual that counts as rounding error, relative to the size of its terms.</summary>
    private const double Rounding = 1e-15;

    /// <summary>A Krylov method's own residual drifts from the true one, so it aims lower.</summary>
    private const double Margin = 2;

    private const int LargestExponent = 1022;

    private readonly ScaledMatrix matrix;
    private readonly UnknownHints hints;
    private readonly bool isCoupled;
    private readonly double tolerance;
    private readonly double[] load;
    private readonly int loadExponent;
    private readonly double[] solution;
    private readonly double[] residual;
    private readonly double[] weights;

    public Refinement(ScaledMatrix matrix, UnknownHints hints, ReadOnlySpan<double> rightHandSide, double tolerance)
    {
        (this.matrix, this.hints, this.tolerance) = (matrix, hints, tolerance);
        isCoupled = hints.HasSeveralFields;
        (solution, residual, weights) = (new double[matrix.Size], new double[matrix.Size], new double[matrix.Size]);

        // The load of a decaying transient gets so small that its squares would vanish. A power of two scales exactly.
        double largest = rightHandSide[Vectors.IndexOfLargest(rightHandSide)];
        loadExponent = largest == 0 ? 0 : Math.Clamp(Math.ILogB(largest), -LargestExponent, LargestExponent);
        load = rightHandSide.ToArray();
        Vectors.Scale(load, Math.ScaleB(1, -loadExponent));
    }

    public int Iterations { get; private set; }

    /// <summary>The unknown whose equation is furthest from being met.</summary>
    public int WorstUnknown
    {
        get
        {
            Measure();
            Vectors.Multiply(residual, weights, residual);
            return Vectors.IndexOfLargest(residual);
        }
    }

    /// <summary>Begins afresh from one use of the preconditioner, which shows how large each field is.</summary>
    public bool Run(IPreconditioner preconditioner, bool isPositiveDefinite, int maxIterations, CancellationToken cancellation)
    {
        preconditioner.Apply(load, solution);
        Iterations++;
        return Continue(preconditioner, isPositiveDefinite, maxIterations - 1, cancellation);
    }

    /// <summary>False if the iterations run out or stop helping.</summary>
    public bool Continue(
        IPreconditioner preconditioner, bool isPositiveDefinite, int maxIterations, CancellationToken cancellation)
    {
        int lastIteration = Iterations + maxIterations;
        double previous = double.PositiveInfinity;
        double excess = Measure();
        while (excess > 1 && excess < previous && Iterations < lastIteration)
        {
            int left = lastIteration - Iterations;
            CompressedRows rows = matrix.Rows;
            Iterations += isPositiveDefinite
                ? new ConjugateGradients(rows.Multiply, preconditioner, weights).Improve(residual, solution, left, cancellation)
                : new Gmres(rows, preconditioner, weights).Improve(residual, solution, left, cancellation);
            (previous, excess) = (excess, Measure());
        }

        return excess <= 1;
    }

    public void CopySolutionTo(Span<double> target)
    {
        int largest = Vectors.IndexOfLargest(solution);
        if (double.IsInfinity(Math.ScaleB(solution[largest], loadExponent)))
        {
            throw LinearSolveException.NotFinite(largest);
        }

        solution.CopyTo(target);
        Vectors.Scale(target[..solution.Length], Math.ScaleB(1, loadExponent));
    }

    /// <summary>Finds the residual and its weights. Returns the worst field's residual over what it is allowed, or NaN.</summary>
    private double Measure()
    {
        double[] termSizes = weights;
        matrix.Rows.Multiply(solution, residual, termSizes);
        Vectors.Scale(residual, -1);
        Vectors.AddScaled(residual, 1, load);

        (double[] residuals, double[] loads, double[] terms) = (Norms(residual), Norms(load), Norms(termSizes));
        double[] couplings = isCoupled ? Norms(LoadsFromOtherFields()) : new double[UnknownHints.FieldCount];
        var allowed = new double[UnknownHints.FieldCount];
        double excess = 0, largestAllowed = 0;
        for (int field = 0; field < allowed.Length; field++)
        {
            allowed[field] = tolerance * (loads[field] + couplings[field]) + Rounding * terms[field];
            largestAllowed = Math.Max(largestAllowed, allowed[field]);
            excess = Math.Max(excess, residuals[field] == 0 ? 0 : residuals[field] / allowed[field]);
        }

        for (int row = 0; row < matrix.Size; row++)
        {
            double limit = allowed[hints.FieldOf(row)];
            weights[row] = Margin * matrix.Scales[row] / (limit > 0 ? limit : largestAllowed);
        }

        return double.IsFinite(largestAllowed) ? excess : double.NaN;
    }

    /// <summary>Thermal expansion loads the displacements even where their own right-hand side is zero.</summary>
    private double[] LoadsFromOtherFields()
    {
        CompressedRows rows = matrix.Rows;
        byte[] fields = [.. Enumerable.Range(0, matrix.Size).Select(row => (byte)hints.FieldOf(row))];
        var loads = new double[matrix.Size];
        rows.ShareRows((first, end) =>
        {
            for (int row = first; row < end; row++)
            {
                ReadOnlySpan<int> columns = rows.ColumnsOf(row);
                ReadOnlySpan<double> values = rows.ValuesOf(row);
                (byte field, double sum) = (fields[row], 0);
                for (int k = 0; k < columns.Length; k++)
                {
                    if (fields[columns[k]] != field)
                    {
                        sum += values[k] * solution[columns[k]];
                    }
                }

                loads[row] = sum;
            }
        });
        return loads;
    }

    private double[] Norms(double[] vector)
    {
        var sums = new double[UnknownHints.FieldCount];
        for (int row = 0; row < vector.Length; row++)
        {
            double scaled = vector[row] * matrix.Scales[row];
            sums[hints.FieldOf(row)] += scaled * scaled;
        }

        return Array.ConvertAll(sums, Math.Sqrt);
    }
}
