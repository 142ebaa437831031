using System.Text;

namespace DeckTools.Tests.Verification;

public class VerificationTests
{
    private const string Head = """
        # Verification

        Each row compares the solver with a closed form, a publication or another program. Only the rows of the last section compare
        it with itself. Abaqus was not run: its values are published ones.

        The error and the tolerance are relative to the reference. The last column names any setting that makes the error smaller
        than the defaults would. A test solves every row and holds it to its tolerance, which may be at most ten times the error,
        or 1e-8. The test also fails if this page is out of date. This command writes the page:

        ```sh
        UPDATE_DOCS=1 dotnet test --filter VerificationTests
        ```

        """;

    private static readonly Chapter[] Chapters =
    [
        HeatBenchmarks.Published,
        HeatBenchmarks.Interfaces,
        HeatBenchmarks.ClosedForms,
        ConvergenceOrders.InSpaceAndTime,
        ProcessBenchmarks.MovingHeat,
        ElectricalBenchmarks.JouleHeat,
        MechanicalBenchmarks.Coupled,
        FiniteStrainBenchmarks.Deforming,
        ExplicitBenchmarks.Dynamics,
        PlasticBenchmarks.Plasticity,
        TurningBenchmarks.ToolsAndBrakes,
        ExplicitBenchmarks.AgainstImplicit,
    ];

    [Fact]
    public void Every_benchmark_is_met_and_the_page_is_current()
    {
        var page = new StringBuilder(Head);
        List<Benchmark> all = [];
        foreach (Chapter chapter in Chapters)
        {
            Benchmark[] rows = [.. chapter.Benchmarks()];
            page.Append("\n## " + chapter.Title + "\n\n" + chapter.Introduction + "\n\n");
            page.Append(Benchmark.TableHead);
            page.AppendJoin("", rows.Select(row => row + "\n"));
            all.AddRange(rows);
        }

        all.Where(row => !row.IsMet || !row.IsTight).ShouldBeEmpty("each error must lie between its tolerance and a tenth of it");
        GeneratedPage.ShouldBeCurrent("docs/verification.md", page.ToString());
    }
}
