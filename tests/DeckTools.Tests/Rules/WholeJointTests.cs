using DeckTools.Geometry;
using DeckTools.Rules;
using static DeckTools.Tests.Rules.JointDeck;

namespace DeckTools.Tests.Rules;

/// <summary>A joint that is defined twice, counts the wrong area, or has a load on its faces.</summary>
public class WholeJointTests
{
    private const string Twice = "joint-defined-twice", Area = "joint-area-mismatch", Load = "load-on-joint";
    private const string Halves = "*SURFACE, NAME=LOW / 2, S2 / *SURFACE, NAME=HIGH / 4, S2 / ";
    private const string Radiation = "*GAP RADIATION / 0.8, 0.8 / 1., 0. / 1., 0.1";
    private const string Film = "*SFILM / B_X0, F, 20., 10.";
    private const string NodePair = "*CONTACT PAIR, INTERACTION=J / A_X1, B_X0";

    [Theory]
    [MemberData(nameof(Styles), MemberType = typeof(JointDeck))]
    public void A_pair_that_is_given_both_ways_doubles_the_conductance(string style)
    {
        JointDeck deck = In(style) with { Joint = $"{Pair} / B_X0, A_X1" };

        deck.Says(Twice)
            .ShouldContain($"over an area of {Amounts.About(deck.Area)} the conductances add, to as much as 4 in place of 2");
        double doubled = (In(style) with { Property = WhenClosed.Replace("2.", "4.") }).HeatFlow();
        deck.HeatFlow().ShouldBe(doubled, 5e-8 * doubled);
    }

    [Theory]
    [InlineData(Halves + Pair + " / LOW, B_X0", "over an area of 0.5")]
    [InlineData(Halves + "*CONTACT PAIR, INTERACTION=J / B_X0, HIGH / " + Pair, "some of the same faces")]
    [InlineData("*SURFACE, NAME=N, TYPE=NODE / A_X1, 0.3 / " + NodePair + " / N, B_X0", "over an area of 1")]
    [InlineData("*SURFACE, NAME=BOTH, COMBINE=UNION / A_X1, B_X0 / " + Pair + " / BOTH, ", "over an area of 1")]
    public void The_same_faces_are_found_under_other_names(string joint, string says) =>
        new JointDeck { Joint = joint }.Says(Twice).ShouldContain(says);

    [Theory]
    [InlineData(Halves + "*CONTACT PAIR, INTERACTION=J / LOW, B_X0 / HIGH, B_X0")]
    [InlineData(Pair + " / *SURFACE INTERACTION, NAME=K / *FRICTION / 0.1 / *CONTACT PAIR, INTERACTION=K / B_X0, A_X1")]
    [InlineData(Pair + " / *SURFACE INTERACTION, NAME=K / " + Radiation + " / *CONTACT PAIR, INTERACTION=K / B_X0, A_X1")]
    [InlineData(Pair + " / " + General)]
    [InlineData("*SURFACE, NAME=P, COMBINE=UNION / A_X1, A_Y1 / *SURFACE, NAME=Q, COMBINE=UNION / A_X0, A_Y1 / "
        + "*CONTACT PAIR, INTERACTION=J / P, B_X0 / Q, B_X0")]
    public void Pairs_that_do_not_repeat_each_other_are_fine(string joint) =>
        new JointDeck { Joint = joint }.ShouldNotFire(Twice);

    [Fact]
    public void A_plane_joint_has_a_thickness_of_its_own()
    {
        var thin = new JointDeck { Property = $"0.001 / {WhenClosed}" };

        thin.Says(Area).ShouldMatch("thickness of 0.001 .* sections have 1: it counts 1000 times too little area; write 1 ");
        (thin with { Property = $"1.1 / {WhenClosed}" }).Says(Area).ShouldContain("10% too much");
        (thin with { Property = $"1.02 / {WhenClosed}" }).ShouldNotFire(Area);
        (thin with { Property = "0.001" }).ShouldNotFire(Area);
        (thin with { TypeA = "DCAX4", TypeB = "DCAX4" }).ShouldNotFire(Area);
        (thin with { TypeA = "DC3D8", TypeB = "DC3D8" }).ShouldNotFire(Area);
    }

