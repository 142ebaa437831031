using DeckTools.Model;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Stepping;

/// <summary>
/// The polynomial predictor of a nonlinear heat transient, θ(t) = Σ dₖ (t − t₀)…(t − tₖ₋₁), for the divided differences dₖ of
/// the last increments. Its degree is the one that would have guessed the last increment best, and zero where none would have
/// done well, as at a change of phase. It saves iterations, and does not change the test that ends them.
/// </summary>
/// <remarks>E. Hairer and G. Wanner, Solving Ordinary Differential Equations II, 2nd ed., Springer, 1996.</remarks>
internal sealed class TemperaturePredictor
{
    private const int HighestDegree = 5;

    /// <summary>A polynomial is used only if it would have missed by less than this fraction of the change.</summary>
    private const double UsefulMiss = 0.2;

    private readonly int[] free;

    /// <summary>The latest first.</summary>
    private readonly List<double> times = [];

    /// <summary>By degree. One more is kept than is used, since that tells the miss.</summary>
    private readonly List<double[]> differences = [];
    private int degree;

    private TemperaturePredictor(Elimination elimination) =>
        free = Array.FindAll(elimination.Free, dof => elimination.Dofs.FieldOf(dof) == Unknowns.Temperature);

    /// <summary>Null for other steps. With displacements, temperatures that ran ahead of them would be a worse guess.</summary>
    public static TemperaturePredictor? For(Procedure procedure, Equations equations) =>
        !procedure.IsSteady && !procedure.Has(Unknowns.Displacement) && equations.Variability == Variability.Nonlinear
            ? new TemperaturePredictor(equations.Elimination)
            : null;

    /// <summary>Takes note of an increment that is being accepted.</summary>
    public void Record(State state)
    {
        double time = state.Increment.StepTime, span = 1;
        double[] newer = Array.ConvertAll(free, dof => state.Values[dof]);
        List<double> misses = [];
        for (int order = 0; order < differences.Count; order++)
        {
            (double[] older, differences[order]) = (differences[order], newer);
            span *= time - times[order];
            misses.Add(span * Divide(newer, older, time - times[order]));
            newer = older;
        }

        if (differences.Count <= HighestDegree)
        {
            differences.Add(newer);
        }

        times.Insert(0, time);
        times.RemoveRange(differences.Count, times.Count - differences.Count);
        degree = misses.Count > 0 && misses.Min() < UsefulMiss * misses[0] ? misses.IndexOf(misses.Min()) : 0;
    }

    /// <summary>Only the first attempt at an increment is guessed, in case the guess was what made it fail.</summary>
    public void Predict(State state)
    {
        double span = 1;
        for (int order = 1; order <= degree; order++)
        {
            span *= state.Increment.StepTime - times[order - 1];
            double[] own = differences[order];
            for (int i = 0; i < free.Length; i++)
            {
                state.Values[free[i]] += span * own[i];
            }
        }

        degree = 0;
    }

    /// <summary>Overwrites the older differences with those of the next degree.</summary>
    /// <returns>The largest of them in size.</returns>
    private static double Divide(double[] newer, double[] older, double interval)
    {
        double largest = 0;
        for (int i = 0; i < older.Length; i++)
        {
            older[i] = (newer[i] - older[i]) / interval;
            largest = Math.Max(largest, Math.Abs(older[i]));
        }

        return largest;
    }
}
