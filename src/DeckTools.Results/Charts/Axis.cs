namespace DeckTools.Results;

/// <summary>Maps values to a stretch of the page, from one round tick to another.</summary>
internal sealed class Axis
{
    private readonly Interval range;
    private readonly double start;
    private readonly double end;
    private readonly bool isLogarithmic;

    public Axis(Interval data, double start, double end, bool isLogarithmic = false)
    {
        this.start = start;
        this.end = end;
        this.isLogarithmic = isLogarithmic;
        if (isLogarithmic)
        {
            range = new Interval(Math.Floor(Math.Log10(data.Low) + 1e-9), Math.Ceiling(Math.Log10(data.High) - 1e-9));
            IEnumerable<double> powers = range.Multiples(Math.Ceiling(range.Width / 6)).Select(double.Exp10);
            Ticks = [.. powers.Select(power => (PlaceOf(power), Digits.Of(power)))];
            return;
        }

        if (data.IsLevel)
        {
            double margin = data.Magnitude / 10;
            data = margin > 1e-190 ? new Interval(data.Low - margin, data.High + margin) : new Interval(0, 1);
        }

        double step = data.RoundStep(5);
        range = new Interval(step * Math.Floor(data.Low / step + 1e-6), step * Math.Ceiling(data.High / step - 1e-6));
        double[] ticks = [.. range.Multiples(step)];
        Ticks = [.. ticks.Select(PlaceOf).Zip(Digits.OfScale(ticks, step))];
    }

    public IReadOnlyList<(double Place, string Label)> Ticks { get; }

    public double PlaceOf(double value) => start + range.FractionOf(isLogarithmic ? Math.Log10(value) : value) * (end - start);
}
