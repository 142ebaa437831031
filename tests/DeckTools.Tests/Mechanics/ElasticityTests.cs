using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Mechanics;

public class ElasticityTests
{
    private const string Isotropic = "*ELASTIC\n1000., 0.25\n*EXPANSION\n1e-5";
    private const string Pressed = "*DSLOAD\nA_Y1, P, 2.";

    public static TheoryData<string> Types =>
    [
        "CPS3T", "CPS4T", "CPS4RT", "CPS6MT", "CPS8T", "CPS8RT",
        "CPE3T", "CPE4T", "CPE4RT", "CPE4HT", "CPE6MT", "CPE8T", "CPE8RT",
        "CAX3T", "CAX4T", "CAX4RT", "CAX6MT", "CAX8T", "CAX8RT",
        "C3D4T", "C3D6T", "C3D8T", "C3D8RT", "C3D10T", "C3D10MT", "C3D20T", "C3D20RT",
    ];

    [Theory]
    [MemberData(nameof(Types))]
    public void A_pressed_and_heated_block_strains_evenly(string type)
    {
        BoxMesh mesh = Stack.Box("A", type, 2);
        double skew = mesh.Shape.IsQuadratic() ? 0 : 0.4;
        mesh = mesh with { Place = at => at with { X = at.X * (1 + skew * (1 - at.X) * at.Y) } };
        Solution solution = Solving.Solve(Block(mesh, Isotropic, Pressed + "\n*BOUNDARY\nA_X0, 11, 11, 100."));

        (double across, double along) = type.StartsWith("CPE", StringComparison.Ordinal)
            ? (1.25e-3 + 0.25 * 1.25 * 2e-3, 1.25e-3 - (1 - 0.25 * 0.25) * 2e-3)
            : (1e-3 + 0.25 * 2e-3, 1e-3 - 2e-3);
        ShouldFollow(solution, "U1", at => across * at.X);
        ShouldFollow(solution, "U2", at => along * at.Y);
        solution.LastFrame().Elements.Named("S22").Values.ShouldAllBe(stress => Math.Abs(stress + 2) < 1e-8);
    }

    [Theory]
    [InlineData("*ELASTIC, TYPE=ENGINEERING CONSTANTS\n500., 2000., 900., 0.1, 0.2, 0.3, 300., 200.\n100.", 0.1 * 4e-3, -4e-3)]
    [InlineData("*ELASTIC, TYPE=ORTHOTROPIC\n500., 100., 1000., 0., 0., 700., 300., 200.\n100.", 2 / 4900.0, -2 / 490.0)]
    [InlineData(
        "*ELASTIC, TYPE=ANISOTROPIC\n500., 100., 1000., 0, 0, 700., 0, 0\n0, 300., 0, 0, 0, 0, 200., 0\n0, 0, 0, 0, 100.",
        2 / 4900.0,
        -2 / 490.0)]
    public void An_orthotropic_material_follows_its_orientation(string elastic, double across, double along)
    {
        string mesh = Stack.Box("A", "C3D8T", 1) + ", ORIENTATION=O\n*ORIENTATION, NAME=O\n0., 1., 0., -1., 0., 0.";
        Solution solution = Solving.Solve(
            Block(mesh, elastic + "\n*EXPANSION, TYPE=ORTHO\n1e-5, 3e-5, 7e-5", Pressed + "\n*BOUNDARY\nA, 11, 11, 10."));

        ShouldFollow(solution, "U1", at => (across + 3e-4) * at.X);
        ShouldFollow(solution, "U2", at => (along + 1e-4) * at.Y);
    }

    [Fact]
    public void Expansion_is_a_secant_from_its_reference_and_starts_at_the_initial_temperature()
    {
        const string Material = "*ELASTIC\n1000., 0., 0.\n500., 0., 200.\n*EXPANSION, ZERO=20.\n1e-5, 0.\n3e-5, 200.\n"
            + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nA, 50.";
        Solution solution =
            Solving.Solve(Block(Stack.Box("A", "CPS4T", 2), Material, Pressed + "\n*BOUNDARY\nA_X0, 11, 11, 100."));

        ShouldFollow(solution, "U2", at => (2e-5 * 80 - 1.5e-5 * 30 - 2 / 750.0) * at.Y);
    }

    [Theory]
    [InlineData("A, GRAV, 10., 0., -1., 0.")]
    [InlineData("A, BY, -30.")]
    public void A_column_sags_under_its_weight(string load)
    {
        Solution solution = Solving.Solve(
            Block(Stack.Box("A", "C3D20T", 1), "*ELASTIC\n1000., 0.\n*DENSITY\n3.", $"*BOUNDARY\nA, 11\n*DLOAD\n{load}"));

        ShouldFollow(solution, "U2", at => -0.03 * (at.Y - at.Y * at.Y / 2));
        solution.LastFrame().Nodes.Named("RF2").Values.Sum().ShouldBe(30, 1e-9);
    }

