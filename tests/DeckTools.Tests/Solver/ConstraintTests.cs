using DeckTools.Geometry;
using DeckTools.Solver;
using static DeckTools.Tests.Solver.ElementTests;

namespace DeckTools.Tests.Solver;

public class ConstraintTests
{
    /// <summary>Three loose links of unit conductance: 1-2, 3-4 and 5-6.</summary>
    private const string Links = """
        *NODE
        1, 0.
        2, 1.
        3, 2.
        4, 3.
        5, 4.
        6, 5.
        *ELEMENT, TYPE=DC1D2, ELSET=BARS
        1, 1, 2
        2, 3, 4
        3, 5, 6
        *SOLID SECTION, ELSET=BARS, MATERIAL=M
        *MATERIAL, NAME=M
        *CONDUCTIVITY
        1.

        """;

    [Theory]
    [InlineData("*EQUATION\n2\n2, 11, 1., 3, 11, -1.\n2\n5, 11, 2., 4, 11, -2.")]
    [InlineData("*MPC\nTIE, 2, 3\nTIE, 3, 2\nTIE, 4, 5\nTIE, 4, 5")]
    public void Constraints_join_links_in_series_even_if_they_repeat(string constraints)
    {
        Solution solution = Solve(constraints, "1, 11, 11, 30.\n6, 11, 11, 0.");

        Enumerable.Range(2, 4).Select(node => solution.Node(node)).ShouldBe([20, 20, 10, 10], 1e-12);
        solution.Node(1, "RFL11").ShouldBe(10, 1e-12);
    }

    [Fact]
    public void A_chain_of_equations_hands_its_heat_to_the_prescribed_node()
    {
        Solution solution = Solve("*MPC\nTIE, 1, 3\nTIE, 3, 5", "1, 11, 11, 30.\n2, 11, 11\n4, 11, 11\n6, 11, 11");

        (solution.Node(5), solution.Node(1, "RFL11")).ShouldBe((30, 90));
    }

    [Fact]
    public void An_equation_that_does_not_conserve_heat_has_its_own_line_in_the_balance()
    {
        Solution solution = Solve("*EQUATION\n2\n3, 11, 1., 2, 11, -2.", "1, 11, 11, 30.\n4, 11, 11\n5, 11, 11");

        // The energy (30 - θ)² + (2θ)² is least at θ = 6.
        solution.Node(3).ShouldBe(12, 1e-12);
        solution.LastFrame().Balance.Constraints.ShouldBe(-12, 1e-12);
        solution.LastFrame().Balance.Imbalance.ShouldBe(0, 1e-12);
    }

    [Fact]
    public void Boundary_conditions_that_contradict_an_equation_are_an_error() =>
        Solving.Attempt(Deck("*MPC\nTIE, 1, 3", "1, 11, 11, 30.\n3, 11, 11, 5.\n5, 11, 11"))
            .ShouldFail(SolverRules.ConflictingConstraints, "TIE, 1, 3");

    [Theory]
    [InlineData("DC2D4", Shape.Quad4, "DC2D6", Shape.Tri6)]
    [InlineData("DC3D10", Shape.Tet10, "DC3D8", Shape.Hex8)]
    [InlineData("DC3D20", Shape.Hex20, "DC3D4", Shape.Tet4)]
    public void A_tie_passes_the_patch_test(string secondaryType, Shape secondary, string mainType, Shape main)
    {
        Solution solution = Solving.Solve($"""
            {new BoxMesh("A", secondaryType, secondary, 3)}
            {new BoxMesh("B", mainType, main, 2) { Place = p => p + Vec3.UnitX, Label = index => index + 1001 }}
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            4.
            *TIE, NAME=WELD
            A_X1, B_X0
            {Steady}
            *BOUNDARY
            A_X0, 11, 11, 0.
            B_X1, 11, 11, 100.
            *END STEP
            """);

        solution.ErrorAgainst(p => 50 * p.X).ShouldBeLessThan(1e-9);
    }

    private static string Deck(string constraints, string conditions) =>
        $"{Links}{constraints}\n{Steady}\n*BOUNDARY\n{conditions}\n*END STEP";

    private static Solution Solve(string constraints, string conditions) => Solving.Solve(Deck(constraints, conditions));
}
