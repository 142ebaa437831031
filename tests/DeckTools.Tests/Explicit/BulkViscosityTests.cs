using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;

namespace DeckTools.Tests.Explicit;

public class BulkViscosityTests
{
    /// <summary>
    /// The linear pressure is b₁ ρ c L ε̇ and the quadratic one ρ (b₂ L ε̇)², so b₂ = 2 at L ε̇ = 10 and c = 100 is worth b₁ =
    /// 0.4.
    /// </summary>
    [Fact]
    public void The_quadratic_term_resists_compression_by_the_square_of_the_rate()
    {
        double linear = ViscousForce(-10, "0.4, 0.");

        linear.ShouldBeLessThan(0);
        ViscousForce(-10, "0., 2.").ShouldBe(linear, 1e-9 * -linear);
        ViscousForce(-20, "0., 2.").ShouldBe(4 * linear, 5e-9 * -linear);
    }

    /// <summary>There L² = 1 / 2, for the area over the diagonal. So p = ρ (b₂ L ε̇)² = 200, and a node bears half.</summary>
    [Fact]
    public void So_it_does_in_the_lean_path()
    {
        double Reaction(string viscosity) => Driven(Block("A", 1), Squeeze(-10), viscosity, "YES").Node(1, "RF1");

        (Reaction("0., 2.") - Reaction("0., 0.")).ShouldBe(100, 0.5);
    }

    /// <summary>With ω = 200, the damping is ξ = b₂² (2 / ω) ε̇ = 0.4, and the increment 0.9 (2 / ω) (√(1 + ξ²) − ξ).</summary>
    [Fact]
    public void The_quadratic_term_shortens_the_increment() =>
        Driven(Block("A", 1), Squeeze(-10), "0., 2.", "YES").Notes().ShouldMatch(@"0\.0060\d by the speed of sound");

    [Fact]
    public void The_quadratic_term_lets_a_body_expand() => ViscousForce(10, "0., 2.").ShouldBe(0, 1e-9);

    /// <summary>With v = (r, −2z), what a ring loses in height it gains in width and around its hoop.</summary>
    [Fact]
    public void A_ring_that_keeps_its_volume_meets_no_viscosity()
    {
        BoxMesh ring = Block("A", 1, Vec3.UnitX) with { Type = "CAX4RT" };
        const string Flow = "A_X0, 1, 1, 1.\nA_X1, 1, 1, 2.\nA_Y0, 2, 2, 0.\nA_Y1, 2, 2, -2.";

        Driven(ring, Flow, "1., 0.").Nodal("RF2").ShouldBe(Driven(ring, Flow, "0., 0.").Nodal("RF2"), 1e-9);
    }

    private static string Squeeze(double speed) => $"A, 2, 2, 0.\nA_X0, 1, 1, 0.\nA_X1, 1, 1, {speed}";

    private static double ViscousForce(double speed, string coefficients)
    {
        double Reaction(string viscosity) => -Driven(Block("A", 1), Squeeze(speed), viscosity).Node(1, "RF1");
        return Reaction(coefficients) - Reaction("0., 0.");
    }

    private static Solution Driven(BoxMesh mesh, string velocities, string bulk, string nlgeom = "NO") => Solving.Solve($"""
        {mesh}
        {Material}
        {Step(1e-4).Replace("*STEP", $"*STEP, NLGEOM={nlgeom}")}
        *BULK VISCOSITY
        {bulk}
        *BOUNDARY, TYPE=VELOCITY
        {velocities}
        *END STEP
        """);
}
