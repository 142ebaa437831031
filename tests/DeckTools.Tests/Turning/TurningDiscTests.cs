using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;
using static DeckTools.Tests.Turning.TurningDecks;

namespace DeckTools.Tests.Turning;

public class TurningDiscTests
{
    private const string ByAngle = "*BOUNDARY, AMPLITUDE=EASE\n900, 6, 6, 1.";
    private const string ByVelocity = "*BOUNDARY, TYPE=VELOCITY\n900, 6, 6, 1.";

    [Theory]
    [InlineData(false, false, ByAngle)]
    [InlineData(true, false, ByVelocity)]
    [InlineData(false, true, ByVelocity)]
    [InlineData(true, true, ByVelocity)]
    public void The_disc_bears_the_moment_of_friction(bool isAnalytical, bool isExplicit, string drive)
    {
        Solution solution = Solving.Solve(PadOnDisc(isAnalytical, isExplicit, "", drive), Solving.AllFrames);

        double[] moments = solution.Series(2, 900, "RM3");
        moments[moments.Length / 2].ShouldBe(PadMoment, 0.0005 * PadMoment);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_work_of_the_drive_is_the_heat_that_the_bodies_store(bool isExplicit)
    {
        Solution solution = Solving.Solve(PadOnDisc(isAnalytical: false, isExplicit, "", ByVelocity));

        // Each node has an eighth of its element's capacity.
        double stored = Enumerable.Range(1, 8).Sum(node => 0.008 * solution.Node(node) + 0.64 * solution.Node(500 + node)) / 8;
        stored.ShouldBe(solution.OnJoint("SFDRTA"), 5e-10);
        stored.ShouldBe(PadMoment, 1e-4 * PadMoment);
    }

    [Theory]
    [InlineData("")]
    [InlineData(", MECHANICAL CONSTRAINT=PENALTY")]
    public void A_moment_beyond_that_of_friction_speeds_a_flywheel_up(string constraint)
    {
        string drive = $"*BOUNDARY, OP=NEW\n900, 1, 5\nA, 1, 2\n*CLOAD\n900, 6, {PadMoment + 2}";
        string deck = PadOnDisc(isAnalytical: true, isExplicit: true, Rotor + "1., 1., 2.", drive);

        Solving.Solve(deck.Replace("INTERACTION=RUB", "INTERACTION=RUB" + constraint)).Node(900, "UR3").ShouldBe(0.5, 0.004);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Friction_holds_a_disc_against_a_smaller_moment(bool isExplicit)
    {
        string drive = $"*BOUNDARY, OP=NEW\n900, 1, 5\nA, 1, 2\n*CLOAD, AMPLITUDE=EASE\n900, 6, {PadMoment / 2}";
        Solution solution = Solving.Solve(PadOnDisc(isAnalytical: true, isExplicit, Rotor + "1., 1., 2.", drive, increment: 0.5));

        solution.Node(900, "UR3").ShouldBe(0, 1e-5);
        Enumerable.Range(1, 8).Sum(node => solution.Job.Mesh.Positions[node - 1].Cross(solution.Vector(node, "RF")).Z)
            .ShouldBe(-PadMoment / 2, 2e-6);
    }

    /// <summary>The mean radius of the pad, weighted by its area, is 0.11616.</summary>
    [Fact]
    public void The_example_turns_the_work_of_its_axle_into_heat()
    {
        string deck = Solving.FixtureText("examples/brake-disc.inp").Replace("meshes/", Repository.Fixture("examples/meshes/"));
        Solution solution = Solving.Solve(deck.Replace("0.0025, 0.2", "0.0025, 0.01"));

        solution.OnJoint("SFDRTA").ShouldBe(0.4 * 5000 * 0.11616 * 0.6, 2);
        solution.Node(9001, "RM3").ShouldBe(0.4 * 5000 * 0.11616, 2);
        solution.Diagnostics.ShouldBeEmpty();
    }

    [Fact]
    public void Automatic_increments_follow_the_arc()
    {
        string deck = PadOnDisc(isAnalytical: false, isExplicit: false, "", ByVelocity.Replace("1.", "3."), increment: 1);
        Solution solution = Solving.Solve(deck.Replace("-DISPLACEMENT", "-DISPLACEMENT, DELTMX=1e6"));

        solution.OnJoint("SFDRTA").ShouldBe(3 * PadMoment, 0.01 * 3 * PadMoment);
        solution.Messages().ShouldNotContain("in one increment, so friction");
    }

    [Fact]
    public void A_leap_that_cuts_the_arc_short_gives_a_warning() =>
        Solving.Solve(PadOnDisc(isAnalytical: true, isExplicit: false, "", ByVelocity, increment: 1)).Messages()
            .ShouldContain("turns by 57 degrees in one increment");

    /// <summary>The die turns about its far end, so that it presses the middle of the block down by 2 tan θ.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_analytical_die_that_tilts_presses_by_its_lever_arm(bool isExplicit)
    {
        const string Pair = "*CONTACT PAIR, INTERACTION=SLIP\nA_Y1, DIE";
        Solution solution = Solving.Solve($"""
            {Block("A", 2)}
            {Material}
            {Ease}
            *NODE
            900, -1.5, 1.
            *SURFACE, NAME=DIE, TYPE=SEGMENTS
            START, 2., 1.
            LINE, -1., 1.
            *RIGID BODY, REF NODE=900, ANALYTICAL SURFACE=DIE
            *SURFACE INTERACTION, NAME=SLIP
            {(isExplicit ? "" : Pair)}
            *BOUNDARY
            A, 1, 1
            A_Y0, 2, 2
            900, 1, 2
            {SlowStep(isExplicit)}
            {(isExplicit ? Pair : "")}
            *BOUNDARY, AMPLITUDE=EASE
            900, 6, 6, -1e-4
            *END STEP
            """);

        solution.Node(900, "RF2").ShouldBe(-2, 0.001);
    }
}
