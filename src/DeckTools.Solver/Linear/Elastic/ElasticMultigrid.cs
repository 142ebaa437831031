using System.Runtime.InteropServices;
using DeckTools.Geometry;
using DeckTools.Solver.Linear.Direct;

namespace DeckTools.Solver.Linear.Elastic;

/// <summary>
/// A V-cycle of smoothed-aggregation multigrid for 3D displacements, on nodal blocks. Each aggregate hands its six rigid-body
/// modes to the next level, whose matrix is Pᵀ A P. The nodes of contact interfaces are never aggregated, so the direct solve of
/// the coarsest level bears the whole penalty, and no aggregate spans two bodies.
/// </summary>
/// <remarks>
/// P. Vaněk, J. Mandel and M. Brezina, Algebraic multigrid by smoothed aggregation for second and fourth order elliptic problems,
/// Computing 56, 1996.
/// </remarks>
internal sealed class ElasticMultigrid(UnknownHints hints) : IPreconditionerSource, IPreconditioner
{
    /// <summary>In blocks of three unknowns.</summary>
    private const int CoarsestSize = 300;

    /// <summary>A level that keeps more than this share of its unknowns is not worth having.</summary>
    private const double PoorCoarsening = 0.5;

    private readonly List<Stage> stages = [];
    private NodalBlocks? blocks;
    private (SparsityPattern Pattern, DirectSolver Solver)? coarsest;
    private SupernodalFactors? factors;
    private Vec3[] load = [];
    private Vec3[] solution = [];

    public IPreconditioner? Prepare(ScaledMatrix matrix, CancellationToken cancellation)
    {
        stages.Clear();
        if (blocks?.Pattern != matrix.Pattern)
        {
            blocks = new NodalBlocks(matrix.Pattern, hints.Quantities!, hints.Positions!);
            (load, solution) = (new Vec3[blocks.NodeCount], new Vec3[blocks.NodeCount]);
        }

        ElasticLevel level = blocks.Load(matrix.Rows);
        while (Coarsen(level) is { } next)
        {
            cancellation.ThrowIfCancellationRequested();
            level = next;
        }

        try
        {
            factors = stages.Count == 0 ? null : Factorise(level, cancellation);
            return factors is null ? null : this;
        }
        catch (LinearSolveException)
        {
            // The fault is in a coarse matrix, whose unknowns mean nothing to the caller. The direct solver will judge.
            return null;
        }
    }

    public void Apply(ReadOnlySpan<double> residual, Span<double> correction)
    {
        int[] slots = blocks!.Slots;
        Span<double> loads = Numbers(load), motions = Numbers(solution);
        for (int unknown = 0; unknown < slots.Length; unknown++)
        {
            loads[slots[unknown]] = residual[unknown];
        }

        Cycle(0, load, solution);
        for (int unknown = 0; unknown < slots.Length; unknown++)
        {
            correction[unknown] = motions[slots[unknown]];
        }
    }

    private static Span<double> Numbers(Vec3[] vector) => MemoryMarshal.Cast<Vec3, double>(vector.AsSpan());

    private void Cycle(int depth, Vec3[] forces, Vec3[] motions)
    {
        if (depth == stages.Count)
        {
            factors!.Apply(Numbers(forces), Numbers(motions));
            return;
        }

        Stage stage = stages[depth];
        stage.Level.SweepForward(forces, motions);
        stage.Level.FindResidual(motions, stage.Residual);
        Array.Clear(stage.CoarseLoad);
        stage.Restriction.AddProduct(stage.Residual, stage.CoarseLoad);
        Cycle(depth + 1, stage.CoarseLoad, stage.CoarseSolution);
        stage.Interpolation.AddProduct(stage.CoarseSolution, motions);
        stage.Level.SweepBack(forces, motions, stage.Residual);
    }

    /// <summary>Adds a stage, and returns the level below it. Null where the level is to be solved directly.</summary>
    private ElasticLevel? Coarsen(ElasticLevel level)
    {
        int free = level.Size - level.KeptCount;
        if (free <= Math.Max(CoarsestSize, level.KeptCount / 2))
        {
            return null;
        }

        List<int>[] aggregates = NodeAggregation.Of(level);
        if (2 * aggregates.Length > PoorCoarsening * free)
        {
            return null;
        }

        var coarsening = new Coarsening(level, aggregates, isFinest: stages.Count == 0);
        BlockRows interpolation = coarsening.Interpolation(), restriction = interpolation.Transpose();
        stages.Add(new Stage(level, new RoundedRows(interpolation), new RoundedRows(restriction), interpolation.ColumnCount));
        return new ElasticLevel(restriction.Times(level.Matrix.Times(interpolation)), coarsening.Nodes);
    }

    /// <summary>The ordering is kept for as long as the aggregates stay the same.</summary>
    private SupernodalFactors Factorise(ElasticLevel level, CancellationToken cancellation)
    {
        CompressedRows entries = level.Matrix.ToEntries();
        if (coarsest?.Pattern is not { } known || !known.RowStarts.SequenceEqual(entries.Starts)
            || !known.Columns.SequenceEqual(entries.Columns))
        {
            Vec3[] positions = [.. level.Nodes.SelectMany(node => Enumerable.Repeat(node.Position, Block3.Size))];
            coarsest = (new SparsityPattern(entries.Starts, entries.Columns), new DirectSolver(new(Positions: positions)));
        }

        return coarsest.Value.Solver.Factorise(new ScaledMatrix(coarsest.Value.Pattern, entries.Values), cancellation);
    }

    /// <summary>A level with its transfers to and from the next, and the vectors that a cycle needs there.</summary>
    private sealed record Stage(ElasticLevel Level, RoundedRows Interpolation, RoundedRows Restriction, int CoarseSize)
    {
        public Vec3[] Residual { get; } = new Vec3[Level.Size];

        public Vec3[] CoarseLoad { get; } = new Vec3[CoarseSize];

        public Vec3[] CoarseSolution { get; } = new Vec3[CoarseSize];
    }
}
