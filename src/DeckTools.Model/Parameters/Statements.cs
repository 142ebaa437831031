using System.Text;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <param name="Span">The line on which it starts.</param>
/// <param name="Text">Without comments, and with continued lines joined.</param>
/// <param name="Extent">From its first character to its last.</param>
internal sealed record Statement(SourceSpan Span, string Text, SourceSpan Extent);

/// <summary>Cuts the lines under *PARAMETER into Python statements.</summary>
internal sealed class Statements
{
    private readonly List<Statement> statements = [];
    private readonly StringBuilder text = new();
    private SourceSpan start;
    private SourceSpan extent;
    private int depth;

    public static List<Statement> Of(SourceSpan lines)
    {
        var cutter = new Statements();
        foreach (SyntaxLine line in new LineEnumerator(lines).Where(line => line.Kind == LineKind.Data))
        {
            cutter.Add(line.Span.Trim());
        }

        cutter.EndStatement();
        return cutter.statements;
    }

    private void Add(SourceSpan line)
    {
        Limits.Require(text.Length + line.Length, Limits.ExpressionLength, line, "characters in an expression");
        start = text.Length == 0 ? line : start;
        extent = text.Length == 0 ? line : extent;
        char? quote = null;
        string written = line.Text;
        int length = 0;
        SourceSpan UpTo(int end) => line.Slice(0, Math.Min(line.File.ContentEncoding.GetByteCount(written[..end]), line.Length));
        foreach (char character in written.TakeWhile(character => quote is not null || character != '#'))
        {
            length++;
            if (quote is null && character == ';')
            {
                extent = extent.Through(UpTo(length - 1));
                EndStatement();
                extent = line.Slice(UpTo(length).Length, 0);
                continue;
            }

            text.Append(character);
            depth += quote is null ? DepthChange(character) : 0;
            Limits.Require(depth, Limits.ExpressionDepth, line, "nested brackets in an expression");
            quote = character == quote ? null : quote ?? (character is '"' or '\'' ? character : null);
        }

        extent = extent.Through(UpTo(length));
        if (text.Length > 0 && text[^1] == '\\')
        {
            text[^1] = ' ';
        }
        else if (depth <= 0)
        {
            EndStatement();
        }
    }

    private static int DepthChange(char character) => character switch
    {
        '(' or '[' or '{' => 1,
        ')' or ']' or '}' => -1,
        _ => 0,
    };

    private void EndStatement()
    {
        if (text.ToString().Trim() is { Length: > 0 } statement)
        {
            statements.Add(new Statement(start, statement, extent.Trim()));
        }

        text.Clear();
        depth = 0;
    }
}
