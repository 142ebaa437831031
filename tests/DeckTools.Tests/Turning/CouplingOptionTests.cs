using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;
using static DeckTools.Tests.Turning.TurningDecks;

namespace DeckTools.Tests.Turning;

public class CouplingOptionTests
{
    private const double HalfRoot = 0.7071067811865476;

    /// <summary>
    /// The centre of the face has a quarter of its area, and the four mid-sides a half. They are at 1/√2 of the distance of the
    /// corners, which get no weight.
    /// </summary>
    [Theory]
    [InlineData("", "LINEAR", 1 - HalfRoot)]
    [InlineData("", "QUADRATIC", 0.5)]
    [InlineData("", "CUBIC", HalfRoot - 0.5)]
    [InlineData(", INFLUENCE RADIUS=0.6", "UNIFORM", 1)]
    public void A_load_is_shared_by_area_and_distance(string radius, string method, double factorOfSides)
    {
        Solution solution = Solving.Solve(OnCube(
            $"*COUPLING, CONSTRAINT NAME=GRIP, REF NODE=900, SURFACE=A_Z1{radius}\n*DISTRIBUTING, WEIGHTING METHOD={method}",
            "*BOUNDARY\nA, 1, 3\n*CLOAD\n900, 3, -1."));

        solution.Nodal("RF3").Max().ShouldBe(0.25 / (0.25 + 0.5 * factorOfSides), 1e-9);
    }

    /// <summary>The first local axis is the global z, so the face follows its reference node that way alone.</summary>
    [Theory]
    [InlineData("*COUPLING, CONSTRAINT NAME=GRIP, REF NODE=900, SURFACE=A_Z1, ORIENTATION=UP\n*KINEMATIC\n1, 1")]
    [InlineData("*KINEMATIC COUPLING, REF NODE=900, ORIENTATION=UP\nA_Z1, 1, 1")]
    public void A_kinematic_coupling_acts_along_the_axes_of_its_orientation(string coupling)
    {
        Solution solution = Solving.Solve(OnCube(
            $"*ORIENTATION, NAME=UP\n0., 0., 1., 1., 0., 0.\n{coupling}",
            "*BOUNDARY\nA_Z0, 1, 3\n900, 1, 3, 0.001\n900, 4, 6"));

        solution.LastFrame().Elements.Named("S33").Values.ShouldAllBe(stress => Math.Abs(stress - 10) < 1e-4);
        solution.Node(900, "RF1").ShouldBe(0, 1e-9);
    }

    [Fact]
    public void The_first_spherical_axis_points_away_from_the_centre()
    {
        Solution solution = Solving.Solve(
            OnCube("*TRANSFORM, NSET=A, TYPE=S\n-1., -2., -2., -1., -2., 0.", "*BOUNDARY\nA, 1, 1, 0.003\nA, 2, 3"));

        solution.Vector(1, "U").ShouldBeNear(new Vec3(0.001, 0.002, 0.002), 1e-15);
    }

    private static string OnCube(string definitions, string loads) => $"""
        {Block("A", 2).In3D()}
        {Material}
        *NODE
        900, 0.5, 0.5, 1.
        {definitions}
        {SlowStep(isExplicit: false, isFinite: false, increment: 1)}
        {loads}
        *END STEP
        """;
}
