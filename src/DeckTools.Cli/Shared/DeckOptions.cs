using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Syntax;

namespace DeckTools.Cli;

/// <summary>What the options that all commands share say.</summary>
internal sealed record CommandSettings(DeckSettings Deck, bool IsVerbose);

/// <summary>The options of every command that takes a deck.</summary>
internal sealed class DeckOptions
{
    private readonly Option<Dialect?> dialect = Choices.Of<Dialect>("--dialect", "Whose reading of the format applies.");

    private readonly Option<AbaqusRelease?> release = new("--abaqus")
    {
        Description = "The release that is to run the deck, such as 2023, 6.14 or latest. By default the deck's heading says.",
        HelpName = "release",
        CustomParser = ParseRelease,
    };

    private readonly Option<ClosedGapRule?> closedGap = Choices.Of<ClosedGapRule>(
        "--closed-gap", "Overrides the release: a closed gap takes the high default k, or the clearance table's.");

    private readonly Option<string[]> parameters = new("--set")
    {
        Description = "Give a name under *PARAMETER this value, in place of the deck's. May be repeated.",
        HelpName = "name=value",
    };

    private readonly Option<string?> encoding = new("--encoding")
    {
        Description = "The code page of files that are not Unicode, such as windows-1252 or gbk. By default it is detected.",
        HelpName = "name",
    };

    private readonly Option<bool> verbose = new("--verbose", "-v") { Description = "Log what is done to standard error." };

    public DeckOptions(Command command)
    {
        command.Options.Add(parameters);
        command.Options.Add(dialect);
        command.Options.Add(release);
        command.Options.Add(closedGap);
        command.Options.Add(encoding);
        command.Options.Add(verbose);
    }

    public DeckSettings Read(ParseResult given) => new()
    {
        Dialect = given.GetValue(dialect),
        Release = given.GetValue(release),
        ClosedGap = given.GetValue(closedGap),
        Parameters = ReadParameters(given.GetValue(parameters) ?? []),
        Encoding = FindEncoding(given.GetValue(encoding)),
    };

    /// <summary>For a command that logs.</summary>
    public CommandSettings ReadAll(ParseResult given) => new(Read(given), given.GetValue(verbose));

    private static AbaqusRelease? ParseRelease(ArgumentResult result)
    {
        string given = result.Tokens[^1].Value;
        var release = AbaqusRelease.Parse(given);
        if (release is null)
        {
            result.AddError($"--abaqus takes {AbaqusRelease.Forms}, not '{given}'.");
        }

        return release;
    }

    private static Dictionary<string, string> ReadParameters(string[] assignments)
    {
        Dictionary<string, string> values = [];
        foreach (string assignment in assignments)
        {
            if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] name, [_, ..] value])
            {
                string fault = $"--set takes NAME=VALUE, such as k=2000, not '{Printable.Of(assignment)}'";
                throw new CommandFailedException(fault, ExitCode.BadUsage);
            }

            values[name] = value;
        }

        return values;
    }

    private static Encoding? FindEncoding(string? name)
    {
        if (name is null)
        {
            return null;
        }

        string fault = $"'{name}' is not a code page such as windows-1252 or gbk; UTF-16 is read without --encoding";
        return CodePages.Find(name) ?? throw new CommandFailedException(fault, ExitCode.BadUsage);
    }
}
