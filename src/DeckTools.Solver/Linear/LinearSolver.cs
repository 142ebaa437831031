using DeckTools.Solver.Linear.Direct;
using DeckTools.Solver.Linear.Elastic;
using DeckTools.Solver.Linear.Iterative;
using DeckTools.Solver.Linear.Multigrid;

namespace DeckTools.Solver.Linear;

/// <summary>
/// Solves a run of systems on the same unknowns, symmetric or not. Keep one for as long as the unknowns keep their
/// numbers: it finds out for itself what it can reuse. Its choices rest on counts of work, never on a clock.
/// </summary>
internal sealed class LinearSolver
{
    public const double DefaultTolerance = 1e-12;

    /// <summary>Up to this size, factors are as quick as multigrid.</summary>
    private const int LargestSmallSystem = 2000;
    private const int MostDisplacementsOfASmallSystem = 4000;

    /// <summary>Multigrid that needs more is compared with the cost of factors before it goes on.</summary>
    private const int UsualMultigridIterations = 80;
    private const int MostMultigridIterations = 2000;

    private const int MostFieldSplitIterations = 60;
    private const int MostRefinements = 20;

    private readonly UnknownHints hints;
    private readonly DirectSolver direct;
    private readonly MultigridAccount account;

    /// <summary>Null where the method does not apply, or has been given up.</summary>
    private IPreconditionerSource? multigrid;
    private FieldSplit? fieldSplit;

    /// <summary>
    /// Multigrid finds a floating body, but not a hinge or an hourglass mode. The mesh is searched for those once.
    /// </summary>
    private bool mayHaveMechanism;
    private ScaledMatrix? current;
    private ulong fingerprint;

    /// <summary>What solved the last system, if it was made from that very matrix.</summary>
    private (LinearMethod Method, IPreconditioner Inverse)? prepared;

    public LinearSolver(UnknownHints? hints = null)
    {
        this.hints = hints ??= new UnknownHints();
        direct = new DirectSolver(hints);
        account = new MultigridAccount(direct);
        multigrid = MultigridFor(hints);
        mayHaveMechanism = hints.DisplacementCount > 0;
        if (hints.IsSolid && hints.HasSeveralFields && hints.Quantities!.Length > LargestSmallSystem)
        {
            fieldSplit = new FieldSplit(hints, block => new DirectSolver(block));
        }
    }

    /// <param name="solution">Overwritten, and only on success. It may be the right-hand side.</param>
    /// <param name="tolerance">The residual to reach in each field, relative to that field's load.</param>
    /// <exception cref="LinearSolveException">There is no answer that can be trusted.</exception>
    public LinearReport Solve(
        SparseMatrix matrix,
        ReadOnlySpan<double> rightHandSide,
        Span<double> solution,
        double tolerance = DefaultTolerance,
        CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (matrix.Size == 0)
        {
            return new LinearReport(LinearMethod.Direct, 0, Reused: false);
        }

        if (Vectors.IndexOfNonFinite(rightHandSide[..matrix.Size]) is >= 0 and int row)
        {
            throw LinearSolveException.NotFinite(row);
        }

        ScaledMatrix scaled = Observe(matrix);
        if (multigrid is not null && (scaled.Size <= LargestSmallSystem || account.FavoursFactors(scaled, cancellation)))
        {
            (multigrid, prepared) = (null, null);
        }

        bool isNewMatrix = prepared is null;
        var refinement = new Refinement(scaled, hints, rightHandSide[..matrix.Size], tolerance);
        (LinearMethod method, bool reused) = TryEachMethod(scaled, refinement, cancellation);
        refinement.CopySolutionTo(solution);
        account.Book(refinement.Iterations, isNewMatrix, hasNewLevels: !reused);
        return new LinearReport(method, refinement.Iterations, reused);
    }

    /// <summary>Displacements in a plane have none, since their factors are cheap.</summary>
    private static IPreconditionerSource? MultigridFor(UnknownHints hints)
    {
        static IPreconditionerSource OfBlock(UnknownHints block) => block.DisplacementCount > 0
            ? new ElasticMultigrid(block)
            : new ScalarMultigrid(block) { Fallback = new DirectSolver(block) };

        if (hints.DisplacementCount == 0)
        {
            return new ScalarMultigrid(hints);
        }

        bool isSuited = hints is { IsSolid: true, DisplacementCount: > MostDisplacementsOfASmallSystem, Positions: not null };
        return !isSuited ? null : hints.HasSeveralFields ? new FieldSplit(hints, OfBlock) : OfBlock(hints);
    }

