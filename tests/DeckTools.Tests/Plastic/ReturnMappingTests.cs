using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Materials;
using DeckTools.Syntax;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Plastic;

/// <summary>The law at one point.</summary>
public class ReturnMappingTests
{
    private const string Warming = "1000., 0.3, 0.\n600., 0.35, 100.";
    private const string ByTemperature = "*PLASTIC\n2., 0., 0.\n9., 0.5, 0.\n1., 0., 100.\n3., 0.2, 100.";
    private const string JohnsonCook = "*PLASTIC, HARDENING=JOHNSON COOK\n2., 5., 0.2, 1.1, 200., 20.";

    private static readonly double[] Strain = [0.01, -0.02, 0.005, 0.03, 0, 0];

    public static TheoryData<string, bool> Laws { get; } = Both(
        "",
        "*PLASTIC\n2., 0.",
        "*PLASTIC\n4., 0.\n1., 0.1",
        ByTemperature,
        ByTemperature + "\n*PLASTIC, RATE=0.001\n3., 0.\n12., 1.\n*PLASTIC, RATE=1.\n5., 0.\n20., 1.",
        ByTemperature + "\n*RATE DEPENDENT\n0.1, 5., 0.\n0.4, 3., 100.",
        ByTemperature + "\n*RATE DEPENDENT, TYPE=YIELD RATIO\n1., 0., 0.\n2., 0.2, 0.\n1., 0., 100.\n4., 0.3, 100.",
        JohnsonCook + "\n*RATE DEPENDENT, TYPE=JOHNSON COOK\n0.05, 0.001");

    [Theory]
    [MemberData(nameof(Laws))]
    public void The_derivatives_match_finite_differences(string options, bool isPlaneStress)
    {
        MaterialLaw law = LawOf($"*EXPANSION\n1e-4, 0.\n2e-4, 100.\n{PlasticDecks.Heating}\n{options}", isPlaneStress);
        double[] direction = [3, 1, isPlaneStress ? 0 : -2, 5, isPlaneStress ? 0 : 4, 0];
        double[] state = Update(law, [0.01, 0, 0, -0.01, 0, 0], 30).NewState;
        const double Step = 1e-7, Warmth = 1e4;
        MaterialPoint At(double distance) =>
            Update(law, [.. Strain.Zip(direction, (value, slope) => value + distance * slope)], 40 + Warmth * distance, state);
        (MaterialPoint at, MaterialPoint ahead, MaterialPoint behind) = (At(0), At(Step), At(-Step));

        double[] stress = Array.ConvertAll(at.StressByTemperature, slope => Warmth * slope);
        Voigt.AddProduct(stress, at.Tangent, direction, 1);
        double dissipation = Vectors.Dot(at.DissipationByStrain, direction) + Warmth * at.DissipationByTemperature;

        stress.ShouldBe([.. ahead.Stress.Zip(behind.Stress, (a, b) => (a - b) / (2 * Step))], 5e-5);
        dissipation.ShouldBe((ahead.Dissipation - behind.Dissipation) / (2 * Step), 1e-7);
    }

