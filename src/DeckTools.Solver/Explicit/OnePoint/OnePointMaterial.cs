using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Materials;
using DeckTools.Solver.Solids;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Explicit;

/// <summary>What the material of four elements gives in an increment.</summary>
internal struct MaterialLanes
{
    /// <summary>In the frame of the strain.</summary>
    public VoigtLanes Stress;
    public Lanes Dissipation;
    public Lanes Shear;
    public Lanes Bulk;
    public Lanes HourglassKept;
}

/// <summary>
/// Calls a block's law for each of four elements, at the mean of its nodes' temperatures and fields. It is a buffer.
/// </summary>
internal sealed class OnePointMaterial
{
    private const int Width = OnePointStore.Width;

    private readonly SolidBlock block;
    private readonly OnePointStore store;
    private readonly IsotropicElasticity elasticity;
    private readonly MaterialPoint[] points;
    private readonly double[] weights;
    private readonly double[] fields;
    private readonly double[] initialFields;

    public OnePointMaterial(SolidBlock block, OnePointStore store, IsotropicElasticity elasticity)
    {
        (this.block, this.store, this.elasticity) = (block, store, elasticity);
        points = [new MaterialPoint(block.Law.StateSize)];
        weights = [.. Enumerable.Repeat(1.0 / store.NodeCount, store.NodeCount)];
        (fields, initialFields) = (new double[block.Law.FieldCount], new double[block.Law.FieldCount]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(State state, int group, in VoigtLanes strain, ref MaterialLanes result)
    {
        ReadOnlySpan<double> strains = MemoryMarshal.Cast<Lanes, double>((ReadOnlySpan<Lanes>)strain);
        Span<double> stresses = MemoryMarshal.Cast<Lanes, double>((Span<Lanes>)result.Stress);
        (MaterialLaw law, MaterialPoint point) = (block.Law, points[0]);
        (double[] pointStrain, double[] pointStress) = (point.Strain, point.Stress);
        for (int lane = 0; lane < Width; lane++)
        {
            int place = group * Width + lane;
            Span<double> lawState = store.LawStateAt(place);
            lawState.CopyTo(point.OldState);
            for (int i = 0; i < pointStrain.Length; i++)
            {
                pointStrain[i] = strains[i * Width + lane];
            }

            MaterialConditions conditions = ConditionsAt(state, place);
            law.Update(conditions, points);
            for (int i = 0; i < pointStress.Length; i++)
            {
                stresses[i * Width + lane] = pointStress[i];
            }

            point.NewState.CopyTo(lawState);
            Describe(point, elasticity.At(conditions.Temperature, fields), lane, ref result);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Set(ref Lanes lanes, int lane, double value) =>
        MemoryMarshal.Cast<Lanes, double>(new Span<Lanes>(ref lanes))[lane] = value;

    /// <summary>The dissipation is σ Δp, which gives Δp for any law.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Describe(MaterialPoint point, in Moduli moduli, int lane, ref MaterialLanes result)
    {
        double mises = point.Dissipation > 0 ? Voigt.Mises(point.Stress) : 0;
        double kept = mises > 0 ? HourglassLanes.Kept(mises, moduli.Shear, point.Dissipation / mises) : 1;
        Set(ref result.HourglassKept, lane, kept);
        Set(ref result.Dissipation, lane, point.Dissipation);
        Set(ref result.Shear, lane, moduli.Shear);
        Set(ref result.Bulk, lane, moduli.Bulk);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private MaterialConditions ConditionsAt(State state, int place)
    {
        if (fields.Length > 0)
        {
            ReadOnlySpan<int> nodes = block.Analysis.Mesh.NodesOf(store.ElementAt(place).Element);
            state.Predefined.FieldsAt(nodes, weights, fields);
            block.Initial.Fields.FieldsAt(nodes, weights, initialFields);
        }

        ReadOnlySpan<int> dofs = store.TemperatureDofsAt(place);
        double initial = store.InitialTemperatures[place];
        return new MaterialConditions
        {
            Temperature = dofs.IsEmpty ? initial : state.At(dofs, weights),
            Fields = fields,
            InitialTemperature = initial,
            InitialFields = initialFields,
            Axes = (Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ),
            TimeIncrement = state.Increment.Length,
        };
    }
}
