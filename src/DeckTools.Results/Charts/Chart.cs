namespace DeckTools.Results;

internal readonly record struct ChartPoint(double X, double Y);

internal enum SeriesStyle
{
    Line,
    Dots,

    /// <summary>A line with a dot on each point, where the points are few and each was computed apart.</summary>
    LineWithDots,

    /// <summary>Large dots in the accent colour, for the operating point on a law.</summary>
    Highlight,
}

/// <param name="Name">Empty for a series that needs no key.</param>
/// <param name="Points">A point that is not finite breaks the line.</param>
internal sealed record Series(string Name, IReadOnlyList<ChartPoint> Points, SeriesStyle Style = SeriesStyle.Line)
{
    /// <summary>Whether the line keeps its last value to the end of the axis, as a table does.</summary>
    public bool IsHeld { get; init; }

    /// <summary>The place of its colour among the chart's, where that is not its own place in the list.</summary>
    public int? Colour { get; init; }
}

/// <summary>A stretch of the x axis to shade, or one value to mark with a line.</summary>
/// <param name="Limit">The axis does not grow past it for the band, which is then cut off at the edge.</param>
internal sealed record Band(string Name, Interval Range, double Limit);

internal sealed record Chart(string Title, string XTitle, IReadOnlyList<Series> Series)
{
    public const string Time = "total time";

    /// <summary>As many as there are colours.</summary>
    public const int MostSeries = 8;

    public Band? Band { get; init; }

    /// <summary>Whether the x axis is logarithmic. Every x must then be above zero.</summary>
    public bool IsLogarithmic { get; init; }

    /// <summary>Whether the y axis includes zero, as suits a conductance or a flux but not a temperature.</summary>
    public bool ShowsZero { get; init; }

    public string? Caption { get; init; }
}
