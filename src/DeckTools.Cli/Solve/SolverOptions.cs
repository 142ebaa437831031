using System.CommandLine;

namespace DeckTools.Cli;

/// <summary>The options that `solve`, `sweep` and `fit` share.</summary>
internal static class SolverOptions
{
    public static Argument<string> Deck() => new("deck") { Description = "The deck or its YAML, or - for standard input." };

    public static Option<string?> Folder(string files) =>
        new("--output", "-o") { Description = $"Also write {files} into this folder.", HelpName = "folder" };

    public static Option<string?> User() => new("--user")
    {
        Description = "Compile this Fortran file with gfortran, and run its GAPCON, UINTER, DFLUX, FILM and HETVAL.",
        HelpName = "routines.f",
    };

    public static Option<string[]> Probes() => new("--probe")
    {
        Description = "Follow the temperature of a node or a node set, or another variable, as in 7:U2. May be repeated.",
        HelpName = "node or set",
    };
}
