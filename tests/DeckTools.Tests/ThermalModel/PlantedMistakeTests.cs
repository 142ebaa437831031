using DeckTools.Model;
using DeckTools.Syntax;

namespace DeckTools.Tests.ThermalModel;

/// <summary>Each mistake is planted in a sound deck of every form, and must be its only finding.</summary>
public class PlantedMistakeTests
{
    private const string Steady = "*HEAT TRANSFER / 5, 300 => *HEAT TRANSFER, STEADY STATE";
    private const string Cooling = "*SFILM / BACK, F, 20., 3200 / *SRADIATE / BACK, R, 20., 0.8";
    private const string Uncooled = Cooling + " => **";
    private const string Hot = "*BOUNDARY / HOT, 11, 11, 400.";
    private const string Heated = Hot + " => *CFLUX / HOT, 11, 5.";
    private const string Pair = "*CONTACT PAIR, INTERACTION=JOINT, TYPE=SURFACE TO SURFACE / LOWER_TOP, UPPER_BOTTOM";
    private const string General = "*CONTACT / *CONTACT INCLUSIONS, ALL EXTERIOR / *CONTACT PROPERTY ASSIGNMENT / , , JOINT";
    private const string Model = "*PHYSICAL => ";
    private const string NextStep = "*END STEP => *END STEP / *STEP / *HEAT TRANSFER";
    private const string Pulse = "*DSFLUX, AMPLITUDE=A / BACK, S, 1e4";
    private const string ByField = "*GAP CONDUCTANCE / 2500, 0. / 0., 0.001 => *GAP CONDUCTANCE, DEPENDENCIES=1 / "
        + "2500, 0., , , 1 / 0, 0.001, , , 1 / 5000, 0., , , 2 / 0, 0.001, , , 2";
    private const string Kelvin = "NODES, 20. => NODES, 293.15";
    private const string UserElement = Model + "*USER ELEMENT, TYPE=U1, NODES=2, COORDINATES=3 / 11 / *PHYSICAL";

