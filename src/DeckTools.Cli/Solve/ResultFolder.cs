using DeckTools.Results;

namespace DeckTools.Cli;

/// <summary>The folder of -o. Making it proves that it can be written, before a long solve is spent on it.</summary>
internal sealed class ResultFolder : IDisposable
{
    private readonly string path;
    private readonly bool isNew;

    /// <exception cref="CommandFailedException">The folder, or a file to be replaced in it, cannot be written.</exception>
    public ResultFolder(string path, IEnumerable<string> fileNames)
    {
        this.path = path;
        isNew = !Path.Exists(path);
        Attempt($"write to {path}", () =>
        {
            Directory.CreateDirectory(path);
            File.Create(PathOf($".decktools-{Path.GetRandomFileName()}.tmp"), 1, FileOptions.DeleteOnClose).Dispose();
        });
        foreach (string file in fileNames.Select(PathOf).Where(Path.Exists))
        {
            Attempt($"replace {file}", () => File.Open(file, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose());
        }
    }

    public string PathOf(string name) => Path.Combine(path, name);

    /// <summary>Replaces each file whole, and gives their names.</summary>
    public HashSet<string> Replace(IEnumerable<ResultFile> files)
    {
        HashSet<string> written = [];
        foreach (ResultFile file in files)
        {
            AtomicFile.Write(PathOf(file.Name), file.Write);
            written.Add(file.Name);
        }

        return written;
    }

    /// <summary>Replaces each file, and then removes the frames of an earlier run that this one has not replaced.</summary>
    public void Write(IEnumerable<ResultFile> files)
    {
        HashSet<string> written = Replace(files);
        Attempt($"remove the old frames in {path}", () =>
        {
            foreach (FileInfo file in new DirectoryInfo(path).GetFiles())
            {
                if (!written.Contains(file.Name) && ResultFiles.IsFrame(file))
                {
                    file.Delete();
                }
            }
        });
    }

    /// <summary>A solve that gave nothing leaves no empty folder behind.</summary>
    public void Dispose()
    {
        if (isNew && Directory.Exists(path) && !Directory.EnumerateFileSystemEntries(path).Any())
        {
            Directory.Delete(path);
        }
    }

    private void Attempt(string what, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string reason = error switch
            {
                _ when File.Exists(path) => "it is a file, and -o takes a folder",
                UnauthorizedAccessException => "permission is denied",
                ArgumentException => "that is not a folder name",
                _ => error.Message.Split(" : '")[0],
            };
            throw new CommandFailedException($"cannot {what}: {reason}", ExitCode.BadUsage);
        }
    }
}
