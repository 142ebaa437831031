using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.FiniteStrain;

/// <summary>A unit box is stretched along x to 1.5, so each free side shrinks to 1.5 to the power of −ν.</summary>
public class CurrentShapeTests
{
    private static readonly double Section = Math.Pow(1.5, -0.6);

    [Theory]
    [InlineData("CPS4T")]
    [InlineData("C3D8T")]
    public void Force_conduction_flux_and_film_go_by_the_current_section(string type)
    {
        Solution solution = Solving.Solve($"""
            {Stretched(type)}
            *DSFLUX
            A_X1, S, 10.
            *SFILM
            A_X0, F, 0., 2.
            *END STEP
            """);

        solution.Sum("RF1", at => at.X == 1).ShouldBe(1000 * Math.Log(1.5) * Section, 5e-5);
        solution.LastFrame().Balance.Fluxes.ShouldBe(10 * Section, 5e-7);
        solution.ErrorAgainst(at => 5 + 10 * 1.5 * at.X).ShouldBeLessThan(1e-9);
    }

    [Fact]
    public void A_later_heat_transfer_step_keeps_the_shape()
    {
        Solution solution = Solving.Solve($"""
            {Stretched("C3D8T")}
            A_X0, 11
            *END STEP
            *STEP
            *HEAT TRANSFER, STEADY STATE
            *BOUNDARY
            A_X1, 11, 11, 3.
            *END STEP
            """);

        solution.Sum("RFL11", at => at.X == 1).ShouldBe(3 * Section / 1.5, 5e-8);
    }

    [Fact]
    public void A_pressure_acts_on_the_current_area()
    {
        Solution solution = Solving.Solve($"{Stretched("CPE4T")}\nA, 11\n*DSLOAD\nA_Y1, P, 20.\n*END STEP");

        solution.Sum("RF2", at => at.Y == 0).ShouldBe(20 * 1.5, 5e-8);
    }

    [Fact]
    public void A_step_before_NLGEOM_is_of_small_strain_and_hands_its_stress_on()
    {
        Solution solution = Solving.Solve($"""
            {Stretched("CPS4T").Replace(", NLGEOM", "")}
            A, 11
            *END STEP
            {FiniteDecks.Steady(10)}
            *BOUNDARY
            A_X1, 1, 1, 0.8
            *END STEP
            """);

        solution.OfElements("S11", step: 1)[0].ShouldBe(500, 1e-7);
        solution.OfElements("S11")[0].ShouldBe(500 + 1000 * Math.Log(1.2), 1e-6);
    }

    [Theory]
    [InlineData("")]
    [InlineData(", SMALL SLIDING")]
    public void Contact_has_the_current_area_and_normal(string sliding)
    {
        BoxMesh seat = Stack.Box("B", "CPE4T", 1) with { Place = at => at - Vec3.UnitY, Label = index => 101 + index };
        var turn = Placement.Rotation(Vec3.Zero, Vec3.UnitZ, 60);
        Vec3 Mapped(Vec3 at) => turn.Point(at with { X = 1.5 * at.X });
        BoxMesh top = Stack.Box("A", "CPE4T", 1) with { Place = at => at - 0.01 * Vec3.UnitY };
        Solution solution = Solving.Solve($"""
            {top}
            {seat}
            {FiniteDecks.Elastic}
            *SURFACE INTERACTION, NAME=I
            *SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR
            100.
            *GAP CONDUCTANCE, PRESSURE
            0., 0.
            20., 10.
            *CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE{sliding}
            A_Y0, B_Y1
            {FiniteDecks.Steady(5)}
            {FiniteDecks.Moved(top, Mapped)}
            {FiniteDecks.Moved(seat, Mapped)}
            A, 11, 11, 1.
            B, 11, 11, 0.
            *END STEP
            """);

        Stack.Values(solution, "CPRESS").ShouldBe([1, 1], 1e-9);
        Stack.Values(solution, "HFLA").Sum().ShouldBe(2 * 1.5, 1e-9);
    }

    private static string Stretched(string type) => $"""
        {Stack.Box("A", type, 1)}
        {FiniteDecks.Elastic}
        {FiniteDecks.Steady(10)}
        *BOUNDARY
        A_X0, 1
        A_Y0, 2
        {(type.StartsWith("C3D") ? "A_Z0, 3" : "**")}
        A_X1, 1, 1, 0.5
        """;
}
