using System.CommandLine;
using DeckTools.Contact;
using DeckTools.Results;

namespace DeckTools.Cli;

internal enum DescribeFormat
{
    Text,
    Json,
}

/// <summary>`decktools describe`: what each joint of a deck means, without solving it.</summary>
internal static class DescribeCommand
{
    public static Command Create()
    {
        var deck = new Argument<string>("deck") { Description = "The deck or its YAML, or - for standard input." };
        Option<DescribeFormat?> format = Choices.Of<DescribeFormat>("--format", "Print plain words (the default), or JSON.");
        var page = new Option<string?>("--output", "-o")
        {
            Description = "Also write a web page, with each law as a curve and the measured gap marked on it.",
            HelpName = "file.html",
        };
        var command = new Command("describe", "Say for each joint which surfaces meet, how wide the gap is, and what crosses.")
        {
            deck, page, format,
        };
        var deckOptions = new DeckOptions(command);
        command.SetAction(given => Run(
            given.GetRequiredValue(deck),
            deckOptions.Read(given),
            given.GetValue(format) ?? DescribeFormat.Text,
            given.GetValue(page)));
        return command;
    }

    private static int Run(string path, DeckSettings settings, DescribeFormat format, string? page)
    {
        // This also keeps a slip of the hand from replacing a deck.
        if (page is not null && Path.GetExtension(page).ToLowerInvariant() is not (".html" or ".htm"))
        {
            throw new CommandFailedException($"-o writes a web page, so '{page}' must end in .html", ExitCode.BadUsage);
        }

        LoadedDeck deck = DeckLoader.Load(path, settings);
        List<Syntax.Diagnostic> errors = [.. deck.Obstacles.Where(obstacle => !obstacle.IsUnsolvable)];
        bool hasErrors = errors.Count > 0;
        DiagnosticText.WriteToError(errors);

        // A deck with errors is still described, unless nothing of it could be read.
        if (hasErrors && deck.Job.Cards.Count == 0)
        {
            return ExitCode.BadInput;
        }

        var description = DeckDescription.Of(deck.Job, deck.ClosedGap);
        Print(description, format);
        if (page is not null)
        {
            AtomicFile.Write(page, stream => DescriptionPage.Write(description, deck.Findings, stream));
        }

        return hasErrors ? ExitCode.BadInput : ExitCode.Fine;
    }

    private static void Print(DeckDescription description, DescribeFormat format)
    {
        if (format == DescribeFormat.Json)
        {
            using Stream stream = Terminal.OpenOutput();
            DescriptionJson.Write(description, stream);
            return;
        }

        Terminal.Print(DescriptionText.Lines(description));
    }
}
