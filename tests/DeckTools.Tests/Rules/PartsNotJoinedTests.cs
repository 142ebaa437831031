using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Rules;
using DeckTools.Solver;
using DeckTools.Tests.Model;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Rules.JointDeck;

namespace DeckTools.Tests.Rules;

public class PartsNotJoinedTests
{
    private const string Rule = "parts-not-joined";

    /// <summary>The nodes 2 and 3 of A lie on the nodes 10001 and 10004 of B.</summary>
    private static readonly JointDeck Squares = new() { Divisions = (1, 1), Joint = "**" };

    [Theory]
    [MemberData(nameof(Styles), MemberType = typeof(JointDeck))]
    public void Parts_that_only_touch_are_found_with_their_area(string style)
    {
        JointDeck deck = In(style) with { Joint = "**" };

        deck.Says(Rule).ShouldContain($"touch over an area of {Amounts.About(deck.Area)}, but no heat crosses it");
        deck.Apart(0.01).ShouldNotFire(Rule);
    }

    [Theory]
    [MemberData(nameof(Styles), MemberType = typeof(JointDeck))]
    public void A_pair_a_tie_or_general_contact_joins_them(string style)
    {
        foreach (string joint in new[] { Pair, "*TIE, NAME=T / B_X0, A_X1", General })
        {
            (In(style) with { Joint = joint }).ShouldNotFire(Rule);
        }
    }

    [Theory]
    [InlineData("HALF, B_X0")]
    [InlineData("B_X0, HALF")]
    public void A_surface_that_lacks_faces_is_found_with_their_share(string surfaces) =>
        (new JointDeck { Joint = $"*SURFACE, NAME=HALF / 2, S2 / *CONTACT PAIR, INTERACTION=J / {surfaces}" }).Says(Rule)
            .ShouldMatch("no heat crosses 50% of it: .* leaves that part out; .* such as S2 of element 4$");

    [Theory]
    [InlineData("*TIE, NAME=T, NO TEMPERATURE / A_X1, B_X0", "their tie has NO TEMPERATURE")]
    [InlineData("*TIE, NAME=T, NO TEMPERATURE / A_X1, B_X0 / " + General, "their tie has NO TEMPERATURE")]
    [InlineData(General + " / *CONTACT EXCLUSIONS / B_X0, A_X1", "general contact excludes it")]
    [InlineData("*CONTACT / *CONTACT INCLUSIONS / A_Y1, B_Y1", "no pair, general contact")]
    [InlineData("*CONTACT PAIR, INTERACTION=J / A_X1, B_X1 / A_X0, B_X0", "no pair, general contact")]
    [InlineData("*EQUATION / 2 / 2, 1, 1., 10001, 1, -1.", "no pair, general contact")]
    [InlineData("*MPC / BEAM, 2, 10001", "no pair, general contact")]
    [InlineData("*ELEMENT, TYPE=COH2D4 / 900, 2, 3, 10004, 10001", "no pair, general contact")]
    public void What_passes_no_heat_is_no_link(string joint, string cause) =>
        (Squares with { Joint = joint }).Says(Rule).ShouldContain(cause);

    [Theory]
    [InlineData("*EQUATION / 2 / 2, 11, 1., 10001, 11, -1. / 2 / 3, 11, 1., 10004, 11, -1.")]
    [InlineData("*MPC / TIE, 2, 10001 / TIE, 3, 10004")]
    [InlineData("*MPC, USER / 1, 2, 10001")]
    [InlineData("*ELEMENT, TYPE=DGAP / 900, 2, 10001 / 901, 3, 10004")]
    [InlineData("*ELEMENT, TYPE=DC1D2 / 900, 2, 10001")]
    [InlineData("*ELEMENT, TYPE=COH2D4T / 900, 2, 3, 10004, 10001")]
    [InlineData("*USER ELEMENT, TYPE=U1, NODES=4, COORDINATES=2 / 11 / *ELEMENT, TYPE=U1 / 900, 2, 3, 10004, 10001")]
    [InlineData("*SURFACE, NAME=N, TYPE=NODE / A_X1, 0.5 / *CONTACT PAIR, INTERACTION=J / N, B_X0")]
    [InlineData("*CONTACT / *CONTACT INCLUSIONS / B_X0, A_X1")]
    [InlineData("*TIE, NAME=T, CYCLIC SYMMETRY / A_X1, B_X0")]
    [InlineData("*TIE, NAME=T, NO TEMPERATURE / A_X1, B_X0 / " + Pair)]
    [InlineData("*ELSET, ELSET=ALL / A, B / *RIGID BODY, REF NODE=1, ELSET=ALL, ISOTHERMAL=YES")]
    [InlineData("*BOUNDARY / A_X1, 11, 11 / B_X0, 11, 11")]
    [InlineData("*INCLUDE, INPUT=lost.inp")]
    [InlineData("*NODE / 901, 1, 0 / 902, 1, 1 / 903, 1, 1 / 904, 1, 0 / *ELEMENT, TYPE=COH2D4T / 900, 901, 902, 903, 904 / "
        + "*SURFACE, NAME=ONE / 900, S3 / *SURFACE, NAME=TWO / 900, S1 / *TIE, NAME=T / ONE, A_X1 / TWO, B_X0")]
    public void Whatever_may_pass_heat_keeps_it_quiet(string joint) => (Squares with { Joint = joint }).ShouldNotFire(Rule);

