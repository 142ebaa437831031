using System.CommandLine;

namespace DeckTools.Cli;

internal enum StudyFormat
{
    Text,
    Json,
    Csv,
}

/// <param name="Varied">The values of --vary, as they were typed.</param>
/// <param name="Folder">Null writes no file.</param>
/// <param name="UserRoutine">The Fortran file to compile, if any.</param>
internal sealed record StudyRequest(
    string Deck, CommandSettings Settings, string[] Varied, StudyFormat Format, string? Folder, string? UserRoutine, int Jobs);

/// <summary>The command lines of `decktools sweep` and `decktools fit`.</summary>
internal static class StudyCommand
{
    public static Command CreateSweep()
    {
        var vary = new Option<string[]>("--vary")
        {
            Description = "A name under *PARAMETER and its values, as in k=500,1000,2000 or k=500..2000:4. May be repeated.",
            HelpName = "name=values",
            Required = true,
        };
        Option<string[]> probes = SolverOptions.Probes();
        var command = new Command("sweep", "Solve a deck for every combination of some values, and tabulate the results.");
        Func<ParseResult, StudyRequest> read = AddOptions(command, vary, probes);
        command.SetAction(given => StudyRun.Sweep(read(given), given.GetValue(probes) ?? []));
        return command;
    }

    public static Command CreateFit()
    {
        var vary = new Option<string[]>("--vary")
        {
            Description = "A name under *PARAMETER to fit, with bounds if you like, as in k or k=100..5000. May be repeated.",
            HelpName = "name[=low..high]",
            Required = true,
        };
        var measured = new Option<string>("--measured")
        {
            Description = "The readings: the total time, then a column for each node or node set, headed by its name.",
            HelpName = "file.csv",
            Required = true,
        };
        var command = new Command("fit", "Find the parameters, such as a conductance, that best match measured temperatures.");
        Func<ParseResult, StudyRequest> read = AddOptions(command, vary, measured);
        command.SetAction(given => StudyRun.Fit(read(given), given.GetRequiredValue(measured)));
        return command;
    }

    private static Func<ParseResult, StudyRequest> AddOptions(Command command, Option<string[]> vary, Option own)
    {
        Argument<string> deck = SolverOptions.Deck();
        Option<string?> folder = SolverOptions.Folder($"{command.Name}.html, JSON and CSV");
        Option<StudyFormat?> format = Choices.Of<StudyFormat>("--format", "Print a table (the default), JSON or CSV.");
        Option<string?> user = SolverOptions.User();
        var jobs = new Option<int?>("--jobs", "-j")
        {
            Description = "The most solves at one time. The default is one for each core.",
            HelpName = "N",
        };
        command.Arguments.Add(deck);
        Array.ForEach([vary, own, folder, format, user, jobs], command.Options.Add);
        var deckOptions = new DeckOptions(command);
        return given => new StudyRequest(
            given.GetRequiredValue(deck),
            deckOptions.ReadAll(given),
            given.GetRequiredValue(vary),
            given.GetValue(format) ?? StudyFormat.Text,
            given.GetValue(folder),
            given.GetValue(user),
            (given.GetValue(jobs) ?? Environment.ProcessorCount) is > 0 and int count
                ? count
                : throw new CommandFailedException("--jobs takes a whole number above zero", ExitCode.BadUsage));
    }
}
