using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;
using static DeckTools.Tests.Turning.TurningDecks;

namespace DeckTools.Tests.Turning;

public class RigidRotationTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Turns_about_two_axes_compose(bool isExplicit)
    {
        Solution solution = Solving.Solve($"""
            {RigidBox()}
            *BOUNDARY
            900, 1, 6
            {SlowStep(isExplicit)}
            *BOUNDARY, TYPE=VELOCITY
            900, 6, 6, {Math.PI / 2 + Math.Tau}
            *END STEP
            {SlowStep(isExplicit)}
            *BOUNDARY, TYPE=VELOCITY
            900, 6, 6, 0.
            900, 4, 4, {Math.PI / 2}
            *END STEP
            """);

        // x goes to y and then to z, y to -x, and z to -y.
        var start = new Vec3(-0.5, -1, -1.5);
        (start + solution.Vector(1, "U")).ShouldBeNear(new Vec3(1, 1.5, -0.5), 1e-11);
        solution.Vector(900, "UR").Normalized().ShouldBeNear(new Vec3(1, -1, 1).Normalized(), 1e-11);
    }

    [Theory]
    [InlineData(4, "", 6.5)]
    [InlineData(6, "", 2.5)]
    [InlineData(5, Rotor + "1., 3., 3.", 8)]
    [InlineData(5, "*ORIENTATION, NAME=O\n0., 1., 0., -1., 0., 0.\n*ELEMENT, TYPE=ROTARYI, ELSET=ROTOR\n901, 900\n"
        + "*ROTARY INERTIA, ELSET=ROTOR, ORIENTATION=O\n1., 3., 3.", 6)]
    public void A_moment_spins_a_body_up_by_its_inertia(int dof, string rotor, double inertia)
    {
        Solution solution =
            Solving.Solve($"{RigidBox()}\n{rotor}\n{SlowStep(isExplicit: true)}\n*CLOAD\n900, {dof}, 10.\n*END STEP");

        solution.Node(900, $"UR{dof - 3}").ShouldBe(10 / inertia / 2, 1e-12);
    }

    [Fact]
    public void A_driven_body_reacts_with_its_inertia_about_the_reference_node() => Solving.Solve($"""
        {RigidBox(hub: "2., 0., 0.")}
        *AMPLITUDE, NAME=RAMP
        0., 0., 1., 1.
        *BOUNDARY
        900, 1, 5
        {SlowStep(isExplicit: true)}
        *BOUNDARY, TYPE=VELOCITY, AMPLITUDE=RAMP
        900, 6, 6, 1.
        *END STEP
        """).Node(900, "RM3").ShouldBe(2.5 + 6 * 4, 0.002);

    [Theory]
    [InlineData(", POSITION=CENTER OF MASS", 0)]
    [InlineData("", 0.01 * 2 / 2.5 / 2)]
    public void A_force_turns_a_body_unless_it_acts_at_the_centre_of_mass(string position, double angle) =>
        Solving.Solve($"{RigidBox(position, "2., 0., 0.")}\n{SlowStep(isExplicit: true)}\n*CLOAD\n900, 2, 0.01\n*END STEP")
            .Node(900, "UR3").ShouldBe(angle, 1e-8);

    /// <summary>The axis of a symmetric top circles its angular momentum L at the rate |L| / I₁.</summary>
    [Fact]
    public void A_free_top_precesses()
    {
        Solution solution = Solving.Solve($"""
            {RigidBox()}
            {Rotor}0., 1.5, 1.5
            *INITIAL CONDITIONS, TYPE=VELOCITY
            900, 4, 1.
            900, 6, 2.
            {SlowStep(isExplicit: true)}
            *END STEP
            """);

        var momentum = new Vec3(6.5, 0, 8);
        Vec3 axis = Placement.Rotation(Vec3.Zero, momentum, double.RadiansToDegrees(momentum.Length / 6.5)).Direction(Vec3.UnitZ);
        Vec3 turn = solution.Vector(900, "UR");
        Placement.Rotation(Vec3.Zero, turn, double.RadiansToDegrees(turn.Length)).ZAxis.ShouldBeNear(axis, 1e-4);
    }

    [Theory]
    [InlineData("900")]
    [InlineData("A")]
    public void A_rotating_velocity_spins_a_body(string nodes) => Solving.Solve($"""
        {RigidBox()}
        *INITIAL CONDITIONS, TYPE=ROTATING VELOCITY
        {nodes}, 3.
        0., 0., 0., 0., 0., 7.
        {SlowStep(isExplicit: true)}
        *END STEP
        """).Node(900, "UR3").ShouldBe(3, 1e-3);

    /// <summary>The pendulum is balanced where the weight's moment, 6 × 2 sin θ, is that of the force: 12 × 2 cos θ.</summary>
    [Fact]
    public void A_free_rotation_finds_its_balance_by_the_stiffness_of_its_lever_arms() => Solving.Solve($"""
        {RigidBox(", PIN NSET=BOB", "0., 2., 0.")}
        *NODE, NSET=BOB
        800, 0., 0., 0.
        *BOUNDARY
        900, 1, 5
        {SlowStep(isExplicit: false, increment: 1)}
        *DLOAD
        A, GRAV, 1., 0., -1., 0.
        *CLOAD
        800, 1, 12.
        *END STEP
        """).Node(900, "UR3").ShouldBe(Math.Atan(2), 1e-9);

    [Theory]
    [InlineData("TIE", -3)]
    [InlineData("PIN", 0)]
    public void A_moment_reaches_the_body_only_through_a_tied_node(string kind, double reaction)
    {
        Solution solution = Solving.Solve($"""
            {RigidBox($", {kind} NSET=END")}
            *NODE, NSET=END
            800, 4., 0., 0.
            *BOUNDARY
            900, 1, 6
            {SlowStep(isExplicit: false)}
            *CLOAD
            800, 5, 3.
            *END STEP
            """);

        solution.Node(900, "RM2").ShouldBe(reaction, 1e-12);
        solution.Messages().Contains("no effect").ShouldBe(reaction == 0);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_condition_at_another_node_turns_a_hinged_body(bool isExplicit) => Solving.Solve($"""
        {RigidBox(", PIN NSET=END")}
        {Ease}
        *NODE, NSET=END
        800, 4., 0., 0.
        *BOUNDARY
        900, 1, 5
        {SlowStep(isExplicit)}
        *BOUNDARY, AMPLITUDE=EASE
        800, 2, 2, 2.
        *END STEP
        """).Node(900, "UR3").ShouldBe(Math.PI / 6, 1e-10);

    [Fact]
    public void Without_NLGEOM_a_body_moves_along_tangents_which_gives_a_warning()
    {
        Solution solution = Solving.Solve(
            $"{RigidBox()}\n{SlowStep(isExplicit: false, isFinite: false)}\n*BOUNDARY\n900, 1, 5\n900, 6, 6, 0.2\n*END STEP");

        solution.Vector(1, "U").ShouldBeNear(new Vec3(0.2, -0.1, 0), 1e-14);
        solution.Messages().ShouldContain("has turned by 6 degrees");
    }

    [Fact]
    public void The_tangent_of_a_body_that_turns_about_three_axes_matches_differences() => JacobianTests.ShouldMatchDifferences(
        $"""
        {Block("A", 1).In3D()}
        {Material}
        *NODE
        900, 0.3, -0.2, 0.1
        *RIGID BODY, REF NODE=900, PIN NSET=A_X0
        *TRANSFORM, NSET=A_X1
        1., 2., 3., -1., 1., 0.
        {SlowStep(isExplicit: false)}
        *END STEP
        """,
        0,
        0.2);
}
