using System.Globalization;
using System.Text;

namespace DeckTools.Results;

/// <summary>Draws a chart as an HTML figure with inline SVG, of a size that does not grow with the number of points.</summary>
internal sealed class ChartDrawing
{
    private const int Width = 440;
    private const int Height = 250;
    private const int Left = 64;
    private const int Right = Width - 24;
    private const int Top = 12;
    private const int Bottom = Height - 42;
    private const int MostDots = 1500;
    private const string Accent = "#d9480f";

    private static readonly string[] Colours =
        ["#1f63b0", "#c2352f", "#1d8a72", "#8a4fb5", "#b07d10", "#566174", "#cf5fa0", "#3fa9d6"];

    private readonly Markup page;
    private readonly Chart chart;
    private readonly Axis across;
    private readonly Axis upward;

    private ChartDrawing(Markup page, Chart chart)
    {
        this.page = page;
        this.chart = chart;
        ChartPoint[] points = [.. chart.Series.SelectMany(series => series.Points).Where(IsFinite)];
        Interval heights = Interval.Of(points.Select(point => point.Y));
        Interval widths = Interval.Of(points.Select(point => point.X));
        if (chart.Band is { } band)
        {
            widths = widths.Including(Math.Min(band.Range.Low, band.Limit)).Including(Math.Min(band.Range.High, band.Limit));
        }

        across = new Axis(widths, Left, Right, chart.IsLogarithmic);
        upward = new Axis(chart.ShowsZero ? heights.Including(0) : heights, Bottom, Top);
    }

    /// <summary>Adds the charts side by side, as many in a row as fit.</summary>
    public static void AddAll(Markup page, IEnumerable<Chart> charts)
    {
        page.Add($"""<div class="charts">""");
        foreach (Chart chart in charts)
        {
            new ChartDrawing(page, chart).Draw();
        }

        page.Add($"</div>");
    }

    private void Draw()
    {
        page.Add($"<figure><h4>{chart.Title}</h4>");
        page.Add($"""<svg viewBox="0 0 {Width} {Height}" role="img" aria-label="{chart.Title}">""");
        DrawAxes();
        DrawBand();
        for (int index = 0; index < chart.Series.Count; index++)
        {
            DrawSeries(chart.Series[index], ColourOf(index));
        }

        page.Add($"</svg>");
        DrawKey();
        if (chart.Caption is not null)
        {
            page.Add($"<figcaption>{chart.Caption}</figcaption>");
        }

        page.Add($"</figure>");
    }

    private void DrawAxes()
    {
        foreach ((double y, string label) in upward.Ticks)
        {
            page.Add($"""<path class="grid" d="M{Left} {y}H{Right}"/>""");
            page.Add($"""<text x="{Left - 8}" y="{y + 4}" text-anchor="end">{label}</text>""");
        }

        foreach ((double x, string label) in across.Ticks)
        {
            page.Add($"""<path class="axis" d="M{x} {Bottom}v4"/>""");
            page.Add($"""<text x="{x}" y="{Bottom + 18}" text-anchor="middle">{label}</text>""");
        }

        page.Add($"""<path class="axis" d="M{Left} {Bottom}H{Right}"/>""");
        page.Add($"""<text class="title" x="{(Left + Right) / 2}" y="{Height - 5}" text-anchor="middle">{chart.XTitle}</text>""");
    }

    private void DrawBand()
    {
        if (chart.Band is { } band)
        {
            double from = Math.Min(across.PlaceOf(band.Range.Low), Right);
            double to = Math.Min(across.PlaceOf(band.Range.High), Right);
            page.Add($"""<rect class="band" x="{from}" y="{Top}" width="{to - from}" height="{Bottom - Top}"/>""");
            page.Add($"""<path class="band" d="M{from} {Top}V{Bottom}"/>""");
            if (to - from >= 1 && band.Range.High <= band.Limit)
            {
                page.Add($"""<path class="band" d="M{to} {Top}V{Bottom}"/>""");
            }
        }
    }

    private void DrawSeries(Series series, string colour)
    {
        ChartPoint[] places =
            [.. series.Points.Select(point => new ChartPoint(across.PlaceOf(point.X), upward.PlaceOf(point.Y)))];
        if (series.Style is SeriesStyle.Line or SeriesStyle.LineWithDots && places.Length > 1)
        {
            string path = PathThrough(Thinned(places)) + (series.IsHeld ? $"H{Right}" : "");
            page.Add($"""<path class="line" stroke="{colour}" d="{path}"/>""");
            if (series.Style == SeriesStyle.Line)
            {
                return;
            }
        }

        ChartPoint[] dots = [.. places.Where(IsFinite).DistinctBy(place => ((int)(place.X / 3), (int)(place.Y / 3)))];
        double radius = series.Style == SeriesStyle.Highlight ? 4.5 : series.Style == SeriesStyle.LineWithDots ? 3.5 : 2.5;
        foreach (ChartPoint dot in dots.EvenSample(MostDots))
        {
            page.Add($"""<circle cx="{dot.X}" cy="{dot.Y}" r="{radius}" fill="{colour}"/>""");
        }
    }

    private void DrawKey()
    {
        page.Add($"""<div class="key">""");
        for (int index = 0; index < chart.Series.Count; index++)
        {
            if (chart.Series[index] is { Name.Length: > 0 } series)
            {
                string kind = series.Style == SeriesStyle.Line ? "line" : "dot";
                page.Add($"""<span><i class="{kind}" style="background:{ColourOf(index)}"></i>{series.Name}</span>""");
            }
        }

        if (chart.Band is { } band)
        {
            page.Add($"""<span><i class="band"></i>{band.Name}</span>""");
        }

        page.Add($"</div>");
    }

    private string ColourOf(int index) => chart.Series[index] is { Style: not SeriesStyle.Highlight } series
        ? Colours[(series.Colour ?? index) % Colours.Length]
        : Accent;

    /// <summary>Of each run of points in one column of the page, the first, the last and the extremes: no peak is lost.</summary>
    private static IEnumerable<ChartPoint> Thinned(ChartPoint[] places)
    {
        for (int first = 0, last = 0; first < places.Length; first = ++last)
        {
            (int lowest, int highest) = (first, first);
            while (last + 1 < places.Length && IsInColumnOf(places[first], places[last + 1]))
            {
                last++;
                lowest = places[last].Y < places[lowest].Y ? last : lowest;
                highest = places[last].Y > places[highest].Y ? last : highest;
            }

            foreach (int kept in new SortedSet<int> { first, lowest, highest, last })
            {
                yield return places[kept];
            }
        }
    }

    private static bool IsInColumnOf(ChartPoint first, ChartPoint other) =>
        IsFinite(first) == IsFinite(other) && (!IsFinite(first) || (int)first.X == (int)other.X);

    private static string PathThrough(IEnumerable<ChartPoint> places)
    {
        var path = new StringBuilder();
        bool isJoined = false;
        foreach (ChartPoint place in places)
        {
            if (IsFinite(place))
            {
                path.Append(CultureInfo.InvariantCulture, $"{(isJoined ? 'L' : 'M')}{place.X:0.#} {place.Y:0.#}");
            }

            isJoined = IsFinite(place);
        }

        return path.ToString();
    }

    private static bool IsFinite(ChartPoint point) => double.IsFinite(point.X) && double.IsFinite(point.Y);
}
