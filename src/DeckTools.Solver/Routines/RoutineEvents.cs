using DeckTools.Model;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Routines;

/// <summary>
/// Tells UEXTERNALDB of the course of one step. No keyword asks for it, but the other routines of a file may count on the data
/// that it reads.
/// </summary>
internal sealed class RoutineEvents(Analysis analysis, IUserEvents events, Step step) : Term
{
    public override Variability Variability => Variability.Constant;

    public static RoutineEvents[] Of(Analysis analysis, Step step) =>
        analysis.Options.UserEvents is { } events && step.Procedure.Product == Products.Standard
            ? [new RoutineEvents(analysis, events, step)]
            : [];

    public static void StartStep(Analysis analysis, Step step, double totalTime)
    {
        var time = new UserTime(step.Index + 1, 0, 0, totalTime, 0);
        foreach (RoutineEvents events in Of(analysis, step))
        {
            if (step.Index == 0)
            {
                events.Notify(UserEvent.JobStarts, time);
            }

            events.Notify(UserEvent.StepStarts, time);
        }
    }

    public static void EndStep(Analysis analysis, Step step, in Increment last)
    {
        foreach (RoutineEvents events in Of(analysis, step))
        {
            events.Notify(UserEvent.StepEnds, RoutineArguments.TimeOf(last));
            if (last.Step == analysis.Job.Steps.Count)
            {
                events.Notify(UserEvent.JobEnds, RoutineArguments.TimeOf(last));
            }
        }
    }

    public override void Begin(State state)
    {
        UserTime end = RoutineArguments.TimeOf(state.Increment);
        Notify(
            UserEvent.IncrementStarts, end with { StepTime = end.StepTime - end.Length, TotalTime = end.TotalTime - end.Length });
    }

    public override void Evaluate(State state, Assembler assembler)
    {
    }

    public override void Commit(State state) => Notify(UserEvent.IncrementEnds, RoutineArguments.TimeOf(state.Increment));

    private void Notify(UserEvent what, in UserTime time)
    {
        try
        {
            events.Notify(what, time);
        }
        catch (UserRoutineException failure)
        {
            throw RoutineFailures.Error(analysis, step.Card.Span, failure);
        }
        catch (RoutineInterruptedException hang)
        {
            RoutineFailures.WarnOfHang(analysis, step.Card.Span, hang);
            throw;
        }
    }
}