    [Theory]
    [InlineData("missing-property", "*DENSITY or *SPECIFIC HEAT", "*DENSITY / 2700 / *SPECIFIC HEAT / 896 => **")]
    [InlineData("missing-property", "material HARD has no *CONDUCTIVITY", "*CONDUCTIVITY / 45 => **")]
    [InlineData("missing-property", "material HARD has no *DENSITY", "*DENSITY / 7850 => *DENSITY")]
    [InlineData(
        "missing-property", "11, of type", "SECTION, ELSET=UPPER => SECTION, ELSET=NONE",
        "*NODE / 11, => *ELSET, ELSET=NONE / *NODE / 11,")]
    [InlineData("invalid-property", "is 0", "*CONDUCTIVITY / 45 => *CONDUCTIVITY / 0., 20. / 0., 500.")]
    [InlineData("invalid-property", "some direction", "*CONDUCTIVITY / 45 => *CONDUCTIVITY, TYPE=ANISO / 45, 60, 45, 0, 0, 45")]
    [InlineData("invalid-property", "4.5 is not read", "*CONDUCTIVITY / 45 => *CONDUCTIVITY / 45., 45., 4.5")]
    [InlineData("invalid-property", "-3200 is negative", "20., 3200 => 20., -3200")]
    [InlineData("invalid-property", "580, is not above its solidus, 650", "896 => 896 / *LATENT HEAT / 3.9e5, 650, 580")]
    [InlineData("floating-body", "has no way out", Steady, Uncooled, Heated)]
    [InlineData("floating-body", "element set UPPER", Steady, Uncooled, Pair + " => **")]
    [InlineData("floating-body", "element set UPPER", Steady, Uncooled, "2500, 0. => 0., 0.", "10000, => 0.,")]
    [InlineData("floating-body", "in step Step-2", Uncooled, NextStep + ", STEADY STATE / *BOUNDARY, OP=NEW / *END STEP")]
    [InlineData("no-effect", "no degree of freedom 1", "HOT, 11, 11 => HOT, 1, 1")]
    [InlineData("no-effect", "no degree of freedom 15", "HOT, 11, 11 => HOT, 15, 15")]
    [InlineData("no-effect", "3200 is read as its sink", "F, 20., 3200 => F, 3200")]
    [InlineData("no-effect", "has no emissivity", "R, 20., 0.8 => R, 0.8")]
    [InlineData("no-effect", "*TEMPERATURE is for stress", Hot + " => *TEMPERATURE / HOT, 400.")]
    [InlineData("no-effect", "stays at 20", Uncooled, Hot + " => **")]
    [InlineData(
        "no-effect", "surface NONE is empty", "*SURFACE, NAME=BACK => *SURFACE, NAME=NONE / *SURFACE, NAME=BACK",
        "BACK, F => NONE, F")]
    [InlineData("conflicting-constraints", "400, and then 0", Hot + " => " + Hot + " / HOT, 1, 11")]
    [InlineData("conflicting-constraints", "400, and then 30", Hot + " => " + Hot + " / *BOUNDARY / LOWER_NODES, 11, 11, 30.")]
    [InlineData(
        "invalid-combination", "small sliding",
        Model + "*CLEARANCE, MAIN=UPPER_BOTTOM, SECONDARY=LOWER_TOP, VALUE=1e-4 / *PHYSICAL")]
    [InlineData("invalid-combination", "is for Abaqus/Explicit", "*SFILM => *FIXED MASS SCALING, FACTOR=100. / *SFILM")]
    [InlineData("invalid-combination", "no OP=NEW", "*SFILM => *BOUNDARY, OP=NEW / COLD, 11, 11, 30. / *SFILM")]
    [InlineData("invalid-combination", "the value 400", Hot + " => **", Model + Hot + " / *PHYSICAL")]
    [InlineData(
        "invalid-combination", "is node-based",
        "*SURFACE, NAME=BACK => *SURFACE, NAME=N, TYPE=NODE / COLD / *SURFACE, NAME=BACK", "TOP, UPPER_BOTTOM => TOP, N")]
    [InlineData(
        "table-variable-unset", "field variable 1, which the job never", ByField,
        "*SFILM => *FIELD, VARIABLE=2 / HOT, 2. / *SFILM")]
    [InlineData("table-variable-unset", "column 4", ByField, ", , ,  => , , ")]
    [InlineData("table-variable-unset", "mass flow rate, which", ByField, ", , ,  => , , ", ", DEPENDENCIES=1 => ")]
    [InlineData("initial-temperature-missing", "in element set UPPER", "UPPER_NODES, 20. => **")]
    [InlineData("doubtful-default", "absolute zero", Kelvin, "-273.15 => 0.", "F, 20. => F, 293.15", "R, 20. => R, ")]
    [InlineData(
        "doubtful-default", "whatever amplitude A", Model + "*AMPLITUDE, NAME=A / 0, 20, 300, 400 / *PHYSICAL",
        Hot + " => *BOUNDARY, AMPLITUDE=A / HOT, 11, 11")]
    [InlineData(
        "doubtful-default", "runs to 300", Model + "*AMPLITUDE, NAME=A / 0, 0, 300, 1 / *PHYSICAL",
        "*SFILM => " + Pulse + " / *SFILM", "5, 300 => 0.1")]
    [InlineData("temperature-scale-mismatch", "the sink temperature 298.15", "F, 20. => F, 298.15")]
    [InlineData("temperature-scale-mismatch", "for 20 kelvin", "-273.15 => 0.")]
    [InlineData("temperature-scale-mismatch", "for 566.3 kelvin", Kelvin, ", 20., => , 293.15,")]
    [InlineData(
        "too-few-increments", "needs 600 increments of 0.5, but INC is 100 by default, so it stops at time 50",
        "5, 300 => 0.5, 300")]
    [InlineData(
        "too-few-increments", "at least 30 increments",
        "*STEP / *HEAT TRANSFER / 5, 300 => *STEP, INC=20 / *HEAT TRANSFER, DELTMX=9 / 1, 300, , 10")]
    [InlineData("time-scale-mismatch", "in one increment", "5, 300 => , 300")]
    [InlineData("time-scale-mismatch", "the job lasts 1e-05", "5, 300 => 1e-6, 1e-5")]
    [InlineData(
        "amplitude-misses-step", "from step time 0 to 60", Model + "*AMPLITUDE, NAME=A / 300, 0, 330, 1 / *PHYSICAL",
        NextStep + " / 5, 60 / " + Pulse + " / *END STEP")]
    [InlineData(
        "amplitude-misses-step", "from total time 300 to 360",
        Model + "*AMPLITUDE, NAME=A, TIME=TOTAL TIME / 0, 1, 60, 0 / *PHYSICAL",
        NextStep + " / 5, 60 / " + Pulse + " / *END STEP")]
    [InlineData(
        "amplitude-misses-step", "from 10 to 15", Model + "*AMPLITUDE, NAME=A / 11, 0.1, 12, 1, 13, 0.1 / *PHYSICAL",
        "*BOUNDARY => *BOUNDARY, AMPLITUDE=A")]
    public void A_mistake_is_named_with_the_numbers_of_its_deck(string rule, string words, params string[] edits) =>
        ShouldBeFoundInEveryForm(form => new TwoParts(form).With(edits), rule, words);

