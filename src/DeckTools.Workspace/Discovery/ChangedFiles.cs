namespace DeckTools.Workspace;

/// <summary>Sorts the files of a commit, which are of every kind, into decks and what decks may depend on.</summary>
internal sealed class ChangedFiles
{
    private readonly JobLoader loader;

    // Whoever gives the hook a pattern for files means the decks that match it, whatever their extension.
    private readonly Lazy<bool> areChosen = new(() => Git.IsInHook && HookConfiguration.ChoosesFiles());

    public ChangedFiles(JobLoader loader, IReadOnlyList<string> paths)
    {
        this.loader = loader;
        foreach (string path in paths.Concat(DeletedByCommit()))
        {
            Add(path);
        }
    }

    /// <summary>Files and folders that are checked as if they had been named.</summary>
    public List<string> ToCheck { get; } = [];

    /// <summary>Files that matter to the decks that include them, if any do. Some may be deleted, or excluded.</summary>
    public List<string> MayBeIncluded { get; } = [];

    /// <summary>pre-commit passes only the files that exist, but losing an include breaks a deck too.</summary>
    private static IEnumerable<string> DeletedByCommit() =>
        Git.IsInHook && Git.RepositoryOf(Environment.CurrentDirectory) is { } repository
            ? (Git.StagedDeletions(repository) ?? []).Select(path => Path.GetRelativePath(".", path))
            : [];

    private void Add(string path)
    {
        if (!Paths.IsValid(path) || Directory.Exists(path))
        {
            ToCheck.Add(path);
            return;
        }

        Configuration configuration = loader.Configurations.For(path);
        string fullPath = Path.GetFullPath(path);
        bool isConfiguration = ConfigurationFinder.IsConfiguration(path);
        if (isConfiguration || fullPath == configuration.Baseline)
        {
            AddAllUnder(isConfiguration ? Path.GetDirectoryName(fullPath)! : configuration.Folder!, path);
        }
        else if (!DeckInput.HasYamlExtension(path))
        {
            MayBeIncluded.Add(path);
        }

        if (loader.Files.Exists(path) && (isConfiguration || IsDeck(path)))
        {
            ToCheck.Add(path);
        }
    }

    private bool IsDeck(string path) =>
        DeckFiles.IsDeck(path, loader.Files) || (areChosen.Value && DeckFiles.StartsWithKeyword(path, loader.Files));

    private void AddAllUnder(string folder, string changed)
    {
        List<string>? tracked = Git.IsInHook && Git.RepositoryOf(folder) is { } repository ? Git.Files(repository) : null;
        IEnumerable<string> found = tracked?.Where(file => Paths.IsInside(file, folder) && DeckFiles.IsDeck(file, loader.Files))
            ?? [folder];
        ToCheck.AddRange(found.Where(Path.Exists).Select(path => Paths.SpelledLike(changed, path)));
    }
}
