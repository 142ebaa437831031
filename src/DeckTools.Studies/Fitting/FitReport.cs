using DeckTools.Results;

namespace DeckTools.Studies;

/// <summary>A fit for a reader, in the terminal and as a page.</summary>
internal sealed class FitReport(Fit fit)
{
    private const int MostCorrelations = 6;

    private string Title => $"Fitted to {Digits.Count(fit.Measured.Count, "reading")} in {Path.GetFileName(fit.Measured.Path)}, "
        + $"with {Digits.Count(fit.Solves, "solve")}";

    private string Options =>
        string.Join(' ', fit.Estimates.All.Select(estimate => $"--set {estimate.Name}={Digits.Of(estimate.Value, 6)}"));

    public IEnumerable<string> Lines() =>
    [
        .. fit.Heading.Lines(),
        "",
        Title,
        .. ParameterTable().Lines(),
        "",
        $"Residual, measured less solved: rms {Digits.Of(fit.Rms, 3)}",
        .. SensorTable().Lines(),
        .. StudyHeading.LinesOf("  note:", fit.Measured.Notes),
        .. fit.Warnings.SelectMany(warning => StudyHeading.LinesOf("warning:", [warning]).Prepend("")),
    ];

    public void WritePage(Stream stream)
    {
        Markup page = fit.Heading.StartPage();
        page.AddAlert(fit.Diagnostics);
        var residual = new Fact("residual, rms", Digits.Of(fit.Rms, 3), $"over {Digits.Count(fit.Measured.Count, "reading")}");
        page.AddTiles([.. fit.Estimates.All.Select(TileOf), residual]);
        foreach (string warning in fit.Warnings)
        {
            page.Add($"""<p class="box warning">{warning}</p>""");
        }

        page.Add($"<h2>Measured against solved</h2>");
        ChartDrawing.AddAll(page, FitCharts.Of(fit.Sensors));
        SensorTable().AddTo(page);
        page.AddNotes(fit.Measured.Notes);
        page.Add($"""<h2>Parameters</h2><p class="soft">{Title}.</p>""");
        ParameterTable().AddTo(page);
        IEnumerable<Correlation> strongest = fit.Estimates.Correlations.OrderByDescending(pair => Math.Abs(pair.Coefficient));
        foreach (Correlation pair in strongest.Take(MostCorrelations))
        {
            page.Add($"<p>The correlation of {pair.First.Name} and {pair.Second.Name} is {Digits.Of(pair.Coefficient, 3)}.</p>");
        }

        page.Add($"<p>To solve the deck with these values, give <code>{Options}</code>.</p>");
        page.AddFindings(fit.Diagnostics);
        Page.Write(stream, fit.Heading.Job, "fit", page);
    }

    private static string ErrorOf(Estimate estimate) => Digits.Of(estimate.StandardError ?? double.NaN, 2);

    private static string RemarkOn(Estimate estimate) =>
        !estimate.IsDetermined ? "not determined" : estimate.Bound is { } bound ? $"on its {bound} bound" : "";

    private static Fact TileOf(Estimate estimate)
    {
        string error = estimate.StandardError is null ? "no standard error" : $"standard error {ErrorOf(estimate)}";
        string remark = RemarkOn(estimate);
        return new Fact($"fitted {estimate.Name}", Digits.Of(estimate.Value), remark.Length > 0 ? remark : error);
    }

    private TextTable ParameterTable() => new(
        [("", "parameter"), ("", "value"), ("", "standard error"), ("", "start")],
        [
            .. fit.Estimates.All.Select(estimate => new TableRow(
                [estimate.Name, Digits.Of(estimate.Value), ErrorOf(estimate), Digits.Of(estimate.Parameter.Start)],
                RemarkOn(estimate))),
        ])
    {
        StartsWithNames = true,
    };

    private TextTable SensorTable()
    {
        static TableRow RowOf(SensorFit sensor)
        {
            double[] residuals = [sensor.Rms, sensor.Mean, sensor.Largest.Y];
            IEnumerable<string> figures = residuals.Select(residual => Digits.Of(residual, 3));
            return new TableRow([sensor.Place, $"{sensor.Residuals.Count}", .. figures, Digits.Of(sensor.Largest.X)]);
        }

        string[] titles = ["sensor", "readings", "rms", "mean", "largest", "at time"];
        return new TextTable([.. titles.Select(title => ("", title))], [.. fit.Sensors.Select(RowOf)]) { StartsWithNames = true };
    }
}