    [Theory]
    [InlineData("missing-property", "has no *ELASTIC", "*ELASTIC / 6.9E+10, 0.3 => *PLASTIC / 2e8 / *INELASTIC HEAT FRACTION")]
    [InlineData("element-procedure-mismatch", "no element has both", "4T, ELSET => 4, ELSET|8T, ELSET => 8, ELSET")]
    [InlineData(
        "initial-temperature-missing", "thermal strain", "-DISPLACEMENT => -DISPLACEMENT, STEADY STATE",
        "896 => 896 / *EXPANSION / 2.3e-5", "UPPER_NODES, 20. => **")]
    [InlineData("plastic-heat-missing", "by 74 degrees", "896 => 896 / *PLASTIC / 2e8")]
    [InlineData(
        "invalid-combination", "one job runs in one", "*END STEP => *END STEP / *STEP / *DYNAMIC, EXPLICIT / , 1. / *END STEP")]
    public void A_mistake_of_a_coupled_deck_is_named(string rule, string words, params string[] edits) =>
        ShouldBeFoundInEveryForm(form => ThatApply(new TwoParts(form) { IsCoupled = true }, edits), rule, words);

    [Theory]
    [InlineData]
    [InlineData(Steady, "*DENSITY / 2700 / *SPECIFIC HEAT / 896 => **")]
    [InlineData("*CONDUCTIVITY / 45 => *USER MATERIAL, TYPE=THERMAL, CONSTANTS=1 / 45.")]
    [InlineData("*CONDUCTIVITY / 45 => *CONDUCTIVTY / 45")]
    [InlineData("*CONDUCTIVITY / 45 => *CONDUCTIVITY / 45, -100, 0")]
    [InlineData("*CONDUCTIVITY / 45 => **", UserElement)]
    [InlineData(Model + "*MATERIAL, NAME=UNUSED / *CONDUCTIVITY / -1. / *PHYSICAL")]
    [InlineData(Steady, Heated)]
    [InlineData(Steady, Heated, Pair + " => " + General)]
    [InlineData(
        Steady, Uncooled, Pair + " => **",
        "*SURFACE, NAME=BACK => *TIE, NAME=T / LOWER_TOP, UPPER_BOTTOM / *SURFACE, NAME=BACK")]
    [InlineData(Steady, Heated, Cooling + " => *SFILM / BACK, FNU")]
    [InlineData(Steady, Heated, Uncooled, "896 => 896 / *HEAT GENERATION")]
    [InlineData(Uncooled, Heated)]
    [InlineData(Uncooled, Hot + " => **", "UPPER_NODES, 20. => UPPER_NODES, 300.")]
    [InlineData(Hot + " => " + Hot + " / HOT, 1, 6 / HOT, 11, 11, 400.")]
    [InlineData(NextStep + " / 5, 60 / *BOUNDARY / HOT, 11, 11, 30. / *SFILM / BACK, F, 20., 0. / *END STEP")]
    [InlineData(ByField, "*SFILM => *FIELD, USER / HOT / *SFILM")]
    [InlineData(ByField, Model + "*INITIAL CONDITIONS, TYPE=FIELD / HOT, 2. / *PHYSICAL")]
    [InlineData("TEMPERATURE / LOWER_NODES, 20. / UPPER_NODES, 20. => TEMPERATURE, FILE=before.odb")]
    [InlineData("UPPER_NODES, 20. => **", Steady, NextStep + " / 5, 60 / *END STEP")]
    [InlineData("R, 20. => R, ")]
    [InlineData(Kelvin, "-273.15 => 0.", "F, 20. => F, 293.15", "R, 20. => R, 20.3")]
    [InlineData("400. => 296.")]
    [InlineData("5, 300 => 3, 300")]
    [InlineData("5, 300 => 2.3, 230")]
    [InlineData(
        Model + "*AMPLITUDE, NAME=A / 0, 0.1, 5, 1, 11, 1, 12, 1.2 / 13, 1 / *PHYSICAL",
        "*BOUNDARY => *BOUNDARY, AMPLITUDE=A")]
    [InlineData("*HEAT TRANSFER / 5, 300 => *HEAT TRANSFER, END=SS / 0.1, 300, , , 0.01")]
    [InlineData("*END STEP => *END STEP / *STEP / *HEAT TRANSFER / 1e-6, 1e-6 / *END STEP")]
    [InlineData(
        Model + "*AMPLITUDE, NAME=A, TIME=TOTAL TIME / 300, 0, 330, 1 / *PHYSICAL", "*SFILM => " + Pulse + " / *SFILM",
        NextStep + " / 5, 60 / *DSFLUX, OP=NEW, AMPLITUDE=A / BACK, S, 1e4 / *END STEP")]
    [InlineData(
        Model + "*AMPLITUDE, NAME=A / 0, 0, 1, 1, 1e6, 1 / *PHYSICAL", "*SFILM => " + Pulse + " / *SFILM", "5, 300 => 0.1")]
    public void A_near_miss_is_quiet(params string[] edits)
    {
        foreach (Form form in Enum.GetValues<Form>())
        {
            TwoParts.Findings(new TwoParts(form).With(edits)).Select(finding => finding.Message).ShouldBeEmpty($"{form}");
        }
    }

