using System.IO.Enumeration;
using DeckTools.Model;
using DeckTools.Syntax;
using DeckTools.Yaml;

namespace DeckTools.Workspace;

/// <summary>Turns the paths that were named into the files to check.</summary>
/// <param name="failures">Takes a sentence for each path that cannot be used.</param>
internal sealed class DeckFiles(JobLoader loader, List<string> failures)
{
    private readonly ConfigurationFinder configurations = loader.Configurations;

    public static bool IsInclude(string path) => path.EndsWith(".inc", StringComparison.OrdinalIgnoreCase);

    /// <summary>By its name alone. Of YAML files, only some are decks.</summary>
    public static bool MayBeDeck(string path) => DeckInput.HasDeckExtension(path) || DeckInput.HasYamlExtension(path);

    /// <summary>Whether a file that was come upon is a deck or a piece of one, and not some other program's YAML.</summary>
    public static bool IsDeck(string path, FileSource files)
    {
        try
        {
            return DeckInput.HasDeckExtension(path)
                || (DeckInput.HasYamlExtension(path) && YamlDeck.IsDeck(files.Read(path, encoding: null)));
        }
        catch (UnreadableFileException)
        {
            return false;
        }
    }

    /// <summary>Whether a file starts as a deck does, after any comments. An item of a list, such as "* one", does not.</summary>
    public static bool StartsWithKeyword(string path, FileSource files)
    {
        try
        {
            foreach (SyntaxLine line in new LineEnumerator(files.Read(path, encoding: null).Span))
            {
                if (line.Kind is not (LineKind.Blank or LineKind.Comment))
                {
                    return line.Span.Text.TrimStart() is ['*', char first, ..] && char.IsAsciiLetter(first);
                }
            }

            return false;
        }
        catch (UnreadableFileException)
        {
            return false;
        }
    }

    /// <summary>The files and the folders in a folder, in order. Hidden ones, and links to folders, are left out.</summary>
    public static (List<string> Files, List<string> Folders) List(string folder)
    {
        List<string> files = [];
        List<string> folders = [];
        var options = new EnumerationOptions { IgnoreInaccessible = false, AttributesToSkip = 0 };
        var entries = new FileSystemEnumerable<string>(folder, (ref entry) => Describe(ref entry), options);
        foreach (string entry in entries.Where(entry => entry.Length > 0).Order(StringComparer.Ordinal))
        {
            (Path.EndsInDirectorySeparator(entry) ? folders : files).Add(entry);
        }

        return (files, folders);
    }

    /// <summary>Each file once, without the excluded ones.</summary>
    public List<string> Expand(IReadOnlyList<string> paths)
    {
        List<string> found = [];
        foreach (string path in paths)
        {
            if (Directory.Exists(path))
            {
                Walk(path, found);
            }
            else if (loader.Files.Exists(path))
            {
                found.Add(path);
            }
            else
            {
                failures.Add($"cannot read {path}: there is no such file or folder");
            }
        }

        HashSet<string> seen = [];
        found.RemoveAll(path => path != DeckInput.Unnamed && configurations.Excludes(path));
        return found.FindAll(path => seen.Add(Path.GetFullPath(path)));
    }

    /// <summary>A folder ends in a separator. Whatever is of no interest is empty.</summary>
    private static string Describe(ref FileSystemEntry entry)
    {
        string name = entry.FileName.ToString();
        if (name.StartsWith('.'))
        {
            return "";
        }

        if (entry.IsDirectory)
        {
            return entry.Attributes.HasFlag(FileAttributes.ReparsePoint)
                ? ""
                : entry.ToSpecifiedFullPath() + Path.DirectorySeparatorChar;
        }

        return MayBeDeck(name) ? entry.ToSpecifiedFullPath() : "";
    }

    private void Walk(string folder, List<string> found)
    {
        try
        {
            (List<string> files, List<string> folders) = List(folder);
            files.RemoveAll(configurations.Excludes);
            found.AddRange(files.Where(file => IsDeck(file, loader.Files)));
            folders.FindAll(inner => !configurations.Excludes(inner.TrimEnd(Path.DirectorySeparatorChar)))
                .ForEach(inner => Walk(inner, found));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            failures.Add($"cannot read {folder}: {(error is IOException ? error.Message : "permission is denied")}");
        }
    }
}
