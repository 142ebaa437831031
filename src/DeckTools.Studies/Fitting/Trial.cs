using DeckTools.Syntax;
using MathNet.Numerics.LinearAlgebra;

namespace DeckTools.Studies;

/// <summary>The deck solved at one point of the search, and compared with the measurements.</summary>
/// <param name="Failure">Null if it was solved.</param>
internal sealed record Trial(double[] Values, IReadOnlyList<Diagnostic> Diagnostics, string? Failure)
{
    /// <summary>One for each sensor.</summary>
    public IReadOnlyList<Trace> Traces { get; init; } = [];

    /// <summary>Each measured temperature less the solved one. Null if it was not solved.</summary>
    public Vector<double>? Residuals { get; init; }

    /// <summary>The sum of the squared residuals.</summary>
    public double Cost => Residuals?.DotProduct(Residuals) ?? double.PositiveInfinity;

    /// <summary>The shares of each step's period on which its increments ended. Null where they are not known.</summary>
    public IReadOnlyList<double[]?> IncrementEnds { get; init; } = [];

    public double EndTime { get; init; }
}
