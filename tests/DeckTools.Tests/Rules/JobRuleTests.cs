using DeckTools.Rules;
using DeckTools.Syntax;
using DeckTools.Tests.Linting;
using static DeckTools.Tests.Linting.Checking;

namespace DeckTools.Tests.Rules;

/// <summary>
/// Near misses and variants of the rules that need a whole job. Each case replaces some text in a rule's wrong example. A slash
/// stands for a line end.
/// </summary>
public class JobRuleTests
{
    private const string Static = "*STEP / *STATIC / *END STEP";
    private const string HeatStep = "*INCLUDE, INPUT=heat-step.inp";
    private const string CoupledStep = "*INCLUDE, INPUT=coupled-step.inp";
    private const string Pair = "*CONTACT PAIR, INTERACTION=JOINT / LOWER_TOP, UPPER_BOTTOM";
    private const string FacePair = "*CONTACT PAIR, INTERACTION=JOINT, TYPE=SURFACE TO SURFACE / LOWER_TOP, UPPER_BOTTOM";
    private const string General = "*CONTACT / *CONTACT INCLUSIONS, ALL EXTERIOR / *CONTACT PROPERTY ASSIGNMENT / , , JOINT";
    private const string Lost = "*INCLUDE, INPUT=lost.inp / ";
    private const string Explicit = "*DYNAMIC TEMPERATURE-DISPLACEMENT, EXPLICIT";
    private const string Coupled = "*COUPLED TEMPERATURE-DISPLACEMENT";
    private const string Edges = "*SURFACE PROPERTY ASSIGNMENT, PROPERTY=FEATURE EDGE CRITERIA / , ALL EDGES";

