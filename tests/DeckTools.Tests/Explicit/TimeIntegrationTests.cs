using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;

namespace DeckTools.Tests.Explicit;

public class TimeIntegrationTests
{
    /// <summary>Central differences are exact for a constant force, provided that the first velocity is half a step's.</summary>
    [Fact]
    public void A_body_falls_by_half_g_t_squared() =>
        Solving.Solve($"{Block("A", 1)}\n{Material}\n{Step(1)}\n*DLOAD\nA, GRAV, 10., 0., -1., 0.\n*END STEP")
            .Nodal("U2").ShouldAllBe(drop => Math.Abs(drop + 5) < 1e-9);

    /// <summary>The modulus grows ninefold, so the speed of sound triples, and the first increment would be unstable.</summary>
    [Theory]
    [InlineData("NO")]
    [InlineData("YES")]
    public void The_increment_follows_a_modulus_that_grows(string nlgeom)
    {
        string warming = "*BOUNDARY, AMPLITUDE=RISE\nA, 11, 11, 100.";
        string deck = RingingBar(1, warming, divisions: 4)
            .Replace("1e4, 0.", "1e4, 0., 0.\n9e4, 0., 100.")
            .Replace("*STEP", $"*AMPLITUDE, NAME=RISE\n0., 0., 0.5, 1.\n*STEP, NLGEOM={nlgeom}");

        Solution solution = Solving.Solve(deck);

        solution.Nodal("V1").ShouldAllBe(speed => Math.Abs(speed) < 0.2);
        solution.Steps[0].Increments.ShouldBeGreaterThan(2 * Solving.Solve(RingingBar(1, divisions: 4)).Steps[0].Increments);
    }

    [Fact]
    public void A_strong_film_never_cools_a_body_below_its_sink()
    {
        Solution solution = Solving.Solve($"""
            {Block("A", 1)}
            {Material}
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            A, 100.
            {Step(0.018)}
            *SFILM
            A_X0, F, 0., 1e4
            *END STEP
            """);

        solution.Steps[0].History.ShouldAllBe(point => point.MinTemperature > 0);
        solution.Node(1).ShouldBeLessThan(0.1);
    }

    [Fact]
    public void Uniform_mass_scaling_brings_the_smallest_element_to_the_target()
    {
        BoxMesh graded = Block("A", 4) with { Place = at => at with { X = at.X * at.X } };
        string insulator = Material.Replace("*CONDUCTIVITY\n1.", "*CONDUCTIVITY\n0.01");

        Solving.Solve($"{graded}\n{insulator}\n{Step(1)}\n*FIXED MASS SCALING, DT=0.004, TYPE=UNIFORM\n*END STEP")
            .Steps[0].Increments.ShouldBe(250);
    }
}
