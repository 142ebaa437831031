using System.Text;
using DeckTools.Results;
using DeckTools.Solver;
using static DeckTools.Tests.Histories.HistoryDecks;

namespace DeckTools.Tests.Histories;

public class HistoryOutputTests
{
    /// <summary>The block warms to 20 in the first step and cools to 5 in the second, which requests histories.</summary>
    private static readonly Solution Pulse = SolveProbing(
        Block(Step("*HEAT TRANSFER", "1., 2.", Source) + Step(
            "*HEAT TRANSFER",
            "1., 3.",
            "*DFLUX\nBLOCK, BF, -50.\n*OUTPUT, HISTORY\n*ELEMENT OUTPUT, ELSET=BLOCK\nHFL1\n*NODE PRINT, NSET=TOP\nNT")),
        "1");

    [Fact]
    public void The_summary_gives_the_peak_the_boundaries_and_the_callers_probes()
    {
        string[] lines =
            [.. SummaryText.Lines(Pulse).Select(line => string.Join(' ', line.Split(' ').Where(word => word != "")))];

        lines.Where(line => line.StartsWith("peak", StringComparison.Ordinal))
            .ShouldBe(["peak temperature 20 at node 1, step time 2", "peak temperature 20 at node 1, step time 0"]);
        lines[^4..].ShouldBe(
            ["Heat flow through each boundary", "flux on BLOCK -50", "Probes", "node 1 5 highest 20 at total time 2"]);
    }

    [Fact]
    public void A_probe_has_empty_cells_where_it_has_no_value()
    {
        using var stream = new MemoryStream();
        new ResultTables(Pulse).WriteProbes(stream);

        string[][] rows = [.. Encoding.UTF8.GetString(stream.ToArray()).TrimEnd().Split('\n').Select(row => row.Split(','))];
        rows[0][4..].ShouldBe(["1", "element 1:HFL1", "3", "4"]);
        rows[1..].Select(row => row[3] + string.Concat(row[4..].Select(cell => cell == "" ? '-' : 'x')))
            .ShouldBe(["0x---", "1x---", "2x---", "2x-xx", "3xxxx", "4xxxx", "5xxxx"]);
    }
}
