using DeckTools.Model;

namespace DeckTools.Solver.Materials;

/// <summary>
/// The factors of σ = (A + B εⁿ) (1 + C ln(ε̇ / ε̇₀)) (1 − θ̂ᵐ), where θ̂ runs from 0 at the transition to 1 at melting.
/// </summary>
/// <remarks>G. R. Johnson and W. H. Cook, Proceedings of the 7th International Symposium on Ballistics, 1983, 541–547.</remarks>
internal sealed record JohnsonCook(double A, double B, double N, double M, double Melting, double Transition)
{
    /// <summary>False where m or both temperatures are left blank.</summary>
    public bool Softens => M > 0 && Melting > Transition;

    public static JohnsonCook Of(TableRow row) => new(row[0], row[1], row[2], row[3], row[4], row[5]);

    /// <summary>It is 1 below the reference rate.</summary>
    public static FlowStress RateFactor(double rate, double c, double reference) =>
        rate > reference ? new FlowStress(1 + c * Math.Log(rate / reference), ByRate: c / rate) : new FlowStress(1);

    /// <summary>At a strain of zero the slope, which may be infinite, is given as that of the chord to a strain of 1.</summary>
    public FlowStress Hardening(double strain)
    {
        if (strain <= 0)
        {
            return N == 0 ? new FlowStress(A + B) : new FlowStress(A, ByStrain: B);
        }

        double gain = B * Math.Pow(strain, N);
        return new FlowStress(A + gain, ByStrain: N * gain / strain);
    }

    public FlowStress Softening(double temperature)
    {
        if (!Softens || temperature <= Transition)
        {
            return new FlowStress(1);
        }

        if (temperature >= Melting)
        {
            return new FlowStress(0);
        }

        double loss = Math.Pow((temperature - Transition) / (Melting - Transition), M);
        return new FlowStress(1 - loss, ByTemperature: -M * loss / (temperature - Transition));
    }
}
