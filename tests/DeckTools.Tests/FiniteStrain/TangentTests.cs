using DeckTools.Tests.Solver;

namespace DeckTools.Tests.FiniteStrain;

/// <summary>The Jacobian against central differences, at random displacements and temperatures.</summary>
public class TangentTests
{
    private const string Step = "*STEP, NLGEOM\n*COUPLED TEMPERATURE-DISPLACEMENT\n1., 1.";

    private const string Flowing = """
        *PLASTIC
        5., 0., -1.
        55., 2., -1.
        3., 0., 1.
        33., 2., 1.
        *EXPANSION
        0.1
        *INELASTIC HEAT FRACTION
        """;

    [Theory]
    [InlineData("CPE4T")]
    [InlineData("CPE4RT")]
    [InlineData("CPS4T")]
    [InlineData("CPS8RT")]
    [InlineData("CAX3T")]
    [InlineData("CAX4T")]
    [InlineData("CAX4RT")]
    [InlineData("CAX6MT")]
    [InlineData("CAX8T")]
    [InlineData("C3D6T")]
    [InlineData("C3D8T")]
    [InlineData("C3D8RT")]
    [InlineData("C3D10MT")]
    public void Plastic_flow_and_its_heat_have_their_exact_Jacobian(string type) => JacobianTests.ShouldMatchDifferences(
        $"{FiniteDecks.Skewed(type, 1)}\n{FiniteDecks.Elastic}\n{Flowing}\n{Step}\n*END STEP", -0.06, 0.06);

    [Theory]
    [InlineData("CPE4T")]
    [InlineData("CAX4T")]
    [InlineData("CAX8T")]
    [InlineData("C3D8T")]
    public void Conduction_and_the_loads_on_faces_have_their_exact_Jacobian(string type) => JacobianTests.ShouldMatchDifferences(
        $"""
        *PHYSICAL CONSTANTS, ABSOLUTE ZERO=-1., STEFAN BOLTZMANN=100.
        {FiniteDecks.Skewed(type, 1)}
        {FiniteDecks.Elastic.Replace("*CONDUCTIVITY\n1.", "*CONDUCTIVITY, TYPE=ORTHO\n9e3, 2e3, 4e3, -1.\n6e3, 3e3, 1e3, 1.")}
        {Step}
        *DSLOAD
        A_X1, P, 500.
        *DSFLUX
        A_Y0, S, 400.
        *SFILM
        A_Y1, F, 2., 300.
        *SRADIATE
        A_X0, R, 0.5, 0.8
        *END STEP
        """,
        -0.06,
        0.06);
}
