using System.Globalization;
using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Syntax;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Verification;

/// <summary>One coupled deck that both CalculiX and this solver read, and what CalculiX gave for it.</summary>
public class CalculixPeer
{
    private static readonly (int Node, string Variable, double Value, double Tolerance)[] Recorded =
    [
        (2001, "NT11", 32.61175, 5e-4),
        (2001, "U2", -4.606953e-3, 4e-3),
        (2001, "U1", 9.273234e-3, 5e-4),
    ];

    /// <summary>Its first node is the outer corner of the joint.</summary>
    private static BoxMesh Top =>
        Stack.Box("TOP", "C3D20", 3) with { Place = at => new(20 - 20 * at.X, 5 * at.Y, 10 - 10 * at.Z) };

    private static string Deck => $"""
        {Stack.Box("BASE", "C3D20", 3) with { Place = at => new(20 * at.X, 10 * at.Y - 10, 10 * at.Z) }}
        {Top with { Label = index => 2001 + index }}
        *NSET, NSET=WATCHED
        2001
        *MATERIAL, NAME=M
        *CONDUCTIVITY
        50.
        *ELASTIC
        200000., 0.3
        *EXPANSION
        1.2e-5
        *SURFACE INTERACTION, NAME=I
        *SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR
        10000.
        *GAP CONDUCTANCE
        1., 0., 0.
        11., 100., 0.
        *CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE
        TOP_Y0, BASE_Y1
        *INITIAL CONDITIONS, TYPE=TEMPERATURE
        BASE, 0.
        TOP, 0.
        *BOUNDARY
        BASE_Y0, 2, 2
        BASE_X0, 1, 1
        BASE_Z0, 3, 3
        TOP_X1, 1, 1
        TOP_Z1, 3, 3
        *STEP
        *CONTROLS, PARAMETERS=FIELD
        1e-7, 1e-7, , , 1e-7, , 1e-7, 1e-7
        *COUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE
        1., 1.
        *BOUNDARY
        BASE_Y0, 11, 11, 0.
        TOP_Y1, 11, 11, 40.
        *DSLOAD
        TOP_Y1, P, 30.
        *NODE PRINT, NSET=WATCHED
        U, NT
        *END STEP

        """;

    [FactNeeding("ccx")]
    public void CalculiX_gives_the_recorded_values()
    {
        string[][] lines = Calculix.Print(Deck);

        foreach ((int node, string variable, double value, _) in Recorded)
        {
            string[] line = lines.Last(one => one.Length == (variable == "NT11" ? 2 : 4) && one[0] == $"{node}");
            double.Parse(line[variable[^1] - '0'], CultureInfo.InvariantCulture)
                .ShouldBe(value, 1e-4 * Math.Abs(value), variable);
        }
    }

    internal static IEnumerable<Benchmark> Benchmarks()
    {
        Solution solution = JobSolver.Solve(
            JobReader.Read(SourceFile.FromText("peer.inp", Deck), new ReadOptions { Dialect = Dialect.CalculiX }));
        solution.Outcome.ShouldBe(SolveOutcome.Solved, solution.Messages());
        return Recorded.Select(one => new Benchmark(
            "Two blocks in contact",
            $"{one.Variable} at the outer corner",
            "CalculiX",
            one.Value,
            solution.Node(one.Node, one.Variable),
            one.Tolerance));
    }
}
