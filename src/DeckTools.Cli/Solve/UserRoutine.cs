using DeckTools.Solver;

namespace DeckTools.Cli;

/// <summary>The file of --user.</summary>
internal static class UserRoutine
{
    /// <returns>Null without a file.</returns>
    public static FortranRoutines? Compile(string? path, string deck, CancellationToken cancellation)
    {
        if (path is null)
        {
            return null;
        }

        if (!File.Exists(path))
        {
            throw new CommandFailedException($"cannot read {path}: there is no such file", ExitCode.BadUsage);
        }

        try
        {
            return FortranRoutines.Compile(path, Console.Error, Path.GetFileNameWithoutExtension(deck), cancellation);
        }
        catch (UserRoutineException failure)
        {
            throw new CommandFailedException($"{failure.Message}\n{failure.Help}".TrimEnd(), ExitCode.BadInput);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandFailedException($"cannot compile {path}: {failure.Message}", ExitCode.BadUsage);
        }
        catch (OperationCanceledException)
        {
            throw new CommandFailedException($"interrupted while compiling {path}", ExitCode.Interrupted);
        }
    }
}
