using DeckTools.Solver;
using DeckTools.Tests.Plastic;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Plastic.PlasticDecks;

namespace DeckTools.Tests.Explicit;

/// <summary>
/// The lean path has a radial return of its own, for four elements at once. Where each element is strained evenly it must agree
/// with the general kernel, whose laws have their closed forms elsewhere.
/// </summary>
public class LeanMaterialTests
{
    private const string Constant = "1000., 0.3";

    [Theory]
    [InlineData("", Constant)]
    [InlineData("*EXPANSION, ZERO=5.\n1e-4, 0.\n3e-4, 100.", "1000., 0.3, 0.\n500., 0.2, 100.")]
    [InlineData("*PLASTIC\n2., 0.\n6., 0.003\n6.5, 0.01\n5., 0.05", Constant)]
    [InlineData("*PLASTIC, SCALESTRESS=1.5\n2., 0.\n6., 0.1", Constant)]
    [InlineData("*PLASTIC\n4., 0., 0.\n8., 0.1, 0.\n1., 0., 100.\n2., 0.1, 100.", Constant)]
    [InlineData("*PLASTIC\n2., 0.\n6., 0.1\n*RATE DEPENDENT\n0.05, 2.", Constant)]
    [InlineData("*PLASTIC\n2., 0.\n6., 0.1\n*ANNEAL TEMPERATURE\n50.", Constant)]
    [InlineData("*PLASTIC, HARDENING=JOHNSON COOK\n2., 5., 0.4, 1.1, 200., 0.", Constant)]
    [InlineData("*PLASTIC, DEPENDENCIES=1\n2., 0., 0., 0.\n5., 0., 0., 1.", Constant)]
    public void It_agrees_with_the_general_kernel(string options, string elastic)
    {
        string material = Material(options.Contains("PLASTIC") ? $"{options}\n{Heating}" : options, elastic);

        (Solution lean, Solution general) = (Strain("C3D8RT", material), Strain("C3D8T", material));

        foreach (string variable in lean.LastFrame().Elements.Select(one => one.Name).Where(name => !name.StartsWith("HFL")))
        {
            double[] expected = general.InElements(variable);
            double size = variable == "PEEQ" ? expected.Max() : general.InElements("MISES").Max();
            lean.InElements(variable).ShouldBe(expected, 1e-4 * size, variable);
        }

        double generated = general.Steps[0].History.Sum(point => point.Balance.Generated);
        lean.Steps[0].History.Sum(point => point.Balance.Generated).ShouldBe(generated, 1e-9 * generated);
    }

    /// <summary>Five bricks, each with a strain, a temperature and a field of its own, so that no two lanes are alike.</summary>
    private static Solution Strain(string type, string material)
    {
        int[] bricks = [0, 1, 2, 3, 4];
        (int Label, int Brick, int X, int Y, int Z)[] nodes =
        [
            .. from brick in bricks
               from corner in Enumerable.Range(0, 8)
               select (8 * brick + corner + 1, brick, (corner + 1) / 2 % 2, corner / 2 % 2, corner / 4),
        ];
        string Lines(Func<(int Label, int Brick, int X, int Y, int Z), string> line) => string.Join('\n', nodes.Select(line));
        return Solving.Solve($"""
            *NODE, NSET=ALL
            {Lines(node => $"{node.Label}, {node.X + 2 * node.Brick}, {node.Y}, {node.Z}")}
            *ELEMENT, TYPE={type}, ELSET=A
            {string.Join('\n', bricks.Select(brick => $"{brick + 1}, {string.Join(", ", Enumerable.Range(8 * brick + 1, 8))}"))}
            *SOLID SECTION, ELSET=A, MATERIAL=M
            {material}
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            {Lines(node => $"{node.Label}, {2 * node.Brick}")}
            *INITIAL CONDITIONS, TYPE=FIELD
            {Lines(node => $"{node.Label}, {0.25 * node.Brick}")}
            *AMPLITUDE, NAME=RISE
            0., 0., 1., 1.
            *STEP
            *DYNAMIC TEMPERATURE-DISPLACEMENT, EXPLICIT, DIRECT USER CONTROL
            0.005, 1.
            *BOUNDARY, AMPLITUDE=RISE
            {Lines(node => $"{node.Label}, 1, 1, {0.004 * node.Brick * (node.X + node.Y):G6}")}
            {Lines(node => $"{node.Label}, 2, 2, {-0.002 * node.Y + 0.003 * node.Brick * node.Z:G6}")}
            {Lines(node => $"{node.Label}, 3, 3, {0.001 * node.Brick * (node.X - node.Z):G6}")}
            {Lines(node => $"{node.Label}, 11, 11, {20 * node.Brick + 4 * node.X}")}
            *END STEP
            """);
    }
}
