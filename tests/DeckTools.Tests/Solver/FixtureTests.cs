using System.Text.RegularExpressions;
using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Syntax;

namespace DeckTools.Tests.Solver;

/// <summary>Solves each fixture whose comments state an answer or a refusal.</summary>
public class FixtureTests
{
    private static readonly string[] Folders =
        ["first-run", "heat", "electrical", "mechanical", "explicit", "fidelity", "finite-strain", "plasticity"];

    public static TheoryData<string> Fixtures => [.. Names.Where(name => !NeedsTheCommand(Solving.FixtureText(name)))];

    private static IEnumerable<string> Names =>
        from folder in Folders
        from path in Directory.GetFiles(Repository.Fixture(folder), "*.inp").Order()
        select $"{folder}/{Path.GetFileName(path)}";

    [Theory]
    [MemberData(nameof(Fixtures))]
    public void A_fixture_gives_what_its_comments_expect(string name)
    {
        string deck = Solving.FixtureText(name);
        var reading = new ReadOptions
        {
            Release = AbaqusRelease.Parse(Regex.Match(deck, @"run:.* --abaqus (\S+)").Groups[1].Value),
            Dialect = deck.Contains("--dialect calculix") ? Dialect.CalculiX : null,
        };
        var options = new SolveOptions { Frames = deck.Contains("--frames all") ? FrameSelection.All : FrameSelection.Last };
        options = deck.Contains("--closed-gap table") ? options with { ClosedGap = ClosedGapRule.Table } : options;

        Solution solution = JobSolver.Solve(JobReader.Read(SourceFile.FromText(name, deck), reading), options);

        if (Regex.Match(deck, @"expect: exit 1 says (.*\S)") is { Success: true } refusal)
        {
            solution.Outcome.ShouldBeOneOf(SolveOutcome.Refused, SolveOutcome.Failed);
            string.Concat(solution.Diagnostics.Select(one => one.Rule).Append(solution.Messages()))
                .ShouldContain(refusal.Groups[1].Value);
            return;
        }

        ShouldMeetExpectations(solution, deck);
    }

    internal static void ShouldMeetExpectations(Solution solution, string deck)
    {
        solution.Outcome.ShouldBe(SolveOutcome.Solved, solution.Messages());
        Expectation[] expectations = Expectation.In(deck);
        expectations.ShouldNotBeEmpty();
        foreach (Expectation expected in expectations)
        {
            Array.ForEach(
                expected.Observe(solution), found => found.ShouldBe(expected.Value, expected.Tolerance, expected.ToString()));
        }
    }

    /// <summary>The command compiles user routines; their own tests cover those decks.</summary>
    private static bool NeedsTheCommand(string deck) => deck.Contains("run: --user");
}
