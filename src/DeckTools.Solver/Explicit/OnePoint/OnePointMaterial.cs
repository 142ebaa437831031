using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DeckTools.Solver.Core;
using DeckTools.Solver.Materials;
using DeckTools.Solver.Solids;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Explicit;

/// <summary>What the material of four elements keeps.</summary>
internal struct MaterialLanes
{
    /// <summary>In the frame of the strain.</summary>
    public VoigtLanes Stress;

    /// <summary>The equivalent plastic strain.</summary>
    public Lanes PlasticStrain;

    /// <summary>Its rate in the last increment.</summary>
    public Lanes Rate;
}

/// <summary>
/// Isotropic thermoelasticity, and the radial return of <see cref="MisesPlasticity"/>, for four elements at once. Each is at the
/// mean of its nodes' temperatures and fields. It is a buffer, whose properties are those of the last four.
/// </summary>
/// <remarks>J. C. Simo and T. J. R. Hughes, Computational Inelasticity, Springer, 1998.</remarks>
internal sealed class OnePointMaterial(SolidBlock block, OnePointStore store)
{
    private const int Width = OnePointStore.Width;

    private readonly OnePointConditions conditions = new(block, store);
    private readonly YieldStress? yieldStress = (block.Law as MisesPlasticity)?.Yield;
    private readonly bool makesHeat = block.Law.HeatFraction != 0;

    public Lanes Shear => conditions.Shear;

    public Lanes Bulk => conditions.Bulk;

    public Lanes Mises { get; private set; }

    /// <summary>The work per volume that is lost in the increment.</summary>
    public Lanes Dissipation { get; private set; }

    /// <summary>Whether it knows a law.</summary>
    public static bool Serves(SolidBlock block) =>
        block.Law is Thermoelasticity or MisesPlasticity
        && block.Cells.Material is { Elasticity.ValueCount: 2, Expansion: null or { ValueCount: 1 } };

    /// <param name="strain">Without the plastic strain, whose increment is taken from it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(State state, int group, Lanes temperatures, ref VoigtLanes strain, ref MaterialLanes own)
    {
        conditions.Load(state, group, temperatures);
        Lanes mean = 1.0 / 3 * (strain[0] + strain[1] + strain[2]);
        (Lanes x, Lanes y, Lanes z) = (strain[0] - mean, strain[1] - mean, strain[2] - mean);
        Lanes shears = strain[3] * strain[3] + strain[4] * strain[4] + strain[5] * strain[5];
        Lanes trial = Shear * Vector256.Sqrt(6 * (x * x + y * y + z * z) + 3 * shears);
        double length = state.Increment.Length;
        Dissipation = Lanes.Zero;
        Lanes growth = yieldStress is not null && length > 0 ? Flow(trial, length, ref own) : Lanes.Zero;

        // The return keeps the direction of the deviator, and takes this fraction of it.
        Lanes lost = (3 * Shear * growth / trial) & Vector256.GreaterThan(growth, Lanes.Zero), kept = Lanes.One - lost;
        (strain[0], strain[1], strain[2]) = (strain[0] - lost * x, strain[1] - lost * y, strain[2] - lost * z);
        (strain[3], strain[4], strain[5]) = (kept * strain[3], kept * strain[4], kept * strain[5]);
        (Lanes normal, Lanes secant) = (3 * Bulk * (mean - conditions.ThermalStrain), 2 * Shear * kept);
        (own.Stress[0], own.Stress[1], own.Stress[2]) = (secant * x + normal, secant * y + normal, secant * z + normal);
        (own.Stress[3], own.Stress[4], own.Stress[5]) = (Shear * strain[3], Shear * strain[4], Shear * strain[5]);
        Mises = kept * trial;
    }

    /// <returns>Δp, the increment of the equivalent plastic strain.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes Flow(Lanes trial, double length, ref MaterialLanes own)
    {
        if (yieldStress!.ByStrainAlone is { } curve && TryFlowAlongLine(curve, trial, own.PlasticStrain, out Lanes growth))
        {
            (own.PlasticStrain, own.Rate) = (own.PlasticStrain + growth, 1 / length * growth);
            return growth;
        }

        Span<double> growths = stackalloc double[Width], works = stackalloc double[Width], strains = stackalloc double[Width];
        for (int lane = 0; lane < Width; lane++)
        {
            YieldStress.Curve ofLane = yieldStress.At(conditions.Temperatures[lane], conditions.FieldsAt(lane));
            double strain = own.PlasticStrain[lane];
            var flow = PlasticFlow.Find(ofLane, trial[lane], Shear[lane], strain, length, length * own.Rate[lane]);
            growths[lane] = flow.Growth;
            works[lane] = flow.WorkFrom(makesHeat ? flow.StressAtStart(ofLane, strain, length) : flow.Stress);
            strains[lane] = ofLane.IsAnnealed ? 0 : strain + flow.Growth;
        }

        growth = Vector256.Create<double>(growths);
        (own.PlasticStrain, own.Rate) = (Vector256.Create<double>(strains), 1 / length * growth);
        Dissipation = Vector256.Create<double>(works);
        return growth;
    }

    /// <summary>Δp = (q − σy) / (3 G + H), which is exact unless it passes a point of the curve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryFlowAlongLine(LaneCurve curve, Lanes trial, Lanes strain, out Lanes growth)
    {
        (Lanes start, Lanes hardening) = curve.At(strain);
        Lanes yields = Vector256.GreaterThan(trial, (1 + PlasticFlow.Threshold) * start);
        growth = ((trial - start) / (3 * Shear + hardening)) & yields;
        Lanes end = curve.At(strain + growth).Value;
        Dissipation = 0.5 * growth * ((makesHeat ? start : end) + end);
        Lanes excess = Vector256.Abs(trial - 3 * Shear * growth - end) & yields;
        return Vector256.LessThanOrEqualAll(excess, PlasticFlow.Tolerance * trial)
            && Vector256.GreaterThanOrEqualAll(growth, Lanes.Zero);
    }
}
