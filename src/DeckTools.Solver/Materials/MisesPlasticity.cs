using DeckTools.Model;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Materials;

/// <summary>
/// Mises plasticity with isotropic hardening, σ = C(θ) (ε − εθ − εp), by the radial return mapping with its consistent tangent.
/// The state is εp, then the equivalent plastic strain p, then its last rate.
/// </summary>
/// <remarks>J. C. Simo and T. J. R. Hughes, Computational Inelasticity, Springer, 1998.</remarks>
internal sealed class MisesPlasticity(Material material, Plasticity plasticity, bool isExplicit) : MaterialLaw
{
    private const int Equivalent = Voigt.Size;
    private const int Rate = Voigt.Size + 1;

    /// <summary>The tangent has this hardening, over G, in the place of none, so that a mechanism leaves it regular.</summary>
    private const double LeastHardening = 1e-8;

    private readonly IsotropicElasticity elasticity = new(material.Elasticity!);
    private readonly ExpansionLaw? expansion = ExpansionLaw.Of(material);

    public YieldStress Yield { get; } = new(plasticity, isExplicit);

    public override int StateSize => Voigt.Size + 2;

    public override int FieldCount =>
        plasticity.Tables().Concat([material.Elasticity, material.Expansion]).Max(table => table?.FieldCount ?? 0);

    public override double HeatFraction => plasticity.HeatFraction;

    public override bool DependsOnTemperature =>
        Yield.DependsOnTemperature || elasticity.DependsOnTemperature || expansion is not null;

    public override bool IsLinear => false;

    public override double PlasticStrainOf(ReadOnlySpan<double> state) => state[Equivalent];

    public override void Update(in MaterialConditions conditions, ReadOnlySpan<MaterialPoint> points)
    {
        Span<double> thermalStrain = stackalloc double[Voigt.Size], thermalSlope = stackalloc double[Voigt.Size];
        expansion?.Find(conditions, thermalStrain, thermalSlope);
        Moduli moduli = elasticity.At(conditions.Temperature, conditions.Fields);
        YieldStress.Curve curve = Yield.At(conditions.Temperature, conditions.Fields);
        Span<double> direction = stackalloc double[Voigt.Size];
        double length = conditions.TimeIncrement;
        foreach (MaterialPoint point in points)
        {
            double dilatation = FindTrialDeviator(point, thermalStrain, moduli.Shear, direction);
            double trial = Voigt.Mises(direction);
            double strain = point.OldState[Equivalent];
            PlasticFlow flow = length > 0
                ? PlasticFlow.Find(curve, trial, moduli.Shear, strain, length, length * point.OldState[Rate])
                : default;
            Vectors.Scale(direction, trial > 0 ? 1.5 / trial : 0);
            var step = new Return(moduli, trial, dilatation, flow, length);
            Apply(point, step, direction, curve.IsAnnealed && length > 0);
            FlowStress start = HeatFraction != 0 ? flow.StressAtStart(curve, strain, length) : flow.Stress;
            point.Dissipation = flow.WorkFrom(start);
            if (conditions.WantsTangent)
            {
                FindTangent(point, step, direction);
                FindOtherDerivatives(point, step, direction, start);
                Voigt.AddProduct(point.StressByTemperature, point.Tangent, thermalSlope, -1);
                point.DissipationByTemperature -= Vectors.Dot(point.DissipationByStrain, thermalSlope);
            }
        }
    }

    /// <returns>The elastic change of volume.</returns>
    private static double FindTrialDeviator(
        MaterialPoint point, ReadOnlySpan<double> thermal, double shear, Span<double> deviator)
    {
        for (int i = 0; i < Voigt.Size; i++)
        {
            deviator[i] = point.Strain[i] - thermal[i] - point.OldState[i];
        }

        double dilatation = deviator[0] + deviator[1] + deviator[2];
        for (int i = 0; i < Voigt.Size; i++)
        {
            deviator[i] = i < 3 ? 2 * shear * (deviator[i] - dilatation / 3) : shear * deviator[i];
        }

        return dilatation;
    }

