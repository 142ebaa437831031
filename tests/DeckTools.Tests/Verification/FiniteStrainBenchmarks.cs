using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.FiniteStrain;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Verification;

internal static class FiniteStrainBenchmarks
{
    public static Chapter Deforming { get; } = new(
        "Finite strain",
        """
        The first three decks are in `fixtures/finite-strain`. The tube is perfectly plastic, and its bore is opened from 1 to
        2; an element that locked would need too high a pressure. The cantilever is 100 times as long as it is deep, with
        PL²/EI = 2. The CalculiX rows are of version 2.20, on the same deck: an eighth of a hardening cube of C3D20R, under a flat
        die with μ = 0.15. The two programs weight the contact differently, which shows at the edge of so coarse a mesh. Where `ccx`
        is installed, a test runs it again.
        """,
        () =>
        [
            HeatBenchmarks.Fixture("finite-strain/upsetting-cax4t", "A billet upset to half its height", 2e-3),
            HeatBenchmarks.Fixture("finite-strain/heat-crosses-the-upset-billet", "Heat through the upset billet", 3e-3),
            HeatBenchmarks.Fixture("finite-strain/turned-under-load", "A pressed bar that is turned"),
            SimpleShear(),
            Elastica(),
            OpenedTube("CAX4T", 4, 3e-3),
            OpenedTube("CAX4RT", 4, 3e-3),
            OpenedTube("CAX6MT", 2, 3e-3),
            OpenedTube("CAX8T", 2, 2e-4),
            .. UpsettingPeer.Benchmarks(),
        ]);

    /// <summary>With the Jaumann rate, the shear stress of an elastic solid is G sin γ.</summary>
    private static Benchmark SimpleShear()
    {
        BoxMesh box = Stack.Box("A", "CPE4T", 1);
        Solution solution = Solving.Solve($"""
            {box}
            {FiniteDecks.Elastic}
            {FiniteDecks.Steady(20)}
            {FiniteDecks.Moved(box, at => at with { X = at.X + at.Y })}
            A, 11
            *END STEP
            """);
        double found = solution.OfElements("S12")[0];
        return new("Simple shear to γ = 1, 20 increments", "S12", "G sin γ", 1000 / 2.6 * Math.Sin(1), found, 3e-4);
    }

    /// <summary>The reference is the elliptic integral of the elastica.</summary>
    private static Benchmark Elastica()
    {
        const int TipNodes = 11;
        Solution solution = Solving.Solve($"""
            {Stack.Box("A", "CPS8RT", 5) with { Place = at => new(100 * at.X, at.Y, 0) }}
            {FiniteDecks.Elastic.Replace("0.3", "0.")}
            {FiniteDecks.Steady(8)}
            *BOUNDARY
            A_X0, ENCASTRE
            A, 11
            *CLOAD
            A_X1, 2, {2 * 1000.0 / 12 / 1e4 / TipNodes}
            *END STEP
            """);
        double sag = solution.Sum("U2", at => at.X == 100) / TipNodes;
        return new("Cantilever bent far, 5 by 5 CPS8RT", "U2 at the tip", "elastica", 49.346, sag, 1e-3);
    }

    private static Benchmark OpenedTube(string type, int divisions, double tolerance)
    {
        Solution solution = Solving.Solve($"""
            {Stack.Box("A", type, divisions) with { Place = at => at + Vec3.UnitX }}
            {FiniteDecks.Elastic}
            *PLASTIC
            0.1, 0.
            {FiniteDecks.Steady(10)}
            *BOUNDARY
            A_Y0, 2
            A_Y1, 2
            A, 11
            A_X0, 1, 1, 1.
            *END STEP
            """);
        double pressure = 2 / Math.Sqrt(3) * 0.1 * Math.Log(Math.Sqrt(7) / 2);
        double found = solution.Sum("RF1", at => at.X == 1) / (4 * Math.PI);
        string name = $"Opened tube, {divisions} by {divisions} {type}";
        return new(name, "pressure", "(2/√3) σ ln(b/a)", pressure, found, tolerance);
    }
}