    private ScaledMatrix Observe(SparseMatrix matrix)
    {
        ulong print = ScaledMatrix.Fingerprint(matrix.Values);
        if (current is null || current.Rows.Values != matrix.Values || print != fingerprint)
        {
            (current, prepared) = (null, null);
            (current, fingerprint) = (new ScaledMatrix(matrix.Pattern, matrix.Values), print);
        }

        return current;
    }

    private (LinearMethod Method, bool Reused) TryEachMethod(
        ScaledMatrix matrix, Refinement refinement, CancellationToken cancellation)
    {
        if (prepared is var (lastMethod, lastInverse) && Converges(lastMethod, lastInverse, matrix, refinement, cancellation))
        {
            return (lastMethod, true);
        }

        LinearMethod first = prepared?.Method + 1 ?? LinearMethod.Multigrid;
        prepared = null;
        if (first == LinearMethod.Multigrid && (multigrid as ScalarMultigrid)?.EarlierLevelsFor(matrix) is { } levels
            && refinement.Run(levels, matrix.IsSymmetric, UsualMultigridIterations, cancellation))
        {
            prepared = (LinearMethod.Multigrid, levels);
            return (LinearMethod.Multigrid, true);
        }

        if (first == LinearMethod.Multigrid && direct.TryEarlierFactors(matrix, refinement, cancellation))
        {
            return (LinearMethod.Direct, true);
        }

        for (LinearMethod method = first; method <= LinearMethod.PivotedDirect; method++)
        {
            if (Prepare(method, matrix, cancellation) is { } inverse
                && Singularity.RuleOut(matrix, inverse)
                && Converges(method, inverse, matrix, refinement, cancellation)
                && (method != LinearMethod.Multigrid || RulesOutMechanism(matrix, inverse, cancellation)))
            {
                // A method that failed on one system of a run would most likely fail on the rest.
                multigrid = method == LinearMethod.Multigrid ? multigrid : null;
                fieldSplit = method <= LinearMethod.FieldSplit ? fieldSplit : null;
                prepared = (method, inverse);
                return (method, false);
            }
        }

        throw LinearSolveException.Inaccurate(refinement.WorstUnknown);
    }

    /// <summary>Null where the method does not apply.</summary>
    private IPreconditioner? Prepare(LinearMethod method, ScaledMatrix matrix, CancellationToken cancellation) => method switch
    {
        LinearMethod.Multigrid => multigrid?.Prepare(matrix, cancellation),
        LinearMethod.FieldSplit => fieldSplit?.Prepare(matrix, cancellation),
        LinearMethod.Direct => direct.Factorise(matrix, cancellation),
        _ => direct.FactoriseWithPivoting(matrix, cancellation),
    };

    private bool RulesOutMechanism(ScaledMatrix matrix, IPreconditioner inverse, CancellationToken cancellation)
    {
        mayHaveMechanism = mayHaveMechanism && !Singularity.RuleOutByIteration(
            matrix, hints, probe => Converges(LinearMethod.Multigrid, inverse, matrix, probe, cancellation));
        return !mayHaveMechanism;
    }

    private bool Converges(
        LinearMethod method, IPreconditioner inverse, ScaledMatrix matrix, Refinement refinement, CancellationToken cancellation)
    {
        if (method != LinearMethod.Multigrid)
        {
            int limit = method == LinearMethod.FieldSplit ? MostFieldSplitIterations : MostRefinements;
            return refinement.Run(inverse, isPositiveDefinite: false, limit, cancellation);
        }

        if (refinement.Run(inverse, matrix.IsSymmetric, UsualMultigridIterations, cancellation))
        {
            return true;
        }

        // Going on for as long as factors would take at worst doubles the time, and often saves nearly all of it.
        double affordable = account.CyclesPerFactorisation(matrix, cancellation);
        int further = (int)Math.Min(affordable - UsualMultigridIterations, MostMultigridIterations);
        return refinement.Continue(inverse, matrix.IsSymmetric, further, cancellation);
    }
}
