using System.Text;
using System.Text.Json.Nodes;
using DeckTools.Contact;
using DeckTools.Results;
using DeckTools.Rules;
using DeckTools.Syntax;

namespace DeckTools.Tests.ThermalModel;

public class UnitTests
{
    private const double Inch = 0.0254, Foot = 0.3048, Pound = 0.45359237, PoundForce = 4.4482216, Btu = 1055.056;
    private const double Psi = PoundForce / Inch / Inch;

    private static readonly Dictionary<string, DeckUnits> Systems = new()
    {
        ["m, kg, s, J, Pa"] = DeckUnits.SI,
        ["mm, tonne, s, mJ, MPa"] = new(1e-3, 1e3, 1, 1e-3, 1e6),
        ["mm, kg, s, J, MPa"] = new(1e-3, 1, 1, 1, 1e6),
        ["mm, tonne, s, J, MPa"] = new(1e-3, 1e3, 1, 1, 1e6),
        ["mm, kg, ms, J, GPa"] = new(1e-3, 1, 1e-3, 1, 1e9),
        ["mm, g, ms, mJ, MPa"] = new(1e-3, 1e-3, 1e-3, 1e-3, 1e6),
        ["micron, kg, s, pJ, MPa"] = new(1e-6, 1, 1, 1e-12, 1e6),
        ["cm, g, s, erg, dyn/cm2"] = new(1e-2, 1e-3, 1, 1e-7, 0.1),
        ["cm, g, s, cal, dyn/cm2"] = new(1e-2, 1e-3, 1, 4.1868, 0.1),
        ["m, tonne, s, kJ, kPa"] = new(1, 1e3, 1, 1e3, 1e3),
        ["m, kg, h, J, Pa"] = new(1, 1, 3600, 1, 1),
        ["m, kg, h, kJ, Pa"] = new(1, 1, 3600, 1e3, 1),
        ["mm, tonne, h, mJ, MPa"] = new(1e-3, 1e3, 3600, 1e-3, 1e6),
        ["in, lbf s2/in, s, in lbf, psi, degF"] = new(Inch, PoundForce / Inch, 1, PoundForce * Inch, Psi, 5.0 / 9),
        ["in, lb, s, Btu, psi, degF"] = new(Inch, Pound, 1, Btu, Psi, 5.0 / 9),
        ["in, lb, s, Btu, psi"] = new(Inch, Pound, 1, Btu, Psi),
        ["ft, lb, h, Btu, lbf/ft2, degF"] = new(Foot, Pound, 3600, Btu, Psi / 144, 5.0 / 9),
    };

    /// <summary>Handbook values near room temperature, and some that are changed on purpose.</summary>
    private static readonly Dictionary<string, Matter> Matters = new()
    {
        ["stainless"] = new(16.2, 8000, 500, 1.93e11),
        ["copper"] = new(398, 8960, 385, 1.17e11),
        ["titanium"] = new(6.7, 4430, 526, 1.14e11),
        ["tungsten"] = new(173, 19300, 134, 4.1e11),
        ["lead"] = new(35, 11340, 129, 1.6e10),
        ["beryllium"] = new(200, 1850, 1825, 2.87e11),
        ["diamond"] = new(2200, 3515, 509, 1.1e12),
        ["zirconia"] = new(2.2, 6050, 460, 2.1e11),
        ["uranium dioxide"] = new(3.5, 10970, 240, 2e11),
        ["concrete"] = new(1.4, 2300, 880, 3e10),
        ["epoxy"] = new(0.21, 1200, 1100, 3.2e9),
        ["gap pad"] = new(3.1, 2900, 1050, 1.2e5),
        ["water"] = new(0.6, 998, 4182, 2.2e9),
        ["air"] = new(0.026, 1.2, 1005, 1.4e5),
        ["stirred air"] = new(0.8, 1.2, 1005, 1.4e5),
        ["helium"] = new(0.15, 0.166, 5193, 1.7e5),
        ["foam"] = new(0.025, 32, 1400, 8e6),
        ["aerogel"] = new(0.013, 110, 840, 1.5e6),
        ["honeycomb"] = new(2.1, 50, 900, 5e8),
        ["steel with scaled mass"] = new(45, 7850e4, 470e-4, 2.1e11),
    };

    public static TheoryData<string> SystemNames => [.. Systems.Keys];

    public static TheoryData<string> UsualSystems => [.. Systems.Keys.Take(3), "in, lb, s, Btu, psi, degF"];

    [Theory]
    [MemberData(nameof(SystemNames))]
    public void A_consistent_deck_is_quiet_and_its_system_is_named(string name)
    {
        string deck = new TwoParts { Units = Systems[name], IsCoupled = true }.ToString();

        TwoParts.Findings(deck).Select(finding => finding.Message).ShouldBeEmpty();
        UnitEvidence.Of(TwoParts.Read(deck)).System.ShouldNotBeNull().Name.ShouldBe(name);
    }

