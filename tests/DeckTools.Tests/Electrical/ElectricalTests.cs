using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Syntax;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Electrical;

public class ElectricalTests
{
    private const string Steady = "*STEP\n*COUPLED THERMAL-ELECTRICAL, STEADY STATE";
    private const string Plain = "*MATERIAL, NAME=M\n*CONDUCTIVITY\n2.\n*ELECTRICAL CONDUCTIVITY\n5.";

    private const string ByTemperature = """
        *GAP ELECTRICAL CONDUCTANCE, PRESSURE
        3., 0., -1000.
        4., 1., -1000.
        9., 0., 2000.
        10., 1., 2000.
        *GAP HEAT GENERATION
        1., 0.3
        """;

    [Theory]
    [MemberData(nameof(BoxMesh.SolidTypes), MemberType = typeof(BoxMesh))]
    public void A_block_obeys_the_laws_of_Ohm_and_Joule(string type, Shape shape)
    {
        Frame frame = Solving.Solve($"""
            {new BoxMesh("A", type + "E", shape, 2)}
            {Plain}
            *JOULE HEAT FRACTION
            0.6
            {Steady}
            *BOUNDARY
            A_X0, 9, 9, 0.
            A_X0, 11, 11, 0.
            *DSECURRENT
            A_X1, CS, 10.
            *END STEP
            """).LastFrame();

        frame.Nodes.Named("EPOT").Values.Max().ShouldBe(2, 1e-9);
        frame.Nodes.Named("RECUR").Values.Sum().ShouldBe(-10, 1e-8);
        frame.Elements.Named("ECD1").Values.ShouldAllBe(density => Math.Abs(density + 10) < 1e-8);
        frame.Nodes.Named("RFL11").Values.Sum().ShouldBe(-0.6 * 10 * 2, 2e-8);
    }

    [Theory]
    [InlineData("*CECURRENT\nA_X1, , 10.", 2)]
    [InlineData("*DECURRENT\nA, CBF, 10.", 1)]
    [InlineData("*DECURRENT\n4, CS2, 10.", 2)]
    public void Each_kind_of_current_raises_the_potential_of_a_wire(string load, double potential) => Solving.Solve($"""
        {new BoxMesh("A", "DC1D2E", Shape.Line2, 4)}
        {Plain}
        {Steady}
        *BOUNDARY
        A_X0, 9, 11, 0.
        {load}
        *END STEP
        """).Node(5, "EPOT").ShouldBe(potential, 1e-9);

    [Fact]
    public void The_electrical_power_equals_the_heat_that_enters()
    {
        Frame frame = Solving.Solve(Joint(ByTemperature, "A_X0, 9, 9, 40.\nB_X1, 9, 9, 0.")).LastFrame();

        double power = frame.Nodes.Named("EPOT").Values.Zip(frame.Nodes.Named("RECUR").Values, (u, i) => u * i).Sum();
        frame.Nodes.Named("RFL11").Values.Sum().ShouldBe(-power, 1e-9 * power);
        frame.Balance.Generated.ShouldBe(power, 1e-9 * power);
        frame.Interfaces[0].Nodes.Named("ECDA").Values.Sum().ShouldBe(power / 40, 5e-11 * power);
    }

    [Fact]
    public void The_Jacobian_is_exact() => JacobianTests.ShouldMatchDifferences(Joint(ByTemperature, "B_X1, 9, 9, 0."), 300, 900);

    [Fact]
    public void A_closed_gap_without_a_table_passes_no_current_and_says_so()
    {
        Solution solution = Solving.Solve(Joint("", "A_X0, 9, 9, 1e-3\nB_X1, 9, 9, 0."));

        InterfaceResult joint = solution.LastFrame().Interfaces[0];
        joint.Nodes.Named("ECDA").Values.Sum().ShouldBe(0);
        joint.Notes.ShouldContain(note => note.Contains("No current crosses"));
    }

    [Theory]
    [InlineData(ClosedGapRule.High)]
    [InlineData(ClosedGapRule.Table)]
    public void A_closed_gap_with_only_a_clearance_table_takes_its_first_value_by_either_rule(ClosedGapRule rule)
    {
        string deck = Joint("*GAP ELECTRICAL CONDUCTANCE\n10., 0.\n10., 0.1", "A_X0, 9, 9, 1e-3\nB_X1, 9, 9, 0.");

        Solution solution = Solving.Solve(deck, new SolveOptions { ClosedGap = rule });

        solution.LastFrame().Interfaces[0].Nodes.Named("ECDA").Values.Sum().ShouldBe(2e-3, 1e-12);
        solution.Diagnostics.ShouldBeEmpty();
    }

    [Fact]
    public void A_body_that_no_current_reaches_needs_no_ground()
    {
        Solution solution = Solving.Solve(Joint(ByTemperature, "A_X0, 9, 9, 1.", gap: 0.01));

        solution.Diagnostics.ShouldBeEmpty();
        solution.Node(501, "EPOT").ShouldBe(0);
    }

