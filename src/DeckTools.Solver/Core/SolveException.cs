using DeckTools.Syntax;

namespace DeckTools.Solver.Core;

/// <summary>Ends the solve with an error for the user.</summary>
internal sealed class SolveException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public SolveException(string rule, SourceSpan span, string message, string? help = null)
        : this(new Diagnostic(rule, Severity.Error, span, message) { Help = help })
    {
    }

    public Diagnostic Diagnostic => diagnostic;

    /// <summary>Whether only the guess may be at fault, so that a shorter increment could succeed.</summary>
    public bool IsOfGuess { get; init; }
}
