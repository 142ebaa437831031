using DeckTools.Solver.Fortran;

namespace DeckTools.Solver;

/// <summary>
/// The subroutines of one Fortran file: any of GAPCON, UINTER, DFLUX, FILM, HETVAL and UEXTERNALDB. They share a process of their
/// own, and so their COMMON blocks. It serves one solve at a time.
/// </summary>
public sealed class FortranRoutines : IDisposable
{
    private readonly FortranProgram program;
    private readonly string jobName;
    private readonly CancellationToken cancellation;
    private readonly FortranProcess process;

    private FortranRoutines(FortranProgram program, string jobName, TextWriter? output, CancellationToken cancellation)
    {
        (this.program, this.jobName, this.cancellation) = (program, jobName, cancellation);
        process = new FortranProcess(program, jobName, output ?? TextWriter.Null, cancellation);
    }

    /// <summary>The folder of the program, for the instance that has compiled it.</summary>
    private string? OwnedFolder { get; init; }

    /// <summary>Compiles the file with gfortran and starts it.</summary>
    /// <param name="output">Takes what the routines print.</param>
    /// <param name="jobName">What GETJOBNAME gives.</param>
    /// <param name="cancellation">Stops the compiler and, later, a routine that hangs.</param>
    /// <exception cref="UserRoutineException">There is no gfortran, or the file does not compile.</exception>
    public static FortranRoutines Compile(
        string path, TextWriter? output = null, string jobName = "Job-1", CancellationToken cancellation = default)
    {
        string folder = Directory.CreateTempSubdirectory("decktools-").FullName;
        try
        {
            FortranProgram program = new FortranCompiler(path, folder, cancellation).Build();
            return new FortranRoutines(program, jobName, output, cancellation) { OwnedFolder = folder };
        }
        catch
        {
            Directory.Delete(folder, recursive: true);
            throw;
        }
    }

    /// <summary>
    /// Starts the same program again, with its saved variables as they are at first. Any thread may call this. The new instance
    /// must be disposed of before this one.
    /// </summary>
    public FortranRoutines StartAnother(TextWriter? output = null) => new(program, jobName, output, cancellation);

    /// <summary>The options, with each routine that the file holds.</summary>
    public SolveOptions AddTo(SolveOptions options) => options with
    {
        UserFile = program.Source,
        UserConductance = Has(Subroutine.Gapcon) ? new GapconCall(process) : options.UserConductance,
        UserInteraction = Has(Subroutine.Uinter) ? new UinterCall(process) : options.UserInteraction,
        UserFlux = Has(Subroutine.Dflux) ? new DfluxCall(process) : options.UserFlux,
        UserFilm = Has(Subroutine.Film) ? new FilmCall(process) : options.UserFilm,
        UserHeatGeneration = Has(Subroutine.Hetval) ? new HetvalCall(process) : options.UserHeatGeneration,
        UserEvents = Has(Subroutine.Uexternaldb) ? new UexternaldbCall(process) : options.UserEvents,
    };

    public void Dispose()
    {
        process.Dispose();
        if (OwnedFolder is not null)
        {
            Directory.Delete(OwnedFolder, recursive: true);
        }
    }

    private bool Has(Subroutine subroutine) => program.Defined.Contains(subroutine.ToString().ToUpperInvariant());
}