    [Theory]
    [InlineData(0.01, "0.", "200 times too much area; give the area of one element as the fifth value: 0, , , , 0.005")]
    [InlineData(100, "0., 1., 0., 0.", "50 times too little area; .*: 0, 1., 0., 0., 50")]
    [InlineData(2, "0.", null)]
    [InlineData(0.01, "0., , , , 1.", null)]
    public void Gap_elements_need_the_area_of_their_faces(double scale, string line, string? says)
    {
        var deck = new JointDeck
        {
            Scale = scale,
            Divisions = (1, 1),
            Joint = $"*ELEMENT, TYPE=DGAP, ELSET=G / 900, 2, 10001 / 901, 3, 10004 / *GAP, ELSET=G / {line} / {WhenClosed}",
        };

        deck.AllSaidBy(Area).ShouldMatch($"{says ?? "^"}$");
    }

    [Theory]
    [InlineData("DC3D8", 0.35, "over 0.09, but the nodes that meet it count an area of 0.25, which is 2.78 times too much")]
    [InlineData("DC2D4", 0.35, "over 0.3, but the nodes that meet it count an area of 0.5, which is 67% too much")]
    [InlineData("DC2D4", 0.1, "over 0.3, but none of its nodes meets it")]
    public void A_secondary_that_overhangs_counts_whole_nodes(string type, double start, string says)
    {
        var offset = new Vec3(1, start, type == "DC3D8" ? start : 0);
        var deck = new JointDeck(type, type) { PlaceB = point => 0.3 * point + offset, Joint = NodePair };

        deck.Says(Area).ShouldContain(says);
        (deck with { Joint = Pair }).ShouldNotFire(Area);
        (deck with { Joint = NodePair.Replace("A_X1, B_X0", "B_X0, A_X1") }).ShouldNotFire(Area);
    }

    [Theory]
    [MemberData(nameof(Styles), MemberType = typeof(JointDeck))]
    public void A_film_inside_a_joint_is_found_with_its_conductance(string style)
    {
        JointDeck deck = In(style) with { Loads = Film };

        foreach (string joint in new[] { Pair, NodePair, General, "*TIE, NAME=T / B_X0, A_X1" })
        {
            (deck with { Joint = joint }).Says(Load)
                .ShouldContain($"an area of {Amounts.About(deck.Area)} loses {Amounts.About(10 * deck.Area)} per degree");
        }

        (deck with { Loads = Film.Replace("B_X0", "B_Y1"), Joint = General }).ShouldNotFire(Load);
    }

    [Theory]
    [InlineData("*SRADIATE / A_X1, R, 20., 0.8", Radiation, 1)]
    [InlineData("*SRADIATE / A_X1, R, 20., 0.8", "*GAP RADIATION / 0.8, 0.8 / 0.6, 0. / 0.6, 0.1", 0)]
    [InlineData(Film, "*GAP CONDUCTANCE / 2., 0. / 0., 0.1", 1)]
    [InlineData(Film, "*GAP CONDUCTANCE / 2., 0. / 0., 0.01", 0)]
    [InlineData(Film, Radiation, 0)]
    public void In_an_open_gap_it_depends_on_what_crosses(string load, string property, int findings) =>
        new JointDeck { Loads = load, Property = property }.Apart(0.02).Findings(Load).Count.ShouldBe(findings);

    [Fact]
    public void A_film_is_fine_where_the_joint_may_open_or_does_not_reach()
    {
        JointDeck held = Held with { Loads = $"{Held.Loads} / {Film}" };

        held.Findings(Load).Count.ShouldBe(1);
        (held with { Loads = $"{held.Loads} / *BOUNDARY / B_X1, 1, 1, 0.1" }).ShouldNotFire(Load);
        new JointDeck { Loads = Film.Replace("10.", "0.") }.ShouldNotFire(Load);
        new JointDeck { Loads = "*DSFLUX / B_X0, S, 10." }.ShouldNotFire(Load);
        new JointDeck { Loads = "*FILM / 4, F2, 20., 10.", PlaceB = at => at + new Vec3(1, -0.4, 0) }.ShouldNotFire(Load);
    }

    [Fact]
    public void A_film_that_carries_over_is_reported_once() =>
        new JointDeck { Loads = $"{Film} / *END STEP / *STEP / *HEAT TRANSFER, STEADY STATE" }.Findings(Load).Count.ShouldBe(1);
}
