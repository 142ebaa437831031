using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Syntax;
using DeckTools.Tests.Solver;
using DeckTools.Tests.Verification;

namespace DeckTools.Tests.Mechanics;

public class PressureTests
{
    private const string Heated = "*BOUNDARY\nTOP_Y1, 11, 11, 100.\nBASE_Y0, 11, 11, 0.";
    private const string Pressed = $"{Stack.Steady}\n*DSLOAD\nTOP_Y1, P, 2.\n{Heated}\n*END STEP";
    private const string ByPressure = "*GAP CONDUCTANCE, PRESSURE\n0., 0.\n2., 8.";

    [Theory]
    [InlineData("CPE4RT")]
    [InlineData("CPS8T")]
    [InlineData("CAX8RT")]
    [InlineData("CAX6MT")]
    [InlineData("C3D8T")]
    [InlineData("C3D10T")]
    [InlineData("C3D20RT")]
    public void An_even_pressure_and_flux_cross_meshes_that_do_not_match(string type)
    {
        Solution solution = Solving.Solve($"{new Stack(type) { Interaction = ByPressure }}\n{Pressed}");

        ShouldAllBe(Stack.Values(solution, "CPRESS"), 2, 1e-6);
        ShouldAllBe(Stack.Values(solution, "HFL"), 25, 1e-6);
    }

    [Fact]
    public void The_pressure_under_a_cylinder_converges_to_that_of_Hertz()
    {
        double peak = MechanicalBenchmarks.HertzPeak;
        double halfWidth = 2 * 800 / (Math.PI * peak);
        double MeanError(int divisions)
        {
            Solution solution = MechanicalBenchmarks.SolveHertz(divisions);
            Variable pressures = solution.LastFrame().Interfaces[0].Nodes.Named("CPRESS");
            return pressures.Indices.Select(node => solution.Job.Mesh.Positions[node].X / halfWidth)
                .Zip(pressures.Values, (x, found) => (x, Error: found / peak - Math.Sqrt(Math.Max(1 - x * x, 0))))
                .Where(point => point.x < 1.5).Average(point => Math.Abs(point.Error));
        }

        (double coarse, double fine) = (MeanError(8), MeanError(32));
        fine.ShouldBeLessThan(Math.Min(coarse / 3, 0.01));
    }

    [Fact]
    public void The_high_default_does_not_lock_temperatures_that_only_corners_have()
    {
        string steps = Pressed.Replace(
            Heated, "*BOUNDARY\nTOP_X0, 11\nTOP_X1, 11\nBASE_X0, 11\nBASE_X1, 11\n*DFLUX\nTOP, BF, 8.\nBASE, BF, 8.");
        Solution solution = Solving.Solve($"{new Stack("CPE8T") { BaseDivisions = 5 }}\n{steps}");

        // The parabola's top is 1. Sides that locked could share no field but a straight one, which is zero.
        solution.Node(5002).ShouldBe(1, 0.3);
    }

    [Theory]
    [InlineData("PRESSURE-OVERCLOSURE=LINEAR\n500.", -0.004)]
    [InlineData("PENALTY=LINEAR\n500., 0.001", -0.003)]
    [InlineData("PENALTY\n500., 0.001, 4.", 0)]
    [InlineData("PENALTY=LINEAR\n, 0.001, 1.", 0.001)]
    [InlineData("PENALTY=LINEAR\n0., 0., 0.1", -0.001)]
    [InlineData("AUGMENTED LAGRANGE\n500., 0.001, 4.", 0.001)]
    [InlineData("PRESSURE-OVERCLOSURE=EXPONENTIAL\n0.002, 2.", 0)]
    [InlineData("PRESSURE-OVERCLOSURE=EXPONENTIAL\n0.002, 10.5948850828", 0.001)]
    [InlineData("PRESSURE-OVERCLOSURE=TABULAR\n0., -0.002\n1., -0.001\n5., 0.001", 0.0005)]
    [InlineData("PRESSURE-OVERCLOSURE=TABULAR\n0., 0.\n1., 0.001", -0.002)]
    [InlineData("PRESSURE-OVERCLOSURE=HARD", 0)]
    public void A_block_falls_onto_its_seat_and_rests_where_the_law_bears_it(string law, double clearance)
    {
        Solution solution = Solving.Solve(
            $"{new Stack { Gap = 0.05, Interaction = $"*SURFACE BEHAVIOR, {law}\n{ByPressure}" }}\n{Pressed}");

        ShouldAllBe(Stack.Values(solution, "COPEN"), clearance, 2e-7);
        ShouldAllBe(Stack.Values(solution, "HFL"), 25, 1e-6);
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("*SURFACE BEHAVIOR, NO SEPARATION", -5)]
    public void A_pulled_joint_opens_unless_it_may_not(string behavior, double pressure)
    {
        Solution solution = Solving.Solve(
            $"{new Stack { Interaction = behavior }}\n{Stack.Steady}\n{Heated}\nTOP_Y1, 2, 2, 0.01\n*END STEP");

        ShouldAllBe(Stack.Values(solution, "CPRESS"), pressure, 1e-3);
        ShouldAllBe(Stack.Values(solution, "HFL"), pressure == 0 ? 0 : 50, 1e-3);
    }

    [Fact]
    public void A_tied_pair_carries_tension_and_shear()
    {
        var stack = new Stack { Supports = "BASE_Y0, 1, 2" };
        stack = stack with { Contact = stack.Contact.Replace("=I,", "=I, TIED, ADJUST=0.01,") };
        Solution solution = Solving.Solve($"{stack}\n{Pressed.Replace("P, 2.", "P, -2.")}");

        ShouldAllBe(Stack.Values(solution, "CPRESS"), -2, 1e-6);
    }

