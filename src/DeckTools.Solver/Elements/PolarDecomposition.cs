using DeckTools.Geometry;

namespace DeckTools.Solver.Elements;

/// <summary>
/// F = R U, by the iteration R ← (R + R⁻ᵀ) / 2. Each tensor is held less the identity, so that a small strain keeps its digits.
/// </summary>
/// <remarks>
/// N. J. Higham, Computing the polar decomposition, with applications, SIAM Journal on Scientific and Statistical Computing 7,
/// 1986.
/// </remarks>
internal readonly struct PolarDecomposition
{
    private const int MaxIterations = 50;

    /// <summary>The error that an iteration leaves is half the square of its change.</summary>
    private const double LastChangeSquared = 1e-16;

    /// <param name="gradient">F − I.</param>
    public PolarDecomposition(in Tensor gradient)
    {
        Tensor turn = gradient;
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            Tensor change = 0.5 * (turn + (turn.Plus(1).Inverse() * turn).Transposed());
            turn -= change;
            if (!(change.Contract(change) > LastChangeSquared))
            {
                break;
            }
        }

        Turn = turn;
        Stretch = (gradient + turn + turn.Transposed() * gradient).Symmetric();
    }

    /// <summary>R − I.</summary>
    public Tensor Turn { get; }

    /// <summary>U − I.</summary>
    public Tensor Stretch { get; }

    /// <summary>For a variation δF, gives δU and the axial vector of Rᵀ δR.</summary>
    public (Tensor Stretch, Vec3 Spin) Vary(in Tensor variation)
    {
        Tensor unturned = Turn.Plus(1).Transposed() * variation;
        Vec3 spin = (-1 * Stretch).Plus(2 + Stretch.Trace).Inverse() * unturned.Axial;
        return (unturned.Symmetric() - 0.5 * Stretch.TurnedBy(spin), spin);
    }
}