    [Theory]
    [MemberData(nameof(UsualSystems))]
    public void No_real_material_is_odd_alone_or_beside_steel(string name)
    {
        IEnumerable<string> messages =
            from matter in Matters
            from lower in new[] { matter.Value, Matter.Steel }
            from finding in OddIn(new TwoParts { Units = Systems[name], Lower = lower, Upper = matter.Value, IsCoupled = true })
            select $"{matter.Key}: {finding.Message}";

        messages.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("m, kg, s, J, Pa")]
    [InlineData("mm, tonne, s, mJ, MPa")]
    public void A_body_that_is_made_isothermal_and_stiff_is_not_odd(string name) =>
        OddIn(new TwoParts { Units = Systems[name], Lower = new Matter(2e6, 7850, 470, 2.1e14), IsCoupled = true })
            .ShouldBeEmpty();

    /// <summary>In inches and pounds of force, this would be copper with a scaled density.</summary>
    [Fact]
    public void A_made_up_material_does_not_put_the_constant_of_SI_in_doubt() =>
        OddIn(new TwoParts { Units = DeckUnits.SI, Lower = new Matter(50, 100, 5, 1), Upper = new Matter(50, 100, 5, 1) })
            .ShouldBeEmpty();

    /// <summary>Each value in turn is written as another system would have it.</summary>
    [Theory]
    [InlineData(
        "mm, tonne, s, mJ, MPa", "m, kg, s, J, Pa", "density, specific heat, modulus, film, conductance, constant, pressure")]
    [InlineData("mm, tonne, s, mJ, MPa", "mm, kg, s, J, MPa", "density, specific heat, conductivity, conductance, constant")]
    [InlineData("m, kg, s, J, Pa", "mm, tonne, s, mJ, MPa", "density, specific heat, modulus, conductance, constant, pressure")]
    [InlineData("m, kg, s, J, Pa", "mm, kg, s, J, MPa", "conductivity, film")]
    [InlineData("mm, kg, s, J, MPa", "m, kg, s, J, Pa", "density, conductivity, modulus, film, conductance, constant, pressure")]
    [InlineData("mm, kg, ms, J, GPa", "m, kg, s, J, Pa", "density, conductivity, modulus, film, conductance, constant, pressure")]
    [InlineData(
        "in, lb, s, Btu, psi, degF", "m, kg, s, J, Pa",
        "density, specific heat, conductivity, modulus, film, conductance, constant, pressure")]
    [InlineData("in, lbf s2/in, s, in lbf, psi, degF", "in, lb, s, Btu, psi, degF", "density, specific heat, conductivity")]
    public void A_value_in_other_units_is_named_with_the_factor_that_mends_it(string system, string other, string values)
    {
        (DeckUnits right, DeckUnits wrong) = (Systems[system], Systems[other]);
        var sound = new TwoParts { Units = right, IsCoupled = true };
        foreach (string value in values.Split(", "))
        {
            double factor = SizeOf(value, wrong) / SizeOf(value, right);

            List<Diagnostic> findings = OddIn(Scaled(sound, value, 1 / factor));

            findings.ShouldNotBeEmpty(value);
            findings.ShouldAllBe(finding => finding.Message.Contains(value), value);
            string remedy = value == "constant" ? $"={Rounded(5.670374e-8 / right.StefanBoltzmann)}" : $"by {Rounded(factor)}";
            findings[0].Help.ShouldContain(remedy, Case.Sensitive, $"{value}: {findings[0].Help}");
        }
    }

    [Theory]
    [InlineData("2500, 0. => 0.0004, 0.", "write its inverse, 2500")]
    [InlineData("7850 => 7850000.", "about 1000 times too large")]
    [InlineData("470 => 0.47", "kJ/kgK, multiply it by 1000")]
    [InlineData("5.67E-08 => 5.67E8", "lost its minus")]
    [InlineData("896 => 896 / *LATENT HEAT / 390., 580, 650", "multiply this by 1000")]
    [InlineData("167 / *DENSITY / 2700 / *SPECIFIC HEAT / 896 => 0.167 / *DENSITY / 2.7e-9 / *SPECIFIC HEAT / 896e3", "other")]
    public void A_slip_in_a_deck_in_SI_has_its_own_remedy(string edit, string words)
    {
        Diagnostic finding = TwoParts.Findings(new TwoParts().With(edit)).First(one => one.Rule == "units-inconsistent");

        (finding.Message + finding.Help).ShouldContain(words);
    }

