using System.Text.RegularExpressions;
using DeckTools.Geometry;
using static DeckTools.Tests.Rules.JointDeck;

namespace DeckTools.Tests.Rules;

public class FacetedGapTests
{
    private const string Rule = "faceted-gap";
    private const string GasGap = "*GAP CONDUCTANCE / 4., 0. / 0., 0.008";

    /// <summary>Conduction through both quarter rings and the joint, in series, for 100 degrees.</summary>
    private static double ExactFlow(double conductance, double gap) =>
        100 * Math.PI / 2 / ((Math.Log(2) + Math.Log((3 + gap) / (2 + gap))) / 50 + 1 / (2 * conductance));

    private static JointDeck RingsOf(string type, double gap) =>
        (new JointDeck(type, type) { Divisions = type.Contains("3D") ? (5, 6) : (7, 9) }).Rings(gap);

    [Theory]
    [InlineData("DC2D4", Pair)]
    [InlineData("DC2D8", Pair)]
    [InlineData("DC2D6", General)]
    [InlineData("DC3D8", General)]
    [InlineData("DC2D4", "*CONTACT PAIR, INTERACTION=J / B_X0, A_X1")]
    [InlineData("DC3D4", "*CONTACT PAIR, INTERACTION=J, TYPE=SURFACE TO SURFACE, ADJUST=0. / B_X0, A_X1")]
    public void Facets_that_open_a_joint_are_found_and_the_remedy_gives_the_true_flow(string type, string joint)
    {
        JointDeck deck = RingsOf(type, 0) with { Joint = joint };

        string remedy = Regex.Match(deck.Says(Rule), "the surfaces touch, .* close it with (.*?) on").Groups[1].Value;

        JointDeck mended = deck with
        {
            Joint = joint == General
                ? $"*CONTACT INITIALIZATION DATA, NAME=I, {remedy} / {General} / *CONTACT INITIALIZATION ASSIGNMENT / , , I"
                : joint.Replace(", ADJUST=0.", "").Replace("INTERACTION", $"{remedy}, INTERACTION"),
        };
        deck.HeatFlow().ShouldBeLessThan(0.9 * ExactFlow(2, 0));
        mended.HeatFlow().ShouldBe(ExactFlow(2, 0), 0.02 * ExactFlow(2, 0));
        mended.ShouldNotFire(Rule);
    }

    [Theory]
    [InlineData("DC2D4")]
    [InlineData("DC3D8")]
    public void Facets_that_cut_across_a_gap_are_found_and_the_remedy_gives_the_true_flow(string type)
    {
        JointDeck deck = RingsOf(type, 0.004) with { Property = GasGap, Joint = Pair.Replace("A_X1, B_X0", "B_X0, A_X1") };
        deck = deck with { Divisions = (deck.Divisions.B + 3, deck.Divisions.A) };

        string remedy = Regex.Match(deck.Says(Rule), @"close \d+% of the joint, .* (\*CLEARANCE.*?);").Groups[1].Value;

        JointDeck mended = deck with { Joint = $"{deck.Joint.Replace("INTERACTION", "SMALL SLIDING, INTERACTION")} / {remedy}" };
        deck.HeatFlow().ShouldBeGreaterThan(2 * ExactFlow(2, 0.004));
        mended.HeatFlow().ShouldBe(ExactFlow(2, 0.004), 0.01 * ExactFlow(2, 0.004));
        mended.ShouldNotFire(Rule);
    }

    [Theory]
    [InlineData(0.004, GasGap, 1)]
    [InlineData(0, WhenClosed + " / " + GasGap, 0)]
    public void Where_parts_move_only_a_gap_that_the_facets_close_is_found(double gap, string property, int findings) =>
        (Held.Rings(gap) with { Divisions = (9, 6), Property = property, Loads = $"{Held.Loads} / A_X0, 1, 1, 0.001" })
            .Findings(Rule).Count.ShouldBe(findings);

    [Theory]
    [InlineData("DC2D4", 0, 6, WhenClosed)]
    [InlineData("DC3D10", 0, 3, WhenClosed)]
    [InlineData("DC2D4", 0.004, 6, GasGap)]
    public void Meshes_that_match_are_fine(string type, double gap, int divisions, string property) =>
        (RingsOf(type, gap) with { Divisions = (divisions, divisions), Property = property }).ShouldNotFire(Rule);

    [Theory]
    [InlineData("DC2D8", 0.004, GasGap)]
    [InlineData("DC2D4", 0.05, "*GAP CONDUCTANCE / 4., 0. / 0., 0.2")]
    [InlineData("DC2D4", -0.03, WhenClosed)]
    [InlineData("DC2D4", 0, WhenClosed + " / *GAP CONDUCTANCE / 2., 0. / 2., 0.1")]
    [InlineData("DC2D4", 0, "*GAP CONDUCTANCE / 1.e6, 0. / 5.e5, 0.1")]
    public void An_error_that_leaves_the_heat_flow_alone_is_fine(string type, double gap, string property) =>
        (RingsOf(type, gap) with { Property = property }).ShouldNotFire(Rule);

    [Theory]
    [InlineData("DC2D4", 8, Pair)]
    [InlineData("DC2D4", 21, General)]
    [InlineData("DC2D8", 7, Pair)]
    [InlineData("DC3D8", 5, "*CONTACT PAIR, INTERACTION=J / B_X0, A_X1")]
    public void A_roller_on_a_plate_has_no_one_gap_to_state(string type, int divisions, string joint)
    {
        JointDeck rings = RingsOf(type, 0);
        JointDeck deck = rings with
        {
            PlaceA = at => rings.PlaceA(at - 0.5 * Vec3.UnitY),
            PlaceB = at => new Vec3(2 + at.X, 2 * at.Y - 1, at.Z),
            Divisions = (divisions, divisions + 2),
            Property = "*GAP CONDUCTANCE / 4., 0. / 0., 0.02",
            Joint = joint,
        };

        deck.ShouldNotFire(Rule);
        deck.ShouldNotFire("thermal-reach-too-long");
    }

    [Theory]
    [MemberData(nameof(Styles), MemberType = typeof(JointDeck))]
    public void Flat_joints_have_no_such_error(string style) => In(style).ShouldNotFire(Rule);
}
