using DeckTools.Solver;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Plastic;

/// <summary>Pieces of decks in which the modulus is 1000, and the density and every thermal property are 1.</summary>
internal static class PlasticDecks
{
    public const string Hardening = "*PLASTIC\n2., 0.\n52., 1.";
    public const string Heating = "*INELASTIC HEAT FRACTION\n0.8";

    public static string Material(string options, string elastic = "1000., 0.3") =>
        $"*MATERIAL, NAME=M\n*CONDUCTIVITY\n1.\n*DENSITY\n1.\n*SPECIFIC HEAT\n1.\n*ELASTIC\n{elastic}\n{options}";

    /// <summary>A unit block that is free to widen, with the options of its material.</summary>
    public static string Block(string type, string options, int divisions = 1) => $"""
        {Stack.Box("A", type, divisions)}
        {Material(options)}
        *BOUNDARY
        A_X0, 1
        A_Y0, 2
        {(type.StartsWith("C3D") ? "A_Z0, 3" : "")}
        """;

    /// <summary>Takes the top of the block to a displacement, in small strain.</summary>
    public static string Pull(double to, double period = 1, int increments = 4) => $"""
        *STEP, AMPLITUDE=RAMP, INC=1000
        *COUPLED TEMPERATURE-DISPLACEMENT
        {period / increments}, {period}
        *BOUNDARY
        A_Y1, 2, 2, {to}
        *END STEP
        """;

    /// <summary>Takes the top of the block smoothly to a displacement, in an explicit step.</summary>
    public static string Drive(double to, double period, string inStep = "", string parameters = "") => $"""
        *AMPLITUDE, NAME=EASE, DEFINITION=SMOOTH STEP
        0., 0., {period}, 1.
        *STEP{parameters}
        *DYNAMIC TEMPERATURE-DISPLACEMENT, EXPLICIT
        , {period}
        *BOUNDARY, AMPLITUDE=EASE
        A_Y1, 2, 2, {to}
        {inStep}
        *END STEP
        """;

    public static double[] InElements(this Solution solution, string variable) =>
        solution.LastFrame().Elements.Named(variable).Values;
}
