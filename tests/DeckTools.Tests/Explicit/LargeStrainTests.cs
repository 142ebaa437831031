using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Plastic;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Plastic.PlasticDecks;

namespace DeckTools.Tests.Explicit;

/// <summary>Explicit steps on the current shape. The reduced quadrilaterals and bricks take the lean path.</summary>
public class LargeStrainTests
{
    private const string Soft = "*PLASTIC\n2., 0.\n4., 1.";
    private const string Step = "*STEP\n*DYNAMIC TEMPERATURE-DISPLACEMENT, EXPLICIT";

    [Theory]
    [InlineData("C3D8RT", 2)]
    [InlineData("CAX4RT", 3)]
    [InlineData("CPS4RT", 1)]
    [InlineData("C3D8T", 1)]
    [InlineData("C3D4T", 1)]
    [InlineData("CAX6MT", 1)]
    public void A_block_that_is_upset_to_half_its_height_flows_evenly_and_warms_by_its_work(string type, int divisions)
    {
        Solution solution = Solving.Solve($"{Uneven(type, $"{Soft}\n{Heating}", divisions)}\n{Drive(-0.5, 30)}");

        // The pressure takes 0.4 σ / E off the volume in which the work is done.
        double strain = (Math.Log(2) - 0.002) / 1.002, stress = 2 + 2 * strain;
        double work = (2 + strain) * strain - 0.0004 * (stress * stress * stress - 8) / 6;
        solution.InElements("PEEQ").Max(value => Math.Abs(value - strain)).ShouldBeLessThan(1e-3);
        solution.InElements("S22").Max(value => Math.Abs(value + stress)).ShouldBeLessThan(5e-3);
        solution.ErrorAgainst(_ => 0.8 * work).ShouldBeLessThan(2e-4);
    }

    [Theory]
    [InlineData("CPE4RT")]
    [InlineData("C3D8RT")]
    public void Simple_shear_follows_the_Jaumann_rate(string type)
    {
        string deck = $"{Stack.Box("A", type, 1)}\n{Material("")}\n*BOUNDARY\nA, 2, 3\nA_Y0, 1\n{Drive(2, 10)}";

        Solution solution = Solving.Solve(deck.Replace("A_Y1, 2, 2", "A_Y1, 1, 1"));

        const double Shear = 1000 / 2.6;
        solution.InElements("S12")[0].ShouldBe(Shear * Math.Sin(2), 5e-3 * Shear);
        solution.InElements("S11")[0].ShouldBe(Shear * (1 - Math.Cos(2)), 1e-2 * Shear);
    }

    [Theory]
    [InlineData("CPE4RT", 0)]
    [InlineData("CPE4T", 0)]
    [InlineData("C3D8RT", 1)]
    public void A_body_that_spins_comes_round_with_no_stress_but_the_centrifugal(string type, double tilt)
    {
        Vec3 spin = 0.2 * new Vec3(tilt, 2 * tilt, 2).Normalized();
        string mesh = $"{Stack.Box("A", type, 1)}\n{Material("")}";
        Mesh nodes = JobReader.Read(DeckTools.Syntax.SourceFile.FromText("test.inp", mesh)).Mesh;
        IEnumerable<string> velocities =
            from node in Enumerable.Range(0, nodes.NodeCount)
            let velocity = spin.Cross(nodes.Positions[node] - new Vec3(0.5, 0.5, 0.5))
            from axis in Enumerable.Range(0, tilt == 0 ? 2 : 3)
            select $"{nodes.NodeLabel(node)}, {axis + 1}, {velocity[axis]:G14}";

        Solution solution = Solving.Solve(
            $"{mesh}\n*INITIAL CONDITIONS, TYPE=VELOCITY\n{string.Join('\n', velocities)}\n{Step}\n, {10 * Math.PI:G14}\n*END STEP");

        // ρ ω² L² is 0.04. An update of first order would leave a stress of about 10.
        solution.InElements("MISES")[0].ShouldBeLessThan(0.02);
        Math.Abs(solution.InElements("S11")[0]).ShouldBeLessThan(0.04);
        solution.Nodal("U1").Max(Math.Abs).ShouldBeLessThan(5e-4);
    }

