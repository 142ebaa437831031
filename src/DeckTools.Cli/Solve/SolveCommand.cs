using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using DeckTools.Solver;

namespace DeckTools.Cli;

internal enum SolveFormat
{
    Text,
    Json,
}

/// <param name="Folder">Null writes no file.</param>
/// <param name="UserRoutine">The Fortran file to compile, if any.</param>
internal sealed record SolveRequest(
    string Deck, CommandSettings Settings, SolveFormat Format, FrameSelection Frames, string? Folder, string? UserRoutine)
{
    /// <summary>As they were typed.</summary>
    public IReadOnlyList<string> Probes { get; init; } = [];
}

/// <summary>The command line of `decktools solve`.</summary>
internal static class SolveCommand
{
    public static Command Create()
    {
        Argument<string> deck = SolverOptions.Deck();
        Option<string?> folder = SolverOptions.Folder("report.html, JSON, CSV and VTK files");
        Option<string[]> probes = SolverOptions.Probes();
        Option<SolveFormat?> format =
            Choices.Of<SolveFormat>("--format", "Print a summary (the default), or every value as JSON.");
        var frames = new Option<FrameSelection>("--frames")
        {
            Description = "The increments to keep of each step: the last (the default), all, or N at equal parts of its period.",
            HelpName = "last|all|N",
            CustomParser = ParseFrames,
        };
        Option<string?> user = SolverOptions.User();
        var command = new Command("solve", "Solve a deck by finite elements, and show the heat that crosses each joint.")
        {
            deck, folder, format, frames, probes, user,
        };
        var deckOptions = new DeckOptions(command);

        // Not async: System.CommandLine would then take Ctrl-C itself, and abandon the frames after two seconds.
        command.SetAction(given => SolveRun.Execute(new SolveRequest(
            given.GetRequiredValue(deck),
            deckOptions.ReadAll(given),
            given.GetValue(format) ?? SolveFormat.Text,
            given.GetValue(frames),
            given.GetValue(folder),
            given.GetValue(user))
        {
            Probes = given.GetValue(probes) ?? [],
        }));
        return command;
    }

    private static FrameSelection ParseFrames(ArgumentResult result)
    {
        string given = result.Tokens[^1].Value;
        switch (given.ToLowerInvariant())
        {
            case "last":
                return FrameSelection.Last;
            case "all":
                return FrameSelection.All;
            case var _ when int.TryParse(given, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count > 0:
                return FrameSelection.Evenly(count);
            default:
                result.AddError($"--frames takes last, all or a whole number above zero, not '{given}'.");
                return FrameSelection.Last;
        }
    }
}
