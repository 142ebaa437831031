using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Tests.Model;

namespace DeckTools.Tests.Solver;

public class ElementTests
{
    internal const string Steady = "*STEP\n*HEAT TRANSFER, STEADY STATE";

    [Theory]
    [MemberData(nameof(BoxMesh.SolidTypes), MemberType = typeof(BoxMesh))]
    public void A_distorted_mesh_holds_a_linear_field_under_a_flux_and_a_film(string type, Shape shape)
    {
        var mesh = new BoxMesh("BOX", type, shape, 2) { Place = p => p with { X = p.X + 0.6 * p.X * (1 - p.X) * (p.Y - 0.3) } };

        Solution solution = Solving.Solve($"""
            {mesh}
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            4.
            {Steady}
            *DSFLUX
            BOX_X1, S, 12.
            *SFILM
            BOX_X0, F, 20., 3.
            *END STEP
            """);

        solution.ErrorAgainst(p => 24 + 3 * p.X).ShouldBeLessThan(1e-10);
        solution.LastFrame().Elements.Named("HFL1").Values.ShouldAllBe(flux => Math.Abs(flux + 12) < 1e-9);
    }

    [Theory]
    [InlineData("*CONDUCTIVITY, TYPE=ORTHO\n2., 50., 7.", ", ORIENTATION=TURNED")]
    [InlineData("*CONDUCTIVITY, TYPE=ANISO\n32.72, -23.04, 19.28, 0., 0., 7.", "")]
    public void Conductivity_follows_the_directions_of_the_material(string conductivity, string orientation)
    {
        var mesh = new BoxMesh("BOX", "DC3D8", Shape.Hex8, 2)
        {
            Place = Placement.FromDirections(Vec3.Zero, new Vec3(3, 4, 0), Vec3.UnitY).Point,
        };

        Solution solution = Solving.Solve($"""
            {mesh}{orientation}
            *ORIENTATION, NAME=TURNED
            3., 4., 0., -4., 3., 0.
            *MATERIAL, NAME=M
            {conductivity}
            {Steady}
            *DSFLUX
            BOX_X1, S, 10.
            *BOUNDARY
            BOX_X0, 11, 11
            *END STEP
            """);

        solution.ErrorAgainst(p => 10 / 2.0 * (0.6 * p.X + 0.8 * p.Y)).ShouldBeLessThan(1e-10);
    }

    [Fact]
    public void Conductivity_may_follow_a_cylindrical_orientation()
    {
        var mesh = new BoxMesh("RING", "DC2D8", Shape.Quad8, 6)
        {
            Place = p => (1 + p.X) * new Vec3(double.CosPi(p.Y / 2), double.SinPi(p.Y / 2), 0),
        };

        Solution solution = Solving.Solve($"""
            {mesh}, ORIENTATION=ROUND
            *ORIENTATION, NAME=ROUND, SYSTEM=CYLINDRICAL
            0., 0., 0., 0., 0., 1.
            *MATERIAL, NAME=M
            *CONDUCTIVITY, TYPE=ORTHO
            2., 9., 50.
            {Steady}
            *BOUNDARY
            RING_Y0, 11, 11, 0.
            RING_Y1, 11, 11, 1.
            *END STEP
            """);

        solution.LastFrame().Balance.PrescribedIn.ShouldBe(9 * Math.Log(2) / (Math.PI / 2), 2e-4);
    }

    [Fact]
    public void In_calculix_a_stress_element_conducts_and_increments_are_automatic()
    {
        string deck = $"""
            {new BoxMesh("BOX", "C3D20R", Shape.Hex20, 1)}
            0.
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            1.
            *DENSITY
            2.
            *SPECIFIC HEAT
            3.
            *STEP
            *HEAT TRANSFER
            0.001, 10.
            *DFLUX
            BOX, BF, 12.
            *END STEP
            """;

        Solution solution = JobSolver.Solve(Jobs.Read(deck, Dialect.CalculiX));

        solution.Outcome.ShouldBe(SolveOutcome.Solved, solution.Messages());
        solution.ErrorAgainst(_ => 20).ShouldBeLessThan(1e-9);
        Solving.Attempt(deck).ShouldFail("element-procedure-mismatch", "*ELEMENT").Help.ShouldContain("DC3D20");
    }

    [Fact]
    public void Enthalpy_is_exact_across_the_kinks_of_a_table_in_one_increment()
    {
        string model =
            StepTests.Link.Replace("*SPECIFIC HEAT\n2.", "*SPECIFIC HEAT\n1., 0.\n3., 10.\n1., 20.\n*LATENT HEAT\n7., 4., 4.5")
            .Replace("*BOUNDARY\n1, 11, 11\n", "");

        // 40 to reach 20 degrees, 7 to melt, and 3 more.
        Solving.Solve(model + "*STEP\n*HEAT TRANSFER\n1., 1.\n*DFLUX\n1, BF, 50.\n*END STEP").Node(1).ShouldBe(23, 1e-8);
    }

    [Fact]
    public void A_point_capacity_adds_to_its_node()
    {
        string point = "*ELEMENT, TYPE=HEATCAP, ELSET=LUMP\n2, 2\n*HEATCAP, ELSET=LUMP\n2.\n";

        Solving.Solve(StepTests.Link + point + StepTests.Transient("", "1., 1.")).Node(2).ShouldBe(8.0 / (1 + 2 + 1), 1e-12);
    }

    [Fact]
    public void Radiation_converges_from_a_start_at_absolute_zero()
    {
        string model =
            StepTests.Link.Replace("*BOUNDARY\n1, 11, 11", "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=0., STEFAN BOLTZMANN=5e-8");

        Solution solution = Solving.Solve(model + Steady + "\n*CFLUX\n1, 11, 4e5\n*RADIATE\n1, R2, 0., 0.5\n*END STEP");

        solution.Node(2).ShouldBe(2000, 1e-6);
    }

    [Fact]
    public void A_film_property_is_looked_up_with_the_surface_temperature()
    {
        string property = "*FILM PROPERTY, NAME=H\n0., 0.\n100., 100.\n";

        // θ + θ² = 12
        Solving.Solve(StepTests.Link + property + Steady + "\n*CFLUX\n2, 11, 12.\n*FILM\n1, F2, 0., H\n*END STEP").Node(2)
            .ShouldBe(3, 5e-9);
    }
}
