using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DeckTools.Library;
using DeckTools.Model;
using DeckTools.Studies;
using DeckTools.Syntax;
using static DeckTools.Tests.Studies.StudyDecks;

namespace DeckTools.Tests.Studies;

public class ParameterTests
{
    [Theory]
    [InlineData("a = 9.\nk = a / 2", "a", "5", "2.5")]
    [InlineData("a = 9\nk = a / 2", "a", "5", "2")]
    [InlineData("a = 9\nk = a / 2", "a", "5.D0", "2.5")]
    [InlineData("a = 9.\na = 2 * a\nk = a", "a", "5", "5.0")]
    [InlineData("a, b = 1., 2.\nk = 2 * a", "a", "5.", "10.0")]
    [InlineData("a = 'x'\nk = a + 'y'", "a", "7", "7y")]
    [InlineData("a = 9.\nk = a", "a", "lots", null)]
    public void A_value_that_is_set_keeps_the_type_and_reaches_what_is_derived(string lines, string name, string value, string? k)
    {
        Job job = JobReader.Read(SourceFile.FromText("job.inp", "*PARAMETER\n" + lines), Setting(name, value));

        job.Parameters.Single(parameter => parameter.Name == "k").Text.ShouldBe(k);
    }

    [Theory]
    [InlineData("a = 1. # é\nk = 2.  # é\n", "a = 1. # é\nk = 5.0  # é\n")]
    [InlineData("a = 'é;'; k=2 ; b = k\r\n", "a = 'é;'; k = 5 ; b = k\r\n")]
    [InlineData("k = (1. +\n 2.); b = 1\nk = 3.\n", "k = 5.0; b = 1\nk = 5.0\n")]
    [InlineData("k = 'one'\n", "k = \"5\"\n")]
    public void Converting_rewrites_the_assignments_and_nothing_else(string lines, string rewritten) =>
        ParameterRewriter.Rewrite(SourceFile.FromText("job.inp", "*PARAMETER\n" + lines), Setting("k", "5")).Span.Text
            .ShouldBe("*PARAMETER\n" + rewritten);

    [Fact]
    public void The_library_takes_values_and_refuses_a_name_that_the_deck_lacks()
    {
        static Deck Load(string name) =>
            Deck.Parse(Squares(Steady), settings: new DeckSettings { Parameters = Setting(name, "7").Parameters });

        Load("k").Solve().Joints[0].HeatFlow.ShouldBe(700, 1e-9);
        Should.Throw<ArgumentException>(() => Load("K")).Message.ShouldStartWith("the deck has no parameter K; did you mean k?");
    }

    [Fact]
    public void The_mesh_is_shared_unless_a_changed_value_reaches_it()
    {
        string wide = Squares(Steady, "k = 10.\nhalf = 0.5\nx = 2 * half").Replace(", 1., 0.\n", ", <x>, 0.\n");
        ParametricDeck deck = RunnerOf(wide).Deck;

        Job other = deck.With([new ParameterValue("k", "3")]).Job;
        Job wider = deck.With([new ParameterValue("half", "2")]).Job;

        Shares(other, deck.First.Job).ShouldBeTrue();
        wider.Mesh.Positions[1].X.ShouldBe(4);
        deck.First.Job.Mesh.Positions[1].X.ShouldBe(1);
    }

    [Fact]
    public void A_job_with_a_shared_mesh_is_the_job_that_reading_gives()
    {
        string[] paths =
        [
            .. Directory.GetFiles(Repository.Fixture("."), "*.inp", SearchOption.AllDirectories).Where(path =>
                File.ReadAllText(path).ToUpperInvariant() is var text && (text.Contains("*INSTANCE") || text.Contains("*ELGEN"))),
        ];
        int shared = 0;
        foreach (string path in paths)
        {
            var deck = new ParametricDeck(new DeckWorkspace(), path, []);
            LoadedDeck again = deck.With([]);

            Portrait(again).ShouldBe(Portrait(deck.First), path);
            shared += Shares(again.Job, deck.First.Job) ? 1 : 0;
        }

        shared.ShouldBeGreaterThan(paths.Length / 2);
    }

    private static ReadOptions Setting(string name, string value) =>
        new() { Parameters = new Dictionary<string, string> { [name] = value } };

    private static bool Shares(Job first, Job second) => first.Mesh.NodeCount > 0 && Unsafe.AreSame(
        in MemoryMarshal.GetReference(first.Mesh.Positions), in MemoryMarshal.GetReference(second.Mesh.Positions));

    private static string Portrait(LoadedDeck deck) => string.Join('\n', (string[])
    [
        .. deck.Findings.Select(finding => finding.Message),
        .. deck.Job.Omissions.Select(omission => omission.What),
        .. deck.Job.Sets.Select(set => $"{set.Name} {string.Join(' ', set.Members ?? [])}"),
        .. deck.Job.Sections.Select(section => string.Join(' ', section.Elements)),
        .. deck.Job.Mesh.Blocks.Select(block => $"{deck.Job.Cards.ToList().IndexOf(block.Card)}"),
        .. deck.Job.Cards.Select(card => card.Consumption)
            .Select(taken => $"{taken.IsReferenced} {taken.UnreadParameters.Count()} {taken.UnreadFields.Count()}"),
    ]);
}
