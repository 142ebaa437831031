using System.Text.RegularExpressions;
using DeckTools.Results;
using DeckTools.Solver;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Processes;

public class ModelChangeTests
{
    /// <summary>A bar of four elements along x, whose right half is FAR. Node 3 is at its middle.</summary>
    private static readonly string Bar = $"""
        {Stack.Box("BAR", "DC1D2", 4)}
        *ELSET, ELSET=FAR
        3, 4
        *MATERIAL, NAME=M
        *CONDUCTIVITY
        1.
        *DENSITY
        1.
        *SPECIFIC HEAT
        1.
        {StepTests.SteadyStep("*BOUNDARY\nBAR_X0, 11, 11, 0.\nBAR_X1, 11, 11, 8.")}
        """;

    /// <summary>A square whose right half is FAR. Node 2 is at the middle of its foot.</summary>
    private static readonly string Square = $"""
        {Stack.Box("S", "CPS4T", 2)}
        *ELSET, ELSET=FAR
        2, 4
        *MATERIAL, NAME=M
        *CONDUCTIVITY
        1.
        *ELASTIC
        1000., 0.
        *EXPANSION
        1e-3
        *BOUNDARY
        S_X0, 1
        S_Y0, 2
        """;

    [Theory]
    [InlineData("fluid-in-a-channel")]
    [InlineData("layer-is-added")]
    [InlineData("held-shell-pair")]
    [InlineData("held-shell-general-contact")]
    public void A_fixture_gives_what_its_comments_expect(string name)
    {
        string deck = Solving.FixtureText($"processes/{name}.inp");

        FixtureTests.ShouldMeetExpectations(Solving.Attempt(deck), deck);
    }

    [Fact]
    public void The_heat_that_removed_elements_conducted_falls_to_zero_over_the_step()
    {
        Solution solution = Solving.Solve(Bar + StepTests.SteadyStep("*MODEL CHANGE, REMOVE\nFAR"), Solving.AllFrames);

        solution.Series(2, 3).ShouldBe([2, 0], 1e-12);
        solution.Series(2, 4).ShouldBe([6, 6], 1e-12);
        solution.LastFrame().Elements.Named("STATUS").Values.ShouldBe([1, 1, 0, 0]);
        solution.Steps[1].History[^1].MaxTemperature.ShouldBe(0, 1e-12);
        HottestNode.Of(solution.LastFrame()).Temperature.ShouldBe(0, 1e-12);
    }

    [Fact]
    public void So_do_their_forces()
    {
        Solution solution = Solving.Solve(
            Square + Coupled("*BOUNDARY\nS, 11, 11, 0.\nS_X1, 1, 1, 0.02")
                + Coupled("*MODEL CHANGE, REMOVE\nFAR"), Solving.AllFrames);

        solution.Series(2, 2, "U1").ShouldBe([0.005, 0], 1e-12);
    }

    /// <summary>
    /// The near half is stretched by 0.005 and warmed to 3 while the far one is away. That returns between two held ends, at a
    /// mean of 1.5, and all is warmed to 5. With strain, it counts its warmth from 0, and is also short by 0.005 of its 0.5.
    /// </summary>
    [Theory]
    [InlineData("ADD", -3.5)]
    [InlineData("ADD=WITH STRAIN", -15)]
    public void An_element_returns_free_of_strain_unless_it_is_told_otherwise(string how, double stress)
    {
        Solution solution = Solving.Solve(
            $"{Square}\n*NSET, NSET=MIDDLE\n2, 3, 7"
                + Coupled("*MODEL CHANGE, REMOVE\nFAR\n*BOUNDARY\nS, 11, 11, 3.\nS_X1, 1\nMIDDLE, 1, 1, 0.005")
                + Coupled($"*MODEL CHANGE, {how}\nFAR\n*BOUNDARY\nS, 11, 11, 5."));

        solution.LastFrame().Elements.Named("S11").At(1).Value.ShouldBe(stress, 1e-9);
    }

