using System.Numerics;
using DeckTools.Model;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Core;

/// <summary>
/// Decides when the equations balance. Each equation is held against the flows that meet in it, and each field against its own
/// size, so that neither the units nor a large flow elsewhere in the model can hide an error.
/// </summary>
/// <param name="extent">The size of the model.</param>
internal sealed class Convergence(Elimination elimination, bool isLinear, double extent)
{
    private const double ResidualTolerance = 1e-9;
    private const double LooseResidualTolerance = 1e-5;
    private const double BalanceTolerance = 1e-10;
    private const double CorrectionTolerance = 1e-9;

    /// <summary>The fraction of a field's size by which a linear solve may miss, and that by which rounding may.</summary>
    private const double SolveNoise = 1e-11;
    private const double RoundingNoise = 1e-14;

    /// <summary>
    /// The fraction of the model's size that displacements are held against, where they are nothing but rounding.
    /// </summary>
    private const double LeastDisplacement = 1e-7;

    /// <summary>The same for temperatures, as a fraction of the rise that the largest potential could drive.</summary>
    private const double LeastJouleRise = 1e-14;

    private const int FieldCount = 5;

    private readonly double[] diagonal = new double[elimination.UnknownCount];
    private readonly FieldCheck[] checks = new FieldCheck[FieldCount];

    /// <summary>The first field that did not pass the last check.</summary>
    public Unknowns OpenField { get; private set; }

    /// <summary>The degree of freedom of that field whose residual is the largest.</summary>
    public int WorstDof { get; private set; } = -1;

    public double WorstResidual { get; private set; }

    public void TakeScales(SparseMatrix jacobian)
    {
        for (int unknown = 0; unknown < diagonal.Length; unknown++)
        {
            diagonal[unknown] = Math.Abs(jacobian[unknown, unknown]);
        }
    }

    /// <param name="correction">The last one as Newton's method gave it, by unknown, however much of it was taken.</param>
    public bool IsReached(State state, Assembler assembler, ReadOnlySpan<double> correction)
    {
        Survey(state, assembler, correction);
        int open = Array.FindIndex(checks, check => !check.Passes);
        OpenField = open < 0 ? Unknowns.None : elimination.Dofs.FieldOf(checks[open].WorstDof);
        (WorstDof, WorstResidual) = open < 0 ? (-1, 0) : (checks[open].WorstDof, checks[open].WorstResidual);
        return open < 0;
    }

    /// <summary>The factor by which the residual of the last evaluation must fall to be sure of a balance.</summary>
    public double ExcessOf(State state, Assembler assembler)
    {
        Survey(state, assembler, []);
        return checks.Max(check => check.Excess);
    }

    private void Survey(State state, Assembler assembler, ReadOnlySpan<double> correction)
    {
        Array.Clear(checks);
        CheckOf(Unknowns.Displacement).Size = LeastDisplacement * extent;
        for (int dof = 0; dof < state.Values.Length; dof++)
        {
            ref FieldCheck check = ref CheckOf(dof);
            check.Size = Math.Max(check.Size, Math.Max(Math.Abs(state.Values[dof]), Math.Abs(state.Previous[dof])));
            check.LargestScale = Math.Max(check.LargestScale, assembler.ResidualScale[dof]);
        }

        RaiseSizesAboveRounding();
        for (int unknown = 0; unknown < diagonal.Length; unknown++)
        {
            int dof = elimination.Free[unknown];
            Include(ref CheckOf(dof), dof, assembler, diagonal[unknown], correction.IsEmpty ? 0 : correction[unknown]);
        }
    }

    private ref FieldCheck CheckOf(int dof) => ref CheckOf(Dof.FieldOf(elimination.Dofs.NumberOf(dof)));

    private ref FieldCheck CheckOf(Unknowns field) => ref checks[BitOperations.Log2((uint)field)];

    /// <summary>
    /// Angles that are nothing but rounding are held against the displacements, and such temperatures against the potentials.
    /// </summary>
    private void RaiseSizesAboveRounding()
    {
        ref double angle = ref CheckOf(Unknowns.Rotation).Size;
        ref double temperature = ref CheckOf(Unknowns.Temperature).Size;
        angle = Math.Max(angle, extent > 0 ? CheckOf(Unknowns.Displacement).Size / extent : 0);
        temperature = Math.Max(temperature, LeastJouleRise * JouleRise(CheckOf(Unknowns.Potential).Size));
    }

    /// <summary>About σ V² / λ, with the ratio of the two conductivities taken from the Jacobian.</summary>
    private double JouleRise(double potential)
    {
        double Largest(Unknowns field) => diagonal
            .Where((_, unknown) => elimination.Dofs.FieldOf(elimination.Free[unknown]) == field).DefaultIfEmpty().Max();
        return potential > 0 && Largest(Unknowns.Temperature) is > 0 and double thermal
            ? potential * potential * Largest(Unknowns.Potential) / thermal
            : 0;
    }

    private void Include(ref FieldCheck check, int dof, Assembler assembler, double stiffness, double correction)
    {
        double residual = Math.Abs(assembler.Residual[dof]);
        double reach = stiffness * check.Size;
        double allowed = ResidualTolerance * assembler.ResidualScale[dof] + (isLinear ? SolveNoise : RoundingNoise) * reach;
        check.IsOff |= !(residual <= allowed);
        if (stiffness > 0 && allowed > 0)
        {
            check.LargestError = Math.Max(check.LargestError, residual / stiffness);
            check.Strictness = Math.Max(check.Strictness, stiffness / allowed);
        }

        check.TotalResidual += residual;
        check.IsFarOff |= !(residual <= LooseResidualTolerance * check.LargestScale + SolveNoise * reach);
        check.StillMoves |= !(Math.Abs(correction) <= CorrectionTolerance * check.Size);
        check.NetResidual += assembler.Residual[dof];
        check.TotalScale += assembler.ResidualScale[dof];
        if (!(residual < check.WorstResidual))
        {
            (check.WorstDof, check.WorstResidual) = (dof, residual);
        }
    }

    private struct FieldCheck
    {
        public double Size;
        public double LargestScale;
        public double TotalScale;
        public double NetResidual;
        public double TotalResidual;
        public double WorstResidual;
        public int WorstDof;
        public bool IsOff;
        public bool IsFarOff;
        public bool StillMoves;

        /// <summary>
        /// The largest residual over its stiffness, and one over the least that any equation is allowed of that.
        /// </summary>
        public double LargestError;
        public double Strictness;

        /// <summary>A linear solve may leave its error in any equation, and with one sign in all.</summary>
        public readonly double Excess =>
            TotalResidual == 0 ? 0 : Math.Max(LargestError * Strictness, TotalResidual / (BalanceTolerance * TotalScale));

        /// <summary>
        /// The second way serves where a stiff interface leaves more rounding in the residual than the first allows.
        /// </summary>
        public readonly bool Passes =>
            (!IsOff && Math.Abs(NetResidual) <= BalanceTolerance * TotalScale) || (!IsFarOff && !StillMoves);
    }
}