    [Theory]
    [InlineData("radiation-constants-missing", "*STEP,", Lost + "*STEP,")]
    [InlineData("radiation-constants-missing", "*STEP,", "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=O, STEFAN BOLTZMANN=1 / *STEP,")]
    [InlineData("radiation-constants-missing", "*STEP,", "*PHYSICAL CONSTATNS, ABSOLUTE ZERO=0, STEFAN BOLTZMANN=1 / *STEP,")]
    [InlineData("below-absolute-zero", "-40.", "0.")]
    [InlineData("below-absolute-zero", "*GAP RADIATION / 0.8, 0.6", "*GAP CONDUCTANCE")]
    [InlineData("standard-only", Explicit, "*FUTURE PROCEDURE")]
    [InlineData("mass-flow-ignored", " / 50., 0., , 5. / 50., 0.001, , 5.", "")]
    [InlineData("pressure-ignored", "9000., 1.e7", "2000., 1.e7")]
    [InlineData("pressure-ignored", HeatStep, HeatStep + " / " + Static)]
    [InlineData("pressure-ignored", HeatStep, Lost + HeatStep)]
    [InlineData("pressure-ignored", Pair, "**")]
    [InlineData("heat-generation-without-source", "*GAP HEAT", "*FRICTION / 0., 0. / 0.2, 1. / *GAP HEAT")]
    [InlineData("heat-generation-without-source", "*GAP HEAT", "*FRICTION, USER / *GAP HEAT")]
    [InlineData("heat-generation-without-source", "NAME=JOINT", "NAME=JOINT, USER")]
    [InlineData("heat-generation-without-source", CoupledStep, Static)]
    [InlineData("heat-generation-without-source", CoupledStep,
        CoupledStep + " / *STEP / " + Coupled + " / *CHANGE FRICTION, INTERACTION=JOINT / *FRICTION / 0.2 / *END STEP")]
    [InlineData("heat-split-in-general-contact", "1., 0.8", "0.9")]
    [InlineData("heat-split-in-general-contact", "1., 0.8", "1., 1.8")]
    [InlineData("heat-split-in-general-contact", ", , JOINT",
        ", , JOINT / *CONTACT FORMULATION, TYPE=PURE MASTER-SLAVE / UPPER_BOTTOM, LOWER_TOP, MASTER")]
    [InlineData("adaptive-mesh-with-kinematic-contact", "9000., 1.e7", "2000., 1.e7")]
    [InlineData("adaptive-mesh-with-kinematic-contact", ", PRESSURE", "")]
    [InlineData("unsymmetric-solver-advised", "5000., 0., 600.", "550., 0., 600.")]
    [InlineData("unsymmetric-solver-advised", "*HEAT TRANSFER", Coupled)]
    [InlineData("unsymmetric-solver-advised", "*STEP", "*STEP, UNSYMM=YES / *HEAT TRANSFER / *END STEP / *STEP")]
    [InlineData("output-unavailable", "HFL, SFDR", "HTLA, CSTRESS, SOMETHINGNEW")]
    [InlineData("output-unavailable", "*HEAT TRANSFER", "*FUTURE PROCEDURE")]
    [InlineData("thermal-property-unused", HeatStep, Lost + HeatStep)]
    [InlineData("thermal-property-unused", HeatStep, "*CONTACT PAIR, INTERACTION=JIONT / LOWER_TOP, UPPER_BOTTOM / " + HeatStep)]
    [InlineData("thermal-property-unused", HeatStep, "*CONTACT PAIR, INTERACTION=JOINT / LOWER_TOP, NOWHERE / " + HeatStep)]
    [InlineData("thermal-property-unused", HeatStep, "*CONTACT PAIR / LOWER_TOP, UPPER_BOTTOM / " + HeatStep)]
    [InlineData("thermal-property-unused", HeatStep, Pair + " / " + Static + " / " + HeatStep)]
    [InlineData("thermal-property-unused", HeatStep, Pair + " / *STEP / *FUTURE PROCEDURE / *END STEP")]
    [InlineData("node-surface-passes-no-heat", CoupledStep, Static)]
    [InlineData("node-surface-passes-no-heat", "INTERACTION=JOINT", "INTERACTION=JOINT, TIED, ADJUST=0.001")]
    [InlineData("node-surface-area", HeatStep, CoupledStep)]
    [InlineData("node-surface-area", "*INCLUDE, INPUT=joint.inp",
        "*SURFACE INTERACTION, NAME=JOINT / 0.01 / *GAP CONDUCTANCE / 1., 0. / 0., 0.001")]
    [InlineData("node-surface-on-shell", "INPUT=heat-step.inp", "INPUT=coupled-step.inp")]
    [InlineData("shell-top-in-contact-pair", "LOWER_TOP, MIDDLE_BOTTOM", "UPPER_BOTTOM, MIDDLE_BOTTOM")]
    [InlineData("shell-top-in-contact-pair", Explicit, "*DYNAMIC, EXPLICIT")]
    [InlineData("edge-contact-passes-no-heat", Edges, "**")]
    [InlineData("edge-contact-passes-no-heat", ", ALL EDGES", ", PERIMETER EDGES")]
    [InlineData("edge-contact-passes-no-heat", ", ALL EDGES", "LOWER_TOP, ALL EDGES / , NO FEATURE EDGES")]
    [InlineData("edge-contact-passes-no-heat", "*INCLUDE, INPUT=joint.inp", "*SURFACE INTERACTION, NAME=JOINT")]
    [InlineData("analytical-surface-passes-no-heat", "*INCLUDE, INPUT=joint.inp", "*SURFACE INTERACTION, NAME=JOINT")]
    [InlineData("analytical-surface-passes-no-heat", CoupledStep, Static)]
    [InlineData("analytical-surface-passes-no-heat", "*CONTACT PAIR, INTERACTION=JOINT",
        "*SURFACE INTERACTION, NAME=SMOOTH / " + General + " / *CONTACT PAIR, INTERACTION=SMOOTH")]
    [InlineData("thermal-property-unused", HeatStep,
        "*SURFACE INTERACTION, NAME=_Int-1-Prop / *GAP CONDUCTANCE / 2000., 0. / 0., 0.001 / "
        + "*CONTACT PAIR, INTERACTION=_Int-1-Prop / LOWER_TOP, UPPER_BOTTOM / " + HeatStep)]
    [InlineData("no-heat-crosses", "0., 0.0001", "5., 0.0002")]
    [InlineData("no-heat-crosses", "2000., 0.", "0., 0.")]
    [InlineData("no-heat-crosses", "TO SURFACE", "TO SURFACE, ADJUST=0.0003")]
    [InlineData("no-heat-crosses", "*GAP CONDUCTANCE / 2000., 0. / 0., 0.0001", "*GAP CONDUCTANCE, USER")]
    [InlineData("no-heat-crosses", HeatStep, Static + " / " + HeatStep)]
    [InlineData("no-heat-crosses", FacePair,
        "*CONTACT INITIALIZATION DATA, NAME=SHUT, SEARCH ABOVE=0.001 / " + General
            + " / *CONTACT INITIALIZATION ASSIGNMENT / , , SHUT")]
    [InlineData("no-heat-crosses", "CONDUCTANCE / 2000., 0. / 0., 0.0001",
        "CONDUCTANCE, PRESSURE / 2000., 0. / *SURFACE SMOOTHING, NAME=ROUND / LOWER_TOP, UPPER_BOTTOM, CIRCUMFERENTIAL, 0., 0.")]
    [InlineData("closed-gap-ambiguous", "touching-plates", "plates")]
    [InlineData("closed-gap-ambiguous", HeatStep, Static)]
    [InlineData("thermal-reach-too-long", "0., 1.", "0., 0.001 / 0., 100.")]
    [InlineData("thermal-reach-too-long", "0., 1.", "2000., 100.")]
    [InlineData("thermal-reach-too-long", "0., 1.", "2000., 100. / 0., 101.")]
    [InlineData("thermal-reach-too-long", "0., 1.", "2000., 100. / 3000., 0., 500. / 3000., 100., 500.")]
    [InlineData("thermal-reach-too-long", "0., 1.", "500., 0.001 / 500., 100.")]
    [InlineData("heat-skips-a-layer", ", ALL EXTERIOR", " / LOWER_TOP, MIDDLE_BOTTOM")]
    [InlineData("surfaces-share-nodes", "2, 4, 3, 13", "2, 4, 12, 13")]
    public void The_rule_stays_quiet(string rule, string text, string replacement) =>
        Changed(rule, text, replacement).Rules().ShouldNotContain(rule);

