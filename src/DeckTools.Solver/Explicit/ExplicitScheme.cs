using DeckTools.Solver.Core;
using DeckTools.Solver.Heat;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Solids;
using DeckTools.Solver.Stepping;
using Microsoft.Extensions.Logging;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// Central differences for the motion and forward Euler for the heat, both from the flows at the start of an increment.
/// </summary>
internal sealed partial class ExplicitScheme
{
    private const double Unbounded = 1e30;

    /// <summary>
    /// The increments that enter the history of a step, besides its frames and time marks. The others leave only their integrals.
    /// </summary>
    private static readonly FrameSelection Sampled = FrameSelection.Evenly(500);

    private readonly StepRun run;
    private readonly LinearizedBulk bulk;
    private readonly InternalForces? internalForces;
    private readonly Term[] terms;
    private readonly CentralDifferences motion;
    private readonly ForwardEuler heat;
    private readonly IncrementChoice choice;
    private readonly KinematicContact contact;
    private readonly ShapeWatch? shape;

    private ExplicitScheme(StepRun run)
    {
        this.run = run;
        run.Equations.State.Increment = run.Accepted;
        Term[] linear = [.. run.Equations.Terms.Where(term => term is Conduction or SolidForces { IsLinearElastic: true })];
        Term[] withHistory =
            [.. run.Equations.Terms.Where(term => term is SolidForces { IsLinearElastic: false } or OnePointForces)];
        bulk = new LinearizedBulk(run.Analysis, linear);
        internalForces = withHistory.Length > 0 ? new InternalForces(run, withHistory) : null;
        terms = [bulk, .. run.Equations.Terms.Except([.. linear, .. withHistory])];
        terms = internalForces is null ? terms : [.. terms, internalForces];
        motion = new CentralDifferences(run, bulk);
        heat = new ForwardEuler(run);
        shape = run.Domain.Deforms ? new ShapeWatch(run, bulk, heat) : null;
        contact = new KinematicContact(run);
        choice = new IncrementChoice(run, motion, contact, new ThermalStability(run, bulk, heat));
    }

    public static void Run(StepRun run) => new ExplicitScheme(run).RunToEnd();

    [LoggerMessage(LogLevel.Information, "increment {Number}: step time {Time:G6}, length {Length:G4}")]
    private static partial void LogIncrement(ILogger logger, int number, double time, double length);

    private void RunToEnd()
    {
        while (run.Accepted.StepTime < run.Period)
        {
            EvaluateAtStart();
            run.Begin(choice.NextTime());
            Advance();
            Accept();
        }

        run.Notes.AddRange(choice.Notes);
        if (motion.MassRatio != 1)
        {
            run.Notes.Add($"Mass scaling multiplies the model's mass by {motion.MassRatio:G4}, but not its heat capacity.");
        }
    }

    private void EvaluateAtStart()
    {
        if (bulk.RenewIfStale(hasNewShape: shape?.IsStale() == true))
        {
            motion.FollowStiffness();
            heat.FollowCapacity();
            shape?.Reset();
        }

        run.Equations.UpdateActiveSet();
        run.Equations.Assembler.Evaluate(terms, run.Equations.State, null);
        if (shape is not null)
        {
            motion.FollowShape();
        }
    }

    private void Advance()
    {
        motion.Predict();
        contact.Separate(motion.Impulse, motion.Hubs);
        motion.MeetCouplings();
        internalForces?.FollowMotion();
        heat.Predict();
        contact.JoinTemperatures(heat.InverseCapacities);
        heat.Finish();
        run.Equations.Elimination.Distribute(run.Equations.State.Values);
        double stride = motion.Finish();
        if (!(stride < Unbounded))
        {
            throw ExplicitFailures.Diverged(run);
        }

        contact.Travel(stride);
        shape?.Travel(stride);
    }

    private void Accept()
    {
        Increment increment = run.Equations.State.Increment;
        (double from, double to) = (run.Accepted.StepFraction, increment.StepFraction);
        if (!run.Marks.Has(increment.StepTime) && !Sampled.Keeps(from, to) && !run.Analysis.Options.Frames.Keeps(from, to))
        {
            run.Pass();
            return;
        }

        if (!Vectors.IsFinite(run.Equations.State.Values))
        {
            throw ExplicitFailures.Diverged(run);
        }

        run.Accept();
        LogIncrement(run.Analysis.Options.Logger, increment.Number, increment.StepTime, increment.Length);
    }
}
