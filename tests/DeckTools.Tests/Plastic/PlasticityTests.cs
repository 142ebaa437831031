using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Syntax;
using DeckTools.Tests.Explicit;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Plastic.PlasticDecks;

namespace DeckTools.Tests.Plastic;

/// <summary>Whole decks in small strain, against the closed forms of a bar in tension.</summary>
public class PlasticityTests
{
    /// <summary>That of linear hardening at a strain of 0.1: 0.1 = p + (2 + 50 p) / 1000.</summary>
    private const double Stretch = 0.098 / 1.05;

    [Theory]
    [InlineData("C3D8T")]
    [InlineData("C3D10MT")]
    [InlineData("CAX8RT")]
    [InlineData("CPS4T")]
    [InlineData("CPS3T")]
    public void A_pulled_bar_hardens_and_its_plastic_work_heats_it(string type)
    {
        Solution solution = Solving.Solve($"{Block(type, $"{Hardening}\n{Heating}")}\n{Pull(0.1)}");

        solution.InElements("PEEQ").ShouldAllBe(value => Math.Abs(value - Stretch) < 1e-9);
        solution.InElements("MISES").ShouldAllBe(value => Math.Abs(value - (2 + 50 * Stretch)) < 1e-7);
        solution.ErrorAgainst(_ => 0.8 * (2 + 25 * Stretch) * Stretch).ShouldBeLessThan(1e-9);
        solution.LastFrame().Balance.Generated.ShouldBe(solution.LastFrame().Balance.Stored, 2e-9);
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("*INELASTIC HEAT FRACTION", 0.9)]
    public void The_heat_fraction_has_its_defaults(string option, double fraction) =>
        Solving.Solve($"{Block("CPS4T", $"*PLASTIC\n2.\n{option}")}\n{Pull(0.1)}").Node(1).ShouldBe(fraction * 2 * 0.098, 1e-9);

    [Fact]
    public void A_static_step_yields_and_makes_no_heat()
    {
        Solution solution = Solving.Solve(
            $"{Block("CPS4T", $"{Hardening}\n{Heating}")}\n{Pull(0)}\n"
                + Pull(0.1).Replace("COUPLED TEMPERATURE-DISPLACEMENT", "STATIC") + $"\n{Pull(0.1)}");

        solution.InElements("PEEQ")[0].ShouldBe(Stretch, 1e-10);
        solution.Nodal("NT11").ShouldAllBe(value => value == 0);
    }

    [Fact]
    public void A_bar_that_is_pushed_back_yields_again_at_its_hardened_stress()
    {
        Solution solution = Solving.Solve($"{Block("CAX4T", Hardening)}\n{Pull(0.1)}\n{Pull(0)}");

        double back = (Stretch - (2 + 50 * Stretch) / 1000) / 1.05;
        solution.InElements("S22")[0].ShouldBe(-(2 + 50 * (Stretch + back)), 2e-8);
    }

    [Fact]
    public void A_bar_that_is_loaded_and_released_keeps_its_plastic_strain()
    {
        static string Load(double to) => Pull(0).Replace("*BOUNDARY\nA_Y1, 2, 2, 0", $"*CLOAD\nA_Y1, 2, {to / 2}");

        Solving.Solve($"{Block("CPS4T", Hardening)}\n{Load(7)}\n{Load(0)}").Nodal("U2").Max().ShouldBe(0.1, 1e-10);
    }

    /// <summary>The bar is pulled at a rate of 0.5, and its stress settles where all of that is plastic.</summary>
    [Theory]
    [InlineData("*PLASTIC\n1., 0.\n2., 0.01", 2)]
    [InlineData("*PLASTIC, SCALESTRESS=1.5\n2., 0.", 3)]
    [InlineData("*PLASTIC, EXTRAPOLATION=LINEAR\n2., 0.\n2.5, 0.01", 2 + 50 * 0.498 / 1.05)]
    [InlineData("*PLASTIC\n2., 0., 0.\n4., 0., 40.\n*INITIAL CONDITIONS, TYPE=TEMPERATURE\nA, 10.", 2.5)]
    [InlineData("*PLASTIC, DEPENDENCIES=1\n2., 0., 0., 0.\n4., 0., 0., 4.\n*INITIAL CONDITIONS, TYPE=FIELD\nA, 3.", 3.5)]
    [InlineData("*PLASTIC, RATE=0.\n2., 0.\n*PLASTIC, RATE=2.\n4., 0.", 2.5)]
    [InlineData("*PLASTIC\n2., 0.\n*RATE DEPENDENT\n4., 3.", 3)]
    [InlineData("*PLASTIC\n2., 0.\n*RATE DEPENDENT, TYPE=YIELD RATIO\n1., 0.\n3., 1.", 4)]
    [InlineData("*PLASTIC\n2., 0.\n*RATE DEPENDENT, TYPE=JOHNSON COOK\n0.1, 0.005", 2.92103403719762)]
    [InlineData("*PLASTIC\n2., 0.\n*RATE DEPENDENT, TYPE=JOHNSON COOK\n0.1, 1.", 2)]
    [InlineData("*PLASTIC, HARDENING=JOHNSON COOK\n4., 0., 1., 2., 120., 20.\n*INITIAL CONDITIONS, TYPE=TEMPERATURE\nA, 70.", 3)]
    public void Each_form_gives_its_flow_stress(string options, double stress) =>
        Solving.Solve($"{Block("C3D8T", options)}\n{Pull(0.5, increments: 8)}").InElements("S22")[0].ShouldBe(stress, 5e-8);

