using DeckTools.Model;
using DeckTools.Solver.Constraints;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Interfaces;
using DeckTools.Solver.Loading;
using DeckTools.Solver.Materials;
using DeckTools.Solver.Routines;
using DeckTools.Solver.Stepping;
using Microsoft.Extensions.Logging;

namespace DeckTools.Solver.Procedures;

/// <summary>Solves the steps in turn, each from the state that the one before has left.</summary>
internal sealed partial class StepSequence
{
    private readonly Analysis analysis;
    private readonly InterfaceSet joints;
    private readonly IReadOnlyList<IPhysics> physics;
    private readonly ModelConstraints constraints;
    private readonly PredefinedLoading predefined;
    private readonly FrameMaker frames;
    private readonly ElementRemoval removal;
    private readonly List<Increment> stepEnds = [];

    /// <param name="lawOf">Null gives each material the law that the deck asks for.</param>
    public StepSequence(Analysis analysis, Func<Material, bool, MaterialLaw>? lawOf = null)
    {
        this.analysis = analysis;
        predefined = new PredefinedLoading(analysis.Job, analysis.State.Predefined);
        joints = new InterfaceSet(analysis);
        MaterialLaw LawOf(Material material, bool isPlaneStress) =>
            MaterialLaw.Of(material, isPlaneStress, analysis.Job.Product == Products.Explicit);
        physics = AllPhysics.Of(analysis, joints, lawOf ?? LawOf);
        constraints = new ModelConstraints(analysis);
        frames = new FrameMaker(analysis, joints);
        removal = new ElementRemoval(analysis);
    }

    /// <summary>The elements that take no part in a step.</summary>
    public Func<Step, IReadOnlySet<int>> AbsentIn { get; init; } = step => step.RemovedElements;

    /// <param name="results">Takes each step as it ends, and what there is of one that fails or is cancelled.</param>
    public void Run(List<StepResult> results)
    {
        foreach (Step step in analysis.Job.Steps)
        {
            analysis.Cancellation.ThrowIfCancellationRequested();
            RoutineEvents.StartStep(analysis, step, stepEnds.LastOrDefault().TotalTime);
            StepRun run = Prepare(step);
            bool isComplete = false;
            try
            {
                Schemes.Of(step.Procedure.Kind)!(run);
                isComplete = true;
            }
            finally
            {
                if (run.Finish(isComplete) is { } result)
                {
                    results.Add(result);
                }
            }

            stepEnds.Add(run.Accepted);
            RoutineEvents.EndStep(analysis, step, run.Accepted);
        }
    }

    [LoggerMessage(LogLevel.Information, "step {Step} ({Name}): {Unknowns} unknowns")]
    private static partial void LogStep(ILogger logger, int step, string name, int unknowns);

    public StepRun Prepare(Step step)
    {
        var timing = new StepTiming(step, stepEnds);
        var domain = new Domain(analysis, step, AbsentIn(step), constraints.In(step));
        Term[] leftBehind = removal.TermsOf(domain);
        var prescribed = new PrescribedValues(analysis, domain, timing);
        FiniteRotation[] rotations = analysis.Hubs.BeginStep(step, analysis.State);
        var elimination = new Elimination(analysis.Dofs, domain.Solves, prescribed.Dofs, domain.Constraints, rotations);
        LogStep(analysis.Options.Logger, step.Index + 1, step.Name, elimination.UnknownCount);
        predefined.BeginStep(timing);
        joints.BeginStep(domain);
        var plan = new StepPlan(domain, timing, elimination);
        Term[] terms =
        [
            .. RoutineEvents.Of(analysis, step),
            .. physics.SelectMany(part => part.TermsOf(plan)),
            ReleasedReactions.Of(analysis, plan),
            .. leftBehind,
        ];
        var equations = new Equations(analysis.State, elimination, terms);
        removal.Remember(domain, equations);
        var recorder = new StepRecorder(analysis, plan, equations, prescribed, joints, frames);
        return new StepRun(analysis, plan, equations, prescribed, predefined, joints, recorder);
    }
}
