using DeckTools.Solver.Linear.Iterative;

namespace DeckTools.Solver.Linear.Direct;

/// <summary>Keeps the ordering while the pattern lasts, and the factors while iterating with them beats new ones.</summary>
internal sealed class DirectSolver(UnknownHints hints) : IPreconditionerSource
{
    /// <summary>The time that a substitution spends on an entry of the factors, in operations of a factorisation.</summary>
    private const double OperationsPerSubstitutedEntry = 40;

    /// <summary>Factors that cost less than this many substitutions are simply made again.</summary>
    private const int WorthKeeping = 16;

    /// <summary>Factors with row exchanges are tens of times slower: this many operations would take minutes.</summary>
    private const double MostPivotedOperations = 2e11;

    private EliminationPlan? plan;
    private SupernodalFactors? factors;

    /// <summary>The substitutions that earlier factors may still use up before new ones are the cheaper course.</summary>
    private int credit;

    /// <summary>While contact is settling each attempt fails, so each failure puts off the next attempt for longer.</summary>
    private int failuresInARow;
    private int attemptsToSkip;

    /// <summary>What the factors of the matrix would cost to make and to use, in operations of a factorisation.</summary>
    public (double Factorisation, double Substitution) Costs(ScaledMatrix matrix, CancellationToken cancellation)
    {
        EliminationPlan needed = PlanFor(matrix, cancellation);
        return (needed.Operations * (matrix.IsSymmetric ? 1 : 2), OperationsPerSubstitutedEntry * needed.EntryCount);
    }

    public IPreconditioner Prepare(ScaledMatrix matrix, CancellationToken cancellation) => Factorise(matrix, cancellation);

    public SupernodalFactors Factorise(ScaledMatrix matrix, CancellationToken cancellation)
    {
        credit = 0;
        EliminationPlan needed = PlanFor(matrix, cancellation);
        if (factors?.Plan != needed || factors.IsSymmetric != matrix.IsSymmetric)
        {
            // Lets the collector take the old factors to make room for the new.
            factors = null;
            factors = new SupernodalFactors(needed, matrix.IsSymmetric);
        }

        factors.Factorise(matrix, cancellation);
        credit = 3 * CostInSubstitutions(factors);
        return factors;
    }

    /// <summary>Null where that would take too long.</summary>
    public PivotedLu? FactoriseWithPivoting(ScaledMatrix matrix, CancellationToken cancellation)
    {
        (factors, credit) = (null, 0);
        bool isAffordable = Costs(matrix, cancellation).Factorisation <= MostPivotedOperations;
        return isAffordable ? new PivotedLu(matrix, cancellation) : null;
    }

    /// <summary>Solves by GMRES with the factors of an earlier matrix, if that works soon enough.</summary>
    public bool TryEarlierFactors(ScaledMatrix matrix, Refinement refinement, CancellationToken cancellation)
    {
        if (factors?.Plan.Pattern.Size != matrix.Size || credit <= 0 || CostInSubstitutions(factors) < WorthKeeping)
        {
            return false;
        }

        if (attemptsToSkip > 0)
        {
            attemptsToSkip--;
            return false;
        }

        int budget = CostInSubstitutions(factors) / 2;
        bool Converges(Refinement system) => system.Run(factors, isPositiveDefinite: false, budget, cancellation);
        bool solved = Converges(refinement) && Singularity.RuleOutByIteration(matrix, hints, Converges);
        credit -= refinement.Iterations;
        failuresInARow = solved ? 0 : failuresInARow + 1;
        attemptsToSkip = Math.Max(failuresInARow - 1, 0);
        return solved;
    }

    private static int CostInSubstitutions(SupernodalFactors factors)
    {
        double operations = factors.Plan.Operations * (factors.IsSymmetric ? 1 : 2);
        return (int)(operations / (OperationsPerSubstitutedEntry * factors.Plan.EntryCount));
    }

    private EliminationPlan PlanFor(ScaledMatrix matrix, CancellationToken cancellation)
    {
        plan ??= EliminationPlan.For(matrix.Pattern, hints.Positions, cancellation);
        if (plan.Pattern != matrix.Pattern)
        {
            plan = plan.Revise(matrix.Pattern, hints.Positions, cancellation);
        }

        return plan;
    }
}
