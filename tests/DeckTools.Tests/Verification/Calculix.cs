namespace DeckTools.Tests.Verification;

internal static class Calculix
{
    /// <summary>Runs ccx on a deck, and gives the words of each line that it prints to its .dat file.</summary>
    public static string[][] Print(string deck)
    {
        using var folder = new ScratchFolder();
        folder.Write("peer.inp", deck);
        CommandResult result = new Command("ccx") { Folder = folder.Root }.Run("peer");

        result.ExitCode.ShouldBe(0, result.Output);
        return
            [.. File.ReadLines(folder.PathOf("peer.dat")).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
    }
}
