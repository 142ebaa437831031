using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Loading;
using DeckTools.Syntax;

namespace DeckTools.Solver.Routines;

/// <summary>The line of the deck that loads a point, and the type of load that the routine is told.</summary>
internal readonly record struct PointLoad(Load Load, int Type)
{
    public int Meter { get; init; }
}

/// <summary>The points of the lines of one keyword that name the same surface, or none. They are called in one batch.</summary>
internal sealed record LoadedPoints(string Surface, HeatPoint[] Points, PointLoad[] Loads, Vec3[] Positions, RoutineFields Fields)
{
    /// <summary>The data line, or the keyword where there are several.</summary>
    public SourceSpan Span =>
        ReferenceEquals(Loads[0].Load, Loads[^1].Load) ? Loads[0].Load.Origin.Span : Loads[0].Load.Origin.Card.Span;

    public UserLoadPoint At(int index, Analysis analysis)
    {
        (int element, int number, PointWeights at, double measure) = Points[index];
        Vec3 position = RoutineArguments.PositionOf(Positions, at.Nodes, at.Weights);
        return new UserLoadPoint(RoutineArguments.TimeOf(analysis.State.Increment), position, at.Of(analysis.State.Values))
        {
            Element = element < 0 ? 0 : analysis.Mesh.ElementNumber(element),
            Point = element < 0 ? 0 : number,
            LoadType = Loads[index].Type,
            Surface = Surface,
            Node = element < 0 ? analysis.Mesh.NodeNumber(at.Nodes[0]) : 0,
            Area = element < 0 ? measure : 0,
            Fields = Fields.At(at.Nodes, at.Weights),
        };
    }
}

/// <summary>The flux of DFLUX. Neither an amplitude nor the ramp of a step acts on it.</summary>
internal sealed class RoutineFluxes(Analysis analysis, LoadedPoints loaded, IUserFlux routine)
    : RoutineHeat(analysis, loaded.Points, HeatSource.Fluxes), IRoutinePoints<(UserLoadPoint Point, double Magnitude), UserHeat>
{
    private readonly Analysis analysis = analysis;
    private readonly RoutineCaller<(UserLoadPoint Point, double Magnitude), UserHeat> caller =
        new(analysis, routine, call => routine.Evaluate(call.Point, call.Magnitude));

    public (UserLoadPoint Point, double Magnitude) PointAt(int index) =>
        (loaded.At(index, analysis), ((RoutineFlux)loaded.Loads[index].Load).Value);

    public void Take(int index, in (UserLoadPoint Point, double Magnitude) point, in UserHeat result)
    {
        RoutineFailures.RequireFinite(result.Value, "DFLUX", "the flux, FLUX(1)");
        RoutineFailures.RequireFinite(result.ByTemperature, "DFLUX", "the derivative, FLUX(2)");
        Set(index, point.Point.Temperature, result.Value, result.ByTemperature, result.ByTemperature != 0);
    }

    public string Describe(int index, in (UserLoadPoint Point, double Magnitude) point) =>
        Describe(index, point.Point.Temperature);

    protected override void CallRoutine() => caller.Call(this, loaded.Span);

    protected override void Meter(Assembler assembler, int index, double rate) =>
        assembler.Meter(loaded.Loads[index].Meter, rate);
}

/// <summary>
/// The film of FILM: q = h (θ₀ − θ). Amplitudes scale the values that the routine is handed, not those that it gives.
/// </summary>
internal sealed class RoutineFilms(Analysis analysis, LoadedPoints loaded, IUserFilm routine, StepTiming timing)
    : RoutineHeat(analysis, loaded.Points, HeatSource.Films), IRoutinePoints<(UserLoadPoint Point, UserFilm Given), UserFilm>
{
    private readonly Analysis analysis = analysis;
    private readonly RoutineCaller<(UserLoadPoint Point, UserFilm Given), UserFilm> caller =
        new(analysis, routine, call => routine.Evaluate(call.Point, call.Given));

    public (UserLoadPoint Point, UserFilm Given) PointAt(int index)
    {
        var film = (RoutineFilm)loaded.Loads[index].Load;
        double Now(double value, Amplitude? curve) =>
            timing.MagnitudeOf(film.Origin, value, curve, null).At(analysis.State.Increment);
        var given = new UserFilm(Now(film.Coefficient, film.CoefficientAmplitude), Now(film.Sink, film.Origin.Amplitude));
        return (loaded.At(index, analysis), given);
    }

    public void Take(int index, in (UserLoadPoint Point, UserFilm Given) point, in UserFilm result)
    {
        RoutineFailures.RequireFinite(result.Coefficient, "FILM", "the coefficient, H(1)");
        RoutineFailures.RequireFinite(result.ByTemperature, "FILM", "the derivative, H(2)");
        RoutineFailures.RequireFinite(result.Sink, "FILM", "the sink temperature, SINK");
        double drop = result.Sink - point.Point.Temperature;
        double slope = result.ByTemperature * drop - result.Coefficient;
        Set(index, point.Point.Temperature, result.Coefficient * drop, slope, result.ByTemperature != 0);
    }

    public string Describe(int index, in (UserLoadPoint Point, UserFilm Given) point) => Describe(index, point.Point.Temperature);

    protected override void CallRoutine() => caller.Call(this, loaded.Span);

    protected override void Meter(Assembler assembler, int index, double rate) =>
        assembler.Meter(loaded.Loads[index].Meter, rate);
}
