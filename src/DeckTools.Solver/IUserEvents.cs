namespace DeckTools.Solver;

/// <summary>
/// Is told how the job goes on, so that it can read or write files: what the subroutine UEXTERNALDB is to Abaqus.
/// </summary>
public interface IUserEvents
{
    /// <exception cref="UserRoutineException">It ends the solve with that message.</exception>
    void Notify(UserEvent what, in UserTime time);
}

/// <summary>The values are those of the argument LOP.</summary>
public enum UserEvent
{
    JobStarts = 0,

    /// <summary>It comes for each attempt at the increment.</summary>
    IncrementStarts = 1,
    IncrementEnds = 2,
    JobEnds = 3,
    StepStarts = 5,
    StepEnds = 6,
}

/// <summary>The increment in which a routine is called.</summary>
/// <param name="Step">From 1.</param>
/// <param name="Increment">From 1.</param>
/// <param name="StepTime">At the end of the increment, as is the total time. For an event, they are those of the event.</param>
public readonly record struct UserTime(int Step, int Increment, double StepTime, double TotalTime, double Length);
