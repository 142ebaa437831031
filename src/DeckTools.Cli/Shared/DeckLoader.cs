using DeckTools.Syntax;

namespace DeckTools.Cli;

/// <summary>Gives a command its decks, from files or from standard input.</summary>
internal static class DeckLoader
{
    public const string StandardInput = "-";

    /// <summary>It keeps no file, since a command reads each once, and a folder may hold gigabytes.</summary>
    public static DeckWorkspace CreateWorkspace(DeckSettings settings) =>
        new(settings, cache: null) { IsSolverMessage = name => SolverMessages.Find(name) is not null };

    /// <exception cref="UnreadableFileException">The file itself cannot be read.</exception>
    public static LoadedDeck Load(string path, DeckSettings settings)
    {
        DeckWorkspace workspace = CreateWorkspace(settings);
        LoadedDeck deck = workspace.Load(Admit(path, workspace));
        RequireParameters(deck, "--set", settings.Parameters.Keys);
        return deck;
    }

    /// <exception cref="CommandFailedException">The deck lacks one of the parameters that an option names.</exception>
    public static void RequireParameters(LoadedDeck deck, string option, IEnumerable<string> names)
    {
        if (deck.WhyNotParameters(names) is { } fault)
        {
            throw new CommandFailedException(Printable.Of($"{option}: {fault}"), ExitCode.BadUsage);
        }
    }

    /// <summary>
    /// The path by which the workspace knows an argument. For standard input, that is read and laid over the name.
    /// </summary>
    public static string Admit(string argument, DeckWorkspace workspace, string name = DeckInput.Unnamed)
    {
        if (argument != StandardInput)
        {
            return argument;
        }

        workspace.Files.Set(SourceReader.Read(Console.OpenStandardInput(), name, new JobLoader(workspace).EncodingOf(name)));
        return name;
    }
}
