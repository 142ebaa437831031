using DeckTools.Model;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Materials;

/// <summary>Linear thermoelasticity, σ = C(θ) (ε − εθ). It has no state, and dissipates nothing.</summary>
/// <remarks>B. A. Boley and J. H. Weiner, Theory of Thermal Stresses, Wiley, 1960.</remarks>
internal sealed class Thermoelasticity(Material material, bool isPlaneStress) : MaterialLaw
{
    private readonly HookeLaw hooke = new(material, isPlaneStress);
    private readonly ExpansionLaw? expansion = ExpansionLaw.Of(material);

    /// <summary>In plane stress: the stiffness before its condensation.</summary>
    private readonly HookeLaw? solid = isPlaneStress ? new HookeLaw(material, isPlaneStress: false) : null;

    public override int FieldCount => Math.Max(material.Elasticity!.FieldCount, material.Expansion?.FieldCount ?? 0);

    public override bool DependsOnTemperature => hooke.DependsOnTemperature || expansion is not null;

    public override bool IsLinear => !hooke.DependsOnTemperature && expansion?.DependsOnTemperature != true;

    public override void Update(in MaterialConditions conditions, ReadOnlySpan<MaterialPoint> points)
    {
        Span<double> stiffness = stackalloc double[Voigt.MatrixSize];
        Span<double> stiffnessSlope = stackalloc double[conditions.WantsTangent ? Voigt.MatrixSize : 0];
        Span<double> thermalStrain = stackalloc double[Voigt.Size];
        Span<double> thermalSlope = stackalloc double[Voigt.Size];
        Span<double> elasticStrain = stackalloc double[Voigt.Size];
        hooke.Find(conditions, stiffness, stiffnessSlope);
        expansion?.Find(conditions, thermalStrain, thermalSlope);
        foreach (MaterialPoint point in points)
        {
            point.Strain.CopyTo(elasticStrain);
            Vectors.AddScaled(elasticStrain, -1, thermalStrain);
            Voigt.Multiply(point.Stress, stiffness, elasticStrain);
            if (conditions.WantsTangent)
            {
                stiffness.CopyTo(point.Tangent);
                Voigt.Multiply(point.StressByTemperature, stiffnessSlope, elasticStrain);
                Voigt.AddProduct(point.StressByTemperature, stiffness, thermalSlope, -1);
            }
        }

        if (solid is not null)
        {
            solid.Find(conditions, stiffness, []);
            FindThicknessStrains(stiffness, thermalStrain, points);
            foreach (MaterialPoint point in points)
            {
                // A change of Poisson's ratio with temperature is left out: it would not speed the iterations.
                point.ThicknessStrainByTemperature = thermalSlope[2] - Vectors.Dot(point.ThicknessStrainByStrain, thermalSlope);
            }
        }
    }

    private static void FindThicknessStrains(
        Span<double> stiffness, ReadOnlySpan<double> thermal, ReadOnlySpan<MaterialPoint> points)
    {
        const int Normal = 2;
        Voigt.Condense(stiffness, 4);
        Voigt.Condense(stiffness, 5);
        ReadOnlySpan<double> row = stiffness.Slice(Normal * Voigt.Size, Voigt.Size);
        foreach (MaterialPoint point in points)
        {
            point.ThicknessStrain = thermal[Normal];
            for (int i = 0; i < Voigt.Size; i++)
            {
                point.ThicknessStrainByStrain[i] = i == Normal ? 0 : -row[i] / row[Normal];
                point.ThicknessStrain += point.ThicknessStrainByStrain[i] * (point.Strain[i] - thermal[i]);
            }
        }
    }
}
