using System.Globalization;
using System.Text.RegularExpressions;
using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;

namespace DeckTools.Tests.Explicit;

public class SquealTests
{
    public const string Penalty = ", MECHANICAL CONSTRAINT=PENALTY";

    private const double Pressure = 1;
    private const double Distance = 1;

    [Fact]
    public void A_pad_that_slides_smoothly_makes_Coulombs_heat_without_a_warning()
    {
        Solution solution = Solving.Solve(DraggedPad(0.05));

        ShareOfCoulombsHeat(solution, 0.05).ShouldBe(1, 5e-6);
        solution.Diagnostics.ShouldBeEmpty();
    }

    [Fact]
    public void A_pad_that_chatters_gets_a_warning_with_the_heat_that_it_lacks()
    {
        Solution solution = Solving.Solve(DraggedPad(0.6));

        double lacking = 100 * (1 - ShareOfCoulombsHeat(solution, 0.6));
        Match warning = Regex.Match(solution.Messages(), @"chatter as they slide, and friction makes (\d+)% less heat");

        warning.Success.ShouldBeTrue($"{lacking}% is lacking");
        double.Parse(warning.Groups[1].Value, CultureInfo.InvariantCulture).ShouldBe(lacking, 1);
        solution.Diagnostics.ShouldHaveSingleItem().Help.ShouldContain("MECHANICAL CONSTRAINT=PENALTY");
    }

    [Fact]
    public void With_penalty_contact_it_makes_Coulombs_heat()
    {
        Solution solution = Solving.Solve(DraggedPad(0.6, Penalty));

        ShareOfCoulombsHeat(solution, 0.6).ShouldBe(1, 2e-4);
        solution.Diagnostics.ShouldBeEmpty();
    }

    [Fact]
    public void A_block_that_slides_to_a_stop_does_not_chatter() =>
        Solving.Solve(ThrownBlock("*CONTACT PAIR, INTERACTION=RUB\nA_Y0, B_Y1")).Messages().ShouldNotContain("chatter");

    internal static double ShareOfCoulombsHeat(Solution solution, double friction) =>
        solution.OnJoint("SFDRTA") / (friction * Pressure * Distance);

    /// <summary>An elastic pad of unit length, pressed on a held rail and then dragged by its back.</summary>
    internal static string DraggedPad(double friction, string constraint = "") => $"""
        {Block("A", 3, Vec3.UnitY, 500, new Vec3(1, 0.2, 1))}
        {Block("B", 2, -Vec3.UnitX, 0, new Vec3(4, 1, 1))}
        {Material.Replace("1e4, 0.", "1e4, 0.3")}
        *SURFACE INTERACTION, NAME=RUB
        *FRICTION
        {friction}
        *AMPLITUDE, NAME=EASE, DEFINITION=SMOOTH STEP
        0., 0., 2., 1.
        *BOUNDARY
        B, 1, 2
        A_Y1, 1, 1
        {Step(2)}
        *CONTACT PAIR, INTERACTION=RUB{constraint}
        A_Y0, B_Y1
        *DSLOAD, AMPLITUDE=EASE
        A_Y1, P, {Pressure}
        *END STEP
        {Step(2)}
        *BOUNDARY, AMPLITUDE=EASE
        A_Y1, 1, 1, {Distance}
        *END STEP
        """;
}
