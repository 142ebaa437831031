using DeckTools.Rules;
using DeckTools.Solver;
using DeckTools.Syntax;

namespace DeckTools.Cli;

/// <summary>What only `solve` reports, described like the rules so that `explain` knows it too.</summary>
internal static class SolverMessages
{
    private const string Steady = "*HEAT TRANSFER, STEADY STATE";
    private const string Held = "*BOUNDARY\n1, 11, 11, 100.";

    public static RuleGroup Group { get; } = new("Messages of solve",
    [
        new Message(
            SolverRules.Unsupported, Severity.Error, "The deck needs something that the solver lacks.",
            """
            The solver never skips physics. It names each keyword, parameter and element that could change the
            answer and that it does not have. Abaqus may run the deck all the same.
            """,
            new(Bar(loads: Held + "\n*BOUNDARY, USER\n2, 11, 11"), Bar(loads: Held + "\n*BOUNDARY\n2, 11, 11, 20."))),
        new Message(
            SolverRules.NoConvergence, Severity.Error,
            "An increment fails at its minimum length, or the step needs more increments than `INC`.",
            """
            The results then hold what was finished. Allow more or smaller increments, or smooth a table that
            jumps. `-v` shows each increment and its iterations.
            """,
            new(Bar(procedure: Steady + "\n0.001, 1., , 0.001"), Bar(procedure: Steady + "\n0.1, 1., , 0.1"))),
        new Message(
            SolverRules.UserRoutine, Severity.Error,
            "A user subroutine is absent, stopped, crashed, or gave a value without meaning.",
            """
            `*GAP CONDUCTANCE, USER` needs the subroutine's source, as `decktools solve job.inp --user gapcon.f`,
            or else a table in its place. The same file gives UINTER for `*SURFACE INTERACTION, USER`, DFLUX and
            FILM for a load label that ends in NU, and HETVAL for `*HEAT GENERATION`.
            """,
            new(Joint("*GAP CONDUCTANCE, USER"), Joint("*GAP CONDUCTANCE\n2000., 0.\n0., 0.001"))),
        new Message(
            SolverRules.DoubtfulResult, Severity.Warning, "The answer is that of the equations, but is physically doubtful.",
            """
            An example is a temperature below absolute zero. Check the signs and the units of the loads, and
            what the message points at.
            """,
            new(DrawnOff("-1.e6"), DrawnOff("-1.e2"))),
    ]);

    public static Rule? Find(string name) =>
        Group.Rules.FirstOrDefault(message => message.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static string DrawnOff(string power) =>
        Bar(model: "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=-273.15\n", loads: $"{Held}\n*CFLUX\n3, 11, {power}");

    private static string Bar(string model = "", string procedure = Steady, string loads = Held) => $"""
        *NODE
        1, 0., 0.
        2, 1., 0.
        3, 1., 0.5
        4, 0., 0.5
        *ELEMENT, TYPE=DC2D4, ELSET=BAR
        1, 1, 2, 3, 4
        *SOLID SECTION, ELSET=BAR, MATERIAL=STEEL
        *MATERIAL, NAME=STEEL
        *CONDUCTIVITY
        50.
        {model}*STEP
        {procedure}
        {loads}
        *END STEP
        """;

    private static string Joint(string conductance) => $"""
        *INCLUDE, INPUT=plates.inp
        *SURFACE INTERACTION, NAME=JOINT
        {conductance}
        *CONTACT PAIR, INTERACTION=JOINT
        LOWER_TOP, UPPER_BOTTOM
        *STEP
        {Steady}
        {Held}
        *END STEP
        """;

    private sealed class Message(string name, Severity level, string summary, string explanation, RuleExample example) : Rule
    {
        public override string Name => name;

        public override Severity Level => level;

        public override string Summary => summary;

        public override string Explanation => explanation;

        public override RuleExample Example => example;

        public override bool CanBeSilenced => false;
    }
}
