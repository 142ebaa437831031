using System.Text;
using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Processes;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Verification;

internal static class ProcessBenchmarks
{
    private const double Speed = 2;
    private const double Radius = 0.1;
    private const int Rings = 28;
    private const int Layers = 120;
    private const double Spacing = 0.1;

    /// <summary>Where the source is when the temperatures are read.</summary>
    private const double Source = 9;

    public static Chapter MovingHeat { get; } = new(
        "Moving sources and streams",
        """
        Rosenthal's solution for a point source Q that moves at the speed v through a solid is θ = Q exp(−v (R + ξ) / 2α) / 4πλR,
        at the distance R, of which ξ is ahead (D. Rosenthal, The theory of moving sources of heat and its application to metal
        treatments, Transactions of the ASME 68, 1946). Here Q = λ = α = 1 and v = 2, in rings of 0.1 along the path. The source
        of DFLUX is a Gaussian with a deviation of 0.1, which travels 8 in 200 increments. With DCCAX4, a nodal flux stands still
        and the solid flows past it. Ahead of the source the temperature falls steeply, so backward Euler's error is largest
        there. The channel is in `fixtures/processes`.
        """,
        () =>
        [
            .. Rosenthal("Rosenthal, a source that DFLUX moves", Travelling(), [0.03, 0.03, 0.15]),
            .. Rosenthal("Rosenthal, a stream of DCCAX4", Standing(), [2e-3, 0.03, 0.05]),
            HeatBenchmarks.Fixture("processes/fluid-in-a-channel", "A stream that a wall cools through k(mass flow)", 0.02),
        ]);

    private static IEnumerable<Benchmark> Rosenthal(string name, Solution solution, double[] tolerances)
    {
        (string Where, int Ring, double Ahead)[] places = [("2 behind", 0, -2), ("1 beside", Rings / 2, 0), ("1 ahead", 0, 1)];
        foreach (((string where, int ring, double ahead), double tolerance) in places.Zip(tolerances))
        {
            double distance = double.Hypot(RadiusOf(ring), ahead);
            double exact = Math.Exp(-Speed * (distance + ahead) / 2) / (4 * Math.PI * distance);
            yield return new Benchmark(
                name, $"NT11, {where}", "Rosenthal", exact, solution.Node(NodeAt(ring, Source + ahead)), tolerance);
        }
    }

    private static Solution Travelling()
    {
        var torch = new Flux((point, _) =>
        {
            double squared = (point.Position - (1 + Speed * point.Time.StepTime) * Vec3.UnitY).LengthSquared;
            return new UserHeat(Math.Exp(-squared / (2 * Radius * Radius)) / Math.Pow(2 * Math.PI * Radius * Radius, 1.5));
        });
        return Solving.Solve(
            Cylinder("DCAX4") + "*STEP, INC=200\n*HEAT TRANSFER\n0.02, 4.\n*DFLUX\nALL, BFNU\n*END STEP",
            new SolveOptions { UserFlux = torch });
    }

    private static Solution Standing() => Solving.Solve(Cylinder("DCCAX4") + StepTests.SteadyStep(
        $"*BOUNDARY\nAHEAD, 11, 11, 0.\n*MASS FLOW RATE\nALL, 0., {-Speed}\n*CFLUX\n{NodeAt(0, Source)}, 11, 1."));

    /// <summary>The rings widen outward: the middle one ends at 1, and the last at 6.</summary>
    private static double RadiusOf(int ring)
    {
        double share = 2.0 * ring / Rings;
        return share / 3 + 2 * Math.Pow(share, 3) / 3;
    }

    private static int NodeAt(int ring, double height) => 1 + ring + 100 * (int)Math.Round(height / Spacing);

    private static string Cylinder(string type)
    {
        var deck = new StringBuilder("*NODE, NSET=ALL\n");
        deck.AppendJoin(
            "",
            from layer in Enumerable.Range(0, Layers + 1)
            from ring in Enumerable.Range(0, Rings + 1)
            select $"{NodeAt(ring, layer * Spacing)}, {RadiusOf(ring):G12}, {layer * Spacing:G12}\n");
        return deck + $"""
            *ELEMENT, TYPE={type}
            1, 1, 2, 102, 101
            *ELGEN, ELSET=ALL
            1, {Rings}, 1, 1, {Layers}, 100, 100
            *NSET, NSET=AHEAD, GENERATE
            {NodeAt(0, Layers * Spacing)}, {NodeAt(Rings, Layers * Spacing)}
            *SOLID SECTION, ELSET=ALL, MATERIAL=M
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            1.
            *DENSITY
            1.
            *SPECIFIC HEAT
            1.

            """;
    }
}
