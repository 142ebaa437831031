using DeckTools.Solver;
using static DeckTools.Tests.Contact.Joints;

namespace DeckTools.Tests.Solver;

/// <summary>The model is large enough for threads to share its pairing and its elements, and for multigrid.</summary>
public class ThreadTests
{
    private static readonly string Deck = $"""
        {Body('A', "DC3D8", 13, point => point with { Y = point.Y * (1 + 0.3 * point.Z) })}
        {Body('B', "DC3D8", 5, x: 1)}
        *MATERIAL, NAME=M
        *CONDUCTIVITY
        1., 0.
        2., 100.
        *SURFACE INTERACTION, NAME=J
        {Pair()}
        *STEP
        *HEAT TRANSFER, STEADY STATE
        *BOUNDARY
        A_Y0, 11, 11, 100.
        B_X1, 11, 11
        *END STEP
        """;

    /// <summary>Its elements are so large that their forces fill several chunks.</summary>
    private static readonly string CoupledDeck = $"""
        {Body('A', "DC3D20", 3) with { Type = "Q3D20" }}
        *MATERIAL, NAME=M
        *CONDUCTIVITY
        1.
        *ELECTRICAL CONDUCTIVITY
        1.
        *ELASTIC
        1000., 0.3
        *EXPANSION
        1e-3
        *DENSITY
        1.
        *SPECIFIC HEAT
        1.
        *STEP
        *COUPLED TEMPERATURE-DISPLACEMENT, ELECTRICAL
        *BOUNDARY
        A_X0, 1, 11
        A_X1, 9, 9, 1.
        *END STEP
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_number_of_threads_changes_no_digit(bool isCoupled) =>
        OnSeveralCores.ShouldChangeNoDigit(isCoupled ? CoupledDeck : Deck);

    [Fact]
    public void Of_several_inverted_elements_the_first_is_named()
    {
        string mirrored = Body('A', "DC3D8", 13, point => point with { X = -point.X }).ToString();

        Solving.Attempt($"{mirrored}\n{Deck[Deck.IndexOf("*NODE, NSET=B", StringComparison.Ordinal)..]}")
            .ShouldFail(SolverRules.InvertedElement, "1, 1, 2");
    }
}
