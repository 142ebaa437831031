using System.Diagnostics;
using DeckTools.Model;
using DeckTools.Syntax;

namespace DeckTools.Workspace;

/// <summary>
/// Checks the given files: each whole job by itself, and each piece of a job through the decks that include it.
/// </summary>
internal sealed class CheckRun(JobLoader loader, CheckOptions options)
{
    private readonly DeckChecker checker = new(loader, options);
    private readonly List<CheckedDeck> decks = [];
    private readonly List<string> failures = [];

    public static CheckReport Execute(DeckWorkspace workspace, IReadOnlyList<string> paths, CheckOptions options) =>
        new CheckRun(new JobLoader(workspace), options).Check(paths);

    /// <summary>Decks that share an include or a configuration find the same fault, perhaps in different words.</summary>
    private static List<Finding> Merge(List<CheckedDeck> decks)
    {
        if (decks is [{ Findings.Count: < 2 } only])
        {
            return only.Findings;
        }

        List<Finding> merged = [];
        Dictionary<string, CheckedDeck> reporter = [];
        foreach (CheckedDeck deck in decks.OrderBy(deck => deck.FullPath, StringComparer.Ordinal))
        {
            foreach (Finding finding in deck.Findings)
            {
                Excerpt place = finding.Place;
                string key = $"{Path.GetFullPath(place.Path)}:{place.Line}:{place.Column} {finding.Rule} {finding.Level}";
                if (reporter.TryAdd(key, deck) || reporter[key] == deck)
                {
                    merged.Add(finding);
                }
            }
        }

        return [.. merged.OrderBy(finding => finding.Place, Comparer<Excerpt>.Create(ComparePlaces))];
    }

    private static int ComparePlaces(Excerpt a, Excerpt b) =>
        a.Path != b.Path ? string.CompareOrdinal(a.Path, b.Path) : a.Line != b.Line ? a.Line - b.Line : a.Column - b.Column;

    private CheckReport Check(IReadOnlyList<string> paths)
    {
        ChangedFiles? changes = options.PathsAreChanges ? new ChangedFiles(loader, paths) : null;
        List<string> given = new DeckFiles(loader, failures).Expand(changes?.ToCheck ?? paths);
        decks.AddRange(CheckEach(given.FindAll(path => !DeckFiles.IsInclude(path))));
        if (changes is not null || given.Count != 1 || decks is not [{ MayBePiece: false }])
        {
            CheckPieces(given, changes?.MayBeIncluded ?? []);
        }

        // The files of one commit, or those open in an editor, need not hold the deck that a value is meant for.
        if (loader.Workspace.Settings.Parameters.Count > 0 && changes is null && options.Checker is null)
        {
            ReportUnknownParameters();
        }

        HashSet<string> settled = [.. given.ConvertAll(Path.GetFullPath)];
        UnusedIgnores.DropDisputed(decks, settled);
        return Report(settled);
    }

    private void ReportUnknownParameters() => failures.AddRange(loader.Workspace.Settings.Parameters.Keys
        .Except(loader.SeenParameters)
        .Select(name => $"--set: {JobParameter.WhyNotFound(name, loader.SeenParameters, "no deck has a")}"));

    /// <param name="settled">The full paths of the files that were checked through every deck that includes them.</param>
    private CheckReport Report(HashSet<string> settled)
    {
        List<FileFix> fixes = [];
        HashSet<string> files = [];
        foreach (CheckedDeck deck in decks)
        {
            fixes.AddRange(deck.Fixes);
            if (deck.Failure is null)
            {
                files.Add(deck.FullPath);
                files.UnionWith(deck.Includes);
            }
            else if (!failures.Contains(deck.Failure))
            {
                failures.Add(deck.Failure);
            }
        }

        settled.IntersectWith(files);
        bool hasBaseline = options.BaselineUse == BaselineUse.Record || decks.Exists(deck => deck.Known is not null);
        return new CheckReport(Merge(decks), fixes, [.. failures, .. checker.Baselines.Failures], files.Count)
        {
            Decks = options.KeepsJobs ? [.. decks.Select(deck => deck.Loaded).OfType<LoadedDeck>()] : [],
            Fails = decks.Exists(deck => deck.Fails),
            Baseline = hasBaseline
                ? new BaselineOutcome(decks, settled, options, loader.Configurations) { Applied = checker.Baselines.All }
                : null,
        };
    }

    /// <param name="changed">Further files whose includers are checked, even those that cannot read them.</param>
    private void CheckPieces(List<string> given, List<string> changed)
    {
        HashSet<string> wholeJobs = [.. decks.Where(deck => !deck.MayBePiece).Select(deck => deck.FullPath)];
        List<string> pieces = given.FindAll(path => !wholeJobs.Contains(Path.GetFullPath(path)));
        List<string> sought = [.. pieces, .. changed];
        HashSet<string> soughtPaths = [.. sought.Select(Path.GetFullPath)];
        List<string> changedNames = changed.ConvertAll(path => Path.GetFileName(path));
        HashSet<string> done = [.. given.Select(Path.GetFullPath)];
        List<string> includers = new IncluderSearch(loader).Find(sought, known: done);
        includers.RemoveAll(loader.Configurations.Excludes);
        decks.AddRange(CheckEach(includers)
            .Where(deck => soughtPaths.Overlaps(deck.Includes) || deck.UnreadIncludes.Overlaps(changedNames)));

        HashSet<string> reached = [.. decks.SelectMany(deck => deck.Includes)];
        decks.AddRange(CheckEach(pieces.FindAll(path => DeckFiles.IsInclude(path) && !reached.Contains(Path.GetFullPath(path)))));
        DropIncludedPieces();
    }

    /// <summary>Of files that include each other, the first stays to report the cycle.</summary>
    private void DropIncludedPieces()
    {
        ILookup<string, CheckedDeck> includersOf = decks
            .SelectMany(deck => deck.Includes, (deck, include) => (Deck: deck, Include: include))
            .ToLookup(link => link.Include, link => link.Deck);
        decks.RemoveAll(piece => piece.MayBePiece && includersOf[piece.FullPath].Any(includer =>
            !piece.Includes.Contains(includer.FullPath) || string.CompareOrdinal(includer.FullPath, piece.FullPath) < 0));
    }

    private CheckedDeck[] CheckEach(List<string> paths) => paths switch
    {
        [] => [],
        [var only] => [CheckOne(only)],
        _ => CheckInParallel(paths),
    };

    private CheckedDeck[] CheckInParallel(List<string> paths)
    {
        var results = new CheckedDeck[paths.Count];
        var cores = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, paths.Count, cores, index =>
            results[index] = Cancellation.Run(() => CheckOne(paths[index]), options.Cancellation));
        return results;
    }

    private CheckedDeck CheckOne(string path)
    {
        long start = Stopwatch.GetTimestamp();
        CheckedDeck deck = options.Checker?.Invoke(path) ?? checker.Check(path);
        if (options.Log is { } log && deck.Failure is null)
        {
            string configuration = loader.Configurations.For(path).Folder is { } folder
                ? $"the configuration in {folder}"
                : "no configuration";
            double time = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            log($"checked {path} and {deck.Includes.Count} included files in {time:F0} ms, with {configuration}");
        }

        return deck;
    }
}
