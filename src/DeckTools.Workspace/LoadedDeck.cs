using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Rules;
using DeckTools.Syntax;

namespace DeckTools.Workspace;

/// <summary>A deck that was read and checked as the root of a job.</summary>
public sealed class LoadedDeck
{
    internal LoadedDeck(Job job, ClosedGapRule closedGap, LintResult lint) => (Job, ClosedGap, Lint) = (job, closedGap, lint);

    public Job Job { get; }

    /// <summary>False for YAML that has errors of its own. The job is then empty.</summary>
    public bool IsRead { get; internal init; }

    /// <summary>The rule that the settings, the configuration or the release select.</summary>
    public ClosedGapRule ClosedGap { get; }

    /// <summary>With the faults of the configuration and of the YAML, if any.</summary>
    public LintResult Lint { get; }

    /// <summary>At their configured levels, without those that comments silence. No baseline is applied.</summary>
    public IReadOnlyList<Diagnostic> Findings => Lint.Findings;

    /// <summary>Why the deck cannot be solved: the errors, with the silenced ones that would spoil the numbers.</summary>
    public IReadOnlyList<Diagnostic> Obstacles => Lint.Obstacles;

    /// <summary>A sentence on the first of the names that is no parameter of the deck, unless errors may hide it.</summary>
    public string? WhyNotParameters(IEnumerable<string> names)
    {
        string[] known = [.. Job.Parameters.Select(parameter => parameter.Name)];
        bool mayBeHidden = (Job.IsIncomplete || !IsRead) && Obstacles.Count > 0;
        return !mayBeHidden && names.Except(known).FirstOrDefault() is { } name ? JobParameter.WhyNotFound(name, known) : null;
    }
}
