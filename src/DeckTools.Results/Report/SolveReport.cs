using DeckTools.Contact;
using DeckTools.Solver;
using DeckTools.Syntax;

namespace DeckTools.Results;

/// <summary>report.html: the peak and the model to explore, then the state at the end and how that came about.</summary>
internal sealed class SolveReport
{
    private readonly Markup page;
    private readonly Solution solution;
    private readonly ClosedGapRule closedGap;
    private readonly SolvedModel model;
    private readonly FieldFigures figures;
    private readonly Frame[] frames;

    private SolveReport(Markup page, Solution solution, ClosedGapRule closedGap)
    {
        this.page = page;
        this.solution = solution;
        this.closedGap = closedGap;
        model = new SolvedModel(solution);
        figures = new FieldFigures(model);
        frames = model.Frames;
    }

    public static void Write(
        Solution solution,
        ClosedGapRule closedGap,
        IReadOnlyList<Diagnostic> findings,
        Stream stream,
        ViewerLimits? limits = null)
    {
        var page = new Markup();
        page.AddSetting(solution.Job, closedGap, solution.Job.Parameters);
        findings = [.. solution.Diagnostics, .. findings];
        if (Facts.Shortfall(solution) is { } shortfall)
        {
            page.Add($"""<p class="box error"><b>{shortfall}</b></p>""");
        }

        SolveReport? report = solution.Steps.Count > 0 ? new SolveReport(page, solution, closedGap) : null;
        Viewer? viewer = report?.AddOpening(findings, limits);
        page.AddFindings(findings);
        report?.AddDetails();
        Page.Write(stream, solution.Job, "results", page, viewer);
    }

    private Viewer? AddOpening(IReadOnlyList<Diagnostic> findings, ViewerLimits? limits)
    {
        page.AddAlert(findings);
        page.AddOverview(solution);
        if (model.Drawn.Scene.Nodes.Length == 0)
        {
            return null;
        }

        var still = new Markup();
        if (NodalField.Overall(model.HottestFrame).FirstOrDefault() is { } field)
        {
            still.Add($"""<h4 class="capital">{field.Title} <span>· {model.MomentOf(model.HottestFrame)}</span></h4>""");
            still.Add($"{figures.Field(model.HottestFrame, field, isMarked: true)}");
        }

        var viewer = new Viewer(model.ForViewer(), limits);
        viewer.AddFigure(page, still);
        return viewer;
    }

    private void AddDetails()
    {
        // The page has opened with the temperature of the hottest frame.
        bool IsShownAbove(Frame frame, NodalField field) =>
            ReferenceEquals(frame, model.HottestFrame) && field.Variable.Name == NodalField.Temperature;

        foreach ((Frame frame, NodalField field) in FieldsToDraw().Where(item => !IsShownAbove(item.Frame, item.Field)))
        {
            string when = field.IsTemperature && frames.Length > 1 ? " at the end" : "";
            page.Add($"""<h2 class="capital">{field.Title}{when}</h2>{MomentOf(frame)}""");
            page.AddTiles(field.Variable.Name == NodalField.Temperature ? [] : Facts.OfField(solution.Job.Mesh, field));
            page.Add($"{figures.Field(frame, field)}");
        }

        AddInterfaces();
        AddProbes();
        AddHistory();
        page.Add($"<h2>Heat balance</h2>{MomentOf(frames[^1])}");
        page.AddBalance(frames[^1]);
        page.Add($"<h2>Steps</h2>");
        page.AddSteps(solution);
    }

    /// <summary>Each field as it last was. A current that is off at the end is shown when it last flowed.</summary>
    private IEnumerable<(Frame Frame, NodalField Field)> FieldsToDraw() => frames
        .SelectMany(frame => NodalField.Overall(frame).Select(field => (Frame: frame, Field: field)))
        .GroupBy(item => item.Field.Title)
        .SelectMany(course =>
        {
            double largest = course.Max(item => item.Field.Largest);
            return course.Where(item => item.Field.IsTemperature || Facts.Cleaned(item.Field.Largest, largest) != 0).TakeLast(1);
        });

    private void AddInterfaces()
    {
        var details = new InterfaceFigures(page, model.Drawn, closedGap);
        foreach ((int index, InterfaceResult last) in frames[^1].Interfaces.Index())
        {
            (Frame frame, InterfaceResult joint) = LastInUse(last);
            page.Add($"<h2>Interface {index + 1}: {Words.Of(joint.Identity)}</h2>");
            if (!ReferenceEquals(frame, frames[^1]))
            {
                page.Add($"<p>It is out of use at the end, and is shown as it last was in use.</p>{MomentOf(frame)}");
            }

            page.AddTiles(Facts.OfInterface(joint, model.StepOf(frame).Step, frame.Balance));
            page.AddNotes(joint.Notes);
            if (index < Page.MostInterfacesDrawn)
            {
                details.Add(joint, model.StepOf(frame).Step);
            }
        }
    }

    private (Frame Frame, InterfaceResult Joint) LastInUse(InterfaceResult last) => frames
        .Reverse()
        .SelectMany(frame => frame.Interfaces.Select(joint => (Frame: frame, Joint: joint)))
        .FirstOrDefault(
            item => item.Joint.Identity == last.Identity && item.Joint.Summary.Status != InterfaceStatus.Inactive,
            (Frame: frames[^1], Joint: last));

    private void AddProbes()
    {
        Fact[] atEnd = [.. ProbeFacts.Of(solution.Steps[^1])];
        Chart[] charts = solution.Steps is [var only] && Facts.IsOneState(only) ? [] : [.. ProbeCharts.Of(solution)];
        if (atEnd.Length + charts.Length > 0)
        {
            page.Add($"<h2>Probes</h2>{(atEnd.Length > 0 ? MomentOf(frames[^1]) : new Markup())}");
            page.AddTiles(atEnd);
            ChartDrawing.AddAll(page, charts);
        }
    }

    private void AddHistory()
    {
        HistoryPoint[] history = [.. solution.Steps.SelectMany(step => step.History)];
        if (history.Length < 2)
        {
            return;
        }

        page.Add($"<h2>History</h2>");
        Frame[] thermal = Array.FindAll(frames, frame => NodalField.InUse(frame).Named(NodalField.Temperature) is not null);
        if (thermal.Length > 1)
        {
            figures.AddMoments(page, thermal);
        }

        ChartDrawing.AddAll(page, new HistoryCharts(history).All());
    }

    private Markup MomentOf(Frame frame)
    {
        var line = new Markup();
        line.Add($"""<p class="soft">{model.MomentOf(frame)}.</p>""");
        return line;
    }
}
