using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Loading;

/// <summary>The boundary conditions of one step. Where several meet on a degree of freedom, the last one holds.</summary>
internal sealed class PrescribedValues
{
    private readonly Magnitude[] magnitudes;
    private readonly bool[] isVelocity;

    /// <param name="analysis">In the state that the step before left.</param>
    public PrescribedValues(Analysis analysis, Domain domain, StepTiming timing)
    {
        (DofMap dofs, State state) = (analysis.Dofs, analysis.State);
        Dictionary<int, BoundaryCondition> conditions = [];
        foreach (BoundaryCondition condition in timing.Step.Loads.OfType<BoundaryCondition>())
        {
            foreach (int dof in DofsOf(condition, analysis).Where(domain.Solves))
            {
                conditions[dof] = condition;
            }
        }

        Dofs = [.. conditions.Keys.Where(dof => !analysis.Corners.Interpolates(dof)).Order()];
        Origins = Array.ConvertAll(Dofs, dof => conditions[dof].Origin);
        isVelocity = Array.ConvertAll(Dofs, dof => IsVelocity(conditions[dof], dofs.NumberOf(dof)));
        magnitudes = Array.ConvertAll(Dofs, dof => MagnitudeOf(conditions[dof], dofs.NumberOf(dof), state.Values[dof], timing));
        for (int i = 0; timing.Step.Procedure.Product == Products.Explicit && i < Dofs.Length; i++)
        {
            if (dofs.FieldOf(Dofs[i]) == Unknowns.Displacement && !isVelocity[i])
            {
                magnitudes[i] = WithoutJump(analysis, timing, conditions[Dofs[i]], magnitudes[i], state.Values[Dofs[i]]);
            }
        }
    }

    /// <summary>Ascending.</summary>
    public int[] Dofs { get; }

    /// <summary>The line that holds each.</summary>
    public LoadOrigin[] Origins { get; }

    public void Apply(State state)
    {
        for (int i = 0; i < Dofs.Length; i++)
        {
            state.Values[Dofs[i]] = isVelocity[i]
                ? state.Previous[Dofs[i]] + magnitudes[i].IntegralOver(state.Increment)
                : magnitudes[i].At(state.Increment);
        }
    }

    /// <summary>In Explicit a displacement follows the changes of its amplitude, from wherever the step finds it.</summary>
    private static Magnitude WithoutJump(
        Analysis analysis, StepTiming timing, BoundaryCondition condition, Magnitude magnitude, double current)
    {
        double start = magnitude.At(new Increment { TotalTime = timing.Before.TotalTime });
        if (timing.IsNew(condition.Origin) && Math.Abs(start - current) > 1e-6 * Math.Abs(condition.Value.Value)
            && condition.Value.Value != 0)
        {
            analysis.Warn(
                SolverRules.NoEffect,
                condition.Origin.Span,
                $"a displacement cannot jump in an explicit step, so the jump from {current:G6} to {start:G6} is left out",
                "the nodes move only by the changes of an amplitude, from where the step finds them");
        }

        return magnitude + Magnitude.Constant(current - start);
    }

    /// <summary>Those that the condition names and that the model has.</summary>
    private static IEnumerable<int> DofsOf(BoundaryCondition condition, Analysis analysis) =>
        condition.Nodes.SelectMany(analysis.Axes.At)
            .Where(dof => analysis.Dofs.NumberOf(dof) >= condition.FirstDof && analysis.Dofs.NumberOf(dof) <= condition.LastDof);

    private static bool IsVelocity(BoundaryCondition condition, int number) =>
        condition.Kind == BoundaryKind.Velocity && number < Dof.Potential;

    private static Magnitude MagnitudeOf(BoundaryCondition condition, int number, double current, StepTiming timing) =>
        condition.Kind == BoundaryKind.Held
            ? Magnitude.Constant(current)
            : timing.MagnitudeOf(
                condition.Origin,
                condition.Value.Value,
                condition.Origin.Amplitude,
                timing.RampsPrescribed(number) && !IsVelocity(condition, number) ? current : null);
}
