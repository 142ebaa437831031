namespace DeckTools.Solver.Core;

/// <summary>
/// Inexact Newton: each correction is solved to |r + J δx| ≤ η |r|, and no further than is of use. η is the larger of what would
/// balance the equations and a small part of the reduction that the nonlinearity is expected to allow. The test of balance is the
/// same whatever η is.
/// </summary>
/// <remarks>
/// S. C. Eisenstat and H. F. Walker, Choosing the forcing terms in an inexact Newton method, SIAM Journal on Scientific Computing
/// 17, 1996.
/// </remarks>
internal sealed class ForcingTerm
{
    private const double Tightest = 1e-10;

    /// <summary>A rougher correction could mislead the active set of contact.</summary>
    private const double Loosest = 1e-4;

    private const double ShareOfBalance = 0.1;
    private const double ShareOfReduction = 0.03;

    /// <summary>What each iteration left of the residual, in this attempt and in the one before. The last has no entry.</summary>
    private List<double> reductions = [];
    private List<double> earlierReductions = [];
    private double lastExcess;

    /// <param name="iteration">From 1 in each attempt.</param>
    /// <param name="excess">The factor by which the residual has yet to fall.</param>
    public double Next(int iteration, double excess)
    {
        if (iteration == 1)
        {
            (earlierReductions, reductions) = (reductions, []);
        }
        else
        {
            reductions.Add(excess / lastExcess);
        }

        lastExcess = excess;

        // Increments resemble each other, and convergence may be quadratic. Hoping for too little would cost an iteration.
        double asBefore = iteration <= earlierReductions.Count ? earlierReductions[iteration - 1] : double.PositiveInfinity;
        double quadratic = iteration > 1 ? reductions[^1] * reductions[^1] : double.PositiveInfinity;
        double expected = Math.Min(asBefore, quadratic) is < double.PositiveInfinity and double least ? least : 0;
        double useful = Math.Max(ShareOfBalance / excess, ShareOfReduction * expected);
        return double.IsNaN(useful) ? Tightest : Math.Clamp(useful, Tightest, Loosest);
    }
}
