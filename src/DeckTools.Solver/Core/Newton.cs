using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Linear;
using Microsoft.Extensions.Logging;

namespace DeckTools.Solver.Core;

/// <summary>How an attempt at an increment ended.</summary>
/// <param name="Dof">The degree of freedom to blame for a failure, or -1.</param>
/// <param name="Failure">Set where a linear system had no answer.</param>
internal readonly record struct Attempt(bool Converged, int Iterations, int Dof = -1, LinearSolveException? Failure = null)
{
    /// <summary>A degree of freedom of each field that the answer leaves open.</summary>
    public int[] Loose { get; init; } = [];

    /// <summary>Set where the terms could not be evaluated at a guess, as when it turns an element inside out.</summary>
    public SolveException? Fault { get; init; }
}

/// <summary>
/// Newton's method on the equations of one step: J δx = −r, with step limiting and a line search. A linear step assembles its
/// matrix once.
/// </summary>
/// <remarks>M. A. Crisfield, Non-linear Finite Element Analysis of Solids and Structures, volume 1, Wiley, 1991.</remarks>
internal sealed partial class Newton
{
    public const int MaxIterations = 60;

    /// <summary>Early corrections often overshoot and recover, so they are not searched along.</summary>
    private const int UnsearchedIterations = 2;
    private const int UnsearchedMotions = 25;
    private const int MaxAmendments = 4;
    private const double PolishingTolerance = 1e-6;
    private const double SameLength = 1e-9;

    private readonly Equations equations;
    private readonly ILogger logger;
    private readonly SparseMatrix jacobian;
    private readonly LinearSolver linearSolver;
    private readonly Convergence convergence;
    private readonly LineSearch lineSearch;
    private readonly OvershootSearch? overshoot;
    private readonly TangentPredictor predictor;
    private readonly DiagonalRegularization regularization;
    private readonly ForcingTerm forcing = new();
    private readonly double[] correction;
    private readonly double[] correctionOfDof;
    private readonly bool isSteady;
    private (double Length, double Time, int Fields)? jacobianIsFor;

    /// <summary>
    /// What a term changes as it revises the equations holds for one attempt, so even a linear step must assemble again.
    /// </summary>
    private bool hasChangedTerms;

    public Newton(Equations equations, ReadOnlySpan<Vec3> positions, bool isSteady, ILogger logger)
    {
        this.equations = equations;
        this.isSteady = isSteady;
        this.logger = logger;
        equations.KeepFixedJacobian();
        jacobian = equations.CreateJacobian();
        linearSolver = new LinearSolver(SolverHints.For(equations.Elimination, positions));
        double extent = Extents.Diagonal(positions);
        convergence = new Convergence(equations.Elimination, IsLinear, extent);
        regularization = new DiagonalRegularization(equations.Elimination, extent, isSteady);
        (lineSearch, overshoot) = (new LineSearch(equations), OvershootSearch.For(equations));
        predictor = new TangentPredictor(equations);
        correction = new double[equations.Elimination.UnknownCount];
        correctionOfDof = new double[equations.Elimination.Dofs.Count];
    }

    private bool IsLinear => equations.Variability != Variability.Nonlinear;

    /// <summary>Iterates from the current guess. On success the terms were last evaluated at the answer.</summary>
    public Attempt Solve(CancellationToken cancellation)
    {
        bool hasResidual = false;
        regularization.BeginAttempt();
        overshoot?.BeginAttempt();
        jacobianIsFor = hasChangedTerms ? null : jacobianIsFor;
        hasChangedTerms = false;
        for (int iteration = 1; iteration <= MaxIterations; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            (equations.State.Iteration, equations.State.KeepsGuess) = (iteration, false);
            Linearize(hasResidual);
            try
            {
                FindCorrection(iteration, cancellation);
                SettleActiveSet(iteration, cancellation);
            }
            catch (LinearSolveException failure)
            {
                int dof = failure.Unknown < 0 ? -1 : equations.Elimination.Free[failure.Unknown];
                return new Attempt(false, iteration, dof, failure);
            }

            double stepLength = predictor.Applies ? 1 : overshoot?.Shorten(correctionOfDof) ?? 1;
            stepLength *= lineSearch.Advance(correctionOfDof, FieldToWatch(iteration));
            bool balances = convergence.IsReached(equations.State, equations.Assembler, correction);
            Log(iteration, stepLength, balances);
            if (balances && regularization.AllowsAnswer && !Revise())
            {
                return new Attempt(true, iteration) { Loose = regularization.Dofs };
            }

            hasResidual = !balances;
        }

        return new Attempt(false, MaxIterations, convergence.WorstDof);
    }

    [LoggerMessage(LogLevel.Debug, "iteration {Iteration}: {Outcome}")]
    private static partial void LogIteration(ILogger logger, int iteration, string outcome);