    [Theory]
    [InlineData("", 5)]
    [InlineData("*CONTACT INTERFERENCE, SHRINK\nTOP_Y0, BASE_Y1", 1.25)]
    [InlineData("*CONTACT INTERFERENCE\nTOP_Y0, BASE_Y1, 0.008", 2)]
    public void An_interference_is_pressed_out_at_once_or_over_the_step(string interference, double afterQuarter)
    {
        Solution solution = Solving.Solve(
            $"{new Stack { Gap = -0.01 }}\n{Stack.Steady}\n0.25, 1.\n{Heated}\nTOP_Y1, 2\n{interference}\n*END STEP",
            Solving.AllFrames);

        solution.Steps[0].Frames[0].Interfaces[0].Summary.Pressure.ShouldBe(afterQuarter, 1e-3);
        ShouldAllBe(Stack.Values(solution, "CPRESS"), 5, 1e-3);
    }

    [Fact]
    public void General_contact_meets_a_body_that_comes_from_afar_in_one_increment()
    {
        var stack = new Stack
        {
            Gap = 3,
            Interaction = ByPressure,
            Contact = "*CONTACT\n*CONTACT INCLUSIONS, ALL EXTERIOR\n*CONTACT PROPERTY ASSIGNMENT\n, , I",
        };
        Solution solution = Solving.Solve($"{stack}\n{Stack.Steady}\n{Heated}\nTOP_Y1, 2, 2, -3.004\n*END STEP");

        solution.LastFrame().Nodes.Named("RF2").Values.Where(force => force > 0).Sum().ShouldBe(2, 2e-4);
        solution.LastFrame().Balance.PrescribedIn.ShouldBe(25, 1e-3);
    }

    /// <summary>Open, the base would grow by 0.001; closed, by 0.00075. It touches with a mean temperature of 80.</summary>
    [Fact]
    public void A_gap_that_its_own_heat_would_open_conducts_just_enough_to_touch()
    {
        var stack = new Stack { Gap = 8e-4, BaseOptions = "*EXPANSION, TYPE=ORTHO\n0., 1e-5, 0." };
        Solution solution = Solving.Solve(
            $"{stack}\n{Stack.Steady}\n*BOUNDARY\nBASE_Y0, 11, 11, 100.\nTOP_Y1, 11\nTOP_Y1, 2\n*END STEP");

        ShouldAllBe(Stack.Values(solution, "HFL"), -40, 0.25);
        solution.Steps[0].Notes.ShouldHaveSingleItem().ShouldContain("opened by its own heat");
    }

    [Fact]
    public void A_closed_gap_element_carries_the_load_and_its_pressure_sets_k()
    {
        Solution solution = Solving.Solve($"""
            {Stack.Box("A", "CPS4T", 1)}
            *NODE, NSET=LID
            13, 1., 1.01
            14, 0., 1.01
            *ELEMENT, TYPE=GAPUNIT, ELSET=G
            11, 3, 13
            12, 4, 14
            *GAP, ELSET=G
            0.01, 0., 1., 0., 0.5
            {ByPressure}
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            1.
            *ELASTIC
            1000., 0.
            {Stack.Steady}
            *BOUNDARY
            A_Y0, 1, 2
            A_Y0, 11
            LID, 11, 11, 30.
            *CLOAD
            LID, 2, -1.
            *END STEP
            """);

        solution.Node(13, "U2").ShouldBe(-0.012, 1e-6);
        solution.Node(3).ShouldBe(10, 1e-8);
    }

    [Theory]
    [InlineData("P, 2.", "BASE_Y0, 1, 2")]
    [InlineData("P, -2.", "BASE_Y0, 1, 2\nTOP_X0, 1")]
    public void A_body_that_contact_cannot_hold_is_named(string load, string supports) =>
        Solving.Attempt($"{new Stack { Supports = supports }}\n{Pressed.Replace("P, 2.", load)}")
            .ShouldFail(SolverRules.FloatingBody, "*SOLID SECTION, ELSET=TOP");

    [Theory]
    [InlineData("*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=TABULAR\n1., 0.", "two points")]
    [InlineData("*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=SCALE FACTOR\n1., 1.", "SCALE FACTOR")]
    [InlineData("*FRICTION, USER", "*FRICTION, USER")]
    [InlineData("*FRICTION\n-0.1", "negative")]
    [InlineData("*CONTACT DAMPING, DEFINITION=DAMPING COEFFICIENT\n1.", "*CONTACT DAMPING")]
    public void A_law_that_cannot_be_solved_is_named(string law, string named)
    {
        Solution solution = Solving.Attempt($"{new Stack { Interaction = law }}\n{Pressed}");

        solution.Outcome.ShouldBe(SolveOutcome.Refused);
        solution.Messages().ShouldContain(named);
    }

    [Fact]
    public void The_example_fit_tightens_as_it_heats()
    {
        Solution solution = JobSolver.Solve(
            JobReader.Read(SourceReader.Read(Repository.Fixture("examples/shrink-fit.inp"))));

        solution.Diagnostics.ShouldBeEmpty();
        InterfaceSummary[] fits = [.. solution.Steps.Select(step => step.Frames[^1].Interfaces[0].Summary)];
        fits[1].Pressure.ShouldBeGreaterThan(1.5 * fits[0].Pressure);
        fits[1].HeatFlow.ShouldBe(2e5 * 2 * Math.PI * 0.02 * 0.02, 1e-6);
    }

    private static void ShouldAllBe(double[] values, double expected, double tolerance)
    {
        values.ShouldNotBeEmpty();
        Array.ForEach(values, value => value.ShouldBe(expected, tolerance));
    }
}
