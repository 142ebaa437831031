using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;

namespace DeckTools.Tests.Explicit;

public class RigidBodyTests
{
    private const string ImplicitStep = "*STEP\n*COUPLED TEMPERATURE-DISPLACEMENT\n0.1, 5.";

    private const string Analytical = """
        *SURFACE, NAME=DIE_FACE, TYPE=SEGMENTS
        START, 2., 1.
        LINE, -1., 1.
        *RIGID BODY, REF NODE=900, ANALYTICAL SURFACE=DIE_FACE, ISOTHERMAL=YES
        """;

    private const string Facets = """
        *NODE
        801, 2., 1.
        802, -1., 1.
        *ELEMENT, TYPE=R2D2, ELSET=DIE
        801, 801, 802
        *SURFACE, NAME=DIE_FACE
        DIE, SPOS
        *RIGID BODY, REF NODE=900, ELSET=DIE, ISOTHERMAL=YES
        """;

    private static readonly string Solid = $"""
        {Block("DIE", 1, new Vec3(-1, 1, 0), 800, new Vec3(3, 1, 1))}
        *SURFACE, NAME=DIE_FACE
        801, S1
        *RIGID BODY, REF NODE=900, ELSET=DIE, ISOTHERMAL=YES
        """;

    /// <summary>Each die with its heat capacity.</summary>
    public static TheoryData<string, bool, double> Dies => new()
    {
        { Analytical, true, 2 }, { Facets, true, 2 }, { Solid, true, 5 }, { Facets, false, 2 }, { Solid, false, 5 },
    };

    [Theory]
    [MemberData(nameof(Dies))]
    public void A_die_squeezes_a_block_and_shares_its_heat(string die, bool isExplicit, double capacity)
    {
        Solution solution = Solving.Solve(Press(die, isExplicit));

        solution.Node(900, "RF2").ShouldBe(-10, 0.02);
        solution.Node(900).ShouldBe(100 * capacity / (capacity + 1), 5e-3);
        solution.Node(1).ShouldBe(100 * capacity / (capacity + 1), 0.02);
    }

    [Fact]
    public void In_Standard_no_heat_crosses_to_an_analytical_die_and_the_summary_says_so()
    {
        Solution solution = Solving.Solve(Press(Analytical, isExplicit: false));

        solution.Node(900, "RF2").ShouldBe(-10, 2e-3);
        solution.Node(900).ShouldBe(100, 1e-9);
        solution.LastFrame().Interfaces[0].Notes.ShouldContain(note => note.Contains("analytical"));
    }

    [Fact]
    public void A_die_of_facets_that_is_not_isothermal_has_no_temperature_which_gives_a_warning()
    {
        Solution solution = Solving.Solve(Press(Facets.Replace("YES", "NO"), isExplicit: true));

        solution.Node(1).ShouldBe(0);
        solution.Messages().ShouldContain("no heat crosses");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_die_rests_on_the_block_by_the_weight_of_its_point_mass(bool isExplicit)
    {
        string deck = Press(Facets + "\n*ELEMENT, TYPE=MASS, ELSET=RAM\n901, 900\n*MASS, ELSET=RAM\n2.", isExplicit)
            .Replace("*BOUNDARY, AMPLITUDE=EASE\n900, 2, 2, -1e-3", "*DLOAD, AMPLITUDE=EASE\nRAM, GRAV, 5., 0., -1., 0.");

        Solving.Solve(deck).Node(900, "U2").ShouldBe(-1e-3, 2e-6);
    }

    [Fact]
    public void A_die_that_is_free_to_turn_needs_a_rotary_inertia() =>
        Solving.Attempt(Press(Facets, isExplicit: true).Replace("900, 6, 6", ""))
            .ShouldFail(SolverRules.MissingProperty, "*DYNAMIC").Message.ShouldContain("no rotary inertia");

    [Fact]
    public void A_free_die_needs_a_mass() =>
        Solving.Attempt(Press(Facets, isExplicit: true).Replace("900, 1, 1\n", ""))
            .ShouldFail(SolverRules.MissingProperty, "*DYNAMIC").Message.ShouldContain("node 900 is free in direction 1");

    private static string Press(string die, bool isExplicit) => $"""
        {Block("A", 2)}
        *NODE
        900, 0.5, 3.
        *ELEMENT, TYPE=HEATCAP, ELSET=HEATER
        900, 900
        *HEATCAP, ELSET=HEATER
        2.
        {die}
        {Material}
        *SURFACE INTERACTION, NAME=JOINT
        *GAP CONDUCTANCE, PRESSURE
        5., 0.
        10., 10.
        {(isExplicit ? "" : "*CONTACT PAIR, INTERACTION=JOINT, TYPE=SURFACE TO SURFACE\nA_Y1, DIE_FACE")}
        *AMPLITUDE, NAME=EASE, DEFINITION=SMOOTH STEP
        0., 0., 3., 1.
        *INITIAL CONDITIONS, TYPE=TEMPERATURE
        900, 100.
        *BOUNDARY
        A_Y0, 1, 2
        900, 1, 1
        900, 6, 6
        {(isExplicit ? Step(5) + "\n*CONTACT PAIR, INTERACTION=JOINT\nDIE_FACE, A_Y1" : ImplicitStep)}
        *BOUNDARY, AMPLITUDE=EASE
        900, 2, 2, -1e-3
        *END STEP
        """;
}
