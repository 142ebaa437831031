using System.Globalization;
using DeckTools.Contact;
using DeckTools.Library;
using DeckTools.Solver;

namespace DeckTools.Tests.Library;

public class DeckTests
{
    /// <summary>Two unit squares of conductivity 50 in series with a joint of conductance 100: 100 K drive 2000 W.</summary>
    private const string Squares = """
        *NODE
        1, 0., 0.
        2, 1., 0.
        3, 1., 1.
        4, 0., 1.
        5, 0., 1.
        6, 1., 1.
        7, 1., 2.
        8, 0., 2.
        *ELEMENT, TYPE=DC2D4, ELSET=ALL
        1, 1, 2, 3, 4
        2, 5, 6, 7, 8
        *SOLID SECTION, ELSET=ALL, MATERIAL=STEEL
        *MATERIAL, NAME=STEEL
        *CONDUCTIVITY
        50.
        *SURFACE, NAME=A
        1, S3
        *SURFACE, NAME=B
        2, S1
        *SURFACE INTERACTION, NAME=JOINT
        *GAP CONDUCTANCE
        100., 0.
        0., 0.5
        *CONTACT PAIR, INTERACTION=JOINT, TYPE=SURFACE TO SURFACE
        A, B
        *STEP
        *HEAT TRANSFER, STEADY STATE
        *BOUNDARY
        1, 11, 11, 100.5
        2, 11, 11, 100.5
        7, 11, 11, 0.5
        8, 11, 11, 0.5
        *END STEP
        """;

    private static readonly DeckSettings ByTable = new() { ClosedGap = ClosedGapRule.Table };

    [Fact]
    public void A_deck_gives_the_closed_form_also_by_way_of_yaml()
    {
        Deck deck = Deck.Parse(Deck.Parse(Squares).ToYaml(), "job.yaml", ByTable);

        DeckSolution solution = Deck.Parse(deck.ToDeckText(), settings: ByTable).Solve();

        deck.Describe().Interfaces.ShouldHaveSingleItem();
        solution.Joints.ShouldHaveSingleItem().HeatFlow.ShouldBe(2000, 1e-9);
        solution.AtNodes("nt11")["3"].ShouldBe(100.5 - 2000 / 50.0, 1e-11);
        Should.Throw<ArgumentException>(() => solution.AtNodes("U1")).Message.ShouldContain("NT11");
    }

    [Fact]
    public void What_the_solver_lacks_or_a_cancelled_solve_throws()
    {
        Deck lacking = Deck.Parse(Squares.Replace("*END STEP", "*BOUNDARY, USER\n2, 11, 11\n*END STEP"));

        Should.Throw<DeckException>(() => lacking.Solve()).Message.ShouldMatch(@"job\.inp:3[45]:\d+: .*\[unsupported\]");
        Should.Throw<OperationCanceledException>(() => Deck.Parse(Squares).Solve(cancellation: new CancellationToken(true)));
    }

    [Fact]
    public void A_closed_gap_rule_in_the_options_is_never_dropped_in_silence() =>
        Should.Throw<ArgumentException>(
            () => Deck.Parse(Squares, settings: ByTable).Solve(new SolveOptions { ClosedGap = ClosedGapRule.High }));

    [Theory]
    [InlineData("format: 1\ndeck: [", "job.yaml", "invalid-yaml")]
    [InlineData("\0\u0001binary", "job.yaml", "unreadable-file")]
    [InlineData("\0\u0001binary", "job.inp", "unreadable-file")]
    public void What_is_no_deck_loads_with_an_error_and_is_not_converted(string text, string path, string rule)
    {
        Deck deck = Deck.Parse(text, path);

        deck.HasErrors.ShouldBeTrue();
        Should.Throw<DeckException>(deck.ToDeckText).Diagnostics[0].Rule.ShouldBe(rule);
        Should.Throw<DeckException>(deck.ToYaml);
    }

    [Fact]
    public void The_culture_of_the_host_changes_nothing_and_is_given_back()
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "\u2212");
        static string Output()
        {
            Deck faulty = Deck.Parse("*NSET, NSET=A, GENERATE\n1, 9, -2\n");
            using var files = new MemoryStream();
            DeckSolution solution = Deck.Parse(Squares, settings: ByTable).Solve();
            solution.Files().ToList().ForEach(file => file.Write(files));
            return $"{faulty.Findings[0].Message} {solution} {Convert.ToBase64String(files.ToArray())}";
        }

        string expected = Output();
        CultureInfo.CurrentCulture = odd;

        Output().ShouldBe(expected);
        CultureInfo.CurrentCulture.ShouldBeSameAs(odd);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
    }
}