    [Fact]
    public void A_velocity_is_integrated_and_goes_on_in_the_next_step()
    {
        string steps =
            $"0.3, 1.\n*BOUNDARY\nA, 11\n*BOUNDARY, TYPE=VELOCITY, AMPLITUDE=UP\nA_Y1, 2, 2, 0.01\n*END STEP\n{Stack.Steady}";
        Solution solution = Solving.Solve(
            Block(Stack.Box("A", "CPS4T", 1), Isotropic + "\n*AMPLITUDE, NAME=UP\n0., 0., 0.5, 1.", steps));

        solution.Series(1, 3, "U2")[^1].ShouldBe(0.0075, 1e-11);
        solution.Node(3, "U2").ShouldBe(0.0175, 2e-11);
    }

    [Fact]
    public void A_mid_side_temperature_is_the_mean_of_its_corners_whatever_is_prescribed_there()
    {
        Solution solution = Solving.Solve(
            Block(Stack.Box("A", "CPS8T", 1), Isotropic, "*BOUNDARY\nA, 11, 11, 7.\n1, 11, 11, 1.\n2, 11, 11, 3."));

        solution.Node(5).ShouldBe(2, 1e-12);
    }

    [Theory]
    [InlineData("CAX4T")]
    [InlineData("C3D10T")]
    public void A_bolt_load_tightens_in_a_static_step_and_heat_then_slackens_it(string type)
    {
        BoxMesh half = Stack.Box("CUT", type, 2) with { Place = at => at with { Y = at.Y / 2 } };
        double area = type == "CAX4T" ? Math.PI : 1;
        Solution solution = Solving.Solve($"""
            {half}
            {Stack.Box("REST", type, 2) with { Place = at => at with { Y = (1 + at.Y) / 2 }, Label = index => 1001 + index }}
            *NODE
            9000
            *TIE, NAME=T
            REST_Y0, CUT_Y1
            *PRE-TENSION SECTION, SURFACE=CUT_Y1, NODE=9000
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            1.
            *ELASTIC
            1000., 0.
            *EXPANSION, TYPE=ORTHO
            0., 1e-5, 0.
            *BOUNDARY
            CUT_Y0, ENCASTRE
            REST_Y1, ENCASTRE
            *STEP
            *STATIC
            *CLOAD
            9000, 1, {2 * area:G15}
            *END STEP
            {Stack.Steady}
            *CLOAD, OP=NEW
            *BOUNDARY, FIXED
            9000, 1
            *BOUNDARY
            CUT_Y0, 11, 11, 50.
            *END STEP
            """);

        solution.Node(9000, "U1").ShouldBe(2e-3, 2e-12);
        solution.Node(9000, "RF1").ShouldBe(1.5 * area, 5e-9);
    }

    [Theory]
    [InlineData(Isotropic + "\n*CREEP\n1., 1., 0.", "", "*CREEP")]
    [InlineData(Isotropic, "*ADAPTIVE MESH, ELSET=A", "*ADAPTIVE MESH")]
    [InlineData(Isotropic, "*DLOAD\nA, CENTRIF, 1., 0., 0., 0., 0., 1., 0.", "CENTRIF")]
    [InlineData(Isotropic, "*DLOAD\nA, GRAV, 1., 0., 1., 0.", "no *DENSITY")]
    [InlineData("*ELASTIC\n1000., 0.5", "", "not stable")]
    [InlineData("", "", "no *ELASTIC")]
    [InlineData(Isotropic, "*BOUNDARY, OP=NEW\nA, 11", "nothing sets the position")]
    public void What_cannot_be_solved_is_named(string material, string step, string named)
    {
        Solution solution = Solving.Attempt(Block(Stack.Box("A", "CPE4T", 1), material, step));

        solution.Outcome.ShouldNotBe(SolveOutcome.Solved);
        solution.Messages().ShouldContain(named);
    }

    private static string Block(object mesh, string material, string step) => $"""
        {mesh}
        *MATERIAL, NAME=M
        *CONDUCTIVITY
        1.
        {material}
        *BOUNDARY
        A_X0, XSYMM
        A_Y0, YSYMM
        {(mesh.ToString().Contains("A_Z0") ? "A_Z0, ZSYMM" : "")}
        {Stack.Steady}
        {step}
        *END STEP
        """;

    private static void ShouldFollow(Solution solution, string variable, Func<Vec3, double> exact)
    {
        Variable found = solution.LastFrame().Nodes.Named(variable);
        found.Values.ShouldBe([.. found.Indices.Select(node => exact(solution.Job.Mesh.Positions[node]))], 1e-11);
    }
}
