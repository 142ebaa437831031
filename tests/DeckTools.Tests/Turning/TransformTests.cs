using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;
using static DeckTools.Tests.Turning.TurningDecks;

namespace DeckTools.Tests.Turning;

public class TransformTests
{
    /// <summary>The bar lies along (0.6, 0.8), and is held, and loaded or driven, along its own axes.</summary>
    [Theory]
    [InlineData(false, "*CLOAD, AMPLITUDE=EASE\nA_X1, 1, 5.", 1e-9)]
    [InlineData(false, "*BOUNDARY, AMPLITUDE=EASE\nA_X1, 1, 1, 1e-3", 1e-9)]
    [InlineData(true, "*CLOAD, AMPLITUDE=EASE\nA_X1, 1, 5.", 5e-5)]
    public void Conditions_and_loads_act_along_local_axes_and_the_output_is_global(bool isExplicit, string load, double tolerance)
    {
        Vec3 along = new(0.6, 0.8, 0), across = new(-0.8, 0.6, 0);
        Solution solution = Solving.Solve($"""
            {Block("A", 1) with { Place = at => at.X * along + at.Y * across }}
            {Material}
            {Ease}
            *TRANSFORM, NSET=A
            0.6, 0.8, 0., -0.8, 0.6, 0.
            *BOUNDARY
            A_X0, 1, 1
            1, 2, 2
            {SlowStep(isExplicit, isFinite: false)}
            {load}
            *END STEP
            """);

        new Vec3(solution.Node(2, "U1"), solution.Node(2, "U2"), 0).ShouldBeNear(1e-3 * along, 1e-3 * tolerance);
        new Vec3(solution.Node(1, "RF1"), solution.Node(1, "RF2"), 0).ShouldBeNear(-5 * along, 5 * tolerance);
    }

    [Fact]
    public void Cylindrical_axes_move_nodes_outward()
    {
        Solution solution = Solving.Solve($"""
            {Block("A", 1, new Vec3(3, 4, 0))}
            {Material}
            *TRANSFORM, NSET=A, TYPE=C
            0., 0., 0., 0., 0., 1.
            {SlowStep(isExplicit: false, isFinite: false)}
            *BOUNDARY
            A, 1, 1, 0.005
            A, 2, 2
            *END STEP
            """);

        new Vec3(solution.Node(1, "U1"), solution.Node(1, "U2"), 0).ShouldBeNear(new Vec3(0.003, 0.004, 0), 1e-15);
    }

    /// <summary>
    /// A third of a turn about the diagonal takes each axis to the next. The inertia about it is the mean of the three.
    /// </summary>
    [Theory]
    [InlineData(false, "*BOUNDARY\n900, 4, 4, 2.0943951023932", 1e-12)]
    [InlineData(true, "*CLOAD\n900, 4, 19.54768762", 1e-5)]
    public void A_shaft_turns_about_a_slanting_axis(bool isExplicit, string drive, double tolerance)
    {
        Solution solution = Solving.Solve($"""
            {RigidBox()}
            *NSET, NSET=HUB
            900
            *TRANSFORM, NSET=HUB
            1., 1., 1., 1., 0., 0.
            *BOUNDARY
            900, 1, 3
            900, 5, 6
            {SlowStep(isExplicit)}
            {drive}
            *END STEP
            """);

        solution.Vector(1, "U").ShouldBeNear(new Vec3(-1.5, -0.5, -1) - new Vec3(-0.5, -1, -1.5), tolerance);
    }

    [Theory]
    [InlineData(false, 1e-8)]
    [InlineData(true, 2e-3)]
    public void Nodes_with_local_axes_follow_a_tie_to_a_body_that_turns(bool isExplicit, double tolerance)
    {
        Solution solution = Solving.Solve($"""
            {Block("A", 2, Vec3.UnitX)}
            {Block("B", 1, default, 500)}
            {Material}
            {Ease}
            *NODE
            900, 0., 0.
            *RIGID BODY, REF NODE=900, ELSET=B
            *TRANSFORM, NSET=A, TYPE=C
            0., 0., 0., 0., 0., 1.
            *TIE, NAME=GLUE
            A_X0, B_X1
            *BOUNDARY
            900, 1, 2
            {SlowStep(isExplicit, increment: 0.1)}
            *BOUNDARY, AMPLITUDE=EASE
            900, 6, 6, {Math.PI / 2}
            *END STEP
            """);

        new Vec3(solution.Node(2, "U1"), solution.Node(2, "U2"), 0).ShouldBeNear(new Vec3(-1.5, 1.5, 0), tolerance);
    }

    [Fact]
    public void Axes_that_lean_out_of_a_plane_model_are_an_error() =>
        Solving.Attempt(
            $"{Block("A", 1)}\n{Material}\n*TRANSFORM, NSET=A\n1., 0., 1., 0., 1., 0.\n{SlowStep(isExplicit: true)}\n*END STEP")
            .ShouldFail(SolverRules.InvalidProperty, "*TRANSFORM");
}