    [Fact]
    public void A_mesh_in_millimetres_with_materials_in_SI_is_named()
    {
        string inSI = new TwoParts().ToString();
        string inMillimetres = new TwoParts { Units = Systems["mm, tonne, s, mJ, MPa"] }.ToString();
        string deck = inMillimetres[..inMillimetres.IndexOf("*MATERIAL,")] + inSI[inSI.IndexOf("*MATERIAL,")..];

        TwoParts.Findings(deck).ShouldContain(finding => finding.Message.EndsWith("20 metres thick"));
    }

    [Fact]
    public void A_cryogenic_specific_heat_is_odd_only_in_a_warm_deck()
    {
        var copper = new TwoParts { Lower = new Matter(320, 8960, 0.39, 1.2e11), Upper = Matter.Steel };

        OddIn(copper).ShouldHaveSingleItem();
        TwoParts.Findings(copper.With("-273.15 => 0.", ", 20. => , 4.2")).ShouldBeEmpty();
    }

    [Fact]
    public void An_explicit_job_may_cut_its_specific_heat_to_speed_up_the_flow()
    {
        var quick = new TwoParts { Lower = Matter.Steel with { SpecificHeat = 0.47 }, IsCoupled = true };

        OddIn(quick).ShouldHaveSingleItem();
        TwoParts.Findings(quick.With(TwoParts.Coupled + " => *DYNAMIC TEMPERATURE-DISPLACEMENT, EXPLICIT"))
            .ShouldNotContain(finding => finding.Rule == "units-inconsistent");
    }

    [Fact]
    public void One_odd_insulation_does_not_make_steel_seem_to_be_in_hours()
    {
        var wool = new Matter(0.041, 229, 2.09, 1);
        var deck = new TwoParts { Lower = new Matter(53, 7850, 440, 1), Upper = wool, StefanBoltzmann = 1 };

        UnitEvidence.Of(TwoParts.Read(deck.ToString())).System.ShouldBe(UnitSystems.SI);
    }

    [Theory]
    [InlineData(1, 1, 1, 1)]
    [InlineData(10, 100, 5, 1000)]
    [InlineData(2.5e-3, 1, 1, 210000)]
    [InlineData(3.8e-11, 7850, 1.2739e-4, 2.1e11)]
    public void Made_up_values_tell_nothing(double conductivity, double density, double specificHeat, double modulus)
    {
        var matter = new Matter(conductivity, density, specificHeat, modulus);
        var toy = new TwoParts { Lower = matter, Upper = matter, Film = 2, Conductance = 0.003, StefanBoltzmann = 1 };

        OddIn(toy).ShouldBeEmpty();
        UnitEvidence.Of(TwoParts.Read(toy.ToString())).System.ShouldBeNull();
    }

    [Fact]
    public void Describe_names_the_system_in_text_in_json_and_on_the_page()
    {
        string deck = new TwoParts { Units = Systems["mm, tonne, s, mJ, MPa"] }.With("4.7E+08 => 470");
        var description = DeckDescription.Of(TwoParts.Read(deck));
        using MemoryStream json = new(), page = new();

        DescriptionJson.Write(description, json);
        DescriptionPage.Write(description, [], page);

        const string Line = "Units: they appear to be mm, tonne, s, mJ, MPa, but not every value fits";
        DescriptionText.Lines(description).ShouldContain(Line);
        Encoding.UTF8.GetString(page.ToArray()).ShouldContain(Line);
        JsonNode units = JsonNode.Parse(json.ToArray())["units"];
        ((string)units["mass"], (bool)units["consistent"]).ShouldBe(("tonne", false));
    }

    private static List<Diagnostic> OddIn(TwoParts deck) =>
        TwoParts.Findings(deck.ToString()).FindAll(finding => finding.Rule == "units-inconsistent");

    private static string Rounded(double value) => Wording.Number(double.Parse($"{value:G4}", null));

    private static double SizeOf(string value, DeckUnits units) => value switch
    {
        "density" => units.Density,
        "specific heat" => units.SpecificHeat,
        "conductivity" => units.Conductivity,
        "modulus" or "pressure" => units.Pressure,
        "constant" => units.StefanBoltzmann,
        _ => units.Conductance,
    };

    private static TwoParts Scaled(TwoParts deck, string value, double by) => value switch
    {
        "density" => deck with { Lower = deck.Lower with { Density = deck.Lower.Density * by } },
        "specific heat" => deck with { Lower = deck.Lower with { SpecificHeat = deck.Lower.SpecificHeat * by } },
        "conductivity" => deck with { Lower = deck.Lower with { Conductivity = deck.Lower.Conductivity * by } },
        "modulus" => deck with { Lower = deck.Lower with { Modulus = deck.Lower.Modulus * by } },
        "film" => deck with { Film = deck.Film * by },
        "conductance" => deck with { Conductance = deck.Conductance * by },
        "constant" => deck with { StefanBoltzmann = deck.StefanBoltzmann * by },
        _ => deck with { GreatestPressure = deck.GreatestPressure * by },
    };
}
