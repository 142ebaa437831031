using DeckTools.Solver.Core;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>
/// Hands the thickness of a plane stress block on to the current shape, for conduction and for the loads on its edges. Those go
/// by the last thickness that was handed on, and the iterations go on until it is near enough to that of the answer.
/// </summary>
internal sealed class ThicknessChange(SolidBlock block) : Term
{
    private const double Tolerance = 1e-6;

    private readonly double[] strains =
        block.Analysis.State.Shape!.ThicknessStrains ??= new double[block.Analysis.Mesh.ElementCount];

    public override Variability Variability => Variability.Nonlinear;

    /// <summary>Adds the change of a point's thickness to the derivatives of its stress and of its dissipation.</summary>
    /// <returns>The thickness over that of the section.</returns>
    public static double Follow(MaterialPoint point, bool wantsTangent)
    {
        if (wantsTangent)
        {
            Blocks.AddOuter(point.Tangent, point.Stress, point.ThicknessStrainByStrain, 1);
            Vectors.AddScaled(point.StressByTemperature, point.ThicknessStrainByTemperature, point.Stress);
            Vectors.AddScaled(point.DissipationByStrain, point.Dissipation, point.ThicknessStrainByStrain);
            point.DissipationByTemperature += point.Dissipation * point.ThicknessStrainByTemperature;
        }

        return Math.Exp(point.ThicknessStrain);
    }

    /// <summary>The solids give the trial state that this reads.</summary>
    public override void Evaluate(State state, Assembler assembler)
    {
    }

    public override void Begin(State state)
    {
        foreach (int element in block.Cells.Elements)
        {
            strains[element] = SolidIntegrand.ThicknessStrainIn(block.History.Committed(element));
        }
    }

    public override bool Revise(State state)
    {
        double largest = 0;
        foreach (int element in block.Cells.Elements)
        {
            double strain = SolidIntegrand.ThicknessStrainIn(block.History.Trial(element));
            (largest, strains[element]) = (Math.Max(largest, Math.Abs(strain - strains[element])), strain);
        }

        return largest > Tolerance;
    }
}
