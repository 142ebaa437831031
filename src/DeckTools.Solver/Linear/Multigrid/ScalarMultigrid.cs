using DeckTools.Solver.Linear.Direct;

namespace DeckTools.Solver.Linear.Multigrid;

/// <summary>
/// Multigrid for a run of matrices of temperatures and potentials. The finest level always smooths with the matrix at hand, and
/// the coarser ones of an earlier matrix serve for as long as it stays close to that.
/// </summary>
internal sealed class ScalarMultigrid(UnknownHints hints) : IPreconditionerSource
{
    /// <summary>The factor by which the square root of a diagonal entry may change.</summary>
    private const double MostDrift = 1.15;

    /// <summary>A column that sums to less than this share of its diagonal may be one of a floating body.</summary>
    private const double LeastGrounding = 1e-10;

    private Hierarchy? hierarchy;
    private ScaledMatrix? builtFor;

    /// <summary>Factors of a small matrix, or of one that does not coarsen, for a caller that has no other method.</summary>
    public DirectSolver? Fallback { get; init; }

    public IPreconditioner? Prepare(ScaledMatrix matrix, CancellationToken cancellation)
    {
        (hierarchy, builtFor) = (null, matrix);
        hierarchy = Hierarchy.For(matrix, hints, cancellation);
        return hierarchy ?? Fallback?.Prepare(matrix, cancellation);
    }

    /// <summary>The levels of an earlier matrix, if they suit this one and it cannot have become singular.</summary>
    public IPreconditioner? EarlierLevelsFor(ScaledMatrix matrix) =>
        hierarchy is not null && builtFor!.Rows.Values == matrix.Rows.Values
            && !HasDrifted(matrix) && IsGroundedEverywhere(matrix)
            ? hierarchy
            : null;

    /// <summary>
    /// Conduction conserves heat, so every column of a floating body sums to zero. In a transient, capacity leaves no such
    /// column.
    /// </summary>
    private static bool IsGroundedEverywhere(ScaledMatrix matrix)
    {
        (int[] columns, double[] values, double[] sums) = (matrix.Rows.Columns, matrix.Rows.Values, new double[matrix.Size]);
        for (int entry = 0; entry < columns.Length; entry++)
        {
            sums[columns[entry]] += values[entry];
        }

        Vectors.Multiply(sums, matrix.Scales, sums);
        Vectors.Multiply(sums, matrix.Scales, sums);
        return Array.TrueForAll(sums, sum => Math.Abs(sum) > LeastGrounding);
    }

    private bool HasDrifted(ScaledMatrix matrix)
    {
        (double[] now, double[] then) = (matrix.Scales, builtFor!.Scales);
        for (int row = 0; row < now.Length; row++)
        {
            if (now[row] > MostDrift * then[row] || then[row] > MostDrift * now[row])
            {
                return true;
            }
        }

        return false;
    }
}
