using DeckTools.Geometry;
using DeckTools.Solver;
using static DeckTools.Tests.Contact.Joints;
using static DeckTools.Tests.Solver.StepTests;

namespace DeckTools.Tests.Solver;

/// <summary>Surfaces that start inside each other by more than their facets' size.</summary>
public class OverclosureTests
{
    private const string Properties =
        "*MATERIAL, NAME=M\n*CONDUCTIVITY\n1.\n*SURFACE INTERACTION, NAME=J\n*GAP CONDUCTANCE, PRESSURE\n4., 0.\n4., 1.\n";

    private static readonly string Ends = SteadyStep("*BOUNDARY\nA_X0, 11, 11, 1.\nB_X1, 11, 11");

    [Theory]
    [InlineData("DC2D4", 20, SurfaceToSurface, 0.3)]
    [InlineData("DC2D4", 20, SurfaceToSurface, 0.8)]
    [InlineData("DC2D8", 20, "", 0.3)]
    [InlineData("DC3D4", 7, SurfaceToSurface, 0.3)]
    [InlineData("DC3D8", 7, "", 0.3)]
    public void An_interference_of_several_facets_is_closed(string type, int divisions, string kind, double depth)
    {
        Solution solution = Solving.Solve(
            $"{Body('A', type, divisions)}\n{Body('B', type, divisions, 1 - depth)}\n{Properties}{Pair(kind)}\n{Ends}");

        solution.Diagnostics.ShouldBeEmpty();
        Summary(solution).Conduction.ShouldBe(1 / (1 + 0.25 + 1), 5e-10);
    }

    /// <summary>With each body held at one temperature, the heat is k ΔT times the area of the tilted face.</summary>
    [Theory]
    [InlineData(SurfaceToSurface, "A_X1, B_X0")]
    [InlineData("", "A_X1, B_X0")]
    [InlineData(SurfaceToSurface, "A_X1, SKIN")]
    public void A_joint_that_is_deep_only_in_part_conducts_all_over(string kind, string surfaces)
    {
        Solution solution = Solving.Solve($"{Wedge(0.2)}*SURFACE, NAME=SKIN\nB,\n{Properties}{Pair(kind, surfaces)}\n"
            + SteadyStep("*BOUNDARY\nA, 11, 11, 1.\nB, 11, 11"));

        solution.Diagnostics.ShouldBeEmpty();
        Summary(solution).Conduction.ShouldBe(4 * Math.Sqrt(1 + 0.2 * 0.2), 1e-9);
    }

    [Fact]
    public void A_tie_holds_an_interference_of_several_facets()
    {
        Solution solution = Solving.Solve(
            $"{Body('A', "DC2D4", 20)}\n{Body('B', "DC2D4", 13, 0.7)}\n{Properties}*TIE, NAME=T, ADJUST=NO\nA_X1, B_X0\n{Ends}");

        solution.Diagnostics.ShouldBeEmpty();
        solution.Node(10_001).ShouldBe(0.5, 5e-10);
    }

    [Theory]
    [InlineData(0.0005)]
    [InlineData(0.01)]
    public void An_analytical_die_that_starts_inside_a_fine_mesh_squeezes_it(double interference)
    {
        Solution solution = Solving.Solve(UnderDie(interference));

        solution.Diagnostics.ShouldBeEmpty();
        Summary(solution).Pressure.ShouldBe(1e4 * interference, interference);
    }

    [Fact]
    public void An_analytical_die_that_starts_through_most_of_a_body_is_warned_of() =>
        Solving.Solve(UnderDie(0.7)).Messages().ShouldContain("too deep");

    [Theory]
    [InlineData(1.6, "*CONTACT PAIR, INTERACTION=J\nA_X1, B_X0", "much of their thickness")]
    [InlineData(0.2, "*CONTACT\n*CONTACT INCLUSIONS, ALL EXTERIOR\n*CONTACT PROPERTY ASSIGNMENT\n, , J", "*CONTACT PAIR")]
    public void An_overclosure_that_is_not_paired_is_warned_of(double depth, string contact, string help) =>
        Solving.Solve($"{Wedge(depth)}{Properties}{contact}\n{Ends}").Diagnostics
            .Single(warning => warning.Message.Contains("too deep", StringComparison.Ordinal)).Help.ShouldContain(help);

    [Theory]
    [InlineData("A_X0, B_X1")]
    [InlineData("A_X0, A_X1")]
    public void The_far_sides_of_bodies_are_no_overclosure(string surfaces)
    {
        Solution solution = Solving.Solve(
            $"{Body('A', "DC2D4", 20)}\n{Body('B', "DC2D4", 13, 1)}\n{Properties}{Pair(surfaces: surfaces)}\n{Ends}");

        Summary(solution).Status.ShouldBe(InterfaceStatus.Unpaired);
        solution.Messages().ShouldNotContain("too deep");
    }

    /// <summary>A square that touches a taller body at its bottom corner, and is that deep in it at the top.</summary>
    private static string Wedge(double depth) => $"""
        {Body('A', "DC2D4", 20, p => p with { X = p.X + depth * p.Y })}
        {Body('B', "DC2D4", 30, p => new Vec3(1 + p.X, 2 * p.Y - 0.5, 0))}

        """;

    private static InterfaceSummary Summary(Solution solution) => solution.LastFrame().Interfaces[0].Summary;

    /// <summary>A strip of unit height and a modulus of 10,000, whose facets are 0.002 wide, under a held flat die.</summary>
    private static string UnderDie(double interference) => $"""
        {Explicit.ExplicitDecks.Block("A", 5, size: new Vec3(0.01, 1, 1))}
        {Explicit.ExplicitDecks.Material}
        *NODE
        900, 0., 2.
        *SURFACE, NAME=DIE, TYPE=SEGMENTS
        START, 2., {1 - interference}
        LINE, -1., {1 - interference}
        *RIGID BODY, REF NODE=900, ANALYTICAL SURFACE=DIE
        *SURFACE INTERACTION, NAME=J
        *CONTACT PAIR, INTERACTION=J
        A_Y1, DIE
        *BOUNDARY
        900, 1, 6
        A_Y0, 1, 2
        A, 11, 11
        *STEP
        *COUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE
        *END STEP
        """;
}
