using System.Globalization;
using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Syntax;
using DeckTools.Tests.FiniteStrain;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Verification;

/// <summary>An upsetting with friction that both CalculiX and this solver read, and what CalculiX gave for it.</summary>
public class UpsettingPeer
{
    private const double Force = 57534.97;
    private const double Bulge = 1.990369;
    private const double Spread = 1.586841;

    /// <summary>
    /// The first node of the billet is on its equator, at the outer edge, and this one is above it, under the die.
    /// </summary>
    private const int Corner = 34;

    private static BoxMesh Die =>
        Stack.Box("DIE", "C3D20R", 1) with { Place = at => new(17 * at.X - 1, 10 + 5 * at.Y, 17 * at.Z - 1) };

    private static string Deck => $"""
        {Stack.Box("BILLET", "C3D20R", 2) with { Place = at => new(10 - 10 * at.X, 10 * at.Y, 10 - 10 * at.Z) }}
        {Die with { Label = index => 1001 + index }}
        *MATERIAL, NAME=M
        *CONDUCTIVITY
        1.
        *ELASTIC
        200000., 0.3
        *PLASTIC
        300., 0.
        700., 2.
        *SURFACE INTERACTION, NAME=I
        *SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR
        100000.
        *FRICTION
        0.15, 10000.
        *CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE
        BILLET_Y1, DIE_Y0
        *INITIAL CONDITIONS, TYPE=TEMPERATURE
        BILLET, 0.
        DIE, 0.
        *BOUNDARY
        BILLET, 11, 11
        DIE, 11, 11
        BILLET_X1, 1, 1
        BILLET_Y0, 2, 2
        BILLET_Z1, 3, 3
        DIE, 1, 1
        DIE, 3, 3
        *STEP, NLGEOM, INC=1000
        *COUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE
        0.002, 1., 1e-6, 0.04
        *BOUNDARY
        DIE, 2, 2, -3.
        *NODE PRINT, NSET=BILLET
        U
        *NODE PRINT, NSET=BILLET_Y0, TOTALS=ONLY
        RF
        *END STEP

        """;

    [FactNeeding("ccx")]
    public void CalculiX_gives_the_recorded_values()
    {
        string[][] lines = Calculix.Print(Deck);

        static double Second(string[] line) => double.Parse(line[1], CultureInfo.InvariantCulture);
        Second(lines.Last(line => line.Length == 3)).ShouldBe(Force, 1e-3 * Force);
        Second(lines.Last(line => line is ["1", _, _, _])).ShouldBe(Bulge, 1e-3 * Bulge);
        Second(lines.Last(line => line.Length == 4 && line[0] == $"{Corner}")).ShouldBe(Spread, 1e-3 * Spread);
    }

    internal static IEnumerable<Benchmark> Benchmarks()
    {
        const string Name = "A block upset by 30%, with friction";
        Solution solution = JobSolver.Solve(
            JobReader.Read(SourceFile.FromText("peer.inp", Deck), new ReadOptions { Dialect = Dialect.CalculiX }));
        solution.Outcome.ShouldBe(SolveOutcome.Solved, solution.Messages());
        return
        [
            new(Name, "force", "CalculiX", Force, solution.Sum("RF2", at => at.Y == 0), 0.01),
            new(Name, "U1 of the edge, at the equator", "CalculiX", Bulge, solution.Node(1, "U1"), 0.005),
            new(Name, "U1 of the edge, under the die", "CalculiX", Spread, solution.Node(Corner, "U1"), 0.05),
        ];
    }
}
