using DeckTools.Model;
using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>The report's tables.</summary>
internal static class ReportTables
{
    public static void AddBalance(this Markup page, Frame frame)
    {
        var balance = new BalanceFacts(frame);
        double[] flows = [.. balance.Terms.Select(balance.ValueOf), .. frame.Boundaries.Select(balance.ValueOf)];
        double largest = Interval.Of(flows).Magnitude;
        page.Add($"""<table><tr><th>Term<th class="number">Heat per time, positive into the model<th>""");
        foreach (Quantity<HeatBalance> term in balance.Terms)
        {
            AddBar(page, term.Title, balance.ValueOf(term), largest, isStored: term == Quantities.Stored);
        }

        Fact imbalance = balance.Imbalance;
        page.Add($"""<tr><td class="capital">{imbalance.Name}<td class="number">{imbalance.Value}""");
        page.Add($"""<td class="soft">{imbalance.Remark}""");
        if (frame.Boundaries.Count > 0)
        {
            page.Add($"""<tr class="part"><th>Through each boundary<th><th>""");
        }

        foreach (BoundaryFlow boundary in frame.Boundaries)
        {
            AddBar(page, Words.Of(boundary.Identity), balance.ValueOf(boundary), largest, isStored: false);
        }

        page.Add($"</table>");
    }

    public static void AddSteps(this Markup page, Solution solution)
    {
        page.Add($"""<table><tr><th>Step<th>Procedure<th class="number">Iterations<th class="number">Peak temperature""");
        page.Add($"""<th class="number">Temperature at its end""");
        foreach (StepResult step in solution.Steps)
        {
            Interval temperatures = Interval.Of(NodalField.InUse(step.Frames[^1]).Named(NodalField.Temperature)?.Values ?? []);
            page.Add($"""<tr><td>{Facts.TitleOf(step)}<td class="capital">{Facts.CourseOf(step)}""");
            foreach (string note in step.Notes)
            {
                page.Add($"""<br><small class="soft">{note}</small>""");
            }

            string iterations = step.Step.Procedure.Product == Products.Explicit ? "none" : Digits.Of(step.Iterations, 10);
            string place = step.Peak is { } peak ? Facts.Place(solution.Job.Mesh, peak) : "";
            page.Add($"""<td class="number">{iterations}<td class="number">{Digits.Of(step.Peak?.Value ?? double.NaN)}""");
            page.Add($"""<br><small class="soft">{place}</small><td class="number">{temperatures.ToString()}""");
        }

        page.Add($"</table>");
    }

    /// <summary>The bar goes to the right for heat that enters, and to the left for heat that leaves.</summary>
    private static void AddBar(Markup page, string title, double value, double largest, bool isStored)
    {
        double length = value == 0 ? 0 : 50 * Math.Abs(value) / largest;
        string kind = isStored ? "stored" : value < 0 ? "out" : "in";
        page.Add($"""<tr><td class="capital">{title}<td class="number">{Digits.Of(value)}<td class="bar">""");
        page.Add($"""<i class="{kind}" style="margin-left:{(value < 0 ? 50 - length : 50)}%;width:{length}%"></i>""");
    }
}
