using System.Text;
using DeckTools.Model;
using DeckTools.Syntax;
using DeckTools.Yaml;
using Microsoft.Extensions.Logging;

namespace DeckTools.Cli;

/// <summary>One run of `convert`. Whatever can be wrong with the input is found before anything is written.</summary>
internal static partial class ConvertRun
{
    public static int Run(ConvertRequest request)
    {
        using ILoggerFactory logging = Logging.CreateFactory(request.Settings.IsVerbose);
        ILogger logger = logging.CreateLogger("convert");
        var loader = new JobLoader(DeckLoader.CreateWorkspace(request.Settings.Deck));
        string path = DeckLoader.Admit(request.Input, loader.Workspace);
        Encoding? encoding = loader.EncodingOf(path);
        DeckInput input = loader.Open(path);
        RefuseToOverwrite(request.Input == DeckLoader.StandardInput ? [] : [request.Input], request.Output);
        DeckForm form = request.Form ?? FormOf(request.Output) ?? (input.IsYaml ? DeckForm.Deck : DeckForm.Yaml);
        if (logger.IsEnabled(LogLevel.Information))
        {
            DeckForm from = input.IsYaml ? DeckForm.Yaml : DeckForm.Deck;
            LogStart(logger, input.Source.Path, from, input.Source.ContentEncoding.WebName, form);
        }

        DeckReading reading = input.ReadDeck();
        List<SourceFile> included = [];
        if (reading.Deck is { } root && request.InlinesIncludes)
        {
            var inliner = new IncludeInliner(root, encoding);
            reading = inliner.Inline();
            included.AddRange(inliner.IncludedFiles);
            RefuseToOverwrite(included.Select(file => file.Path), request.Output);
        }

        Dialect dialect = loader.DialectOf(path) ?? Dialect.Abaqus;
        IReadOnlyList<Diagnostic> errors = reading.Deck is { } deck
            ? Write(WithParameters(deck, request.Settings.Deck, encoding), form, dialect, request.Output)
            : reading.Diagnostics;
        if (errors.Count == 0)
        {
            NoteGuesses(encoding is null ? [input.Source, .. included] : []);
            return ExitCode.Fine;
        }

        DiagnosticText.WriteToError(errors);
        return ExitCode.BadInput;
    }

    private static SourceFile WithParameters(SourceFile deck, DeckSettings settings, Encoding? encoding)
    {
        try
        {
            var options = new ReadOptions { Parameters = settings.Parameters, Encoding = encoding };
            return settings.Parameters.Count == 0 ? deck : ParameterRewriter.Rewrite(deck, options);
        }
        catch (ArgumentException fault)
        {
            throw new CommandFailedException(Printable.Of($"--set: {fault.Message}"), ExitCode.BadUsage);
        }
    }

    /// <summary>A wrong guess garbles comments for good once the deck is thrown away, so none is made silently.</summary>
    private static void NoteGuesses(IEnumerable<SourceFile> files)
    {
        foreach (SourceFile file in files.Where(file => file.ContentEncoding is not UTF8Encoding))
        {
            using TextWriter error = Terminal.OpenErrorText();
            string guess = $"{Printable.Of(file.Path)} is not Unicode, and was read as {file.ContentEncoding.WebName}";
            error.WriteLine($"note: {guess}; if its text looks wrong, give --encoding");
        }
    }

    private static DeckForm? FormOf(string? path) => path switch
    {
        not null when DeckInput.HasYamlExtension(path) => DeckForm.Yaml,
        not null when DeckInput.HasDeckExtension(path) => DeckForm.Deck,
        not null when IsOtherFormat(path) => throw new CommandFailedException(
            $"convert writes a deck or YAML, which '{Printable.Of(path)}' is not; end the name in .inp or .yaml",
            ExitCode.BadUsage),
        _ => null,
    };

    /// <summary>Names such as job.txt or job.dat say nothing of the form, but these promise what would not be there.</summary>
    private static bool IsOtherFormat(string path) => Path.GetExtension(path).ToLowerInvariant()
        is ".json" or ".toml" or ".xml" or ".csv" or ".xlsx" or ".html"
        or ".vtk" or ".vtu" or ".msh" or ".stl" or ".odb" or ".cae";

    private static Diagnostic[] Write(SourceFile deck, DeckForm form, Dialect dialect, string? path)
    {
        void WithOutput(Action<Stream> write)
        {
            if (path is not null)
            {
                AtomicFile.Write(path, write);
                return;
            }

            using Stream output = Terminal.OpenOutput();
            write(output);
        }

        if (form == DeckForm.Yaml)
        {
            return YamlDeck.Write(deck, dialect, WithOutput) is { } error ? [error] : [];
        }

        WithOutput(output => output.Write(deck.Origin is null ? deck.ToFileBytes(deck.Content.Span) : deck.Content.Span));
        return [];
    }

    /// <summary>A conversion drops spacing, case and anchors, so it must not replace the only copy.</summary>
    private static void RefuseToOverwrite(IEnumerable<string> inputs, string? output)
    {
        if (File.Exists(output) && inputs.Select(Paths.Real).Contains(Paths.Real(output), Paths.Comparer))
        {
            throw new CommandFailedException($"{output} is an input here; choose another output", ExitCode.BadUsage);
        }
    }

    [LoggerMessage(LogLevel.Information, "Converting {Path} ({From}, in {Encoding}) to {To}")]
    private static partial void LogStart(ILogger logger, string path, DeckForm from, string encoding, DeckForm to);
}
