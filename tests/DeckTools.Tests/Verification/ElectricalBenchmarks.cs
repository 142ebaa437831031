using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Verification;

internal static class ElectricalBenchmarks
{
    public static Chapter JouleHeat { get; } = new(
        "Joule heat",
        "The joints are in `fixtures/electrical`. By Kohlrausch's relation, the integral of k/σ up to the hottest\n"
        + "temperature of a conductor that is cooled only at its two terminals is V²/8, whatever its shape.",
        () =>
        [
            HeatBenchmarks.Fixture("electrical/joule-default-split", "A joint in series"),
            HeatBenchmarks.Fixture("electrical/joule-transient", "A current for 5 s, with f = 1", 2e-6),
            Kohlrausch("Wiedemann-Franz, k = σθ", "300., 300.\n2300., 2300.", "1.", 1600, double.Hypot(300, 800), 2e-6),
            Kohlrausch(
                "k = σ, which falls tenfold", "10., 300.\n1., 1100.", "10., 300.\n1., 1100.", 80, 300 + (80 * 80 / 8), 3e-3),
        ]);

    /// <summary>A plate with a waist, whose middle is the hottest by symmetry.</summary>
    private static Benchmark Kohlrausch(
        string name, string thermal, string electrical, double voltage, double hottest, double tolerance)
    {
        static Vec3 Waisted(Vec3 at) => at with { Y = at.Y * (0.1 + Math.Pow(at.X - 0.5, 2)) };
        Solution solution = Solving.Solve($"""
            {new BoxMesh("A", "DC2D8E", Shape.Quad8, 16) { Place = Waisted }}
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            {thermal}
            *ELECTRICAL CONDUCTIVITY
            {electrical}
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            A, 300.
            *STEP
            *COUPLED THERMAL-ELECTRICAL, STEADY STATE
            *BOUNDARY
            A_X0, 11, 11, 300.
            A_X1, 11, 11, 300.
            A_X0, 9, 9, 0.
            A_X1, 9, 9, {voltage}
            *END STEP
            """);
        double found = solution.LastFrame().Nodes.Named("NT11").Values.Max();
        return new Benchmark($"{name}, 256 DC2D8E", "highest NT11", "Kohlrausch", hottest, found, tolerance);
    }
}