    /// <param name="direction">N = 3 s / (2 q), along which the material flows.</param>
    private static void Apply(MaterialPoint point, in Return step, ReadOnlySpan<double> direction, bool isAnnealed)
    {
        double growth = step.Flow.Growth;
        for (int i = 0; i < Voigt.Size; i++)
        {
            point.Stress[i] = step.Mises / 1.5 * direction[i] + (i < 3 ? step.Moduli.Bulk * step.Dilatation : 0);
            point.NewState[i] = point.OldState[i] + (i < 3 ? growth : 2 * growth) * direction[i];
        }

        point.NewState[Equivalent] = isAnnealed ? 0 : point.OldState[Equivalent] + growth;
        point.NewState[Rate] = growth > 0 ? growth / step.Length : 0;
    }

    /// <summary>K 1 ⊗ 1 + 2 G (1 − 3 G Δp / q) I_dev + 4 G² (Δp / q − 1 / (3 G + H)) N ⊗ N.</summary>
    private static void FindTangent(MaterialPoint point, in Return step, ReadOnlySpan<double> direction)
    {
        (double shear, double growth) = (step.Moduli.Shear, step.Flow.Growth);
        double secant = growth > 0 ? shear * Math.Max(step.Mises / step.Trial, LeastHardening) : shear;
        double along = growth > 0 ? 4 * shear * shear * (growth / step.Trial - step.GrowthByTrial) : 0;
        for (int row = 0; row < Voigt.Size; row++)
        {
            for (int column = 0; column < Voigt.Size; column++)
            {
                double normal = row < 3 && column < 3 ? step.Moduli.Bulk - 2 * secant / 3 : 0;
                double diagonal = row != column ? 0 : row < 3 ? 2 * secant : secant;
                point.Tangent[row * Voigt.Size + column] = normal + diagonal + along * direction[row] * direction[column];
            }
        }
    }

    /// <summary>Those by temperature are at a fixed ε − εθ.</summary>
    private static void FindOtherDerivatives(
        MaterialPoint point, in Return step, ReadOnlySpan<double> direction, FlowStress start)
    {
        (Moduli moduli, (double growth, FlowStress end)) = (step.Moduli, step.Flow);
        double stiffening = moduli.ShearSlope / moduli.Shear * step.Mises;
        double growthByTemperature = step.GrowthByTrial * (stiffening - end.ByTemperature);
        double workByGrowth = growth > 0
            ? (start.Value + end.Value + growth * (end.ByStrain + (start.ByRate + end.ByRate) / step.Length)) / 2
            : 0;
        for (int i = 0; i < Voigt.Size; i++)
        {
            point.StressByTemperature[i] = (stiffening / 1.5 - 2 * moduli.Shear * growthByTemperature) * direction[i]
                + (i < 3 ? moduli.BulkSlope * step.Dilatation : 0);
            point.DissipationByStrain[i] = workByGrowth * step.GrowthByTrial * 2 * moduli.Shear * direction[i];
        }

        point.DissipationByTemperature =
            workByGrowth * growthByTemperature + growth * (start.ByTemperature + end.ByTemperature) / 2;
    }

    /// <summary>The scalars of one return mapping.</summary>
    private readonly record struct Return(Moduli Moduli, double Trial, double Dilatation, PlasticFlow Flow, double Length)
    {
        public double Mises => Trial - 3 * Moduli.Shear * Flow.Growth;

        /// <summary>1 / (3 G + H), or zero if the point is elastic.</summary>
        public double GrowthByTrial => Flow.Growth > 0 ? 1 / (3 * Moduli.Shear + Hardening) : 0;

        private double Hardening =>
            Flow.Stress.ByStrain + Flow.Stress.ByRate / Length is not 0 and var slope ? slope : LeastHardening * Moduli.Shear;
    }
}
