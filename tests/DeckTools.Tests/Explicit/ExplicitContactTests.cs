using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;

namespace DeckTools.Tests.Explicit;

public class ExplicitContactTests
{
    private const string General = "*CONTACT\n*CONTACT INCLUSIONS, ALL EXTERIOR\n*CONTACT PROPERTY ASSIGNMENT\n, , RUB";
    private const string Pair = "*CONTACT PAIR, INTERACTION=RUB\nA_Y0, B_Y1";

    [Theory]
    [InlineData(Pair, false, 0.75)]
    [InlineData(Pair, true, 0.75)]
    [InlineData("*CONTACT PAIR, INTERACTION=RUB, WEIGHT=1.\nB_Y1, A_Y0", false, 0.25)]
    [InlineData(General, false, 0.5)]
    public void Friction_stops_a_thrown_block_and_turns_its_energy_into_heat(string contact, bool is3D, double blockShare)
    {
        Solution solution = Solving.Solve(ThrownBlock(contact, is3D) + $"\n{Step(0.01)}\n*END STEP");

        solution.Node(501, "U1").ShouldBe(is3D ? 0.15 : 0.25, 1e-4);
        solution.OnJoint("SFDRTA").ShouldBe(0.5, 2e-3);
        solution.Node(503).ShouldBe(0.5 * blockShare, 0.01 * blockShare);
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR\n1e4", -1e-3)]
    [InlineData("*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=TABULAR\n0., 0.\n5., 1e-3\n25., 2e-3", -1.25e-3)]
    [InlineData("*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=EXPONENTIAL\n1e-3, 10.", 0)]
    [InlineData("*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=EXPONENTIAL\n1e-3, 10., 8572.99", -4.4626e-4)]
    public void A_slow_load_gives_the_static_pressure_overclosure_and_conductance(string behavior, double clearance)
    {
        InterfaceSummary joint = Solving.Solve($"""
            {Block("A", 3, Vec3.UnitY, 500)}
            {Block("B", 2)}
            {Material}
            *SURFACE INTERACTION, NAME=RUB
            {behavior}
            *GAP CONDUCTANCE, PRESSURE
            1., 0.
            5., 20.
            *AMPLITUDE, NAME=EASE, DEFINITION=SMOOTH STEP
            0., 0., 2., 1.
            *BOUNDARY
            B_Y0, 1, 2
            {Step(5)}
            {Pair}
            *DSLOAD, AMPLITUDE=EASE
            A_Y1, P, 10.
            *BULK VISCOSITY
            1.
            *END STEP
            """).LastFrame().Interfaces[0].Summary;

        joint.Pressure.ShouldBe(10, 0.02);
        joint.Clearance.ShouldBe(clearance, 2e-6);
        joint.Conductance.ShouldBe(3, 2e-3);
    }

    [Theory]
    [InlineData(Pair)]
    [InlineData(General)]
    public void A_bar_from_afar_hands_its_speed_to_an_equal_one(string contact)
    {
        Solution solution = Solving.Solve($"""
            {Block("A", 12, 1.3 * Vec3.UnitY, 500)}
            {Block("B", 12)}
            {Material}
            *SURFACE INTERACTION, NAME=RUB
            *INITIAL CONDITIONS, TYPE=VELOCITY
            A, 2, -1.
            {Step(1)}
            {contact}
            *END STEP
            """);

        // The lumped masses of the two surfaces meet inelastically, which costs 5%, and the damping of a penalty 1% more.
        (solution.Node(1, "U2") / 0.7).ShouldBe(-1, 0.07);
        (solution.Node(1, "U2") + solution.Node(501, "U2")).ShouldBe(-1, 2e-4);
    }

    [Fact]
    public void Surfaces_that_are_driven_through_each_other_give_a_warning() => Solving.Solve($"""
        {Block("A", 1, Vec3.UnitY, 500)}
        {Block("B", 1)}
        {Material}
        *SURFACE INTERACTION, NAME=RUB
        *BOUNDARY
        B, 1, 2
        {Step(0.1)}
        {Pair}
        *BOUNDARY, TYPE=VELOCITY
        A, 2, 2, -1.
        *END STEP
        """).Messages().ShouldContain("through each other");
}