    [Theory]
    [InlineData("DC3D8, ELSET=UPPER => C3D8R, ELSET=UPPER", Severity.Error, "write TYPE=DC3D8")]
    [InlineData("*HEAT TRANSFER => " + TwoParts.Coupled, Severity.Warning, "write TYPE=C3D8T")]
    [InlineData("*HEAT TRANSFER => *COUPLED THERMAL-ELECTRICAL", Severity.Warning, "write TYPE=DC3D8E")]
    public void Elements_that_do_not_suit_the_step_get_their_twin(string edit, Severity level, string help)
    {
        Diagnostic finding = TwoParts.Findings(new TwoParts().With(edit)).ShouldHaveSingleItem();

        (finding.Rule, finding.Severity).ShouldBe(("element-procedure-mismatch", level));
        finding.Help.ShouldStartWith(help);
    }

    [Theory]
    [InlineData(Severity.Warning, "*CONDUCTIVITY / 45 => **")]
    [InlineData(Severity.Warning, "*DENSITY / 7850 => **")]
    [InlineData(Severity.Error, "*DENSITY / 7850 => **", "*DENSITY / 2700 => **")]
    public void In_calculix_a_stress_element_conducts_and_a_lack_is_an_error_only_where_it_stops(
        Severity level, params string[] edits) =>
        TwoParts.Findings(new TwoParts().With(["DC3D8 => C3D8", .. edits]), Dialect.CalculiX)
            .Single(finding => finding.Message.StartsWith("material HARD has no")).Severity.ShouldBe(level);