    [Theory]
    [InlineData("")]
    [InlineData(JohnsonCook)]
    public void Plane_stress_finds_the_thickness_strain_that_leaves_no_normal_stress(string options)
    {
        options = $"*EXPANSION\n1e-4\n{options}";
        MaterialPoint thin = Update(LawOf(options, true), Strain, 40);
        MaterialPoint wider = Update(LawOf(options, true), [Strain[0] + 1e-8, .. Strain[1..]], 40);

        MaterialPoint solid = Update(LawOf(options, false), [.. Strain[..2], thin.ThicknessStrain, .. Strain[3..]], 40);

        solid.Stress.ShouldBe(thin.Stress, 1e-10);
        thin.Stress[2].ShouldBe(0);
        thin.ThicknessStrainByStrain[0].ShouldBe((wider.ThicknessStrain - thin.ThicknessStrain) / 1e-8, 1e-7);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e-4)]
    [InlineData(1e3)]
    public void A_law_whose_slope_starts_infinite_returns_to_its_yield_surface(double overstress)
    {
        MaterialLaw law = LawOf("*PLASTIC, HARDENING=JOHNSON COOK\n2., 5., 0.1\n*RATE DEPENDENT\n40., 9.", false);
        double shear = 2 * (1 + overstress) / Math.Sqrt(3) / (1000 / 2.6);

        MaterialPoint point = Update(law, [0, 0, 0, shear, 0, 0], 0);

        double strain = law.PlasticStrainOf(point.NewState);
        double yield = (2 + 5 * Math.Pow(strain, 0.1)) * (1 + Math.Pow(strain / 40, 1.0 / 9));
        Voigt.Mises(point.Stress).ShouldBe(yield, 1e-9);
    }

    [Theory]
    [InlineData(JohnsonCook, 200, 0)]
    [InlineData(PlasticDecks.Hardening + "\n*ANNEAL TEMPERATURE\n150.", 160, 2)]
    public void A_hot_point_loses_its_hardening(string options, double temperature, double stress)
    {
        MaterialLaw law = LawOf(options, false);
        double[] hardened = Update(law, Strain, 30).NewState;

        MaterialPoint hot = Update(law, [.. Strain.Select(value => 2 * value)], temperature, hardened);

        law.PlasticStrainOf(hardened).ShouldBeGreaterThan(0.01);
        law.PlasticStrainOf(hot.NewState).ShouldBe(0);
        Voigt.Mises(hot.Stress).ShouldBe(stress, 1e-11);
    }

    [Theory]
    [InlineData(false, "", 2 + 1.0 / 11)]
    [InlineData(true, "", 2.5)]
    [InlineData(true, ", STRAIN RATE INTERPOLATION=LINEAR", 2 + 1.0 / 11)]
    public void Explicit_interpolates_between_rates_by_their_logarithm(bool isExplicit, string parameter, double stress)
    {
        Material material = Read(
            PlasticDecks.Material("*PLASTIC\n1., 0.\n*PLASTIC, RATE=1.\n2., 0.\n*PLASTIC, RATE=100.\n3., 0.")
                .Replace("NAME=M", "NAME=M" + parameter));

        new YieldStress(material.Plasticity, isExplicit).At(0, []).At(0, 10).Value.ShouldBe(stress, 1e-14);
    }

    [Theory]
    [InlineData("CAX4T")]
    [InlineData("CPS4T")]
    [InlineData("C3D20RT")]
    public void The_coupled_equations_have_their_exact_Jacobian(string type) => JacobianTests.ShouldMatchDifferences(
        $"""
        {Stack.Box("A", type, 1)}
        {PlasticDecks.Material($"*EXPANSION\n0.1\n{PlasticDecks.Heating}\n*PLASTIC, HARDENING=JOHNSON COOK\n20., 50., 0.5, 1., 3., -2.")}
        *STEP
        *COUPLED TEMPERATURE-DISPLACEMENT
        *END STEP
        """,
        -1,
        1);

    private static TheoryData<string, bool> Both(params string[] options)
    {
        TheoryData<string, bool> rows = [];
        foreach (string one in options)
        {
            rows.Add(one, false);
            rows.Add(one, true);
        }

        return rows;
    }

    private static Material Read(string material) =>
        JobReader.Read(SourceFile.FromText("test.inp", $"{Stack.Box("A", "CPE4T", 1)}\n{material}")).Sections[0].Material;

    private static MaterialLaw LawOf(string options, bool isPlaneStress) =>
        MaterialLaw.Of(Read(PlasticDecks.Material(options, Warming)), isPlaneStress, isExplicit: true);

    private static MaterialPoint Update(MaterialLaw law, double[] strain, double temperature, double[] state = null)
    {
        var point = new MaterialPoint(law.StateSize);
        strain.CopyTo(point.Strain, 0);
        state?.CopyTo(point.OldState, 0);
        var axes = (Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);
        law.Update(
            new MaterialConditions { Temperature = temperature, Axes = axes, TimeIncrement = 1, WantsTangent = true }, [point]);
        return point;
    }
}