    [Theory]
    [InlineData("CPS4RT")]
    [InlineData("C3D8RT")]
    public void Explicit_finds_the_same_strain_and_heat(string type)
    {
        Solution solution =
            Solving.Solve($"{Block(type, $"{Hardening}\n{Heating}")}\n{Drive(0.1, 40, parameters: ", NLGEOM=NO")}");

        solution.InElements("PEEQ")[0].ShouldBe(Stretch, 5e-8);
        solution.ErrorAgainst(_ => 0.8 * (2 + 25 * Stretch) * Stretch).ShouldBeLessThan(5e-7);
    }

    [Fact]
    public void CalculiX_decks_yield_too()
    {
        string deck = $"{Block("C3D8", Hardening)}\n*INITIAL CONDITIONS, TYPE=TEMPERATURE\nA, 0.\n"
            + Pull(0.1).Replace("DISPLACEMENT", "DISPLACEMENT, STEADY STATE").Replace("*END", "A_Y0, 11, 11\n*END");
        Job job = JobReader.Read(SourceFile.FromText("test.inp", deck), new ReadOptions { Dialect = Dialect.CalculiX });

        JobSolver.Solve(job).InElements("PEEQ")[0].ShouldBe(Stretch, 1e-10);
    }

    [Theory]
    [InlineData("*PLASTIC, HARDENING=KINEMATIC\n2., 0.", "unsupported", "*PLASTIC")]
    [InlineData("*PLASTIC, HARDENING=COMBINED\n2., 0.", "unsupported", "*PLASTIC")]
    [InlineData("*PLASTIC, HARDENING=USER", "unsupported", "*PLASTIC")]
    [InlineData(Hardening + "\n*POTENTIAL\n1., 1., 1., 1., 1., 1.", "unsupported", "*POTENTIAL")]
    [InlineData(Hardening + "\n*CREEP\n1., 1., 0.", "unsupported", "*CREEP")]
    [InlineData(Hardening + "\n*DAMAGE INITIATION, CRITERION=DUCTILE\n1., 0., 0.", "unsupported", "*DAMAGE")]
    [InlineData("*RATE DEPENDENT\n4., 3.", "unsupported", "4., 3.")]
    [InlineData("*PLASTIC", "missing-property", "*PLASTIC")]
    [InlineData("*PLASTIC\n0., 2.", "invalid-property", "0., 2.")]
    [InlineData("*PLASTIC\n2., 0.002\n3., 0.1", "invalid-property", "2., 0.002")]
    [InlineData("*PLASTIC\n2., 0.\n3., 0.", "invalid-property", "3., 0.")]
    [InlineData(Hardening + "\n*PLASTIC, RATE=0.\n3., 0.", "invalid-property", "*PLASTIC, RATE")]
    [InlineData(Hardening + "\n*PLASTIC, RATE=1.\n3., 0.\n*RATE DEPENDENT\n4., 3.", "invalid-property", "*PLASTIC, RATE")]
    [InlineData(Hardening + "\n*RATE DEPENDENT\n4.", "invalid-property", "4.")]
    [InlineData("*PLASTIC, HARDENING=JOHNSON COOK\n2., 5., 0.2, 1., 20., 200.", "invalid-property", "2., 5.")]
    public void What_cannot_be_solved_is_refused_at_its_line(string options, string rule, string line) =>
        Solving.Attempt($"{Block("CPE4T", options)}\n{Pull(0.1)}").ShouldFail(rule, line);
}
