using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Explicit.ExplicitDecks;

namespace DeckTools.Tests.Turning;

/// <summary>Decks whose reference node is 900. The material is that of the explicit decks, with E = 10⁴ and ν = 0.</summary>
internal static class TurningDecks
{
    public const string Ease = "*AMPLITUDE, NAME=EASE, DEFINITION=SMOOTH STEP\n0., 0., 1., 1.";

    public const string Rotor = "*ELEMENT, TYPE=ROTARYI, ELSET=ROTOR\n901, 900\n*ROTARY INERTIA, ELSET=ROTOR\n";

    /// <summary>A step of unit length, which is slow beside the vibrations of a unit block.</summary>
    public static string SlowStep(bool isExplicit, bool isFinite = true, double increment = 0.5) => isExplicit
        ? $"*STEP, NLGEOM={(isFinite ? "YES" : "NO")}\n*DYNAMIC TEMPERATURE-DISPLACEMENT, EXPLICIT\n, 1."
        : $"*STEP, NLGEOM={(isFinite ? "YES" : "NO")}\n*COUPLED TEMPERATURE-DISPLACEMENT\n{increment}, 1.";

    public static Vec3 Vector(this Solution solution, int node, string name) =>
        new(solution.Node(node, name + 1), solution.Node(node, name + 2), solution.Node(node, name + 3));

    public static void ShouldBeNear(this Vec3 found, Vec3 expected, double tolerance) =>
        (found - expected).Length.ShouldBeLessThanOrEqualTo(tolerance, $"{found} should be {expected}");

    /// <summary>A rigid box of mass 6 about the origin, whose moments of inertia are 6.5, 5 and 2.5.</summary>
    public static string RigidBox(string parameters = "", string hub = "0., 0., 0.") => $"""
        {Block("A", 1, new Vec3(-0.5, -1, -1.5), 0, new Vec3(1, 2, 3)).In3D()}
        {Material}
        *NODE
        900, {hub}
        *RIGID BODY, REF NODE=900, ELSET=A{parameters}
        """;

    /// <summary>A unit square that is held at its left side, and whose right side is coupled to a node 0.5 beyond it.</summary>
    public static string Cantilever(string option, bool isExplicit, string loads, bool isFinite = false) => $"""
        {Block("A", 2)}
        {Material}
        {Ease}
        *NODE
        900, 1.5, 0.5
        *COUPLING, CONSTRAINT NAME=GRIP, REF NODE=900, SURFACE=A_X1
        {option}
        *BOUNDARY
        A_X0, 1, 2
        {SlowStep(isExplicit, isFinite)}
        {loads}
        *END STEP
        """;

    /// <summary>
    /// A pad of 0.2 by 0.2 at the radius 3, which is pressed by 10 on a rigid disc with μ = 0.3. The disc is the plane z = 0.
    /// </summary>
    public static string PadOnDisc(bool isAnalytical, bool isExplicit, string model, string drive, double increment = 0.02)
    {
        const string Pair = "*CONTACT PAIR, INTERACTION=RUB";
        string disc = isAnalytical
            ? "*SURFACE, NAME=B_Z1, TYPE=REVOLUTION\n0., 0., 0., 0., 0., 1.\nSTART, 0., 0.\nLINE, 5., 0.\n"
                + "*RIGID BODY, REF NODE=900, ANALYTICAL SURFACE=B_Z1"
            : $"{Block("B", 1, new Vec3(-4, -4, -0.01), 500, new Vec3(8, 8, 0.01)).In3D()}\n*RIGID BODY, REF NODE=900, ELSET=B";
        return $"""
            {Block("A", 1, new Vec3(2.9, -0.1, 0), 0, new Vec3(0.2, 0.2, 0.2)).In3D()}
            *NODE
            900, 0., 0., 0.
            {disc}
            {Material.Replace("1e4", "1e3")}
            {Ease}
            {model}
            *SURFACE INTERACTION, NAME=RUB
            *FRICTION, ELASTIC SLIP=1e-5
            0.3
            {(isExplicit ? "" : Pair + ", TYPE=SURFACE TO SURFACE\nA_Z0, B_Z1")}
            *BOUNDARY
            900, 1, 5
            A, 1, 2
            {SlowStep(isExplicit)}
            {(isExplicit ? Pair + "\nA_Z0, B_Z1" : "")}
            *BOUNDARY
            900, 6, 6
            *DSLOAD, AMPLITUDE=EASE
            A_Z1, P, 10.
            *END STEP
            {SlowStep(isExplicit, increment: increment)}
            {drive}
            *END STEP
            """;
    }

    /// <summary>The moment of that pad's friction: its four corners bear equal parts.</summary>
    public static double PadMoment => 0.3 * 10 * 0.04 * (double.Hypot(2.9, 0.1) + double.Hypot(3.1, 0.1)) / 2;
}
