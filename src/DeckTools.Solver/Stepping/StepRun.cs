using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Interfaces;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Stepping;

/// <summary>One step as a time scheme sees it: begin an increment, find its values, then accept it or begin again.</summary>
internal sealed class StepRun(
    Analysis analysis,
    StepPlan plan,
    Equations equations,
    PrescribedValues prescribed,
    PredefinedLoading predefined,
    InterfaceSet joints,
    StepRecorder recorder)
{
    private readonly MotionPredictor? predictor =
        plan.Step.Procedure.Product == Products.Standard ? new MotionPredictor(equations.Elimination) : null;
    private readonly PotentialPredictor? potentials =
        plan.Step.Procedure.Has(Unknowns.Potential) ? new PotentialPredictor(analysis.Dofs) : null;
    private readonly TemperaturePredictor? temperatures = TemperaturePredictor.For(plan.Step.Procedure, equations);
    private readonly double[] recordedValues = new double[analysis.Dofs.Count];
    private Increment recorded;

    public Analysis Analysis => analysis;

    public Step Step => plan.Step;

    public Domain Domain => plan.Domain;

    public Equations Equations => equations;

    public InterfaceSet Joints => joints;

    public double Period { get; } = plan.Step.Procedure.Period ?? 1;

    public TimeMarks Marks => recorder.Marks;

    /// <summary>The last finished increment. Before the first, it is number 0, at the start of the step.</summary>
    public Increment Accepted { get; private set; } = Start(analysis.State, plan.Timing);

    public int Iterations { get; set; }

    /// <summary>Sentences for the summary.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Starts an attempt at the increment that ends at a step time, from the last accepted values.</summary>
    public void Begin(double stepTime)
    {
        analysis.Cancellation.ThrowIfCancellationRequested();
        State state = analysis.State;
        state.Increment = new Increment(
            Accepted.Step,
            Accepted.Number + 1,
            stepTime - Accepted.StepTime,
            stepTime,
            plan.Timing.Before.TotalTime + stepTime,
            stepTime / Period);
        state.Previous.CopyTo(state.Values, 0);
        predefined.Apply(state.Increment);
        prescribed.Apply(state);
        predictor?.Predict(state);
        temperatures?.Predict(state);
        equations.Elimination.Distribute(state.Values);
        if (equations.Elimination.FindConflict(state.Values) is { } broken)
        {
            throw Failures.Conflict(analysis, broken);
        }

        potentials?.Predict(state);
        foreach (Term term in equations.Terms)
        {
            term.Begin(state);
        }
    }

    /// <summary>Makes the current values those of the end of the increment. The terms must have been evaluated at them.</summary>
    public void Accept()
    {
        State state = analysis.State;
        HeatBalance balance = Step.Procedure.Has(Unknowns.Temperature) ? equations.Assembler.Balance : new HeatBalance();
        if (!double.IsFinite(balance.Throughput + state.Increment.TotalTime) || !Vectors.IsFinite(state.Values))
        {
            throw Failures.Overflow(Step, "a result");
        }

        Commit();
        foreach (Term term in equations.Terms)
        {
            term.Review(state);
        }

        Array.Clear(state.Reactions);
        foreach (int dof in prescribed.Dofs)
        {
            state.Reactions[dof] = equations.Assembler.Residual[dof];
        }

        predictor?.Record(state);
        temperatures?.Record(state);
        state.Values.CopyTo(state.Previous, 0);
        state.Values.CopyTo(recordedValues, 0);
        Accepted = recorded = state.Increment;
        recorder.Record(balance);
    }

    /// <summary>
    /// Accepts one of very many increments cheaply: it enters the integrals over time, but no history and no frame.
    /// </summary>
    public void Pass()
    {
        State state = analysis.State;
        Commit();
        state.Values.CopyTo(state.Previous, 0);
        Accepted = state.Increment;
        joints.Integrate(Accepted.Length);
        recorder.Pass();
    }

    /// <summary>Goes back to the last recorded increment, and gives the step's result. Null if there is none.</summary>
    public StepResult? Finish(bool isComplete)
    {
        if (recorded.Number == 0)
        {
            return null;
        }

        State state = analysis.State;
        state.Increment = recorded;
        recordedValues.CopyTo(state.Values, 0);
        predefined.Apply(recorded);
        Notes.AddRange(equations.Terms.SelectMany(term => term.Notes).Concat(recorder.Notes).Distinct());
        return recorder.Finish() is { } result
            ? result with { IsComplete = isComplete, Iterations = Iterations, Notes = Notes }
            : null;
    }

    private void Commit()
    {
        foreach (Term term in equations.Terms)
        {
            term.Commit(analysis.State);
        }
    }

    private static Increment Start(State state, StepTiming timing)
    {
        state.Values.CopyTo(state.Previous, 0);
        return new Increment(timing.Step.Index + 1, 0, 0, 0, timing.Before.TotalTime, 0);
    }
}
