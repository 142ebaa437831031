using DeckTools.Syntax;

namespace DeckTools.Studies;

/// <summary>A study cannot be made as it was asked for. The message is for the user.</summary>
internal sealed class StudyException(string message) : Exception(message)
{
    /// <summary>True if the fault is in an option, and not in a file.</summary>
    public bool IsUsage { get; init; }

    /// <summary>The findings in the deck that explain it, if any.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    public static StudyException InOption(string message) => new(message) { IsUsage = true };
}
