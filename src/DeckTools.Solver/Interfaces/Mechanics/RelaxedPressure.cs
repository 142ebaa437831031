namespace DeckTools.Solver.Interfaces;

/// <summary>
/// The pressure that regularized friction goes by: dp̄/dt = (p − p̄) / τ. Coulomb's law feeds each wave of pressure back as a
/// wave of shear, which makes the sliding of elastic bodies unstable. The lag breaks that loop, and keeps the mean.
/// </summary>
/// <remarks>
/// K. Ranjith and J. R. Rice, Slip dynamics at an interface between dissimilar materials, Journal of the Mechanics and Physics of
/// Solids 49, 2001.
/// </remarks>
/// <param name="Age">The time for which the point has been in contact.</param>
internal readonly record struct RelaxedPressure(double Value, double Age)
{
    /// <summary>
    /// The most that τ may be of the age. So an impact has Coulomb's friction, and a rising load lags by no more.
    /// </summary>
    private const double AgeFraction = 0.02;

    /// <param name="length">That of the increment.</param>
    /// <param name="longestLag">The most that τ may be.</param>
    public RelaxedPressure After(double length, double pressure, double longestLag)
    {
        double lag = Math.Min(AgeFraction * Age, longestLag);
        return Age > 0 || pressure > 0 ? new(Value + (pressure - Value) * length / (length + lag), Age + length) : default;
    }
}