    [Theory]
    [InlineData(
        "radiation-constants-missing", "*STEP,", "*PHYSICAL CONSTANTS, STEFAN BOLTZMANN=1 / *STEP,", "needs absolute zero,")]
    [InlineData("below-absolute-zero", "-40.", "-40. / 1, -50.", "temperature -40 lies")]
    [InlineData("below-absolute-zero", "-40. / *STEP, UNSYMM=YES / *HEAT TRANSFER, STEADY STATE",
        "9. / *STEP / *HEAT TRANSFER / *BOUNDARY / 1, 11, 11, -5. / *END STEP / *STEP / *HEAT TRANSFER", "temperature -5 lies")]
    [InlineData("below-absolute-zero", "-40. / *STEP, UNSYMM=YES / *HEAT TRANSFER, STEADY STATE",
        "9. / *STEP / *HEAT TRANSFER / *SFILM / LOWER_TOP, F, -6., 10.", "temperature -6 lies")]
    [InlineData("below-absolute-zero", "-40. / *STEP, UNSYMM=YES / *HEAT TRANSFER, STEADY STATE",
        "9. / *STEP / *HEAT TRANSFER / *SRADIATE / LOWER_TOP, R, -7., 0.5", "temperature -7 lies")]
    [InlineData("standard-only", "*GAP CONDUCTANCE, USER", "*GAP ELECTRICAL CONDUCTANCE / 1., 0. / 0., 1.", "electrical")]
    [InlineData("standard-only", "*GAP CONDUCTANCE, USER",
        "*ELEMENT, TYPE=GAPUNIT, ELSET=G / 9, 5, 11 / *GAP, ELSET=G / 0.0002, 0., 0., 1.", "GAPUNIT")]
    [InlineData("heat-generation-without-source", "*GAP HEAT", "*FRICTION / 0., / *GAP HEAT", "coefficient is 0")]
    [InlineData("heat-generation-without-source", "*GAP HEAT", "*FRICTION, ROUGH / *GAP HEAT", "never slips")]
    [InlineData("heat-split-in-general-contact", Explicit + " / , 0.001", Coupled, "sends 0.8")]
    [InlineData("unsymmetric-solver-advised", "*END STEP", "*END STEP / " + HeatStep, "step Step-1")]
    [InlineData("unsymmetric-solver-advised", "*STEP / *HEAT TRANSFER", "*STEP, UNSYMM=NO / " + Coupled, "symmetric solver")]
    [InlineData("output-unavailable", "HFL, SFDR", "sjd, SJDTA", "SJD and SJDTA")]
    [InlineData("output-unavailable", "HFL, SFDR", "SJDE", "electrochemical")]
    [InlineData("output-unavailable", "HFL, SFDR", "WEIGHT", "generates no heat")]
    [InlineData("output-unavailable", "*HEAT TRANSFER", Coupled, "has no friction")]
    [InlineData("thermal-property-unused", HeatStep, Pair + " / " + Static, "no step has temperature")]
    [InlineData("thermal-property-unused", "*SURFACE INTERACTION, NAME=JOINT",
        "*ELEMENT, TYPE=GAPUNI, ELSET=G / 9, 3, 12 / *GAP, ELSET=G / 0.0002, 0., 1., 0.", "GAPUNI have no temperatures")]
    [InlineData("node-surface-area", "LOWER_TOP_NODES", "3, 0.01 / 4", "1 of the 2 nodes")]
    [InlineData("node-surface-area", "NODE / LOWER_TOP_NODES", "NODE, INTERNAL / LOWER_TOP_NODES, 1.", "no area")]
    [InlineData("edge-contact-passes-no-heat", ", ALL EDGES", ", NO FEATURE EDGES / LOWER_TOP, 30.", "feature edges")]
    [InlineData("edge-contact-passes-no-heat", Edges, "*ELEMENT, TYPE=B31 / 9, 5, 16", "beams")]
    [InlineData("analytical-surface-passes-no-heat", "*CONTACT PAIR, INTERACTION=JOINT / LOWER_TOP, DIE", General, "to DIE")]
    [InlineData("node-surface-area", "*CONTACT PAIR, INTERACTION=JOINT / POINTS, UPPER_BOTTOM",
        "*CONTACT / *CONTACT INCLUSIONS / POINTS, UPPER_BOTTOM / *CONTACT PROPERTY ASSIGNMENT / , , JOINT", "POINTS")]
    [InlineData("thermal-property-unused", HeatStep,
        "*SURFACE INTERACTION, NAME=SMOOTH / " + General + " / , , SMOOTH / " + HeatStep, "a later assignment")]
    [InlineData("thermal-property-unused", HeatStep,
        "*CONTACT / *CONTACT PROPERTY ASSIGNMENT / , , JOINT / " + HeatStep, "includes no surfaces")]
    [InlineData("emissivity-range", "0.8, 60.", "0.8", "not given")]
    [InlineData(
        "radiation-constants-missing", "*STEP,", "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=0, STEFAN BOLTZMANN=0 / *STEP,", "is 0")]
    [InlineData("pressure-ignored", "2000., 0.", "0., 0.", "conducts nothing")]
    [InlineData(
        "no-heat-crosses", "JOINT", "JOINT", "LOWER_TOP to UPPER_BOTTOM: the gap is 0.0002, but the table ends at 0.0001")]
    [InlineData("no-heat-crosses", "0., 0.0001", "0., 0.0002", "the table is 0 from 0.0002 on")]
    [InlineData("no-heat-crosses", "0., 0.0001", "0., 0.0001 / 0., 0.01", "the table is 0 from 0.0001 on")]
    [InlineData("no-heat-crosses", "CONDUCTANCE", "CONDUCTANCE, PRESSURE", "conducts only where it is closed")]
    [InlineData("no-heat-crosses", FacePair, General, "the gap is 0.0002")]
    [InlineData("no-heat-crosses", HeatStep, HeatStep + " / " + HeatStep, "the gap is 0.0002")]
    [InlineData("no-heat-crosses", FacePair,
        "*NODE / 21, 0., 0.04015 / 22, 0.02, 0.04015 / 23, 0.02, 0.05 / 24, 0., 0.05 / *ELEMENT, TYPE=DC2D4, ELSET=PLATES / "
        + "3, 21, 22, 23, 24 / " + General, "the gap is 0.00015")]
    [InlineData("closed-gap-ambiguous", FacePair, General, "2025 use k = 2000")]
    [InlineData("closed-gap-ambiguous", FacePair,
        "*CONTACT INITIALIZATION DATA, NAME=SHUT, SEARCH ABOVE=0.001 / " + General
            + " / *CONTACT INITIALIZATION ASSIGNMENT / , , SHUT", "is closed")]
    [InlineData("thermal-reach-too-long", FacePair, General, "a gap of 1,")]
    [InlineData("heat-skips-a-layer", "JOINT", "JOINT", "the gap of 0.0008")]
    [InlineData(
        "surfaces-share-nodes", "2, 4, 3, 13, 14", "2, 11, 12, 13, 14 / *TIE, NAME=T / LOWER_TOP, UPPER_BOTTOM", "also tied")]
    [InlineData("conductance-limits-increment", Pair, General, "about 4e-10")]
    public void The_rule_fires_once(string rule, string text, string replacement, string says) =>
        Changed(rule, text, replacement).Where(finding => finding.Rule == rule).ShouldHaveSingleItem()
            .Message.ShouldContain(says);

