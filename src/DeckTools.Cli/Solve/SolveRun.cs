using DeckTools.Results;
using DeckTools.Solver;
using Microsoft.Extensions.Logging;

namespace DeckTools.Cli;

/// <summary>One run of `decktools solve`: check, solve, print and write.</summary>
internal static class SolveRun
{
    public static int Execute(SolveRequest request)
    {
        LoadedDeck deck = DeckLoader.Load(request.Deck, request.Settings.Deck);
        if (deck.Obstacles.Count > 0)
        {
            DiagnosticText.WriteToError(deck.Obstacles);
            throw new CommandFailedException("nothing was solved, since the deck has errors", ExitCode.BadInput);
        }

        Probe[] probes = ProbesOf(deck, request.Probes);
        DiagnosticText.WriteToError(deck.Findings);
        using ResultFolder? folder = request.Folder is null ? null : new ResultFolder(request.Folder, ResultFiles.FixedNames);
        using var interruption = new Interruption();
        Solution solution = Solve(deck, request, probes, interruption.Token);
        DiagnosticText.WriteToError(solution.Diagnostics);

        int exitCode = solution.Outcome switch
        {
            SolveOutcome.Solved => ExitCode.Fine,
            SolveOutcome.Cancelled => ExitCode.Interrupted,
            _ => ExitCode.BadInput,
        };
        if (solution.Steps.Count == 0 && exitCode != ExitCode.Fine)
        {
            string cause = exitCode == ExitCode.Interrupted ? "interrupted in the first increment" : "nothing was solved";
            throw new CommandFailedException(cause, exitCode);
        }

        Deliver(solution, deck, request.Format, folder);
        return exitCode;
    }

    /// <exception cref="CommandFailedException">The deck has no such node, set or variable.</exception>
    public static Probe[] ProbesOf(LoadedDeck deck, IEnumerable<string> names)
    {
        try
        {
            return [.. names.SelectMany(name => Probe.At(deck.Job, name))];
        }
        catch (ArgumentException fault)
        {
            throw new CommandFailedException(Printable.Of($"--probe: {fault.Message}"), ExitCode.BadUsage);
        }
    }

    private static Solution Solve(LoadedDeck deck, SolveRequest request, Probe[] probes, CancellationToken cancellation)
    {
        using FortranRoutines? routines = UserRoutine.Compile(request.UserRoutine, request.Deck, cancellation);
        using ILoggerFactory logging = Logging.CreateFactory(request.Settings.IsVerbose);
        using ProgressLine? progress = request.Settings.IsVerbose ? null : ProgressLine.StartOnTerminal();
        var options = new SolveOptions
        {
            ClosedGap = deck.ClosedGap,
            Lint = deck.Lint,
            Frames = request.Frames,
            Probes = probes,
            Logger = logging.CreateLogger("solve"),
            Progress = progress,
        };
        return JobSolver.Solve(deck.Job, routines?.AddTo(options) ?? options, cancellation);
    }

    /// <summary>Printing comes first, so that a disk that has filled up does not cost the whole solve.</summary>
    private static void Deliver(Solution solution, LoadedDeck deck, SolveFormat format, ResultFolder? folder)
    {
        if (format == SolveFormat.Json)
        {
            using (Stream output = Terminal.OpenOutput())
            {
                ResultJson.Write(solution, output);
            }

            folder?.Write(ResultFiles.Of(solution, deck.ClosedGap, deck.Findings));
            return;
        }

        Terminal.Print(SummaryText.Lines(solution));
        if (folder is not null)
        {
            folder.Write(ResultFiles.Of(solution, deck.ClosedGap, deck.Findings));
            Terminal.Print(["", $"Wrote {folder.PathOf(ResultFiles.Report)}, with JSON, CSV and VTK files beside it."]);
        }
    }
}
