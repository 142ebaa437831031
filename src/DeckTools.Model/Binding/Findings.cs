using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Collects what reading finds, each once, and knows when the job is too partly seen to call a name undefined.</summary>
internal sealed class Findings
{
    /// <summary>Each search for a near name costs a pass over the names, which a flood of faults must not multiply.</summary>
    private const int MostSuggestions = 200;

    private readonly HashSet<(string Rule, SourceSpan Span)> reported = [];
    private readonly HashSet<SourceSpan> omitted = [];
    private int suggestions;

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>Each with the unknowns that it can affect. None stands for all.</summary>
    public List<(Omission Omission, Unknowns Affects)> Omissions { get; } = [];

    public int Count => Diagnostics.Count + Omissions.Count;

    public PossibleNames PossibleNames { get; } = new();

    public bool IsFragment { get; set; }

    public bool IsIncomplete { get; set; }

    /// <summary>True once something was reported as not defined, which may explain what is found later.</summary>
    public bool HasUndefined { get; private set; }

    public bool SeesWholeJob => !IsFragment && !IsIncomplete;

    public void Add(Diagnostic diagnostic)
    {
        if (reported.Add((diagnostic.Rule, diagnostic.Span)))
        {
            Limits.Require(Diagnostics.Count + 1, Limits.Findings, diagnostic.Span, "faults of structure");
            Diagnostics.Add(diagnostic);
        }
    }

    public void Error(string rule, SourceSpan span, string message, string? help = null) =>
        Add(new Diagnostic(rule, Severity.Error, span, message) { Help = help });

    public void Warn(string rule, SourceSpan span, string message, string? help = null) =>
        Add(new Diagnostic(rule, Severity.Warning, span, message) { Help = help });

    public void Omit(SourceSpan span, string what, Unknowns affects = Unknowns.None)
    {
        if (Omissions.Count < Limits.Findings && omitted.Add(span))
        {
            Omissions.Add((new Omission(span, what), affects));
        }
    }

    /// <summary>Marks the job as holding something that is out of sight.</summary>
    public void Hide(SourceSpan span, string what)
    {
        IsIncomplete = true;
        Omit(span, what);
    }

    /// <param name="kind">What the name should have been, such as "node set".</param>
    public void Undefined(Field reference, string kind, IEnumerable<string> known, Severity severity = Severity.Error)
    {
        if (reference.IsUnknown || reported.Contains((StructureRules.UndefinedReference, reference.Span)))
        {
            return;
        }

        string message = $"{kind} {reference.Text} is not defined";
        if (!SeesWholeJob || PossibleNames.Contains(reference.Name))
        {
            Omit(reference.Span, $"{kind} {reference.Text}, whose definition is out of sight");
            return;
        }

        HasUndefined = true;
        string help = (Nearest(reference.Name, known) ?? Qualified(reference.Name, known)) is { } nearest
            ? $"did you mean {nearest}?"
            : $"define the {kind}, or correct this";
        Add(new Diagnostic(StructureRules.UndefinedReference, severity, reference.Span, message) { Help = help });
    }

    public void Duplicate(SourceSpan second, SourceSpan first, string what, Severity severity)
    {
        Omit(second, $"a second definition of {what}");
        Add(new Diagnostic(StructureRules.DuplicateDefinition, severity, second, $"{what} is defined twice")
        {
            Help = "remove one of the two, or tell them apart",
            Related = [new RelatedPlace(first, "first defined here")],
        });
    }

    public string? Nearest(string name, IEnumerable<string> known) =>
        suggestions++ < MostSuggestions ? Spelling.Nearest(name, known) : null;

    /// <summary>The name with its instance before it, which is easily forgotten outside the part.</summary>
    private string? Qualified(string name, IEnumerable<string> known) =>
        suggestions < MostSuggestions ? known.FirstOrDefault(one => one.EndsWith($".{name}", StringComparison.Ordinal)) : null;
}
