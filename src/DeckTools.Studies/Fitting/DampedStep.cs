using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace DeckTools.Studies;

/// <summary>
/// One Levenberg-Marquardt iteration, (JᵀJ + μI) d = Jᵀr, in which Math.NET raises μ until the residuals fall. See Madsen,
/// Nielsen and Tingleff, Methods for Non-Linear Least Squares Problems (2004), section 3.2.
/// </summary>
/// <remarks>
/// The library is not left to run the whole search. It maps bounds through a sine, whose slope vanishes on them, and it has no
/// limit on a step, so from a poor start it leaps to where the temperatures no longer feel the parameter.
/// </remarks>
internal sealed class DampedStep(FitModel model, Trial from, NormalEquations equations, Func<Vector<double>, bool> isNegligible)
{
    /// <summary>The least μ, by the smallest curvature. It costs 2% of a step, and a few doublings make it count.</summary>
    private const double LeastDamping = 0.02;

    private readonly Matrix<double> jacobian = equations.Jacobian;
    private readonly List<(Vector<double> Step, Trial Trial)> tried = [];

    /// <summary>The last trial that could not be solved, if any.</summary>
    public Trial? Failed => tried.Select(one => one.Trial).LastOrDefault(trial => trial.Failure is not null);

    /// <summary>Whether the first step was too long.</summary>
    public bool WasShortened => tried.Count > 1;

    /// <param name="reach">The longest step in any one parameter.</param>
    /// <returns>Null if no step that is worth a solve lowers the residuals.</returns>
    public (Vector<double> Step, Trial Trial)? Take(double reach)
    {
        Matrix<double> curvature = jacobian.TransposeThisAndMultiply(jacobian);
        Vector<double> places = Vector<double>.Build.Dense(jacobian.RowCount);
        IObjectiveModel objective =
            ObjectiveFunction.NonlinearModel((step, _) => ChangeBy(step), (_, _) => jacobian.Clone(), places, from.Residuals);
        var minimizer = new LevenbergMarquardtMinimizer(
            initialMu: DampingWithin(reach, curvature) / curvature.Diagonal().Maximum(),
            gradientTolerance: 0,
            stepTolerance: 1e-6,
            functionTolerance: 0,
            maximumIterations: 1);
        minimizer.FindMinimum(objective, Vector<double>.Build.Dense(jacobian.ColumnCount));
        return tried.Count > 0 && tried[^1].Trial.Cost < from.Cost ? tried[^1] : null;
    }

    /// <summary>The least μ, by doublings, whose step stays within reach.</summary>
    private double DampingWithin(double reach, Matrix<double> curvature)
    {
        Vector<double> descent = jacobian.TransposeThisAndMultiply(from.Residuals);
        Matrix<double> identity = Matrix<double>.Build.DenseIdentity(descent.Count);
        double damping = LeastDamping / equations.Inverse.Trace();
        while ((curvature + damping * identity).Solve(descent).AbsoluteMaximum() > reach)
        {
            damping *= 2;
        }

        return damping;
    }

    /// <summary>How a step changes the solved temperatures. No change, which the library rejects, stands for a failure.</summary>
    private Vector<double> ChangeBy(Vector<double> step)
    {
        Trial? trial = tried.Find(one => one.Step.Equals(step)).Trial;
        if (trial is null && !isNegligible(step))
        {
            double[] values = [.. model.Parameters.Select((parameter, index) => parameter.Move(from.Values[index], step[index]))];

            // The bounds may cut two steps down to the same point.
            trial = tried.Select(one => one.Trial).Append(from).FirstOrDefault(known => known.Values.SequenceEqual(values))
                ?? model.Solve(values);
            tried.Add((step.Clone(), trial));
        }

        return from.Residuals! - (trial?.Residuals ?? from.Residuals);
    }
}
