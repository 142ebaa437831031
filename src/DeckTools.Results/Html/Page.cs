using System.Text;
using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Syntax;

namespace DeckTools.Results;

/// <summary>The frame and the common parts of an HTML page that loads nothing, and reads without scripts.</summary>
internal static class Page
{
    public const int MostInterfacesDrawn = 24;

    private const int MostFindings = 50;
    private const int LongestQuote = 200;

    /// <param name="viewer">The one that the body has a figure for, if it has one.</param>
    public static void Write(Stream stream, Job job, string subject, Markup body, Viewer? viewer = null)
    {
        string fileName = Path.GetFileName(job.Root.File.Path);
        string? heading = HeadingOf(job);
        string? version = typeof(Page).Assembly.GetName().Version?.ToString(3);
        string policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";
        var page = new Markup();
        page.Add($"""
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <title>{fileName}: {subject}</title>
            <style>
            {Markup.OfResource("page.css")}{Markup.OfResource("viewer.css")}</style>
            <h1>{heading ?? fileName}</h1>
            <p class="soft capital">{subject} of <code>{fileName}</code>, a model of {Facts.SizeOf(job.Mesh)}.</p>
            {body}
            <footer>Made by DeckTools {version}. Values are in the deck's units.</footer>
            """);
        stream.Write(Encoding.UTF8.GetBytes(page.ToString()));
        viewer?.WriteScripts(stream);
        stream.Write("</html>\n"u8);
    }

    /// <summary>What the page rests on beside the deck: the release, and the parameters that were set.</summary>
    public static void AddSetting(this Markup page, Job job, ClosedGapRule closedGap, IEnumerable<JobParameter> parameters)
    {
        foreach (string line in ReleaseWords.Lines(job, closedGap).Concat(ParameterWords.Lines(parameters)))
        {
            page.Add($"""<p class="soft">{line}.</p>""");
        }
    }

    public static void AddTiles(this Markup page, IEnumerable<Fact> facts)
    {
        page.Add($"""<dl class="tiles">""");
        foreach (Fact fact in facts)
        {
            page.Add($"<div><dt>{fact.Name}</dt><dd><b>{fact.Value}</b><small>{fact.Remark}</small></dd></div>");
        }

        page.Add($"</dl>");
    }

    public static void AddStatements(this Markup page, IEnumerable<Statement> statements)
    {
        page.Add($"""<table class="statements">""");
        foreach (Statement statement in statements)
        {
            page.Add($"""<tr><th scope="row">{statement.Label}<td>{statement.Text}""");
        }

        page.Add($"</table>");
    }

    public static void AddNotes(this Markup page, IEnumerable<string> notes)
    {
        foreach (string note in notes)
        {
            page.Add($"""<p class="box capital">{note}</p>""");
        }
    }

    /// <summary>A line for the top of the page, which counts the errors and warnings that are listed further down.</summary>
    public static void AddAlert(this Markup page, IReadOnlyList<Diagnostic> findings)
    {
        int errors = findings.Count(finding => finding.Severity == Severity.Error);
        int warnings = findings.Count(finding => finding.Severity == Severity.Warning);
        if (errors + warnings == 0)
        {
            return;
        }

        Diagnostic gravest = findings.MaxBy(finding => finding.Severity)!;
        (int Count, string Noun)[] kinds = [(errors, "error"), (warnings, "warning")];
        string counts =
            Phrases.List([.. kinds.Where(kind => kind.Count > 0).Select(kind => Digits.Count(kind.Count, kind.Noun))]);
        string lead = errors + warnings > 1 ? ", among them" : "";
        page.Add($"""<p class="box {(errors > 0 ? "error" : "warning")}"><a href="#findings">{counts}</a>{lead}:""");
        page.Add($"{gravest.Message}.</p>");
    }

    public static void AddFindings(this Markup page, IReadOnlyList<Diagnostic> findings)
    {
        page.Add($"""<h2 id="findings">Findings</h2>""");
        if (findings.Count == 0)
        {
            page.Add($"<p>The checks found nothing to report.</p>");
        }

        foreach (Diagnostic finding in findings.OrderByDescending(finding => finding.Severity).Take(MostFindings))
        {
            AddFinding(page, finding);
        }

        if (findings.Count > MostFindings)
        {
            page.Add($"<p>There are {findings.Count - MostFindings} more, which <code>decktools check</code> lists.</p>");
        }
    }

    private static void AddFinding(Markup page, Diagnostic finding)
    {
        string severity = finding.Severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "note",
        };
        Location place = finding.Span.Locate();
        page.Add($"""<div class="box {severity}"><p><b>{severity}</b> <code>{finding.Rule}</code>: {finding.Message}</p>""");
        string file = Path.GetFileName(place.Path);
        page.Add($"""<pre><span class="soft">{file}:{place.Line}</span>  {Shortened(place.LineText)}</pre>""");
        if (finding.Help is { } help)
        {
            page.Add($"<p><b>help</b>: {help}</p>");
        }

        page.Add($"</div>");
    }

    private static string? HeadingOf(Job job)
    {
        foreach (Row row in job.Cards.FirstOrDefault(card => card.Keyword == "HEADING")?.Rows ?? [])
        {
            if (row.Span.Text.Trim() is { Length: > 0 } text)
            {
                return Shortened(text);
            }
        }

        return null;
    }

    private static string Shortened(string text) => text.Length > LongestQuote ? text[..LongestQuote] + "…" : text;
}
