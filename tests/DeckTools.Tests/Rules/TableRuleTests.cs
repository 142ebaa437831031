using DeckTools.Model;
using DeckTools.Tests.Linting;
using static DeckTools.Tests.Linting.Checking;

namespace DeckTools.Tests.Rules;

/// <summary>Each case gives the lines of a table, parted by slashes, and every finding that it must give.</summary>
public class TableRuleTests
{
    [Theory]
    [InlineData("0.,0.001 / 2000.,0.", "table-order")]
    [InlineData("2000.,-0.001 / 0.,0.001", "clearance-table-start")]
    [InlineData("2000.,1e-4,20 / 0.,1e-3,20 / 3000.,1e-4,500 / 0.,1e-3,500", "clearance-table-start clearance-table-start")]
    [InlineData("2000.,0.,20. / 0.,0.001", "table-too-short")]
    [InlineData("2000.,0.,20. / 3000.,0.,500. / 4000.,0.,900.", "table-too-short")]
    [InlineData("2000.,0.,20. / 3000.,0.,500. / 0.,0.001,20. / 0.,0.001,500.", "table-order")]
    [InlineData("1.,0.,500,0 / 0.,1.,500,0 / 2.,0.,20,5 / 0.,1.,20,5", "")]
    [InlineData("1.,0.,20,5 / 0.,1.,20,5 / 2.,0.,500,0 / 0.,1.,500,0", "table-order")]
    [InlineData("1.,-0.,-40 / 0.,1.,-40 / 2.,0.,0. / 0.,1.", "")]
    [InlineData("0.,0. / 0.,0.001", "")]
    [InlineData("0.,0. / 2000.,0.001", "")]
    [InlineData("0.,0.0001 / 2000.,0.001", "clearance-table-start")]
    [InlineData("0.,2000. / 0.001,1000. / 0.002,0.", "table-columns-swapped clearance-table-start")]
    [InlineData("0.,0.02 / 0.1,0.02", "table-columns-swapped clearance-table-start")]
    [InlineData("2000.,0.,,,,, / 0.,0.001,", "")]
    [InlineData("1.,0.,,,1 / 0.,1.,,,1 / 2.,0.,,,2 / 0.,1.,,,2", "table-extra-column table-order")]
    [InlineData("2OOO.,0.5 / -1.,0.1", "invalid-number")]
    [InlineData("<k>,0.5", "")]
    [InlineData("", "table-too-short")]
    public void A_clearance_table(string rows, string expected) => Verify("*GAP CONDUCTANCE", rows, expected);

    [Theory]
    [InlineData("", "2000.", "")]
    [InlineData("", "2000.,0.,20. / 3000.,0.,500.", "")]
    [InlineData("", "0.,0. / 15.,50. / 40.,1000.", "")]
    [InlineData("", "0.,500. / 9000.,1e7", "pressure-table-start")]
    [InlineData("", "0.,2000. / 1e7,9000.", "table-columns-swapped pressure-table-start")]
    [InlineData("", "9000.,1e7 / 2000.,0.", "table-order")]
    [InlineData(", DEPENDENCIES=1", "1.,0.,,,1 / 2.,9.,,,1 / 3.,0.,,,2", "table-too-short")]
    [InlineData(", DEPENDENCIES=5", "1.,0. / 1. / 2.,9. / 1. / 3.,0. / 2. / 4.,9. / 2.", "")]
    public void A_pressure_table(string parameters, string rows, string expected) =>
        Verify("*GAP CONDUCTANCE, PRESSURE" + parameters, rows, expected);

    [Theory]
    [InlineData("1.,0. / 1.,0. / 0.,1.", "")]
    [InlineData("-0.1,1.0000001 / 1.,0. / 0.,1.", "emissivity-range emissivity-range")]
    [InlineData("1.0000001,-0.1 / 1.,0. / 0.,1.", "emissivity-range emissivity-range")]
    [InlineData("0.8,0.6 / 1.,0. / -0.1,1.", "view-factor-range")]
    [InlineData("0.8,0.6 / 0.,1. / 5.,0.5", "table-columns-swapped clearance-table-start")]
    [InlineData("0.8,0.6 / 1.,0.,0.9,0.5 / 0.,1.", "table-extra-column")]
    [InlineData("0.8,0.6", "table-too-short")]
    public void A_radiation_table(string rows, string expected) => Verify("*GAP RADIATION", rows, expected);

    [Theory]
    [InlineData("", "")]
    [InlineData("0., 1.", "")]
    [InlineData("-1., -0.1", "heat-split-range heat-split-range")]
    [InlineData("1., 0.5, 1., 1.5", "heat-split-range")]
    public void A_heat_split(string rows, string expected) => Verify("*GAP HEAT GENERATION", rows, expected);

    [Fact]
    public void An_electrical_table_has_no_column_for_mass_flow() =>
        Verify("*GAP ELECTRICAL CONDUCTANCE", "1.,0.,20.,3. / -1.,1.,20.,3.", "table-extra-column negative-conductance");

    [Fact]
    public void A_misspelled_parameter_gives_one_finding() =>
        Verify("*GAP CONDUCTANCE, PRESURE", "2000., 0.", "unknown-parameter");

    [Fact]
    public void CalculiX_takes_one_row_at_any_pressure_and_a_negative_sliding_speed()
    {
        const string Deck = "*SURFACE INTERACTION, NAME=JOINT\n*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR\n1e6\n"
            + "*GAP CONDUCTANCE\n2000., 5.\n*GAP HEAT GENERATION\n";
        static string[] RulesWith(string row) =>
            FindingsOf(Deck + row, settings: Defaults with { Dialect = Dialect.CalculiX }).Rules();

        RulesWith("0.9, 0.3, -1.").ShouldBeEmpty();
        RulesWith(", 0.3, -1.").ShouldBe(["heat-split-range"]);
        RulesWith("").ShouldBe(["invalid-value"]);
    }

    [Fact]
    public void The_message_names_the_curve_and_the_help_gives_its_missing_row()
    {
        var finding =
            FindingsOf(DeckOf("*GAP CONDUCTANCE", "2000.,0.,20. / 0.,0.001,20. / 3000.,2e-4,500. / 0.,0.001,500.")).Single();

        finding.Message.ShouldStartWith("the conductance table of JOINT at temperature 500 starts at a clearance of 0.0002");
        finding.Help.ShouldEndWith("3000, 0, 500");
        (finding.Place.Line, finding.Place.Marked).ShouldBe((5, "2e-4"));
    }

    private static string DeckOf(string keyword, string rows) =>
        $"*SURFACE INTERACTION, NAME=JOINT\n{keyword}\n{rows.Replace(" / ", "\n")}";

    private static void Verify(string keyword, string rows, string expected) =>
        string.Join(' ', FindingsOf(DeckOf(keyword, rows)).Rules()).ShouldBe(expected);
}
