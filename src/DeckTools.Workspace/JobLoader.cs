using System.Text;
using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Rules;
using DeckTools.Syntax;
using DeckTools.Yaml;

namespace DeckTools.Workspace;

/// <summary>
/// Reads and lints decks or their YAML, with the settings laid over each one's configuration. It reads a configuration once, so
/// it serves one operation. Threads may share it.
/// </summary>
internal sealed class JobLoader(DeckWorkspace workspace)
{
    public DeckWorkspace Workspace => workspace;

    /// <inheritdoc cref="ReadOptions.ReadsKeywordsOnly"/>
    public bool ReadsKeywordsOnly { get; init; }

    /// <summary>The values for *PARAMETER, where they are not those of the settings.</summary>
    public IReadOnlyDictionary<string, string>? Parameters { get; init; }

    /// <inheritdoc cref="ReadOptions.MeshSource"/>
    public Job? MeshSource { get; init; }

    /// <summary>The names that *PARAMETER assigns in the jobs that were read. Kept only if the settings give values.</summary>
    public HashSet<string> SeenParameters { get; } = [];

    public OverlaidFiles Files => workspace.Files;

    public ConfigurationFinder Configurations { get; } = new(workspace.Files, workspace.IsSolverMessage);

    private DeckSettings Settings => workspace.Settings;

    public Encoding? EncodingOf(string path) => Settings.Encoding ?? Configurations.For(path).Encoding;

    public Dialect? DialectOf(string path) => Settings.Dialect ?? Configurations.For(path).Dialect;

    /// <exception cref="UnreadableFileException">The file cannot be read.</exception>
    public DeckInput Open(string path) => DeckInput.Of(Files.Read(path, EncodingOf(path)));

    /// <exception cref="UnreadableFileException">The file cannot be read.</exception>
    public DeckReading ReadDeck(string path) => workspace.Cache is { } cache ? cache.DeckOf(Open(path)) : Open(path).ReadDeck();

    /// <exception cref="UnreadableFileException">The file itself cannot be read.</exception>
    public Job ReadJob(string path) => ReadJob(path, ReadDeck(path));

    /// <summary>Whether a comment in an include is needless depends on its other includers too, so that is left out.</summary>
    /// <exception cref="UnreadableFileException">The file itself cannot be read.</exception>
    /// <param name="reading">The file's deck, for a caller that has it already.</param>
    public LoadedDeck LoadAlone(string path, DeckReading? reading = null)
    {
        LoadedDeck deck = Load(path, selected: null, reading);
        IEnumerable<Diagnostic> certain =
            deck.Findings.Where(finding => finding.Rule != UnusedIgnores.Rule || finding.Span.File == deck.Job.Root.File);
        return new LoadedDeck(deck.Job, deck.ClosedGap, deck.Lint with { Findings = [.. certain] }) { IsRead = deck.IsRead };
    }

    /// <param name="selected">The rules to report even where the configuration turns them off.</param>
    /// <exception cref="UnreadableFileException">The file itself cannot be read.</exception>
    public LoadedDeck Load(string path, IReadOnlySet<string>? selected, DeckReading? reading = null)
    {
        reading ??= ReadDeck(path);
        Job job = ReadJob(path, reading);
        Configuration configuration = Configurations.For(path);
        NoteParametersOf(job);

        // A release on the command line wins over the configuration's rule too, so that two releases can be compared.
        ClosedGapRule? closedGap = Settings.ClosedGap ?? (Settings.Release is null ? configuration.ClosedGap : null);
        RuleLevel? LevelOf(Diagnostic finding) =>
            configuration.LevelOf(finding) is var level && level == RuleLevel.Off && selected?.Contains(finding.Rule) == true
                ? null
                : level;
        LintResult result = reading.Deck is null
            ? new LintResult([], [], MayBePiece: false)
            : Linter.Check(job, new LintOptions { ClosedGap = closedGap, LevelOf = LevelOf });

        List<Diagnostic> earlier = [.. configuration.Faults, .. reading.Diagnostics];
        LintResult all = result with
        {
            Findings = [.. earlier, .. result.Findings],
            Obstacles = [.. earlier.FindAll(fault => fault.Severity == Severity.Error), .. result.Obstacles],
        };
        return new LoadedDeck(job, closedGap ?? ClosedGapRules.Of(job), all) { IsRead = reading.Deck is not null };
    }

    private void NoteParametersOf(Job job)
    {
        if (Settings.Parameters.Count > 0)
        {
            lock (SeenParameters)
            {
                SeenParameters.UnionWith(job.Parameters.Select(parameter => parameter.Name));
            }
        }
    }

    private Job ReadJob(string path, DeckReading reading) => JobReader.Read(
        reading.Deck ?? SourceFile.FromText(path, ""),
        new ReadOptions
        {
            Dialect = DialectOf(path),
            Release = Settings.Release ?? Configurations.For(path).Release,
            Encoding = EncodingOf(path),
            Files = Files,
            Parameters = Parameters ?? Settings.Parameters,
            MeshSource = MeshSource,
            ReadsKeywordsOnly = ReadsKeywordsOnly,
        });
}
