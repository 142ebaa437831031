using DeckTools.Solver;
using DeckTools.Tests.Explicit;
using DeckTools.Tests.Plastic;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Verification;

internal static class PlasticBenchmarks
{
    private const int Across = 5;
    private const int Along = 50;

    public static Chapter Plasticity { get; } = new(
        "Plasticity",
        "The first three decks are in `fixtures/plasticity`. The reference of the Johnson-Cook billet is its one-dimensional law,\n"
        + "integrated in 20,000 parts. The Taylor bar is of steel, 32.4 mm long and 6.4 mm across, and hits a wall at 287 m/s. It has\n"
        + "5 by 50 CAX4RT. Its references are the adiabatic results of Abaqus that O. Pantalé gives in the manual of DynELA.",
        () =>
        [
            HeatBenchmarks.Fixture("plasticity/yields-then-leaves-a-gap", "A block that is heated against a die"),
            HeatBenchmarks.Fixture("plasticity/johnson-cook-standard", "A Johnson-Cook billet, implicit", 0.02, "integration"),
            HeatBenchmarks.Fixture("plasticity/johnson-cook-explicit", "A Johnson-Cook billet, explicit", 0.02, "integration"),
            .. TaylorBar(),
        ]);

    private static int NodeAt(int column, int row) => 1 + column + (Across + 1) * row;

    private static Benchmark[] TaylorBar()
    {
        Solution solution = Solving.Solve(TaylorDeck());
        const string Name = "The Taylor bar", Source = "Abaqus, published";
        return
        [
            new(Name, "shortening", Source, 5.84, -solution.Node(NodeAt(0, Along), "U2"), 0.005),
            new(Name, "growth of the foot's radius", Source, 2.38, solution.Node(NodeAt(Across, 0), "U1"), 0.02),
            new(Name, "PEEQ at the centre of the foot", Source, 1.81, solution.InElements("PEEQ")[0], 0.005),
        ];
    }

    private static string TaylorDeck()
    {
        IEnumerable<string> nodes =
            from row in Enumerable.Range(0, Along + 1)
            from column in Enumerable.Range(0, Across + 1)
            select $"{NodeAt(column, row)}, {3.2 * column / Across:G12}, {32.4 * row / Along:G12}";
        IEnumerable<string> elements =
            from row in Enumerable.Range(0, Along)
            from column in Enumerable.Range(0, Across)
            let first = NodeAt(column, row)
            select $"{1 + column + Across * row}, {first}, {first + 1}, {first + Across + 2}, {first + Across + 1}";
        return $"""
            *NODE, NSET=BAR
            {string.Join('\n', nodes)}
            *ELEMENT, TYPE=CAX4RT, ELSET=BAR
            {string.Join('\n', elements)}
            *NSET, NSET=AXIS, GENERATE
            1, {NodeAt(0, Along)}, {Across + 1}
            *NSET, NSET=FOOT, GENERATE
            1, {NodeAt(Across, 0)}
            *SOLID SECTION, ELSET=BAR, MATERIAL=STEEL
            *MATERIAL, NAME=STEEL
            *ELASTIC
            206000., 0.3
            *PLASTIC, HARDENING=JOHNSON COOK
            806., 614., 0.168, 1.1, 1540., 20.
            *RATE DEPENDENT, TYPE=JOHNSON COOK
            0.0089, 1.
            *INELASTIC HEAT FRACTION
            0.9
            *EXPANSION
            1.23e-5
            *DENSITY
            7.83e-9
            *SPECIFIC HEAT
            4.6e8
            *CONDUCTIVITY
            34.
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            BAR, 20.
            *INITIAL CONDITIONS, TYPE=VELOCITY
            BAR, 2, -287000.
            *BOUNDARY
            AXIS, 1
            FOOT, 2
            {ExplicitDecks.Step(8e-5)}
            *END STEP
            """;
    }
}
