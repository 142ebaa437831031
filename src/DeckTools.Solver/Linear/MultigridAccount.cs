using DeckTools.Solver.Linear.Direct;

namespace DeckTools.Solver.Linear;

/// <summary>Counts the work of multigrid over a run of systems, and compares it with what factors would have taken.</summary>
internal sealed class MultigridAccount(DirectSolver direct)
{
    /// <summary>How many operations of a factorisation take as long as one multigrid iteration spends on an entry.</summary>
    private const double OperationsPerCycleEntry = 60;

    /// <summary>What it takes to make the levels, in iterations.</summary>
    private const int CyclesPerSetup = 12;

    /// <summary>Finding the cost of factors takes about half as long as this many iterations.</summary>
    private const int CyclesBeforeReview = 200;
    private const int LargestReviewedSystem = 200_000;

    private long cycles;
    private int solves;
    private int newMatrices;
    private (double Factorisation, double Substitution)? directCosts;

    public void Book(int iterations, bool isNewMatrix, bool hasNewLevels)
    {
        cycles += iterations + (hasNewLevels ? CyclesPerSetup : 0);
        newMatrices += isNewMatrix ? 1 : 0;
        solves++;
    }

    /// <summary>Whether factors would have been the cheaper course so far, as they are for plane and thin models.</summary>
    public bool FavoursFactors(ScaledMatrix matrix, CancellationToken cancellation)
    {
        if (cycles < CyclesBeforeReview || matrix.Size > LargestReviewedSystem)
        {
            return false;
        }

        (double factorisation, double substitution) = directCosts ??= direct.Costs(matrix, cancellation);

        // The test for singularity takes two substitutions with each new set of factors.
        return newMatrices * (factorisation + 2 * substitution) + solves * substitution < cycles * CycleCost(matrix);
    }

    /// <summary>The iterations that take as long as factorising the matrix.</summary>
    public double CyclesPerFactorisation(ScaledMatrix matrix, CancellationToken cancellation) =>
        direct.Costs(matrix, cancellation).Factorisation / CycleCost(matrix);

    private static double CycleCost(ScaledMatrix matrix) => OperationsPerCycleEntry * matrix.Pattern.EntryCount;
}
