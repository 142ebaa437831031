namespace DeckTools.Solver.Core;

/// <summary>
/// Two step lengths between which a rising function passes zero, for a line search by regula falsi. The secant alone would creep
/// where the function has a kink, as at a change of phase, so it is kept away from the ends.
/// </summary>
/// <remarks>M. A. Crisfield, Non-linear Finite Element Analysis of Solids and Structures, volume 1, Wiley, 1991.</remarks>
internal sealed class SecantBracket(double atStart, double atEnd)
{
    public const int MaxTrials = 12;

    private const double Margin = 0.2;

    public (double Length, double Value) Under { get; private set; } = (0, atStart);

    public (double Length, double Value) Over { get; private set; } = (1, atEnd);

    /// <param name="blindShare">The part of the bracket to take where the function is not finite at its end.</param>
    public double Next(double blindShare = Margin)
    {
        double secant = Under.Value / (Under.Value - Over.Value);
        double share = double.IsFinite(Over.Value) ? Math.Clamp(secant, Margin, 1 - Margin) : blindShare;
        return double.Lerp(Under.Length, Over.Length, share);
    }

    public void Narrow(double length, double value) =>
        (Under, Over) = value < 0 ? ((length, value), Over) : (Under, (length, value));
}
