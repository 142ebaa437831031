namespace DeckTools.Solver.Core;

/// <summary>An increment of a step. Its times are those of its end.</summary>
/// <param name="Step">From 1.</param>
/// <param name="Number">From 1.</param>
/// <param name="StepFraction">The step time over the period.</param>
internal readonly record struct Increment(
    int Step, int Number, double Length, double StepTime, double TotalTime, double StepFraction);

/// <summary>The unknowns and the predefined values of the model. Arrays are by the indices of the <see cref="DofMap"/>.</summary>
internal sealed class State(DofMap dofs, PredefinedFields predefined)
{
    public Increment Increment { get; set; }

    /// <summary>The current guess for the end of the increment.</summary>
    public double[] Values { get; } = new double[dofs.Count];

    /// <summary>The values at the start of the increment.</summary>
    public double[] Previous { get; } = new double[dofs.Count];

    /// <summary>The values before the first step.</summary>
    public double[] Initial { get; } = new double[dofs.Count];

    /// <summary>What each prescribed value supplied to the body in the last finished increment. Zero elsewhere.</summary>
    public double[] Reactions { get; } = new double[dofs.Count];

    /// <summary>Whether the first guess has moved whole bodies, and not just their prescribed nodes.</summary>
    public bool IsMotionPredicted { get; set; }

    /// <summary>Whether the increment changes a prescribed potential.</summary>
    public bool HasPotentialChanged { get; set; }

    /// <summary>That of Newton's method, from 1 in each attempt at an increment.</summary>
    public int Iteration { get; set; }

    /// <summary>Whether the Jacobian is taken again at the same guess, on the active set that its correction led to.</summary>
    public bool KeepsGuess { get; set; }

    /// <summary>
    /// At the first guess, a change of a prescribed potential drops across one layer of elements, whose Joule heat would send the
    /// temperatures astray. So the first Jacobian keeps the heat of the potentials before, and joins them to no other field.
    /// </summary>
    public bool LagsJouleHeat => HasPotentialChanged && Iteration == 1;

    public PredefinedFields Predefined => predefined;

    /// <summary>Null until a step has NLGEOM.</summary>
    public CurrentShape? Shape { get; set; }

    /// <summary>The value at a point whose weights sum to one. It is exact where the nodal values are equal.</summary>
    public static double Interpolate(double[] values, ReadOnlySpan<int> dofs, ReadOnlySpan<double> weights)
    {
        double first = values[dofs[0]];
        double excess = 0;
        for (int i = 1; i < dofs.Length; i++)
        {
            excess += weights[i] * (values[dofs[i]] - first);
        }

        return first + excess;
    }

    /// <summary>The same, from the values at an element's own nodes.</summary>
    public static double Interpolate(ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        double excess = 0;
        for (int i = 1; i < values.Length; i++)
        {
            excess += weights[i] * (values[i] - values[0]);
        }

        return values[0] + excess;
    }

    public double At(ReadOnlySpan<int> pointDofs, ReadOnlySpan<double> weights) => Interpolate(Values, pointDofs, weights);
}
