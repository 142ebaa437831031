using DeckTools.Model;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Loading;

/// <summary>
/// The size of one load or prescribed value through a step: a straight line, plus any parts that follow amplitudes.
/// </summary>
internal readonly record struct Magnitude(double Start, double End, (double Scale, Amplitude Curve)[]? Curves = null)
{
    public bool IsConstant => Start == End && Curves is null;

    public static Magnitude Constant(double value) => new(value, value);

    public static Magnitude operator +(Magnitude a, Magnitude b) =>
        new(
            a.Start + b.Start,
            a.End + b.End,
            a.Curves is null || b.Curves is null ? a.Curves ?? b.Curves : [.. a.Curves, .. b.Curves]);

    public static double ValueOf(Amplitude curve, in Increment increment) =>
        curve.At(curve.UsesTotalTime ? increment.TotalTime : increment.StepTime);

    /// <summary>
    /// The mean over the time of an increment. Three Gauss points are exact between the corners of a table, a smooth step too. A
    /// formula is cut into parts of a thousandth of the period.
    /// </summary>
    public static double MeanOf(Amplitude curve, in Increment increment)
    {
        double end = curve.UsesTotalTime ? increment.TotalTime : increment.StepTime;
        double start = end - increment.Length;
        int parts = curve.Corners.IsEmpty
            ? Math.Clamp((int)(1000 * increment.StepFraction * increment.Length / increment.StepTime), 1, 1000)
            : 1;
        double integral = 0;
        double from = start;
        int found = curve.Corners.AsSpan().BinarySearch(start);
        for (int corner = found < 0 ? ~found : found; corner < curve.Corners.Length && curve.Corners[corner] < end; corner++)
        {
            integral += Integral(curve, from, curve.Corners[corner]);
            from = curve.Corners[corner];
        }

        for (int part = 0; part < parts; part++)
        {
            integral += Integral(curve, from + (end - from) * part / parts, from + (end - from) * (part + 1) / parts);
        }

        return end > start ? integral / (end - start) : curve.At(end);
    }

    /// <summary>The integral over the time of an increment, for a magnitude that does not ramp.</summary>
    public double IntegralOver(in Increment increment) => (this with { Start = End }).MeanOver(increment) * increment.Length;

    /// <summary>As <see cref="At"/>, but with the mean of each amplitude over the increment.</summary>
    public double MeanOver(in Increment increment)
    {
        double mean = new Magnitude(Start, End).At(increment);
        foreach ((double scale, Amplitude curve) in Curves ?? [])
        {
            mean += scale * MeanOf(curve, increment);
        }

        return mean;
    }

    public double At(in Increment increment)
    {
        double value = Start == End ? End : double.Lerp(Start, End, increment.StepFraction);
        foreach ((double scale, Amplitude curve) in Curves ?? [])
        {
            value += scale * ValueOf(curve, increment);
        }

        return value;
    }

    private static double Integral(Amplitude curve, double from, double to)
    {
        double middle = (from + to) / 2;
        double offset = Math.Sqrt(0.6) * (to - from) / 2;
        return (to - from) * (5 * curve.At(middle - offset) + 8 * curve.At(middle) + 5 * curve.At(middle + offset)) / 18;
    }
}
