using DeckTools.Geometry;
using DeckTools.Solver;
using static DeckTools.Tests.Solver.ElementTests;

namespace DeckTools.Tests.Solver;

public class InterfaceTests
{
    private const string UnitMaterial = "*MATERIAL, NAME=M\n*CONDUCTIVITY\n1.\n*DENSITY\n1.\n*SPECIFIC HEAT\n1.";

    private static readonly string ShellUnderBlock = Solving.FixtureText("heat/shell-top.inp")
        .Replace("2000., 0.\n2000., 0.003", "0., 0., 0.\n0., 0.003, 0.\n10000., 0., 1000.\n10000., 0.003, 1000.");

    [Theory]
    [InlineData("", "NT13")]
    [InlineData(", OFFSET=0.25", "NT14")]
    [InlineData(", OFFSET=SNEG", "NT11")]
    public void On_a_shell_the_conductance_is_looked_up_at_the_reference_surface(string offset, string reference)
    {
        Solution solution = Solving.Solve(ShellUnderBlock.Replace("MATERIAL=LINER", "MATERIAL=LINER" + offset));

        InterfaceSummary joint = solution.LastFrame().Interfaces[0].Summary;
        joint.Conductance.ShouldBe(10 * (solution.Node(80001, reference) + solution.Node(1001)) / 2, 1e-6);
        joint.TemperatureJump.ShouldBe(solution.Node(80001, "NT15") - solution.Node(1001), 1e-9);
    }

    [Fact]
    public void That_lookup_has_its_exact_derivative() => JacobianTests.ShouldMatchDifferences(ShellUnderBlock, 20, 400);

    [Fact]
    public void A_pair_that_is_removed_and_added_again_keeps_its_place_and_its_integrals()
    {
        string again = $"{Steady}\n1., 2.\n*MODEL CHANGE, TYPE=CONTACT PAIR, ADD\nLOWER_TOP, UPPER_BOTTOM\n*END STEP\n";

        Solution solution = Solving.Solve(Solving.FixtureText("heat/pair-removed-in-second-step.inp") + again);

        InterfaceResult[] results = [.. solution.Steps.Select(step => step.Frames[^1].Interfaces.ShouldHaveSingleItem())];
        results.Select(result => result.Summary.Status)
            .ShouldBe([InterfaceStatus.Open, InterfaceStatus.Inactive, InterfaceStatus.Open]);
        results.Select(result => result.Nodes.Named("HTLA").Values.Sum()).ShouldBe([9500 / 3.0, 9500 / 3.0, 9500], 1e-6);
    }

    [Fact]
    public void Ties_that_close_a_loop_do_not_lock_the_edge_where_they_meet()
    {
        Vec3[] corners = [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)];
        IEnumerable<BoxMesh> boxes =
            corners.Select((corner, box) => new BoxMesh("ABCD"[box..(box + 1)], "DC3D20", Shape.Hex20, 2 + box % 2)
            {
                Place = p => p + corner,
                Label = index => 1000 * box + index + 1,
            });

        Solution solution = Solving.Solve($"""
            {string.Join('\n', boxes)}
            {UnitMaterial}
            *TIE, NAME=RING
            A_X1, B_X0
            B_Y1, C_Y0
            C_X0, D_X1
            D_Y0, A_Y1
            {Steady}
            *DFLUX
            {string.Join('\n', "ABCD".Select(box => $"{box}, BF, 2."))}
            *BOUNDARY
            {string.Join('\n', "ABCD".Select(box => $"{box}_Z0, 11, 11"))}
            *END STEP
            """);

        solution.ErrorAgainst(p => p.Z * (2 - p.Z)).ShouldBeLessThan(1e-9);
    }

    [Fact]
    public void A_tie_carries_a_temperature_that_is_prescribed_on_its_secondary()
    {
        Solution solution =
            Solving.Solve(TwoSquares("*TIE, NAME=T") + $"{Steady}\n*BOUNDARY\nA, 11, 11, 5.\nB_X1, 11, 11\n*END STEP");

        solution.LastFrame().Balance.PrescribedOut.ShouldBe(-5, 1e-9);
    }

    [Theory]
    [InlineData("*TIE, NAME=T")]
    [InlineData("*SURFACE INTERACTION, NAME=J\n*CONTACT PAIR, INTERACTION=J, TYPE=SURFACE TO SURFACE")]
    public void Bodies_that_are_joined_at_different_temperatures_jump_past_deltmx_and_lose_no_heat(string joint)
    {
        Solution solution = Solving.Solve(TwoSquares(joint) + """
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            A, 100.
            *STEP
            *HEAT TRANSFER, DELTMX=5.
            0.1, 100.
            *END STEP
            """);

        solution.Steps[0].Notes.ShouldHaveSingleItem().ShouldContain("jumps");
        solution.ErrorAgainst(_ => 50).ShouldBeLessThan(5e-9);
    }

    [Fact]
    public void A_film_that_is_zero_at_the_start_does_not_make_a_floating_body()
    {
        string model = StepTests.Link.Replace("*BOUNDARY\n1, 11, 11", "*FILM PROPERTY, NAME=H\n0., 0.\n100., 100.");

        Solving.Solve(model + Steady + "\n*CFLUX\n1, 11, 9.\n*FILM\n1, F2, 0., H\n*END STEP").Node(2).ShouldBe(3, 5e-9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(9)]
    public void A_body_floats_in_a_nonlinear_step_too(double load)
    {
        string model = StepTests.Link.Replace("*BOUNDARY\n1, 11, 11\n", "")
            .Replace("*CONDUCTIVITY\n1.", "*CONDUCTIVITY\n1., 0.\n2., 9.");

        Solving.Attempt($"{model}{Steady}\n*CFLUX\n1, 11, {load}\n*END STEP")
            .ShouldFail(SolverRules.FloatingBody, "*SOLID SECTION");
    }

    private static string TwoSquares(string joint) => $"""
        {new BoxMesh("A", "DC2D4", Shape.Quad4, 3)}
        {new BoxMesh("B", "DC2D4", Shape.Quad4, 2) { Place = p => p + Vec3.UnitX, Label = index => index + 1001 }}
        {UnitMaterial}
        {joint}
        A_X1, B_X0

        """;
}
