using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Materials;

/// <summary>
/// An isotropic law in plane stress. Newton's method, within a bracket, finds the thickness strain at which σ₃₃ is zero, and
/// static condensation then takes it out of the derivatives. The state is the law's, then the last thickness strain plus those in
/// the plane.
/// </summary>
/// <remarks>E. A. de Souza Neto, D. Perić and D. R. J. Owen, Computational Methods for Plasticity, Wiley, 2008.</remarks>
internal sealed class PlaneStress(MaterialLaw law) : MaterialLaw
{
    private const int Normal = 2;
    private const int MaxIterations = 100;
    private const double Tolerance = 1e-12;
    private const double Rounding = 1e-15;

    public override int StateSize => law.StateSize + 1;

    public override int FieldCount => law.FieldCount;

    public override double HeatFraction => law.HeatFraction;

    public override bool DependsOnTemperature => law.DependsOnTemperature;

    public override bool IsLinear => law.IsLinear;

    public override double PlasticStrainOf(ReadOnlySpan<double> state) => law.PlasticStrainOf(state);

    public override void Update(in MaterialConditions conditions, ReadOnlySpan<MaterialPoint> points)
    {
        MaterialConditions withTangent = conditions with { WantsTangent = true };
        foreach (MaterialPoint point in points)
        {
            double inPlane = point.Strain[0] + point.Strain[1];

            // Flow keeps the volume, so the last change of volume is a good guess.
            point.Strain[Normal] = point.OldState[^1] - inPlane;
            FindThicknessStrain(withTangent, point);
            point.ThicknessStrain = point.Strain[Normal];
            point.NewState[^1] = point.ThicknessStrain + inPlane;
            Condense(point);
        }
    }

    private static void Condense(MaterialPoint point)
    {
        double pivot = point.Tangent[Normal * (Voigt.Size + 1)];
        double[] byStrain = point.ThicknessStrainByStrain;
        for (int i = 0; i < Voigt.Size; i++)
        {
            byStrain[i] = -point.Tangent[Normal * Voigt.Size + i] / pivot;
        }

        point.ThicknessStrainByTemperature = -point.StressByTemperature[Normal] / pivot;

        // The tangent is symmetric, so its row serves as its column. Each of these also clears its own normal component.
        point.DissipationByTemperature -= point.DissipationByStrain[Normal] * point.StressByTemperature[Normal] / pivot;
        Vectors.AddScaled(point.Stress, point.Stress[Normal], byStrain);
        Vectors.AddScaled(point.StressByTemperature, point.StressByTemperature[Normal], byStrain);
        Vectors.AddScaled(point.DissipationByStrain, point.DissipationByStrain[Normal], byStrain);
        Voigt.Condense(point.Tangent, Normal);
        byStrain[Normal] = 0;
    }

    private void FindThicknessStrain(in MaterialConditions conditions, MaterialPoint point)
    {
        (double low, double high) = (double.NegativeInfinity, double.PositiveInfinity);
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            law.Update(conditions, [point]);
            (double strain, double stress) = (point.Strain[Normal], point.Stress[Normal]);
            double step = -stress / Math.Abs(point.Tangent[Normal * (Voigt.Size + 1)]);
            if (!(Math.Abs(stress) > Tolerance * Voigt.Mises(point.Stress) && Math.Abs(step) > Rounding * Math.Abs(strain)))
            {
                return;
            }

            (low, high) = stress < 0 ? (strain, high) : (low, strain);
            point.Strain[Normal] = strain + step > low && strain + step < high ? strain + step : (low + high) / 2;
        }
    }
}
