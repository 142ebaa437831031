using MathNet.Numerics.LinearAlgebra;

namespace DeckTools.Studies;

/// <summary>Where a search ended.</summary>
/// <param name="Shortfall">Why that may not be the best point, or null if the search settled.</param>
internal sealed record SearchEnd(Trial Best, Matrix<double> Jacobian, string? Shortfall)
{
    /// <summary>Points that differ widely from the best in one parameter, and fit within two standard errors of it.</summary>
    public IReadOnlyList<Trial> Rivals { get; init; } = [];
}

/// <summary>Least squares within bounds: damped Gauss-Newton steps in a trust region, with an active set.</summary>
internal sealed class BoundedSearch(FitModel model)
{
    /// <summary>A factor of ten in one step, for a positive parameter.</summary>
    private const double LongestStep = 2.3;

    /// <summary>A step under this share of a standard error is not worth a solve: Bates and Watts's relative offset.</summary>
    private const double LeastOffset = 0.02;

    /// <summary>The same for data without noise.</summary>
    private const double LeastStep = 1e-7;

    /// <summary>A fall of the cost by less than this share of one reading's variance means nothing.</summary>
    private const double LeastGain = 1e-3;

    private const int MostRestarts = 3;

    private static readonly double[] FarFactors = [1e-6, 1e-4, 1e-2, 1e2, 1e4, 1e6];

    private int iterations;

    public SearchEnd Run(Trial start)
    {
        SearchEnd end = Descend(start);
        for (int restart = 0; ; restart++)
        {
            Trial[] far = FarFrom(end);
            if (restart == MostRestarts || BetterOf(far, end.Best) is not { } better)
            {
                return end with { Rivals = Array.FindAll(far, trial => trial.Cost < end.Best.Cost + 4 * VarianceAt(end.Best)) };
            }

            end = Descend(better);
        }
    }

    private SearchEnd Descend(Trial current)
    {
        double reach = LongestStep;
        while (true)
        {
            Matrix<double> jacobian = model.Jacobian(current);
            NormalEquations equations = WithoutBlocked(jacobian, current);
            double variance = VarianceAt(current);
            bool IsNegligible(Vector<double> step) =>
                step.AbsoluteMaximum() < LeastStep || (jacobian * step).L2Norm() <= LeastOffset * Math.Sqrt(variance);

            Vector<double> full = equations.StepFor(current.Residuals!);
            if (IsNegligible(full))
            {
                return new SearchEnd(current, jacobian, null);
            }

            if (++iterations > StudyLimits.Iterations)
            {
                return new SearchEnd(current, jacobian, $"it was still moving after {StudyLimits.Iterations} iterations");
            }

            var damped = new DampedStep(model, current, equations, step => IsNegligible(4 * step));
            if (damped.Take(reach) is not var (taken, next) || IsStalled(current, next))
            {
                return new SearchEnd(current, jacobian, WhyStuck(damped.Failed));
            }

            reach = damped.WasShortened ? taken.AbsoluteMaximum() : Math.Min(2 * reach, LongestStep);
            current = next;
        }
    }

    private double VarianceAt(Trial trial) => trial.Cost / Math.Max(1, trial.Residuals!.Count - model.Parameters.Count);

    /// <summary>A short step that lands on a bound is progress, since it changes the active set.</summary>
    private bool IsStalled(Trial current, Trial next) => current.Cost - next.Cost < LeastGain * VarianceAt(current)
        && !next.Values.Where((value, index) => value != current.Values[index] && model.Parameters[index].IsOnBound(value)).Any();

    private string? WhyStuck(Trial? failed) => failed is null
        ? null
        : $"it leads on to {string.Join(", ", model.Named(failed.Values))}, where the deck cannot be solved: {failed.Failure}";

    /// <summary>Holds the parameters on a bound that the gradient pushes outward, and then those that the step would.</summary>
    private NormalEquations WithoutBlocked(Matrix<double> jacobian, Trial at)
    {
        bool IsBlocked(int index, Vector<double> direction) =>
            model.Parameters[index].IsBlocked(at.Values[index], direction[index]);

        Vector<double> descent = jacobian.TransposeThisAndMultiply(at.Residuals);
        bool[] isHeld = [.. at.Values.Select((_, index) => IsBlocked(index, descent))];
        Vector<double> step = NormalEquations.Without(jacobian, index => isHeld[index]).StepFor(at.Residuals!);
        return NormalEquations.Without(jacobian, index => isHeld[index] || IsBlocked(index, step));
    }

    /// <summary>
    /// A conductance that is far too high or too low has no effect, and no slope leads away from there. So a positive parameter
    /// that the data fix to no better than 10% is tried some powers of ten away, and at 0 if the search is heading there.
    /// </summary>
    private Trial[] FarFrom(SearchEnd end)
    {
        (Trial best, double variance) = (end.Best, VarianceAt(end.Best));
        List<double[]> points = [];
        foreach ((int index, FittedParameter parameter) in model.Parameters.Index())
        {
            double value = best.Values[index];
            bool isFaint = end.Jacobian.Column(index).L2Norm() <= 10 * Math.Sqrt(variance);
            bool isSinking = parameter.Low == 0 && value < parameter.Start / 100;
            IEnumerable<double> far = FarFactors.Select(factor => Math.Clamp(factor * value, parameter.Low, parameter.High));
            points.AddRange(
                from other in (isSinking ? far.Append(0) : far).Distinct()
                where isFaint && parameter.IsLogarithmicAt(value) && other != value
                select (double[])[.. best.Values[..index], other, .. best.Values[(index + 1)..]]);
        }

        return model.Runner.ForEach(points, values => model.Solve(values));
    }

    private Trial? BetterOf(Trial[] trials, Trial best)
    {
        bool IsAtZero(Trial trial) => trial.Values.Where((value, index) => value == 0 && best.Values[index] != 0).Any();
        return trials.Where(trial => trial.Cost < best.Cost - LeastGain * VarianceAt(best)).MinBy(trial => trial.Cost)
            ?? trials.FirstOrDefault(trial => IsAtZero(trial) && trial.Cost <= best.Cost);
    }
}
