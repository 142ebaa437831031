using System.CommandLine;
using DeckTools.Syntax;

namespace DeckTools.Cli;

internal static class Program
{
    /// <summary>Help, suggestions and completion all follow from this tree.</summary>
    public static RootCommand CreateCommands()
    {
        var root = new RootCommand("Checks, converts and solves Abaqus input decks that model heat crossing a joint.");
        root.Subcommands.Add(ConvertCommand.Create());
        root.Subcommands.Add(CheckCommand.Create());
        root.Subcommands.Add(SolveCommand.Create());
        root.Subcommands.Add(StudyCommand.CreateSweep());
        root.Subcommands.Add(StudyCommand.CreateFit());
        root.Subcommands.Add(DescribeCommand.Create());
        root.Subcommands.Add(ExplainCommand.Create());
        root.Subcommands.Add(ServerCommand.Create());
        root.Subcommands.Add(CompletionCommand.Create());
        root.Subcommands.Add(HelpCommand.Create(root));
        foreach (Option option in root.Options)
        {
            (option as VersionOption)?.Aliases.Add("-V");
        }

        return root;
    }

    private static int Main(string[] arguments)
    {
        if (arguments is ["check", ..])
        {
            JitWarmUp.Start();
        }

        RootCommand root = CreateCommands();
        switch (arguments)
        {
            case []:
                root.Parse("--help").Invoke(new InvocationConfiguration { Output = Console.Error });
                return ExitCode.BadUsage;
            case [CompletionCommand.Request, ..]:
                return CompletionCommand.Answer(root, arguments[1..]);
        }

        // File names may start with @.
        ParseResult given = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        return UsageFault.In(given) is { } fault ? Fail(fault, ExitCode.BadUsage) : Run(given);
    }

    private static int Run(ParseResult given)
    {
        try
        {
            return given.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (CommandFailedException failure)
        {
            return Fail(failure.Message, failure.ExitCode);
        }
        catch (UnreadableFileException failure)
        {
            return Fail(failure.Message, failure.IsRefusal ? ExitCode.BadInput : ExitCode.BadUsage);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException { InnerException: IOException })
        {
            return Fail($"cannot write the output: {failure.GetBaseException().Message}", ExitCode.BadUsage);
        }
    }

    private static int Fail(string message, int exitCode)
    {
        using TextWriter error = Terminal.OpenErrorText();
        error.WriteLine($"decktools: {message}");
        return exitCode;
    }
}
