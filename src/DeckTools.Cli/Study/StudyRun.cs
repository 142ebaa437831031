using DeckTools.Solver;
using DeckTools.Studies;
using DeckTools.Syntax;
using Microsoft.Extensions.Logging;

namespace DeckTools.Cli;

/// <summary>One run of `decktools sweep` or `decktools fit`. What is wrong with the request is found before any solve.</summary>
internal static partial class StudyRun
{
    public static int Sweep(StudyRequest request, string[] probes) => Guarded(() =>
    {
        SweptParameter[] parameters = Array.ConvertAll(request.Varied, SweptParameter.Parse);
        ParameterValue[][] runs = SweptParameter.Combinations(parameters);
        ParametricDeck deck = Open(request, [.. parameters.Select(one => one.Name)], runs[0]);
        if (deck.First.Obstacles.Count == 0)
        {
            SolveRun.ProbesOf(deck.First, probes);
        }

        var plan = new Plan("sweep", Studies.Sweep.FileNames, runs.Length);
        return Execute(request, deck, plan, runner => Studies.Sweep.Run(runner, parameters, probes));
    });

    public static int Fit(StudyRequest request, string measuredPath) => Guarded(() =>
    {
        FittedParameter[] parameters = Array.ConvertAll(request.Varied, FittedParameter.Parse);
        SourceFile file = SourceReader.Read(measuredPath, request.Settings.Deck.Encoding);
        RefuseToReplace(measuredPath, request.Folder);
        ParametricDeck deck = Open(request, [.. parameters.Select(one => one.Name)], []);

        // Other errors may be those of a value that the bounds replace. These would pass for faults of the readings.
        if (deck.First is { Obstacles.Count: > 0, Job: { HasReliableMesh: false } or { Mesh.NodeCount: 0 } })
        {
            throw new StudyException("nothing was solved, since the deck has errors") { Diagnostics = deck.First.Obstacles };
        }

        Measurements measured = MeasuredFile.Read(file, deck.First.Job);
        var plan = new Plan("fit", Studies.Fit.FileNames, Solves: null);
        return Execute(request, deck, plan, runner => Fitter.Run(runner, parameters, measured));
    });

    private static int Guarded(Func<int> run)
    {
        try
        {
            return run();
        }
        catch (StudyException failure)
        {
            DiagnosticText.WriteToError(failure.Diagnostics);
            int exitCode = failure.IsUsage ? ExitCode.BadUsage : ExitCode.BadInput;
            throw new CommandFailedException(Printable.Of(failure.Message), exitCode);
        }
        catch (OperationCanceledException)
        {
            throw new CommandFailedException("interrupted", ExitCode.Interrupted);
        }
    }

    private static ParametricDeck Open(StudyRequest request, string[] names, ParameterValue[] firstValues)
    {
        if (names.GroupBy(name => name).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw StudyException.InOption($"--vary names {repeated.Key} twice");
        }

        DeckWorkspace workspace = DeckLoader.CreateWorkspace(request.Settings.Deck);
        var deck = new ParametricDeck(workspace, DeckLoader.Admit(request.Deck, workspace), firstValues);
        DeckLoader.RequireParameters(deck.First, "--set", request.Settings.Deck.Parameters.Keys);
        DeckLoader.RequireParameters(deck.First, "--vary", names);
        return deck;
    }

    private static void RefuseToReplace(string measuredPath, string? folder)
    {
        IEnumerable<string> outputs =
            Directory.Exists(folder) ? Studies.Fit.FileNames.Select(name => Path.Combine(folder, name)) : [];
        if (outputs.Where(File.Exists).Select(Paths.Real).Contains(Paths.Real(measuredPath), Paths.Comparer))
        {
            throw StudyException.InOption($"the results would replace {measuredPath}; choose another folder");
        }
    }

    private static int Execute(StudyRequest request, ParametricDeck deck, Plan plan, Func<StudyRunner, IStudyResult> study)
    {
        using ResultFolder? folder = request.Folder is null ? null : new ResultFolder(request.Folder, plan.FileNames);
        using var interruption = new Interruption();
        IStudyResult result = Solve(request, deck, plan, study, interruption.Token);
        DiagnosticText.WriteToError(result.Diagnostics);
        Print(result, request.Format);
        folder?.Replace(result.Files);
        if (folder is not null && request.Format == StudyFormat.Text)
        {
            Terminal.Print(["", $"Wrote {folder.PathOf(plan.FileNames[^1])}, with JSON and CSV beside it."]);
        }

        return result.IsComplete ? ExitCode.Fine
            : interruption.Token.IsCancellationRequested ? ExitCode.Interrupted
            : ExitCode.BadInput;
    }

    private static IStudyResult Solve(
        StudyRequest request,
        ParametricDeck deck,
        Plan plan,
        Func<StudyRunner, IStudyResult> study,
        CancellationToken cancellation)
    {
        using FortranRoutines? routines = UserRoutine.Compile(request.UserRoutine, request.Deck, cancellation);
        using ILoggerFactory logging = Logging.CreateFactory(request.Settings.IsVerbose);
        using ProgressLine? line = request.Settings.IsVerbose ? null : ProgressLine.StartOnTerminal();
        ILogger logger = logging.CreateLogger(plan.Name);
        line?.Report("the first solves");
        return study(new StudyRunner(deck)
        {
            Jobs = request.Jobs,
            Cancellation = cancellation,
            Solver = (job, options, token) =>
            {
                // Each solve has a process of its own, so that what a subroutine saves does not reach the next.
                using FortranRoutines? own = routines?.StartAnother(Console.Error);
                return JobSolver.Solve(job, own?.AddTo(options) ?? options, token);
            },
            Progress = (done, outcome) =>
            {
                line?.Report(plan.Solves is { } all ? $"{done} of {all} runs done" : $"{done} solves done");
                LogSolve(logger, done, outcome);
            },
        });
    }

    private static void Print(IStudyResult result, StudyFormat format)
    {
        if (format == StudyFormat.Text)
        {
            Terminal.Print(result.Lines());
            return;
        }

        using (Stream output = Terminal.OpenOutput())
        {
            Action<Stream> write = format == StudyFormat.Json ? result.WriteJson : result.WriteCsv;
            write(output);
        }

        // Whoever pipes the numbers into a file must still learn of a reason to doubt them.
        using TextWriter error = Terminal.OpenErrorText();
        foreach (string warning in result.Warnings)
        {
            error.WriteLine($"warning: {Printable.Of(warning)}");
        }
    }

    [LoggerMessage(LogLevel.Information, "solve {Number}, {Outcome}")]
    private static partial void LogSolve(ILogger logger, int number, string outcome);

    /// <param name="FileNames">The page is the last.</param>
    /// <param name="Solves">Null if their number is not known beforehand.</param>
    private sealed record Plan(string Name, IReadOnlyList<string> FileNames, int? Solves);
}
