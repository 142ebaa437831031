using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;
using static DeckTools.Tests.Turning.TurningDecks;

namespace DeckTools.Tests.Turning;

public class CouplingTests
{
    private const string Kinematic = "*KINEMATIC";
    private const string Distributing = "*DISTRIBUTING, WEIGHTING METHOD=UNIFORM";

    [Theory]
    [InlineData(Kinematic, false, 1e-9)]
    [InlineData(Distributing, false, 2e-5)]
    [InlineData(Kinematic, true, 1e-5)]
    [InlineData(Distributing, true, 1e-5)]
    public void A_force_stretches_a_bar_evenly(string option, bool isExplicit, double tolerance)
    {
        Solution solution = Solving.Solve(Cantilever(option, isExplicit, "*CLOAD, AMPLITUDE=EASE\n900, 1, 10."));

        solution.Node(900, "U1").ShouldBe(1e-3, 1e-3 * tolerance);
        solution.LastFrame().Elements.Named("S11").Values.ShouldAllBe(stress => Math.Abs(stress - 10) < 10 * tolerance);
    }

    [Theory]
    [InlineData(Kinematic, false)]
    [InlineData(Distributing, false)]
    [InlineData(Kinematic, true)]
    [InlineData(Distributing, true)]
    public void A_force_on_a_lever_reaches_the_support_with_its_moment(string option, bool isExplicit)
    {
        Solution solution = Solving.Solve(Cantilever(option, isExplicit, "*CLOAD, AMPLITUDE=EASE\n900, 2, 1."));

        Variable reactions = solution.LastFrame().Nodes.Named("RF1");
        reactions.Indices.Zip(reactions.Values, (node, force) => force * solution.Job.Mesh.Positions[node].Y).Sum()
            .ShouldBe(1.5, isExplicit ? 0.002 : 1e-8);
    }

    /// <summary>Heat swells the coupled side by 0.01, unless it is rigid.</summary>
    [Theory]
    [InlineData(Kinematic, 0)]
    [InlineData(Kinematic + "\n1, 1", 0.01)]
    [InlineData(Distributing, 0.01)]
    public void Only_a_kinematic_coupling_in_all_directions_keeps_its_nodes_from_spreading(string option, double growth)
    {
        string deck = Cantilever(option, isExplicit: false, "*BOUNDARY\nA, 11, 11, 1.\n900, 2, 2")
            .Replace("*DENSITY", "*EXPANSION\n0.01\n*DENSITY").Replace("A_X0, 1, 2", "A_X0, 1, 1\n1, 2, 2");
        Solution solution = Solving.Solve(option == Distributing ? deck.Replace("900, 2, 2", "") : deck);

        Variable shifts = solution.LastFrame().Nodes.Named("U2");
        double[] ofSide = [.. shifts.Values.Where((_, place) => solution.Job.Mesh.Positions[shifts.Indices[place]].X == 1)];
        (ofSide.Max() - ofSide.Min()).ShouldBe(growth, 1e-9);
    }

    [Theory]
    [InlineData(Kinematic, false, 1e-8)]
    [InlineData(Distributing, false, 1e-8)]
    [InlineData(Kinematic, true, 2e-3)]
    [InlineData(Distributing, true, 2e-3)]
    public void A_coupling_swings_a_free_block_round(string option, bool isExplicit, double tolerance)
    {
        string drive = $"*BOUNDARY\n900, 1, 2\n*BOUNDARY, AMPLITUDE=EASE\n900, 6, 6, {Math.PI / 2}";
        string deck = Cantilever(option, isExplicit, drive, isFinite: true)
            .Replace("*BOUNDARY\nA_X0, 1, 2", "").Replace("\n0.5, 1.", "\n0.1, 1.");
        Solution solution = Solving.Solve(deck);

        new Vec3(solution.Node(1, "U1"), solution.Node(1, "U2"), 0).ShouldBeNear(new Vec3(2, -1, 0), tolerance);
    }

    /// <summary>The face has enough nodes for its sums to be taken in parts.</summary>
    [Fact]
    public void A_large_distributing_coupling_acts_as_a_pressure() => Solving.Solve($"""
        {Block("A", 6).In3D()}
        {Material}
        *NODE
        900, 0.5, 0.5, 2.
        *COUPLING, CONSTRAINT NAME=GRIP, REF NODE=900, SURFACE=A_Z1
        *DISTRIBUTING
        1, 3
        *BOUNDARY
        A_Z0, 1, 3
        {SlowStep(isExplicit: false, isFinite: false, increment: 1)}
        *CLOAD
        900, 3, 10.
        *END STEP
        """).LastFrame().Elements.Named("S33").Values.ShouldAllBe(stress => Math.Abs(stress - 10) < 1e-7);

    [Theory]
    [InlineData(Distributing)]
    [InlineData(Kinematic + "\n2, 3")]
    public void The_tangent_matches_differences(string option) => JacobianTests.ShouldMatchDifferences(
        $"""
        {Block("A", 1).In3D()}
        {Material}
        *NODE
        900, 1.3, 0.2, 0.1
        *COUPLING, CONSTRAINT NAME=GRIP, REF NODE=900, SURFACE=A_X1
        {option}
        {SlowStep(isExplicit: false)}
        *END STEP
        """,
        0,
        0.2);

    [Fact]
    public void Conditions_on_both_sides_that_disagree_are_an_error() =>
        Solving.Attempt(Cantilever(Distributing, isExplicit: false, "*BOUNDARY\nA_X1, 1, 1\n900, 1, 1, 0.1"))
            .ShouldFail(SolverRules.ConflictingConstraints, "*COUPLING");

    [Fact]
    public void A_coupling_of_temperatures_is_refused() =>
        Solving.Attempt(Cantilever(Kinematic + "\n11, 11", isExplicit: false, ""))
            .ShouldFail(SolverRules.Unsupported, "*COUPLING");
}
