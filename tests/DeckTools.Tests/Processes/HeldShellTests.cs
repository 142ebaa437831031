using DeckTools.Solver;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Processes;

public class HeldShellTests
{
    private static readonly string General = Solving.FixtureText("processes/held-shell-general-contact.inp");

    /// <summary>The sheet, of five temperatures, weighs 8e-4, and is a rigid body on node 900.</summary>
    private static readonly string Rigid = General
        .Replace("0.002, 3", "0.002, 5\n*NODE\n900, 0.01, 0.01, 0.\n*RIGID BODY, REF NODE=900, ELSET=SHEET")
        .Replace("SHEET_NODES, 1, 6", "900, 1, 6");

    [Fact]
    public void A_rigid_shell_conducts_as_a_held_one() => FixtureTests.ShouldMeetExpectations(Solving.Attempt(Rigid), General);

    [Theory]
    [InlineData("*CLOAD\n900, 3, -8e-4")]
    [InlineData("*DLOAD\nSHEET, GRAV, 1., 0., 0., -1.")]
    public void A_rigid_shell_has_the_mass_of_its_whole_thickness(string load)
    {
        string deck = Rigid.Replace("900, 1, 6", "900, 1, 2\n900, 4, 6").Replace(", 0.2\n", $", 0.02\n{load}\n");

        Solving.Solve(deck).Node(900, "U3").ShouldBe(-0.02 * 0.02 / 2, 2e-13);
    }

    /// <summary>The joint is closed and has no table, so only the sheet's own k / t = 2000 resists.</summary>
    [Fact]
    public void The_high_default_of_general_contact_joins_the_temperature_that_faces()
    {
        string deck =
            General.Replace("0.0012\n", "0.001\n").Replace("*GAP CONDUCTANCE\n2000., 0.\n2000., 0.0015", "*FRICTION\n0.");

        Solving.Solve(deck).LastFrame().Balance.PrescribedIn.ShouldBe(2000 * 380 * 4e-4, 0.02);
    }

    [Theory]
    [InlineData("SHEET_NODES, 1, 2")]
    [InlineData("801, 1, 6\n802, 1, 6\n803, 1, 6")]
    [InlineData("SHEET_NODES, 1, 6\n801, 3, 3, 0.001")]
    [InlineData("SHEET_NODES, 1, 6\n801, 4, 4, 0.1")]
    public void A_shell_that_could_bend_is_refused_by_name(string supports) =>
        Solving.Attempt(General.Replace("SHEET_NODES, 1, 6", supports))
            .ShouldFail(SolverRules.Unsupported, "*ELEMENT, TYPE=S4RT").Message.ShouldContain("S4RT");
}
