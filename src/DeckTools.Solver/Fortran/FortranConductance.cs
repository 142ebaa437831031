using DeckTools.Solver.Fortran;
using DeckTools.Solver.Routines;

namespace DeckTools.Solver;

/// <summary>
/// A user's Fortran subroutine GAPCON alone. <see cref="FortranRoutines"/> gives all the subroutines of a file.
/// </summary>
public sealed class FortranConductance : IUserConductance, IBatchRoutine<UserGap, UserConductance>, IDisposable
{
    private readonly FortranRoutines routines;
    private readonly GapconCall gapcon;

    private FortranConductance(FortranRoutines routines, GapconCall gapcon) => (this.routines, this.gapcon) = (routines, gapcon);

    /// <summary>Compiles the file with gfortran and starts it.</summary>
    /// <param name="output">Takes what the routine prints.</param>
    /// <param name="cancellation">Stops the compiler and, later, a routine that hangs.</param>
    /// <exception cref="UserRoutineException">There is no gfortran, or the file does not compile.</exception>
    public static FortranConductance Compile(string path, TextWriter? output = null, CancellationToken cancellation = default)
    {
        var routines = FortranRoutines.Compile(path, output, cancellation: cancellation);
        if (routines.AddTo(new SolveOptions()).UserConductance is GapconCall gapcon)
        {
            return new FortranConductance(routines, gapcon);
        }

        routines.Dispose();
        throw new UserRoutineException($"{path} has no SUBROUTINE GAPCON");
    }

    public UserConductance Evaluate(in UserGap gap) => gapcon.Evaluate(gap);

    void IBatchRoutine<UserGap, UserConductance>.Evaluate(ReadOnlySpan<UserGap> points, Span<UserConductance> results) =>
        gapcon.Evaluate(points, results);

    public void Dispose() => routines.Dispose();
}
