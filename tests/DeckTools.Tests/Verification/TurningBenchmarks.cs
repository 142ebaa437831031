using DeckTools.Solver;
using DeckTools.Tests.Explicit;
using DeckTools.Tests.Solver;
using static DeckTools.Tests.Turning.TurningDecks;

namespace DeckTools.Tests.Verification;

internal static class TurningBenchmarks
{
    public static Chapter ToolsAndBrakes { get; } = new(
        "Rigid bodies and couplings",
        "The pad stands on a rigid disc that turns by one radian. The elastic pad is dragged along a rail by its back, and the\n"
        + "block falls on a linear spring; both have penalty contact in an explicit step.",
        () => [Disc(isExplicit: false, 1e-4), Disc(isExplicit: true, 1e-7), Flywheel(), Coupled(), ElasticPad(), Bounce()]);

    private static Benchmark Disc(bool isExplicit, double tolerance)
    {
        Solution solution =
            Solving.Solve(PadOnDisc(isAnalytical: false, isExplicit, "", "*BOUNDARY, TYPE=VELOCITY\n900, 6, 6, 1."));
        string name = $"A pad on a disc that turns, {(isExplicit ? "explicit" : "implicit")}";
        string setting = isExplicit ? "" : "A small ELASTIC SLIP";
        return new(name, "sum of SFDRTA", "μpArθ", PadMoment, solution.OnJoint("SFDRTA"), tolerance) { Setting = setting };
    }

    private static Benchmark Flywheel() => new(
        "A rigid box that a moment spins up",
        "UR1",
        "Mt² / 2I",
        10 / 6.5 / 2,
        Solving.Solve($"{RigidBox()}\n{SlowStep(isExplicit: true)}\n*CLOAD\n900, 4, 10.\n*END STEP").Node(900, "UR1"),
        Benchmark.Noise);

    private static Benchmark Coupled() => new(
        "A bar that a distributing coupling pulls",
        "U1",
        "FL / EA",
        1e-3,
        Solving.Solve(Cantilever("*DISTRIBUTING", isExplicit: false, "*CLOAD\n900, 1, 10.")).Node(900, "U1"),
        2e-5);

    private static Benchmark ElasticPad() => new(
        "An elastic pad with μ = 1",
        "sum of SFDRTA",
        "μpAs",
        1,
        Solving.Solve(SquealTests.DraggedPad(1, SquealTests.Penalty)).OnJoint("SFDRTA"),
        3e-4);

    private static Benchmark Bounce() => new(
        "A block that bounces, with the default damping ζ",
        "V2",
        "v exp(−πζ / √(1 − ζ²))",
        0.1 * ContactDampingTests.Restitution(0.03),
        Solving.Solve(ContactDampingTests.Bounce("")).Node(900, "V2"),
        3e-3);
}
