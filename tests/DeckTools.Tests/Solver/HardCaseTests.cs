using System.Text.RegularExpressions;
using DeckTools.Solver;
using static DeckTools.Tests.Contact.Joints;

namespace DeckTools.Tests.Solver;

public class HardCaseTests
{
    private const string Metal = "*MATERIAL, NAME=M\n*CONDUCTIVITY\n10.\n*ELECTRICAL CONDUCTIVITY\n10.";

    /// <summary>Two unit cubes of conductivity 10 in series pass 500. The largest mesh is solved by multigrid.</summary>
    [Theory]
    [InlineData("DC3D8", 1, 1, "1e15", SurfaceToSurface)]
    [InlineData("DC3D8", 2, 2, "1e20", "")]
    [InlineData("DC3D10", 2, 3, "1e20", SurfaceToSurface)]
    [InlineData("DC2D8", 3, 5, "1e30", SurfaceToSurface)]
    [InlineData("DC3D8", 12, 7, "1e20", SurfaceToSurface)]
    public void A_huge_conductance_is_perfect_contact(string type, int first, int second, string conductance, string form)
    {
        Solution solution = Solving.Solve(Joined(type, first, second, form, Table("GAP CONDUCTANCE", conductance)) + """
            *STEP
            *HEAT TRANSFER, STEADY STATE
            *BOUNDARY
            A_X0, 11, 11, 100.
            B_X1, 11, 11
            *END STEP
            """);

        InterfaceResult joint = solution.LastFrame().Interfaces[0];
        solution.ErrorAgainst(at => 100 - 50 * at.X).ShouldBeLessThan(2e-4);
        joint.Nodes.Named("HFL").Values.ShouldAllBe(flux => Math.Abs(flux - 500) < 5e-3);
        joint.Summary.Conductance.ShouldBe(double.Parse(conductance, null), 1e-12 * joint.Summary.Conductance);
    }

    [Theory]
    [InlineData("1e15", 2, 3)]
    [InlineData("1e20", 9, 7)]
    public void A_huge_electrical_conductance_has_no_resistance(string conductance, int first, int second)
    {
        string laws = $"{Table("GAP CONDUCTANCE", conductance)}\n{Table("GAP ELECTRICAL CONDUCTANCE", conductance)}";
        Frame frame = Solving.Solve(Joined("DC3D8E", first, second, SurfaceToSurface, laws) + """
            *STEP
            *COUPLED THERMAL-ELECTRICAL, STEADY STATE
            *BOUNDARY
            A_X0, 9, 9, 2.
            B_X1, 9, 11
            *END STEP
            """).LastFrame();

        frame.Interfaces[0].Nodes.Named("ECD").Values.ShouldAllBe(current => Math.Abs(current - 10) < 1e-4);
        frame.Interfaces[0].Summary.HeatFlow.ShouldBe(10, 5e-5);
        frame.Interfaces[0].Summary.JouleHeat.ShouldBeLessThan(1e-4);
    }

    [Fact]
    public void Between_prescribed_temperatures_a_huge_conductance_is_taken_at_its_word()
    {
        Solution solution = Solving.Solve(Joined("DC3D8", 1, 1, SurfaceToSurface, Table("GAP CONDUCTANCE", "1e12")) + """
            *STEP
            *HEAT TRANSFER, STEADY STATE
            *BOUNDARY
            A, 11, 11, 3.
            B, 11, 11, 1.
            *END STEP
            """);

        solution.LastFrame().Interfaces[0].Summary.HeatFlow.ShouldBe(2e12, 1);
    }

    /// <summary>Two half spaces meet at the mean of their temperatures, weighted by their effusivities.</summary>
    [Theory]
    [InlineData("1e-14", "")]
    [InlineData("1e-7", "")]
    [InlineData("1e-4", "")]
    [InlineData("0.01", "")]
    [InlineData("1e-9", "*GAP CONDUCTANCE, PRESSURE\n1e20, 0.\n1e20, 1.\n")]
    [InlineData("0.01", "*GAP CONDUCTANCE, PRESSURE\n1e9, 0.\n1e9, 1.\n")]
    public void A_hot_body_meets_a_cold_one_at_any_minimum_increment(string minimum, string table)
    {
        string deck = Solving.FixtureText("hard/hot-meets-cold-under-deltmx.inp")
            .Replace("1e-7", minimum).Replace(", INC=1000", "").Replace("*CONTACT PAIR", table + "*CONTACT PAIR");

        Solution solution = Solving.Solve(deck);

        FixtureTests.ShouldMeetExpectations(solution, deck);
        solution.Steps[0].Notes[0].ShouldContain("jumps");
    }

    [Theory]
    [InlineData("hard/loose-plates-bow.inp", @"\n2\., 1\.", "\n1., 1.")]
    [InlineData("hard/steep-weld.inp", @"\n1500(00)?\.0,", "\n300.0,")]
    public void A_steep_conductance_takes_at_most_twice_the_iterations_of_a_constant_one(string name, string steep, string flat)
    {
        string deck = Solving.FixtureText(name);
        (Solution hard, Solution easy) = (Solving.Solve(deck), Solving.Solve(Regex.Replace(deck, steep, flat)));

        FixtureTests.ShouldMeetExpectations(hard, deck);
        hard.Steps[^1].Increments.ShouldBe(easy.Steps[^1].Increments);
        hard.Steps[^1].Iterations.ShouldBeLessThan(2 * easy.Steps[^1].Iterations);
    }

    private static string Table(string keyword, string value) => $"*{keyword}, PRESSURE\n{value}, 0.\n{value}, 1.";

    private static string Joined(string type, int first, int second, string form, string laws) => $"""
        {Body('A', type.TrimEnd('E'), first) with { Type = type }}
        {Body('B', type.TrimEnd('E'), second, x: 1) with { Type = type }}
        {Metal}
        *SURFACE INTERACTION, NAME=J
        {laws}
        {Pair(form)}

        """;
}