    [Theory]
    [InlineData("radiation-constants-missing")]
    [InlineData("standard-only")]
    public void A_fault_in_a_property_that_nothing_uses_does_not_block_a_commit(string rule) =>
        Changed(rule, Pair, "**").Single(finding => finding.Rule == rule).Severity.ShouldBe(Severity.Warning);

    [Theory]
    [InlineData("CPS4", "calculix-dialect")]
    [InlineData("DC2D4", "table-too-short")]
    public void A_one_row_table_is_for_CalculiX_where_Abaqus_could_not_heat_the_elements(string type, string rule)
    {
        const string Joint = "*SURFACE INTERACTION, NAME=JOINT\n*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR\n1.e7\n"
            + "*GAP CONDUCTANCE\n5.";
        string deck = JobIncluding("here").Replace("*INCLUDE, INPUT=here", Joint).Replace("DC2D4", type);

        FindingsOf(deck).Rules().ShouldBe([rule]);
    }

    [Fact]
    public void A_closed_shell_has_no_perimeter()
    {
        const string Tetrahedron = "*ELEMENT, TYPE=S3RT / 21, 1, 2, 3 / 22, 1, 5, 2 / 23, 2, 5, 3";
        const string Rule = "edge-contact-passes-no-heat";

        Changed(Rule, Edges, Tetrahedron).Rules().ShouldContain(Rule);
        Changed(Rule, Edges, Tetrahedron + " / 24, 3, 5, 1").Rules().ShouldNotContain(Rule);
    }

    private static List<Finding> Changed(string rule, string text, string replacement)
    {
        string deck = RuleRegistry.Find(rule).Example.Wrong;
        deck.ShouldContain(text.Replace(" / ", "\n"), Case.Sensitive);
        return FindingsOf(deck.Replace(text.Replace(" / ", "\n"), replacement.Replace(" / ", "\n")));
    }
}