    [LoggerMessage(LogLevel.Debug, "linear solve: {Method} ({Age}), {Iterations} iterations to {Tolerance:G2}")]
    private static partial void LogSolve(ILogger logger, LinearMethod method, int iterations, double tolerance, string age);

    private void Log(int iteration, double stepLength, bool balances)
    {
        if (logger.IsEnabled(LogLevel.Debug))
        {
            string outcome = (balances ? "converged" : $"{convergence.OpenField} residual {convergence.WorstResidual:G3}")
                + (stepLength < 1 ? $", with {stepLength:G3} of the correction" : "");
            LogIteration(logger, iteration, outcome);
        }
    }

    private void Linearize(bool hasResidual)
    {
        Increment increment = equations.State.Increment;

        // Fixed increments differ in their last digits.
        bool keepsLength = Math.Abs(increment.Length - jacobianIsFor.GetValueOrDefault().Length) < SameLength * increment.Length;
        (double, double, int) now = (
            isSteady ? 0 : keepsLength ? jacobianIsFor!.Value.Length : increment.Length,
            equations.Variability == Variability.Constant ? 0 : increment.StepTime,
            equations.State.Predefined.Version);
        if (!IsLinear && predictor.Applies)
        {
            predictor.Linearize(jacobian);
            convergence.TakeScales(jacobian);
        }
        else if (!IsLinear || jacobianIsFor != now)
        {
            equations.UpdateActiveSet();
            equations.Evaluate(jacobian);
            convergence.TakeScales(jacobian);
            jacobianIsFor = now;
        }
        else if (!hasResidual)
        {
            equations.Evaluate();
        }
    }

    private void FindCorrection(int iteration, CancellationToken cancellation)
    {
        int[] free = equations.Elimination.Free;
        for (int unknown = 0; unknown < free.Length; unknown++)
        {
            correction[unknown] = -equations.Assembler.Residual[free[unknown]];
        }

        double tolerance = !IsLinear ? forcing.Next(iteration, convergence.ExcessOf(equations.State, equations.Assembler))
            : iteration == 1 ? LinearSolver.DefaultTolerance
            : PolishingTolerance;
        SolveLinear(tolerance, cancellation);
        for (int unknown = 0; unknown < free.Length; unknown++)
        {
            correctionOfDof[free[unknown]] = correction[unknown];
        }

        equations.Elimination.DistributeChange(correctionOfDof);
        foreach (Term term in equations.Terms)
        {
            term.LimitStep(equations.State, correctionOfDof);
        }
    }

    /// <summary>
    /// Finds the first correction again, at the same guess, while it would change the active set. Otherwise a die that is lifted
    /// would drag a plastic body along.
    /// </summary>
    private void SettleActiveSet(int iteration, CancellationToken cancellation)
    {
        bool isAtRest = overshoot is not null && iteration == 1 && !equations.State.IsMotionPredicted;
        for (int round = 0; isAtRest && TryAnticipate() && round < MaxAmendments; round++)
        {
            LogIteration(logger, iteration, "the correction opens or closes contact, and is found again");
            equations.State.KeepsGuess = true;
            Linearize(hasResidual: false);
            FindCorrection(iteration, cancellation);
        }
    }

    private bool TryAnticipate()
    {
        bool hasChanged = false;
        foreach (IAnticipating term in equations.Terms.OfType<IAnticipating>())
        {
            hasChanged |= term.Anticipate(equations.State, correctionOfDof);
        }

        return hasChanged;
    }

    private void SolveLinear(double tolerance, CancellationToken cancellation)
    {
        regularization.BeginIteration();
        while (true)
        {
            try
            {
                LinearReport report = linearSolver.Solve(jacobian, correction, correction, tolerance, cancellation);
                LogSolve(logger, report.Method, report.Iterations, tolerance, report.Reused ? "kept" : "new");
                regularization.LimitStep(correction);
                return;
            }
            catch (LinearSolveException failure)
            {
                if (IsLinear || !regularization.TryStiffen(jacobian, failure))
                {
                    throw;
                }
            }
        }
    }

    /// <summary>
    /// A search would stop at each point of contact that closes, so displacements are searched along only as a last resort.
    /// </summary>
    private Unknowns FieldToWatch(int iteration) =>
        IsLinear || equations.Assembler.IsLimited
            || iteration <= (convergence.OpenField == Unknowns.Displacement ? UnsearchedMotions : UnsearchedIterations)
            ? Unknowns.None
            : convergence.OpenField;

    private bool Revise()
    {
        bool hasChanged = false;
        foreach (Term term in equations.Terms)
        {
            hasChanged |= term.Revise(equations.State);
        }

        hasChangedTerms |= hasChanged;
        jacobianIsFor = hasChanged ? null : jacobianIsFor;
        return hasChanged;
    }
}