    [Fact]
    public void An_hourglass_mode_has_its_spring()
    {
        Solution solution = Solving.Solve($"""
            {Stack.Box("A", "CPE4RT", 1)}
            {Material("")}
            *AMPLITUDE, NAME=EASE, DEFINITION=SMOOTH STEP
            0., 0., 20., 1.
            {Step}
            , 20.
            *CLOAD, AMPLITUDE=EASE
            1, 1, 0.01
            2, 1, -0.01
            3, 1, 0.01
            4, 1, -0.01
            *END STEP
            """);

        // The mean square of the gradient of ξη is 8 / 3 in a unit square.
        solution.Node(1, "U1").ShouldBe(0.04 / (0.05 * 1000 / 2.6 * 8 / 3), 2e-7);
    }

    [Fact]
    public void So_has_the_mode_that_twists_a_brick()
    {
        IEnumerable<string> loads =
            Enumerable.Range(1, 8).Select(node => $"{node}, 1, {(node is 2 or 4 or 5 or 7 ? 1e-3 : -1e-3)}");

        Solution solution = Solving.Solve($"""
            {Stack.Box("A", "C3D8RT", 1)}
            {Material("")}
            *AMPLITUDE, NAME=EASE, DEFINITION=SMOOTH STEP
            0., 0., 20., 1.
            {Step}
            , 20.
            *CLOAD, AMPLITUDE=EASE
            {string.Join('\n', loads)}
            *END STEP
            """);

        // The mean square of the gradient of ξηζ is 4 / 3 in a unit cube.
        solution.Node(2, "U1").ShouldBe(0.008 / (0.05 * 1000 / 2.6 * 4 / 3), 1e-7);
    }

    [Fact]
    public void Even_work_warms_uneven_elements_evenly_without_conduction()
    {
        string block = Uneven("C3D8RT", $"{Soft}\n{Heating}", 2).Replace("*CONDUCTIVITY\n1.", "*CONDUCTIVITY\n1e-9");

        double[] temperatures = Solving.Solve($"{block}\n{Drive(-0.2, 20)}").Nodal("NT11");

        (temperatures.Max() / temperatures.Min()).ShouldBe(1, 1e-3);
    }

    [Fact]
    public void Hourglass_springs_give_way_in_plastic_flow()
    {
        double ForceOn(string type) => Solving
            .Solve($"{Block(type, Soft, 4)}\n*BOUNDARY\nA_Y1, 1\n{Drive(-0.3, 10)}").Nodal("RF2").Where(force => force > 0).Sum();

        // The top sticks, so the block barrels.
        (ForceOn("CAX4RT") / ForceOn("CAX4T")).ShouldBeInRange(0.9, 1.0);
    }

    [Theory]
    [InlineData("CPE4RT")]
    [InlineData("CPE4T")]
    public void The_increment_follows_the_shape(string type)
    {
        Solution solution = Solving.Solve($"{Block(type, Soft)}\n{Drive(-0.8, 4)}", Solving.AllFrames);

        // A wave of dilatation crosses the flattened element, less the margins for safety and for viscosity.
        double length = solution.Steps[0].History[^1].StepTime - solution.Steps[0].History[^2].StepTime;
        (length / (0.2 / Math.Sqrt(1000 * 0.7 / 1.3 / 0.4))).ShouldBeInRange(0.7, 0.86);
    }

    [Theory]
    [InlineData("C3D8RT")]
    [InlineData("CPE4T")]
    public void Variable_mass_scaling_holds_the_increment_as_the_elements_flatten(string type)
    {
        const string Scaling = "*VARIABLE MASS SCALING, DT=0.05, TYPE=BELOW MIN, FREQUENCY=1";
        string block = Block(type, Soft).Replace("*CONDUCTIVITY\n1.", "*CONDUCTIVITY\n0.01");

        Solving.Solve($"{block}\n{Drive(-0.8, 20, Scaling)}").Steps[0].Increments.ShouldBeInRange(400, 414);
    }