    /// <summary>While the far half is away, a field swells the held material by 0.01 in each direction.</summary>
    [Fact]
    public void An_element_returns_free_of_the_strain_that_a_field_has_caused()
    {
        string swelling = Regex.Replace(
            Square, @"\*EXPANSION\n.*", "*EXPANSION, ZERO=-10., DEPENDENCIES=1\n0., 0., 0.\n0.001, 0., 1.");

        Solution solution = Solving.Solve(
            swelling + Coupled("*MODEL CHANGE, REMOVE\nFAR\n*BOUNDARY\nS, 1, 2\nS, 11, 11, 0.\n*FIELD\nS, 1.")
                + Coupled("*MODEL CHANGE, ADD\nFAR"));

        solution.LastFrame().Elements.Named("S11").Values.ShouldBe([-10, 0, -10, 0], 1e-9);
    }

    /// <summary>
    /// The far half yields and is removed. The near half is then squeezed by a tenth, and the far one returns beside it.
    /// </summary>
    [Fact]
    public void At_finite_strain_it_returns_in_its_new_shape_and_without_its_plastic_strain()
    {
        string Step(string loads) => Coupled(loads).Replace("*STEP", "*STEP, NLGEOM");

        Solution solution = Solving.Solve(
            Square.Replace("*EXPANSION", "*PLASTIC\n10., 0.\n110., 1.\n*EXPANSION") + "\n*NSET, NSET=MIDDLE\n2, 3, 7"
                + Step("*BOUNDARY\nS, 11, 11, 0.\nS_X1, 1, 1, 0.1")
                + Step("*MODEL CHANGE, REMOVE\nFAR\n*BOUNDARY\nMIDDLE, 1, 1, -0.05")
                + Step("*MODEL CHANGE, ADD\nFAR")
                + Step("*BOUNDARY\nS_X1, 1, 1, 0.10065"));

        double InFar(int step, string name) => solution.Steps[step - 1].Frames[^1].Elements.Named(name).At(1).Value;
        InFar(1, "PEEQ").ShouldBeGreaterThan(0.05);
        InFar(3, "PEEQ").ShouldBe(0);
        InFar(3, "MISES").ShouldBe(0, 1e-9);
        InFar(4, "S11").ShouldBe(1000 * 0.00065 / 0.65, 2e-3);
    }

    /// <summary>Half of the upper block is removed, and the joint of k = 4 keeps all of the other half.</summary>
    [Theory]
    [InlineData("*CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE\nTOP_Y0, BASE_Y1", "DC2D4")]
    [InlineData("*CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE\nBASE_Y1, TOP_Y0", "DC2D4")]
    [InlineData("*CONTACT PAIR, INTERACTION=I\nTOP_Y0, BASE_Y1", "CPE4T")]
    [InlineData("*CONTACT\n*CONTACT INCLUSIONS, ALL EXTERIOR\n*CONTACT PROPERTY ASSIGNMENT\n, , I", "CPE4T")]
    public void A_joint_keeps_the_faces_that_are_left_and_gets_the_others_back(string contact, string type)
    {
        var stack = new Stack(type)
        {
            Gap = 0.01,
            Contact = contact,
            Interaction = "*GAP CONDUCTANCE\n4., 0.\n4., 0.1",
            Supports = "BASE, 11, 11, 0."
        };
        string Step(string change) => type == "DC2D4"
            ? "\n" + StepTests.SteadyStep($"*BOUNDARY\nTOP, 11, 11, 1.\n*MODEL CHANGE, {change}\n5002, 5004")
            : Coupled($"*BOUNDARY\nTOP, 11, 11, 1.\nTOP, 1, 2\nBASE, 1, 2\n*MODEL CHANGE, {change}\n5002, 5004");

        Solution solution = Solving.Solve(stack + Step("REMOVE") + Step("ADD") + Step("REMOVE"));

        solution.Steps.Select(step => step.Frames[^1].Balance.PrescribedIn).ToArray().ShouldBe([2, 4, 2], 1e-9);
    }

    private static string Coupled(string loads) => $"\n{Stack.Steady}\n0.5, 1.\n{loads}\n*END STEP";
}
