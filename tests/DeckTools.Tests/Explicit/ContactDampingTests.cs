using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;

namespace DeckTools.Tests.Explicit;

public class ContactDampingTests
{
    private const string Spring = "*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR\n100.\n";

    [Theory]
    [InlineData("", 0.03)]
    [InlineData("*CONTACT DAMPING, DEFINITION=CRITICAL DAMPING FRACTION\n0.", 0)]
    [InlineData("*CONTACT DAMPING, DEFINITION=CRITICAL DAMPING FRACTION, TANGENT FRACTION=0.\n0.3", 0.3)]
    [InlineData("*CONTACT DAMPING, DEFINITION=DAMPING COEFFICIENT\n4.", 0.2)]
    public void A_rigid_block_bounces_as_a_damped_oscillator(string damping, double fraction) =>
        Solving.Solve(Bounce(damping)).Node(900, "V2").ShouldBe(0.1 * Restitution(fraction), 5e-4);

    [Fact]
    public void A_penalty_lets_the_surfaces_overlap_by_a_hundredth_of_what_the_element_yields() => Solving.Solve($"""
        {Pressed("")}
        *CONTACT PAIR, INTERACTION=RUB{SquealTests.Penalty}
        A_Y0, B_Y1
        *END STEP
        """).LastFrame().Interfaces[0].Summary.Clearance.ShouldBe(-1e-5, 1e-9);

    [Fact]
    public void Damping_of_hard_kinematic_contact_gives_a_warning() => Solving.Solve($"""
        {Pressed("*CONTACT DAMPING, DEFINITION=CRITICAL DAMPING FRACTION\n0.3")}
        *CONTACT PAIR, INTERACTION=RUB
        A_Y0, B_Y1
        *END STEP
        """).Messages().ShouldContain("this damping has no effect");

    [Fact]
    public void Negative_damping_is_refused() =>
        Solving.Attempt(Bounce("*CONTACT DAMPING, DEFINITION=DAMPING COEFFICIENT\n-4."))
            .ShouldFail(SolverRules.InvalidProperty, "*CONTACT DAMPING");

    internal static double Restitution(double fraction) => Math.Exp(-Math.PI * fraction / Math.Sqrt(1 - fraction * fraction));

    /// <summary>A rigid block of mass 1 that meets a floor of stiffness 100 with a speed of 0.1.</summary>
    internal static string Bounce(string damping) => $"""
        {Block("A", 2, 1.005 * Vec3.UnitY, 500)}
        {Block("B", 1)}
        {Material}
        *NODE
        900, 0.5, 1.5
        901, 0.5, 0.5
        *RIGID BODY, REF NODE=900, ELSET=A
        *RIGID BODY, REF NODE=901, ELSET=B
        *SURFACE INTERACTION, NAME=RUB
        {Spring}{damping}
        *INITIAL CONDITIONS, TYPE=VELOCITY
        900, 2, -0.1
        *BOUNDARY
        901, ENCASTRE
        900, XSYMM
        {Step(0.5)}
        *CONTACT PAIR, INTERACTION=RUB{SquealTests.Penalty}
        A_Y0, B_Y1
        *END STEP
        """;

    private static string Pressed(string damping) => $"""
        {Block("A", 1, Vec3.UnitY, 500)}
        {Block("B", 1)}
        {Material}
        *SURFACE INTERACTION, NAME=RUB
        {damping}
        *AMPLITUDE, NAME=EASE, DEFINITION=SMOOTH STEP
        0., 0., 1., 1.
        *BOUNDARY
        B, 1, 2
        {Step(1)}
        *DSLOAD, AMPLITUDE=EASE
        A_Y1, P, 10.
        """;
}
