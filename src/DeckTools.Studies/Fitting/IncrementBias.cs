using DeckTools.Model;
using MathNet.Numerics.LinearAlgebra;

namespace DeckTools.Studies;

/// <summary>
/// A fit makes up for the error of the time increments with wrong parameters, and the residual does not show it. Backward Euler
/// is of first order, so by Richardson extrapolation that error is twice the change that halving the increments makes.
/// </summary>
internal static class IncrementBias
{
    /// <summary>The best values if the increments were very short. Null without an implicit transient step.</summary>
    public static double[]? CorrectedValues(FitModel model, SearchEnd end)
    {
        Trial best = end.Best;
        IReadOnlyList<Step> steps = model.Runner.Deck.First.Job.Steps;
        bool IsHalved(int step) =>
            best.IncrementEnds[step] is not null && steps.ElementAtOrDefault(step)?.Procedure.IsSteady == false;
        if (!Enumerable.Range(0, best.IncrementEnds.Count).Any(IsHalved))
        {
            return null;
        }

        double[]?[] halved = [.. best.IncrementEnds.Select((ends, step) => IsHalved(step) ? Halved(ends!) : ends)];
        Trial finer = model.Solve(best.Values, halved);
        if (finer.Residuals is null)
        {
            return null;
        }

        Vector<double> shift = NormalEquations
            .Without(end.Jacobian, index => model.Parameters[index].IsOnBound(best.Values[index]))
            .StepFor(2 * (finer.Residuals - best.Residuals));
        return [.. model.Parameters.Select((parameter, index) => parameter.Move(best.Values[index], shift[index]))];
    }

    private static double[] Halved(double[] ends) =>
        [.. ends.SelectMany((end, index) => new[] { (end + ends.ElementAtOrDefault(index - 1)) / 2, end })];
}
