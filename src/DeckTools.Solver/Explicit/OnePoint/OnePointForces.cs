using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Materials;
using DeckTools.Solver.Solids;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// The lean path of a block of reduced quadrilaterals or bricks at finite strain, in place of <see cref="SolidForces"/>. Each
/// evaluation takes the state through the increment for good. Chunks of elements run on all cores, and their forces are added
/// in the order of the elements, so the number of threads changes no digit.
/// </summary>
internal sealed class OnePointForces : Term
{
    private const int Width = OnePointStore.Width;

    /// <summary>Larger chunks share fewer nodes, but a block should have some for each core.</summary>
    private const int FewestGroupsPerChunk = 64;
    private const int MostGroupsPerChunk = 256;
    private const int WantedChunks = 12;

    /// <summary>Fewer are over before another thread could help.</summary>
    private const int ChunksPerThread = 2;

    private readonly SolidBlock block;
    private readonly OnePointStore store;
    private readonly OnePointChunk[] chunks;

    public OnePointForces(SolidBlock block, MovingElement[] elements)
    {
        (this.block, Elements, store) = (block, elements, new OnePointStore(block, elements));
        int size = Math.Clamp((store.Groups.Length + WantedChunks - 1) / WantedChunks, FewestGroupsPerChunk, MostGroupsPerChunk);
        chunks =
        [
            .. Enumerable.Range(0, store.Groups.Length).Chunk(size)
                .Select(run => new OnePointChunk(block, store, run[0], run.Length)),
        ];
    }

    public MovingElement[] Elements { get; }

    public OnePointFrequencies Frequencies => store.Frequencies;

    public override Variability Variability => Variability.Nonlinear;

    public override IEnumerable<string> Notes => ElementNotes.Of(block.Cells);

    /// <summary>Plane stress, enhanced hourglass control, anisotropy and other laws are left to the general kernel.</summary>
    public static bool Serves(SolidBlock block) =>
        block.Analysis.Job.Product == Products.Explicit && block.Analysis.Job.Steps.All(step => step.IsGeometricallyNonlinear)
        && block.Cells is { Shape: Shape.Quad4 or Shape.Hex8, Type.Space: not ElementSpace.PlaneStress }
        && OnePointMaterial.Serves(block) && BBar.StabilizationOf(block.Cells) < 1;

    public override void Evaluate(State state, Assembler assembler)
    {
        BulkViscosity viscosity = block.Analysis.Job.Steps[state.Increment.Step - 1].BulkViscosity;
        OrderedLoop.Run(
            chunks.Length,
            Math.Min(chunks.Length / ChunksPerThread, Environment.ProcessorCount),
            prepare: (_, chunk) => chunks[chunk].Advance(state, viscosity),
            finish: (_, chunk) => assembler.Book(HeatSource.Generated, chunks[chunk].AddTo(assembler.Residual)));
    }

    public override void Report(State state, Output output) => ElementMeans.Report(block, output, (place, means) =>
    {
        (int group, int lane) = Math.DivRem(place, Width);
        ref OnePointGroup own = ref store.Groups[group];
        TensorLanes stress = own.Point.ToGlobal(own.Material.Stress);
        (means[0], means[1], means[2]) = (stress.X.X[lane], stress.Y.Y[lane], stress.Z.Z[lane]);
        (means[3], means[4], means[5]) = (stress.X.Y[lane], stress.X.Z[lane], stress.Y.Z[lane]);
        means[ElementMeans.Mises] = Voigt.Mises(means);
        means[ElementMeans.PlasticStrain] = own.Material.PlasticStrain[lane];
    });
}
