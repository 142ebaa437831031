namespace DeckTools.Solver.Linear.Iterative;

/// <summary>
/// Preconditioned conjugate gradients, for symmetric positive definite matrices: it minimizes xᵀ A x / 2 − xᵀ b over a Krylov
/// space.
/// </summary>
/// <remarks>Y. Saad, Iterative Methods for Sparse Linear Systems, 2nd ed., SIAM, 2003.</remarks>
/// <param name="multiply">Takes a vector, and the place for its product with the matrix.</param>
internal sealed class ConjugateGradients(Action<double[], double[]> multiply, IPreconditioner preconditioner, double[] weights)
{
    /// <summary>
    /// Corrects the solution until the weighted residual's norm is below one, or the matrix proves not to be positive
    /// definite. Returns the iterations used, and spoils the residual.
    /// </summary>
    public int Improve(double[] residual, Span<double> solution, int maxIterations, CancellationToken cancellation)
    {
        (double[] direction, double[] work) = (new double[residual.Length], new double[residual.Length]);
        double previousEnergy = double.PositiveInfinity;
        for (int iteration = 1; iteration <= maxIterations; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            preconditioner.Apply(residual, work);
            double energy = Vectors.Dot(residual, work);
            Vectors.AddScaled(work, energy / previousEnergy, direction);
            (direction, work, previousEnergy) = (work, direction, energy);

            multiply(direction, work);
            double step = energy / Vectors.Dot(direction, work);
            if (!(step > 0 && double.IsFinite(step)))
            {
                return iteration;
            }

            Vectors.AddScaled(solution, step, direction);
            Vectors.AddScaled(residual, -step, work);
            Vectors.Multiply(residual, weights, work);
            if (Vectors.Norm(work) <= 1)
            {
                return iteration;
            }
        }

        return maxIterations;
    }
}
