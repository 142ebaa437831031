using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// Mass lumping by row sums or, in second-order elements, by diagonal scaling (HRZ). It keeps mass and heat capacity diagonal: at
/// the nodes, and past the constraints.
/// </summary>
/// <remarks>
/// E. Hinton, T. Rock and O. C. Zienkiewicz, A note on mass lumping and related processes in the finite element method,
/// Earthquake Engineering and Structural Dynamics 4, 1976.
/// </remarks>
internal static class Lumping
{
    public const double Rounding = 1e-6;

    /// <summary>
    /// Each node's part of the loaded element. In a second-order one the integral of a shape function can be negative, so the
    /// integrals of their squares are scaled to the volume.
    /// </summary>
    public static double[] VolumesOf(ScalarCell cell, bool isQuadratic)
    {
        double[] volumes = new double[cell.Dofs.Length];
        double total = 0;
        for (int point = 0; point < cell.PointCount; point++)
        {
            cell.MoveTo(point);
            total += cell.Volume;
            for (int node = 0; node < volumes.Length; node++)
            {
                volumes[node] += cell.Volume * cell.Values[node] * (isQuadratic ? cell.Values[node] : 1);
            }
        }

        double scale = total / volumes.Sum();
        return Array.ConvertAll(volumes, volume => scale * volume);
    }

    /// <summary>The free and prescribed values that bear the mass or the capacity of a degree of freedom.</summary>
    public static ConstraintTerm[] Bearers(StepRun run, int dof)
    {
        Elimination elimination = run.Equations.Elimination;
        ConstraintTerm[] terms = elimination.IsDependent(dof) ? [.. elimination.TermsOf(dof)] : [new ConstraintTerm(dof, 1)];
        if (terms.Length <= 1 && elimination.Dofs.FieldOf(dof) == Unknowns.Displacement)
        {
            return Array.ConvertAll(terms, term => term with { Coefficient = term.Coefficient * term.Coefficient });
        }

        terms = elimination.Dofs.FieldOf(dof) == Unknowns.Displacement ? SharesOfMotion(run.Analysis, dof, terms) : terms;
        return Math.Abs(terms.Sum(term => term.Coefficient) - 1) <= Rounding
            ? terms
            : throw new SolveException(
                SolverRules.Unsupported,
                run.Analysis.Job.Equations.FirstOrDefault(one => Names(one, elimination.Dofs, dof))?.Span ?? run.Step.Card.Span,
                $"the solver does not support the constraint at {Failures.NodeOf(run.Analysis, dof)} in an explicit step",
                "there, an equation must make one value a weighted mean of others, or one displacement a multiple of another");
    }

    /// <summary>
    /// Lever arms bear no mass. Where local axes spread a node's weight w over its components, as w e·e′, each bears w (e·e′)².
    /// </summary>
    private static ConstraintTerm[] SharesOfMotion(Analysis analysis, int dof, ConstraintTerm[] terms)
    {
        DofMap dofs = analysis.Dofs;
        Vec3 DirectionOf(int one) =>
            analysis.Axes.ComponentOf(one)?.Direction ?? Vec3.Unit(dofs.NumberOf(one) - Dof.Displacement);

        ConstraintTerm[] shifts = Array.FindAll(terms, term => dofs.IsTranslation(term.Dof));
        if (shifts.Select(term => term.Dof).Append(dof).All(one => analysis.Axes.ComponentOf(one) is null))
        {
            return shifts;
        }

        return
        [
            .. from term in shifts
               group term by dofs.NodeOf(term.Dof) into node
               let weight = node.Sum(term => term.Coefficient * DirectionOf(term.Dof).Dot(DirectionOf(dof)))
               from term in node
               select term with { Coefficient = term.Coefficient * term.Coefficient / weight },
        ];
    }

    private static bool Names(Equation equation, DofMap dofs, int dof) =>
        equation.Terms.Any(term => dofs[term.Node, term.Dof] == dof);
}
