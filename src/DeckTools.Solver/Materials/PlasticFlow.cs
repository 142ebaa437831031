namespace DeckTools.Solver.Materials;

/// <summary>
/// The scalar equation of the radial return, q − 3 G Δp = σy(p + Δp, Δp / Δt), for the Mises stress q of the elastic trial.
/// </summary>
/// <param name="Growth">Δp, the increment of the equivalent plastic strain.</param>
/// <param name="Stress">σy at the end of the increment.</param>
/// <remarks>J. C. Simo and T. J. R. Hughes, Computational Inelasticity, Springer, 1998.</remarks>
internal readonly record struct PlasticFlow(double Growth, FlowStress Stress)
{
    /// <summary>A trial stress must pass the yield stress by this fraction, so that rounding does not decide.</summary>
    public const double Threshold = 1e-11;

    /// <summary>The equation is met to this fraction of the trial stress.</summary>
    public const double Tolerance = 1e-13;

    private const int MaxIterations = 200;

    /// <summary>
    /// Newton's method within a bracket, since a table has kinks and may soften, and a power of the strain or its rate starts
    /// with an infinite slope.
    /// </summary>
    /// <param name="guess">Any positive value near Δp saves iterations.</param>
    /// <returns>No growth if the trial stress does not yield.</returns>
    public static PlasticFlow Find(
        in YieldStress.Curve curve, double trial, double shearModulus, double strain, double timeIncrement, double guess)
    {
        FlowStress stress = curve.At(strain, 0);
        if (!(trial > stress.Value * (1 + Threshold)))
        {
            return new PlasticFlow(0, stress);
        }

        double stiffness = 3 * shearModulus;
        (double low, double high) = (0, trial / stiffness);
        double growth = (trial - stress.Value) / (stiffness + Math.Max(stress.ByStrain, 0));
        growth = guess > 0 && guess < growth ? guess : growth;
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            stress = curve.At(strain + growth, growth / timeIncrement);
            double excess = trial - stiffness * growth - stress.Value;
            (low, high) = excess > 0 ? (growth, high) : (low, growth);
            if (Math.Abs(excess) <= Tolerance * trial || high - low <= Tolerance * high)
            {
                break;
            }

            double step = excess / (stiffness + stress.ByStrain + stress.ByRate / timeIncrement);

            // A step past zero is taken in the logarithm, which suits a power.
            double next = growth + step > 0 ? growth + step : growth * Math.Exp(Math.Max(step / growth, -10));
            growth = next > low && next < high ? next : (low + high) / 2;
        }

        return new PlasticFlow(growth, stress);
    }

    /// <summary>σy at the strain from which it starts, and at its own rate.</summary>
    public FlowStress StressAtStart(in YieldStress.Curve curve, double strain, double timeIncrement) =>
        Growth > 0 ? curve.At(strain, Growth / timeIncrement) : Stress;

    /// <summary>By the trapezoidal rule, which is exact for linear hardening, however long the increment.</summary>
    public double WorkFrom(FlowStress start) => Growth * (start.Value + Stress.Value) / 2;
}
