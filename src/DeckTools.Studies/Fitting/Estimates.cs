using MathNet.Numerics.LinearAlgebra;

namespace DeckTools.Studies;

/// <summary>The best value of one parameter, and how well the data fix it.</summary>
/// <param name="StandardError">Null if the data cannot fix it at all, or leave no scatter to judge by.</param>
internal sealed record Estimate(FittedParameter Parameter, double Value, double? StandardError)
{
    public string Name => Parameter.Name;

    /// <summary>False if no solved temperature at a sensor changes with it.</summary>
    public bool HasEffect { get; init; }

    /// <summary>True if other parameters can make up for any change of it.</summary>
    public bool IsRedundant { get; init; }

    /// <summary>True if the standard error is over half of its size. That says nothing of a value that has reached 0.</summary>
    public bool IsVague => StandardError > Parameter.ScaleAt(Value) / 2 && !(Value == 0 && Bound is not null);

    /// <summary>A value at least a factor of ten away that fits nearly as well. The standard error may hide that.</summary>
    public double? Rival { get; init; }

    public bool IsDetermined => HasEffect && !IsRedundant && !IsVague && Rival is null;

    /// <summary>"lower", "upper", or null between the bounds.</summary>
    public string? Bound => Value == Parameter.Low ? "lower" : Value == Parameter.High ? "upper" : null;
}

/// <param name="Coefficient">From -1 to 1.</param>
internal sealed record Correlation(Estimate First, Estimate Second, double Coefficient)
{
    public bool IsTradeOff => Math.Abs(Coefficient) >= 0.98;
}

/// <summary>The linearised covariance s² (JᵀJ)⁻¹ at the best point, with s² the cost over the degrees of freedom.</summary>
internal sealed class Estimates
{
    /// <summary>The square of a parameter's part in an unseen direction, past which it is caught up in that.</summary>
    private const double LeastPart = 1e-4;

    private readonly NormalEquations equations;

    public Estimates(IReadOnlyList<FittedParameter> parameters, SearchEnd end)
    {
        equations = new NormalEquations(end.Jacobian);
        DegreesOfFreedom = end.Jacobian.RowCount - equations.Rank;
        double? variance = DegreesOfFreedom > 0 ? end.Best.Cost / DegreesOfFreedom : null;
        All = [.. parameters.Select((parameter, index) => EstimateOf(parameter, index, end, variance))];
        Correlations =
        [
            .. from first in Enumerable.Range(0, All.Count)
               from second in Enumerable.Range(first + 1, All.Count - first - 1)
               let coefficient = CoefficientOf(first, second)
               where coefficient is not null
               select new Correlation(All[first], All[second], coefficient.Value),
        ];
    }

    public int DegreesOfFreedom { get; }

    public IReadOnlyList<Estimate> All { get; }

    public IReadOnlyList<Correlation> Correlations { get; }

    private Estimate EstimateOf(FittedParameter parameter, int index, SearchEnd end, double? variance)
    {
        double value = end.Best.Values[index];
        double Distance(double? other) => Math.Abs(Math.Log10(other!.Value / value));
        bool isUnseen = equations.Unseen[index, index] > LeastPart;
        double? error = variance is { } known && !isUnseen
            ? parameter.ScaleAt(value) * Math.Sqrt(known * equations.Inverse[index, index])
            : null;
        bool hasEffect = equations.HasEffect[index];
        return new Estimate(parameter, value, error)
        {
            HasEffect = hasEffect,
            IsRedundant = hasEffect && isUnseen,
            Rival = end.Rivals.Select(trial => (double?)trial.Values[index]).Where(other => Distance(other) >= 1).MinBy(Distance),
        };
    }

    private double? CoefficientOf(int first, int second)
    {
        if (!All[first].HasEffect || !All[second].HasEffect || All[first].IsRedundant != All[second].IsRedundant)
        {
            return null;
        }

        Matrix<double> spread = All[first].IsRedundant ? equations.Unseen : equations.Inverse;
        return Math.Clamp(spread[first, second] / Math.Sqrt(spread[first, first] * spread[second, second]), -1, 1);
    }
}
