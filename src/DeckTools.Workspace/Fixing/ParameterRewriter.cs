using DeckTools.Model;
using DeckTools.Syntax;

namespace DeckTools.Workspace;

/// <summary>Writes other values into the assignments under *PARAMETER, and leaves every other byte as it is.</summary>
internal static class ParameterRewriter
{
    /// <param name="options">With the values to write.</param>
    /// <exception cref="ArgumentException">One of the values cannot be written. The message says why.</exception>
    public static SourceFile Rewrite(SourceFile deck, ReadOptions options)
    {
        Job job = JobReader.Read(deck, options with { ReadsKeywordsOnly = true });
        IEnumerable<TextEdit> edits = options.Parameters.SelectMany(given => EditsFor(given.Key, given.Value, job));
        var content = new MemoryStream(deck.Content.Length);
        int copied = 0;
        foreach (TextEdit edit in edits.OrderBy(edit => edit.Span.Start))
        {
            content.Write(deck.Content.Span[copied..edit.Span.Start]);
            content.Write(deck.ContentEncoding.GetBytes(edit.Replacement));
            copied = edit.Span.End;
        }

        content.Write(deck.Content.Span[copied..]);
        return SourceFile.FromBytes(deck.Path, deck.ToFileBytes(content.ToArray()), deck.ContentEncoding);
    }

    private static IEnumerable<TextEdit> EditsFor(string name, string given, Job job)
    {
        JobParameter parameter = job.Parameters.FirstOrDefault(one => one.Name == name)
            ?? throw new ArgumentException(JobParameter.WhyNotFound(name, [.. job.Parameters.Select(one => one.Name)]));
        SourceFile? other = parameter.Assignments.Select(span => span.File).FirstOrDefault(file => file != job.Root.File);
        string? fault = parameter switch
        {
            { Text: null } => $"{name} is a number, and '{given}' is not",
            { Assignments: [] } => $"{name} is not set by plain assignments alone, so its value cannot be rewritten",
            { Number: null } when parameter.Text.AsSpan().ContainsAny("\"\\\r\n") =>
                $"the text for {name} may hold no double quote, backslash or line break",
            _ => other is null ? null : $"{name} is assigned in {other.Path}: convert that file, or give --inline-includes",
        };
        string? literal = parameter.Number is null ? $"\"{parameter.Text}\"" : parameter.Text;
        return fault is null
            ? parameter.Assignments.Select(span => new TextEdit(span, $"{name} = {literal}"))
            : throw new ArgumentException(fault);
    }
}
