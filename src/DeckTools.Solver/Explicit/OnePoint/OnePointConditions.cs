using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DeckTools.Solver.Core;
using DeckTools.Solver.Materials;
using DeckTools.Solver.Solids;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Explicit;

/// <summary>The temperatures and fields of four elements, and the elastic properties there. It is a buffer.</summary>
internal sealed class OnePointConditions
{
    private const int Width = OnePointStore.Width;

    private readonly SolidBlock block;
    private readonly OnePointStore store;
    private readonly IsotropicElasticity elasticity;
    private readonly ExpansionLaw? expansion;
    private readonly bool varies;
    private readonly double[] weights;
    private readonly double[][] fields;
    private readonly double[] initialFields;

    public OnePointConditions(SolidBlock block, OnePointStore store)
    {
        (this.block, this.store) = (block, store);
        elasticity = new IsotropicElasticity(block.Cells.Material.Elasticity!);
        expansion = ExpansionLaw.Of(block.Cells.Material);
        weights = [.. Enumerable.Repeat(1.0 / store.NodeCount, store.NodeCount)];
        initialFields = new double[block.Law.FieldCount];
        fields = [.. Enumerable.Range(0, Width).Select(_ => new double[initialFields.Length])];
        varies = elasticity.DependsOnTemperature || expansion is not null || initialFields.Length > 0;
        Moduli moduli = elasticity.At(0, initialFields);
        (Shear, Bulk) = (Vector256.Create(moduli.Shear), Vector256.Create(moduli.Bulk));
    }

    public Lanes Temperatures { get; private set; }

    public Lanes Shear { get; private set; }

    public Lanes Bulk { get; private set; }

    /// <summary>Along any direction.</summary>
    public Lanes ThermalStrain { get; private set; }

    public ReadOnlySpan<double> FieldsAt(int lane) => fields[lane];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Load(State state, int group, Lanes temperatures)
    {
        Temperatures = temperatures;
        if (varies)
        {
            LookUp(state, group);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUp(State state, int group)
    {
        Span<double> shears = stackalloc double[Width], bulks = stackalloc double[Width], strains = stackalloc double[Width];
        for (int lane = 0; lane < Width; lane++)
        {
            int place = group * Width + lane;
            if (initialFields.Length > 0)
            {
                ReadOnlySpan<int> nodes = block.Analysis.Mesh.NodesOf(store.ElementAt(place).Element);
                state.Predefined.FieldsAt(nodes, weights, fields[lane]);
                block.Initial.Fields.FieldsAt(nodes, weights, initialFields);
            }

            (shears[lane], bulks[lane], _, _) = elasticity.At(Temperatures[lane], fields[lane]);
            if (expansion is not null)
            {
                double atStart = expansion.IsotropicAt(store.InitialTemperatures[place], initialFields);
                strains[lane] = expansion.IsotropicAt(Temperatures[lane], fields[lane]) - atStart;
            }
        }

        (Shear, Bulk) = (Vector256.Create<double>(shears), Vector256.Create<double>(bulks));
        ThermalStrain = Vector256.Create<double>(strains);
    }
}