    [Fact]
    public void A_plastic_block_that_stiffens_as_it_cools_shortens_the_increment()
    {
        Solution solution = Solving.Solve($"""
            {Stack.Box("A", "CPE4RT", 1)}
            {Material(Soft, "1600., 0., 0.\n100., 0., 100.")}
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            A, 100.
            *AMPLITUDE, NAME=COOL
            0., 100., 2., 0.
            {Step.Replace("*STEP", "*STEP, NLGEOM=NO")}
            , 20.
            *BOUNDARY, AMPLITUDE=COOL
            A, 11, 11, 1.
            *END STEP
            """);

        solution.Notes().ShouldMatch(@"runs from 0\.021\d* to 0\.08");
    }

    [Theory]
    [InlineData("CPE4RT")]
    [InlineData("CPE4T")]
    public void Heat_is_conducted_and_lost_on_the_current_shape(string type)
    {
        Solution solution = Solving.Solve($"""
            {Block(type, Soft)}
            {Drive(-0.5, 5, "*BOUNDARY\nA_Y0, 11, 11, 1.\n*SFILM\nA_Y1, F, 0., 2.")}
            """);

        // The block is 0.5 high and 2 wide: its resistance is 1 / 4, and so is that of the film.
        solution.Nodal("RFL11").Sum().ShouldBe(2, 0.02);
    }

    [Theory]
    [InlineData("C3D8RT")]
    [InlineData("CPE4T")]
    public void Bulk_viscosity_resists_compression_on_the_current_shape(string type)
    {
        double ForceWith(string viscosity) => Solving.Solve($"""
            {Stack.Box("A", type, 1)}
            {Material("", "1000., 0.")}
            *BOUNDARY
            A, 1
            A, 3
            A_Y0, 2
            {Step}
            , 1.
            *BULK VISCOSITY
            {viscosity}
            *BOUNDARY, TYPE=VELOCITY
            A_Y1, 2, 2, -0.8
            *END STEP
            """).Nodal("RF2").Where(force => force > 0).Sum();

        // The pressure is b ρ c times the speed, with ρ = 5. The width of the element takes up to a tenth off it.
        (ForceWith("0.1, 0.") - ForceWith("0., 0.")).ShouldBe(0.95 * 0.1 * Math.Sqrt(1000 * 5) * 0.8, 0.3);
    }

    [Theory]
    [InlineData("CPE4RT")]
    [InlineData("C3D8RT")]
    [InlineData("CPE3T")]
    public void An_element_that_turns_inside_out_is_named(string type)
    {
        Solution solution = Solving.Attempt($"{Block(type, "")}\n*BOUNDARY\nA, 1\nA, 3\n{Drive(-1.5, 1)}");

        solution.ShouldFail(SolverRules.InvertedElement, "1, 1, 2").Message.ShouldMatch("element 1 .* inside out at step time 0.59");
    }

    [Fact]
    public void The_state_passes_from_step_to_step()
    {
        Solution solution = Solving.Solve($"{Block("CAX4RT", Soft)}\n{Drive(-0.5, 20)}\n{Step}\n, 1.\n*END STEP");

        solution.InElements("PEEQ")[0].ShouldBe((Math.Log(2) - 0.002) / 1.002, 5e-8);
    }

    [Fact]
    public void The_number_of_threads_changes_no_digit() => OnSeveralCores.ShouldChangeNoDigit($"""
        {Uneven("CPE4RT", $"{Soft}\n{Heating}", 31)}
        *INITIAL CONDITIONS, TYPE=VELOCITY
        A, 2, -0.5
        {Step}
        , 0.02
        *END STEP
        """);

    /// <summary>A block whose inner nodes are off the grid.</summary>
    private static string Uneven(string type, string options, int divisions)
    {
        static double Bulge(double at) => 4 * at * (1 - at);
        BoxMesh even = Stack.Box("A", type, divisions);
        Vec3 shift = divisions > 1 ? new Vec3(0.1, -0.08, 0) : Vec3.Zero;
        BoxMesh uneven = even with { Place = at => at + Bulge(at.X) * Bulge(at.Y) * (1 - at.Z / 2) * shift };
        return Block(type, options, divisions).Replace(even.ToString(), uneven.ToString());
    }
}
