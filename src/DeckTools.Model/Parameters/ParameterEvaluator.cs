using DeckTools.Syntax;
using static DeckTools.Model.PythonValue;

namespace DeckTools.Model;

/// <summary>Runs the assignments of *PARAMETER in the order of the job.</summary>
/// <param name="overrides">Each stands for every assignment of its name, so that what is derived from it follows.</param>
internal sealed class ParameterEvaluator(
    Findings findings, Placeholders placeholders, IReadOnlyDictionary<string, string> overrides)
{
    private readonly Dictionary<string, PythonValue> values = [];
    private readonly Dictionary<string, SourceSpan> assignments = [];
    private readonly Dictionary<string, List<SourceSpan>> plainStatements = [];
    private readonly HashSet<string> setOtherwise = [];
    private readonly List<Field> undefinedNames = [];
    private ExpressionGrammar? grammar;
    private int statementCount;

    /// <summary>After an if or a loop, an assignment may not run at all.</summary>
    private bool isConditional;

    /// <summary>True after a statement that may define any name, such as an import.</summary>
    public bool MayDefineAnything { get; private set; }

    public IEnumerable<JobParameter> All => values.Select(value => new JobParameter(value.Key, value.Value.Text)
    {
        Number = (value.Value as Number)?.Value,
        IsSet = overrides.ContainsKey(value.Key),
        Assignments = setOtherwise.Contains(value.Key) ? [] : plainStatements[value.Key],
    });

    public void Run(Card card)
    {
        if (card.Value("DEPENDENT") is { } dependent)
        {
            Forget(WordsIn(dependent.Text));
            NotEvaluated(dependent.Span, "parameters that come from a table are not evaluated");
        }

        isConditional = false;
        Run(card.Block.Body);
    }

    public void Run(SourceSpan lines)
    {
        foreach (Statement statement in Statements.Of(lines))
        {
            Limits.Require(++statementCount, Limits.Assignments, statement.Span, "statements under *PARAMETER");
            Run(statement);
        }
    }

    /// <summary>Whether a name is undefined is known only once the whole job has been seen.</summary>
    public void ReportUndefinedNames()
    {
        foreach (Field name in undefinedNames)
        {
            findings.Undefined(name, "parameter", values.Keys.Where(known => known != name.Text));
        }
    }

    /// <summary>A dropped remainder matters only in a value that reaches the deck.</summary>
    public void NoteUse(string name)
    {
        if (values.GetValueOrDefault(name) is Number { WasFloored: true } number)
        {
            findings.Warn(
                StructureRules.IntegerDivision, assignments[name],
                $"{name} is {number.Text}, since a division of two integers drops its remainder",
                "write one of the two with a decimal point, or use // to round down on purpose");
        }
    }

    private void Run(Statement statement)
    {
        string text = statement.Text;
        int equals = text.IndexOf('=');
        string name = equals < 0 ? "" : text[..equals].Trim();
        if (name.Length > 0 && name.All(IsNameCharacter))
        {
            grammar ??= new ExpressionGrammar(LookUp);
            string expression = text[(equals + 1)..];
            Forget(WordsIn(expression[..Math.Max(0, expression.LastIndexOf('='))]));
            Assign(name, isConditional ? new Unknown(null) : grammar.Evaluate(expression), statement);
        }
        else if (text != "import math" && !text.StartsWith("from math import", StringComparison.Ordinal))
        {
            isConditional |= text.EndsWith(':');
            MayDefineAnything |= equals < 0;
            Forget(WordsIn(text[..Math.Max(0, text.LastIndexOf('='))]));
            NotEvaluated(statement.Span, "this is not a plain assignment, so what it sets is unknown");
        }
    }

    private void Assign(string name, PythonValue value, Statement statement)
    {
        value = Overridden(name, value);
        plainStatements.GetOrAdd(name, _ => []).Add(statement.Extent);
        switch (value)
        {
            case Unknown { Reason: { } reason }:
                NotEvaluated(statement.Span, $"the value of {name} is unknown: {reason}");
                break;
            case Failed failed:
                string message = $"{name} has no value: {failed.Reason}";
                findings.Error(StructureRules.InvalidExpression, statement.Span, message, "correct the expression");
                break;
            case Undefined undefined:
                undefinedNames.Add(new Field(SpanOf(undefined.Name, statement.Span), undefined.Name));
                break;
        }

        assignments[name] = statement.Span;
        values[name] = value is Missing ? new Unknown(null) : value;
        placeholders.Values[name] = value.Text;
    }

    private PythonValue Overridden(string name, PythonValue value) =>
        overrides.TryGetValue(name, out string? given) ? ParameterOverride.Of(given, value) : value;

    private PythonValue LookUp(string name) => values.GetValueOrDefault(name) ?? name switch
    {
        "pi" => new Number(Math.PI, IsInteger: false),
        "e" => new Number(Math.E, IsInteger: false),
        "True" or "False" or "None" => new Unknown($"{name} is not a number"),
        _ when MayDefineAnything => new Unknown(null),
        _ => new Undefined(name),
    };

    private void Forget(IEnumerable<string> names)
    {
        foreach (string name in names)
        {
            values[name] = Overridden(name, new Unknown(null));
            placeholders.Values[name] = values[name].Text;
            setOtherwise.Add(name);
        }
    }

    private void NotEvaluated(SourceSpan span, string message) =>
        findings.Warn(
            StructureRules.ParameterNotEvaluated,
            span,
            message,
            "rules that need the value stay quiet; to solve, write it as plain arithmetic");

    private static SourceSpan SpanOf(string name, SourceSpan line)
    {
        int position = line.Bytes.LastIndexOf(System.Text.Encoding.UTF8.GetBytes(name));
        return position < 0 ? line : line.Slice(position, name.Length);
    }

    private static string[] WordsIn(string text) =>
        string.Concat(text.Select(character => IsNameCharacter(character) ? character : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static bool IsNameCharacter(char character) => char.IsLetterOrDigit(character) || character == '_';
}