    [Fact]
    public void Bodies_that_meet_at_an_edge_or_lie_in_each_other_do_not_touch()
    {
        var loose = new JointDeck("DC3D8", "DC3D4") { Joint = "**" };

        (loose with { PlaceB = point => point + new Vec3(1, 1, 0) }).ShouldNotFire(Rule);
        (loose with { PlaceB = point => point }).ShouldNotFire(Rule);
        (loose with { PlaceB = point => 0.5 * point }).ShouldNotFire(Rule);
    }

    [Theory]
    [InlineData("SPOT_A, SPOT_B", 0)]
    [InlineData("SPOT_A, B_X0", 1)]
    public void A_joint_of_two_small_surfaces_is_a_spot(string surfaces, int findings) => new JointDeck
    {
        Divisions = (6, 6),
        Joint = $"*SURFACE, NAME=SPOT_A / 6, S2 / *SURFACE, NAME=SPOT_B / 10001, S4 / *CONTACT PAIR, INTERACTION=J / {surfaces}",
    }.Findings(Rule).Count.ShouldBe(findings);

    [Fact]
    public void The_sides_of_a_crack_are_one_part() =>
        (Squares with { Joint = "*ELEMENT, TYPE=DC2D3 / 900, 3, 10003, 4" }).ShouldNotFire(Rule);

    [Theory]
    [InlineData("DC2D4", 0, 1)]
    [InlineData("DC3D4", 0, 1)]
    [InlineData("DC2D8", 0, 1)]
    [InlineData("DC2D4", 0.03, 0)]
    public void Curved_parts_touch_although_their_facets_do_not(string type, double gap, int findings)
    {
        var found = new JointDeck(type, type) { Joint = "**", Divisions = (5, 7) }.Rings(gap).Findings(Rule);

        found.Count.ShouldBe(findings);
        found.ShouldAllBe(finding => finding.Message.Contains("an area of 3.1"));
    }

    [Theory]
    [InlineData(1.05, 1)]
    [InlineData(1, 1)]
    [InlineData(1.08, 0)]
    public void A_shell_touches_with_its_thickness(double x, int findings)
    {
        JointDeck deck = new JointDeck("DC3D8", "DC3D8").Apart(2) with
        {
            Joint = $"*NODE / 901, {x}, 0, 0 / 902, {x}, 1, 0 / 903, {x}, 1, 1 / 904, {x}, 0, 1 / "
                + "*ELEMENT, TYPE=DS4, ELSET=SKIN / 900, 901, 902, 903, 904 / *SHELL SECTION, ELSET=SKIN, MATERIAL=M / 0.1, 3",
        };

        deck.Findings(Rule).Count.ShouldBe(findings);
    }

    [Fact]
    public void The_solver_does_not_repeat_the_finding()
    {
        var deck = new JointDeck { PlaceB = at => at + (1 + 1e-4 * Math.Max(0, at.Y - 0.7)) * Vec3.UnitX, Divisions = (4, 3) };
        Job job = Jobs.Read(deck.ToString());

        JobSolver.Solve(job).Messages().ShouldContain("is open by");
        JobSolver.Solve(job, new SolveOptions { Lint = Linter.Check(job) }).Messages().ShouldNotContain("is open by");
    }

    [Fact]
    public void In_CalculiX_stress_elements_conduct()
    {
        var deck = new JointDeck("C3D8", "C3D8") { Joint = "**", Property = "**" };

        deck.Findings(Rule, Dialect.CalculiX).Count.ShouldBe(1);
        deck.Findings(Rule, Dialect.Abaqus).ShouldBeEmpty();
    }

    [Theory]
    [MemberData(nameof(Styles), MemberType = typeof(JointDeck))]
    public void A_joint_that_is_open_by_a_hair_is_found_and_its_remedy_closes_it(string style)
    {
        JointDeck deck = In(style) with
        {
            PlaceB = at => at + (1 + 1e-4 * Math.Max(0, at.Y - 0.7)) * Vec3.UnitX,
            Divisions = (4, 3),
        };

        string adjust = deck.Says(Rule).Split("close it with ")[1].Split(' ')[0];

        JointDeck mended = deck with { Joint = Pair.Replace("INTERACTION", $"{adjust}, INTERACTION") };
        mended.ShouldNotFire(Rule);
        mended.HeatFlow().ShouldBe(In(style).HeatFlow(), 2e-3 * mended.HeatFlow());
    }
}
