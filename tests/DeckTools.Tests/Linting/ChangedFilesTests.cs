using static DeckTools.Tests.Linting.Checking;

namespace DeckTools.Tests.Linting;

public sealed class ChangedFilesTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("joint.txt", "joint.txt")]
    [InlineData("joint", "joint")]
    [InlineData("joint.dat", "JOINT.DAT")]
    [InlineData("joint.txt", "<name>")]
    public void A_file_of_any_name_is_checked_through_the_decks_that_include_it(string name, string written)
    {
        string include = folder.Write(name, BadTable);
        folder.Write("a.inp", $"*PARAMETER\nname = 'joint.txt'\n{JobIncluding(written)}");
        folder.Write("other.inp", BadTable);

        Changed(include).Places().Where(place => !place.StartsWith("a.inp", StringComparison.Ordinal))
            .ShouldBe([$"{name}:3 clearance-table-start"]);
    }

    [Fact]
    public void Files_that_concern_no_deck_are_passed_over()
    {
        folder.Write("other.inp", BadTable);
        string[] files =
            [folder.Write("notes.md", "* one\n"), folder.Write("ci.yaml", "jobs: [a"), folder.Write("a.png", [0, 1])];

        CheckReport report = Changed([.. files, folder.PathOf("deleted.inp")]);

        (report.FileCount, report.Findings.Count, report.Failures.Count).ShouldBe((0, 0, 0));
    }

    [Fact]
    public void A_yaml_deck_is_checked() =>
        Changed(folder.Write("job.yml", "format: 1\ndeck:\n- surface-interaction: {name: A}\n- gap-conductence:\n"))
            .Findings.Rules().ShouldContain("unknown-keyword");

    [Fact]
    public void A_deleted_or_excluded_include_still_brings_its_includers()
    {
        folder.Write(".decktools.yaml", "exclude: [vendor/]");
        folder.Write("a.inp", JobIncluding("gone.inc"));
        folder.Write("b.inp", JobIncluding("vendor/joint.inc"));
        string excluded = folder.Write("vendor/joint.inc", BadTable.Replace("JOINT", "RENAMED"));

        Changed(folder.PathOf("gone.inc")).Findings.Rules().ShouldBe(["include-not-found"]);
        Changed(excluded).Findings.Rules().ShouldBe(["undefined-reference"]);
    }

    [Theory]
    [InlineData("team/.decktools.yaml")]
    [InlineData("team/known.json")]
    public void A_changed_configuration_or_baseline_checks_every_deck_under_it(string changed)
    {
        folder.Write("team/.decktools.yaml", "baseline: known.json");
        folder.Write("team/known.json", """{"format": 1, "files": {}}""");
        folder.Write("team/deep/a.inp", BadTable);
        folder.Write("outside.inp", BadTable);

        Changed(folder.PathOf(changed)).Places().ShouldBe(["a.inp:3 clearance-table-start"]);
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("files: ^jobs/", 1)]
    public void A_deck_of_another_extension_is_checked_where_the_hook_has_its_own_pattern(string setting, int exitCode)
    {
        folder.Write(".pre-commit-config.yaml", $"repos:\n- repo: a\n  hooks:\n  - id: decktools-check\n    {setting}\n");
        folder.Write("jobs/flange.abq", "** A flange\n" + BadTable);
        folder.Write("jobs/notes.md", "* one\n");
        Command hook = Command.DeckTools with { Folder = folder.Root, Variables = new() { ["PRE_COMMIT"] = "1" } };

        CommandResult result = hook.Run("check", "--changed", "--quiet", "jobs/flange.abq", "jobs/notes.md");

        result.ExitCode.ShouldBe(exitCode, result.Output + result.Error);
        result.Output.ShouldNotContain("notes.md");
    }

    private static CheckReport Changed(params string[] paths) =>
        Checking.Check(new CheckOptions { PathsAreChanges = true }, paths);
}