    [Fact]
    public void General_contact_does_not_hold_a_body_that_stands_clear() =>
        TwoParts.Findings(new TwoParts(Form.Assembly).With(
                Steady, Uncooled, Pair + " => " + General, "part=UPPER => part=UPPER / 0., 0., 0.01"))
            .ShouldHaveSingleItem().Message.ShouldContain("node UPPER-1.11");

    [Fact]
    public void A_flux_into_held_nodes_is_idle_unless_a_later_step_lets_them_go()
    {
        const string Flux = "*SFILM => *CFLUX / HOT, 11, 5. / *SFILM";

        TwoParts.Findings(new TwoParts().With(Flux)).ShouldHaveSingleItem().Message.ShouldContain("just their reaction");
        TwoParts.Findings(new TwoParts().With(Flux, NextStep + " / 5, 60 / *BOUNDARY, OP=NEW / *END STEP")).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("DC1D3 / 1, 1, 2, 3", 0.1, "is under 0.1366")]
    [InlineData("DC1D3 / 1, 1, 2, 3", 0.2, "")]
    [InlineData("DC1D2 / 1, 1, 3", 0.1, "")]
    public void Only_second_order_elements_have_a_least_increment(string element, double increment, string words)
    {
        // ρcℓ²/6k = 7850 * 470 * 0.00316228² / 270.
        string deck = $"""
            *NODE, NSET=ALL / 1, 0. / 2, 0.00158114 / 3, 0.00316228 / *ELEMENT, ELSET=BAR, TYPE={element}
            *SOLID SECTION, ELSET=BAR, MATERIAL=M / *MATERIAL, NAME=M
            *CONDUCTIVITY / 45 / *DENSITY / 7850 / *SPECIFIC HEAT / 470
            *INITIAL CONDITIONS, TYPE=TEMPERATURE / ALL, 0.
            *STEP / *HEAT TRANSFER / {increment}, 5. / *CFLUX / 1, 11, 1. / *END STEP
            """;

        List<Diagnostic> findings = TwoParts.Findings(deck.Replace(" / ", "\n"));

        findings.Count.ShouldBe(words == "" ? 0 : 1);
        findings.ShouldAllBe(finding => finding.Message.Contains(words));
    }

    /// <summary>Of edits that a bar separates, takes the one whose text the deck has.</summary>
    private static string ThatApply(TwoParts parts, string[] edits) => parts.With([.. edits.Select(edit =>
        edit.Split('|').First(one => parts.ToString().Contains(one.Split(" =>")[0].Replace(" / ", "\n"))))]);

    private static void ShouldBeFoundInEveryForm(Func<Form, string> deckOf, string rule, string words)
    {
        foreach (Form form in Enum.GetValues<Form>())
        {
            List<Diagnostic> findings = TwoParts.Findings(deckOf(form));

            string found = $"{form}: {string.Join("; ", findings.Select(one => one.Message))}";
            Diagnostic finding = findings.ShouldHaveSingleItem(found);
            finding.Rule.ShouldBe(rule, finding.Message);
            finding.Message.ShouldContain(words, Case.Sensitive, finding.Message);
            finding.Help.ShouldNotBeNullOrEmpty();
        }
    }
}
