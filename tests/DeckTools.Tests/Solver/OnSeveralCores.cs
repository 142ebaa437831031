namespace DeckTools.Tests.Solver;

internal static class OnSeveralCores
{
    /// <summary>The command must give the same JSON on one core as on three.</summary>
    public static void ShouldChangeNoDigit(string deck)
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("deck.inp", deck);
        CommandResult SolveOn(int cores) =>
            (Command.DeckTools with { Variables = new() { ["DOTNET_PROCESSOR_COUNT"] = $"{cores}" } })
                .Run("solve", path, "--format", "json");

        (CommandResult alone, CommandResult shared) = (SolveOn(1), SolveOn(3));

        alone.ExitCode.ShouldBe(0, alone.Error);
        shared.Output.ShouldBe(alone.Output);
    }
}
