using System.Text;
using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Syntax;
using DeckTools.Workspace;
using DeckTools.Yaml;

namespace DeckTools.Library;

/// <summary>
/// A deck or its YAML, read with its includes and checked as its .decktools.yaml says. It writes no file, and is for one thread
/// at a time.
/// </summary>
public sealed class Deck
{
    private readonly LoadedDeck loaded;

    private Deck(LoadedDeck loaded, DeckSettings? settings) =>
        this.loaded = loaded.WhyNotParameters(settings?.Parameters.Keys ?? []) is { } fault
            ? throw new ArgumentException(fault, nameof(settings))
            : loaded;

    /// <summary>The model: its mesh, surfaces, interactions and steps. It is as complete as the input allows.</summary>
    public Job Job => loaded.Job;

    /// <summary>What `decktools check` finds in this job, with no baseline applied.</summary>
    public IReadOnlyList<Diagnostic> Findings => loaded.Findings;

    public bool HasErrors => Findings.Any(finding => finding.Severity == Severity.Error);

    /// <summary>Faults in the deck do not throw: they are its <see cref="Findings"/>.</summary>
    /// <exception cref="UnreadableFileException">The file itself cannot be read.</exception>
    /// <exception cref="ArgumentException">The settings give a parameter that the deck lacks.</exception>
    public static Deck Load(string path, DeckSettings? settings = null, CancellationToken cancellation = default) =>
        new(new DeckWorkspace(settings).Load(path, cancellation), settings);

    /// <summary>Reads text as if it were saved under a path, which need not exist.</summary>
    /// <param name="path">Its folder is where includes are looked for. End it in .yaml for YAML.</param>
    public static Deck Parse(
        string text, string path = "job.inp", DeckSettings? settings = null, CancellationToken cancellation = default)
    {
        var workspace = new DeckWorkspace(settings);
        workspace.Overlay(path, text);
        return new Deck(workspace.Load(path, cancellation), settings);
    }

    /// <summary>The root file as YAML, whatever its findings. Includes stay includes.</summary>
    /// <exception cref="DeckException">The file is not text, or not valid as a YAML deck.</exception>
    public string ToYaml()
    {
        using var yaml = new MemoryStream();
        Diagnostic? error = InvariantCulture.Run(() => YamlDeck.Write(RequireText(), Job.Dialect, write => write(yaml)));
        return error is null ? Encoding.UTF8.GetString(yaml.ToArray()) : throw new DeckException([error]);
    }

    /// <summary>The root file as Abaqus reads it.</summary>
    /// <exception cref="DeckException">The file is not text, or not valid as a YAML deck.</exception>
    public string ToDeckText() => RequireText().Span.Text;

    /// <summary>What each joint means, as `decktools describe` measures it.</summary>
    public DeckDescription Describe(CancellationToken cancellation = default) =>
        InvariantCulture.Run(() => Cancellation.Run(() => DeckDescription.Of(Job, loaded.ClosedGap), cancellation));

    /// <summary>Solves every step to its end, or throws, so that a part of an answer is never taken for the whole.</summary>
    /// <param name="options">The closed-gap rule is not theirs to change: it is the one that the deck was checked with.</param>
    /// <exception cref="DeckException">The deck has errors, needs what the solver lacks, or does not converge.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public DeckSolution Solve(SolveOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new SolveOptions();
        bool choosesClosedGap = options == options with { ClosedGap = options.ClosedGap };
        if (choosesClosedGap && options.ClosedGap != loaded.ClosedGap)
        {
            throw new ArgumentException("Choose the closed-gap rule in the settings of Load or Parse.", nameof(options));
        }

        SolveOptions asChecked = options with { ClosedGap = loaded.ClosedGap, Lint = loaded.Lint };
        Solution solution = InvariantCulture.Run(() => JobSolver.Solve(Job, asChecked, cancellation));
        return solution.Outcome switch
        {
            SolveOutcome.Solved => new DeckSolution(solution, Findings),
            SolveOutcome.Cancelled => throw new OperationCanceledException(cancellation),
            _ => throw new DeckException(solution.Diagnostics) { Solution = solution },
        };
    }

    private SourceFile RequireText() => loaded.IsRead && !Job.Root.File.IsBinary
        ? Job.Root.File
        : throw new DeckException([.. Findings.Where(finding => finding.Severity == Severity.Error)]);
}