    [Fact]
    public void A_current_with_no_way_out_is_an_error() =>
        Solving.Attempt(Joint(ByTemperature, "B_X1, 9, 9, 0.\n*DSECURRENT\nA_X0, CS, 1.", gap: 0.01))
            .ShouldFail(SolverRules.FloatingBody, "*SOLID SECTION, ELSET=A");

    [Fact]
    public void Currents_that_balance_without_a_ground_give_the_same_heat_with_a_warning()
    {
        const string Inflow = "*DSECURRENT\nA_X0, CS, 9.";

        Solution floating = Solving.Solve(Joint(ByTemperature, Inflow + "\nB_X1, CS, -9."));

        double grounded = Solving.Solve(Joint(ByTemperature, $"501, 9, 9, 0.\n{Inflow}\nB_X1, CS, -9.")).Node(2);
        floating.Node(2).ShouldBe(grounded, 1e-9 * grounded);
        floating.Diagnostics.ShouldHaveSingleItem().Message.ShouldContain("nothing sets the electric potential");
    }

    [Fact]
    public void The_spot_weld_melts_and_then_cools_with_the_current_off()
    {
        Solution solution = JobSolver.Solve(JobReader.Read(SourceReader.Read(Repository.Fixture("examples/spot-weld.inp"))));

        solution.Outcome.ShouldBe(SolveOutcome.Solved, solution.Messages());
        solution.Steps[0].History[^1].MaxTemperature.ShouldBeGreaterThan(1530);
        solution.Steps[1].History[^1].MaxTemperature.ShouldBeLessThan(1480);
        solution.LastFrame().Nodes.Named("EPOT").Values.ShouldAllBe(potential => potential == 0);
    }

    [Fact]
    public void Under_a_clamping_pressure_the_power_still_equals_the_heat()
    {
        Frame frame = Solving.Solve(Clamped("*BOUNDARY\nA_X0, 9, 9, 4.\n*DSLOAD\nA_X0, P, 0.5")).LastFrame();

        double power = 4 * frame.Interfaces[0].Nodes.Named("ECDA").Values.Sum();
        power.ShouldBe(4 * 4 / (0.2 + 0.2 + 1 / 3.5), 5e-8);
        frame.Nodes.Named("RFL11").Values.Sum().ShouldBe(-power, 1e-9 * power);
    }

    [Fact]
    public void The_Jacobian_follows_the_pressure_and_the_clearance() =>
        JacobianTests.ShouldMatchDifferences(Clamped(""), -0.2, 0.2);

    [Fact]
    public void A_user_conductance_is_refused() =>
        Solving.Attempt(Joint("*GAP ELECTRICAL CONDUCTANCE, USER", ""))
            .ShouldFail(SolverRules.Unsupported, "*GAP ELECTRICAL CONDUCTANCE");

    [Fact]
    public void A_conductor_needs_an_electrical_conductivity() =>
        Solving.Attempt(Clamped("").Replace("*ELECTRICAL CONDUCTIVITY\n5.", "**"))
            .ShouldFail(SolverRules.MissingProperty, "*MATERIAL");

    /// <summary>Two elastic unit cubes, whose joint has σg = 3 + p where it is closed.</summary>
    private static string Clamped(string loads) => $"""
        {new BoxMesh("A", "Q3D8", Shape.Hex8, 2)}
        {new BoxMesh("B", "Q3D8", Shape.Hex8, 1) { Place = at => at + Vec3.UnitX, Label = index => index + 501 }}
        {Plain}
        *ELASTIC
        100., 0.
        *SURFACE INTERACTION, NAME=JOINT
        *SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR
        100.
        *GAP CONDUCTANCE, PRESSURE
        4., 0.
        *GAP ELECTRICAL CONDUCTANCE, PRESSURE
        3., 0.
        103., 100.
        *GAP ELECTRICAL CONDUCTANCE
        3., 0.
        0., 1.
        *CONTACT PAIR, INTERACTION=JOINT, TYPE=SURFACE TO SURFACE
        A_X1, B_X0
        *STEP
        *COUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE, ELECTRICAL
        *BOUNDARY
        A, 2, 3
        B_X1, 1, 11
        {loads}
        *END STEP
        """;

    /// <summary>Two unit cubes whose meshes do not match, cooled at their far ends. σ is 5 at a temperature of 0.</summary>
    private static string Joint(string property, string conditions, double gap = 0) => $"""
        {new BoxMesh("A", "DC3D10E", Shape.Tet10, 1)}
        {new BoxMesh("B", "DC3D8E", Shape.Hex8, 3) { Place = at => at + (1 + gap) * Vec3.UnitX, Label = index => index + 501 }}
        *MATERIAL, NAME=M
        *CONDUCTIVITY
        2.
        *ELECTRICAL CONDUCTIVITY
        7., -1000.
        1., 2000.
        *SURFACE INTERACTION, NAME=JOINT
        *GAP CONDUCTANCE, PRESSURE
        4., 0.
        5., 1.
        {property}
        *CONTACT PAIR, INTERACTION=JOINT, TYPE=SURFACE TO SURFACE
        A_X1, B_X0
        {Steady}
        *BOUNDARY
        A_X0, 11, 11, 0.
        B_X1, 11, 11, 0.
        {conditions}
        *END STEP
        """;
}
