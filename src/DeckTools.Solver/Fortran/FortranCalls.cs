using DeckTools.Geometry;

namespace DeckTools.Solver.Fortran;

internal sealed class GapconCall(FortranProcess process)
    : FortranCall<UserGap, UserConductance>(process, Subroutine.Gapcon), IUserConductance
{
    public UserConductance Evaluate(in UserGap gap) => EvaluateOne(gap);

    protected override BatchShape ShapeOf(in UserGap point) =>
        new(5, [point.Interaction, point.Secondary.Surface, point.Main.Surface], point.Secondary.Fields.Length);

    protected override void Write(in UserGap point)
    {
        (UserGapSide secondary, UserGapSide main) = (point.Secondary, point.Main);
        Add(new UserTime(point.Step, point.Increment, point.StepTime, point.TotalTime, 0));
        Add(point.Element, point.Node, point.Clearance, point.Pressure);
        Add(secondary.MassFlow, main.MassFlow, secondary.Temperature, main.Temperature);
        Add(point.Position);
        AddPairs(secondary.Fields, main.Fields);
    }

    protected override UserConductance Read(in UserGap point, ReadOnlySpan<double> answer) =>
        new(answer[0], answer[1], answer[2], answer[3], answer[4]);
}

internal sealed class DfluxCall(FortranProcess process)
    : FortranCall<(UserLoadPoint Point, double Magnitude), UserHeat>(process, Subroutine.Dflux), IUserFlux
{
    public UserHeat Evaluate(in UserLoadPoint point, double magnitude) => EvaluateOne((point, magnitude));

    protected override BatchShape ShapeOf(in (UserLoadPoint Point, double Magnitude) point) => new(2, [point.Point.Surface]);

    protected override void Write(in (UserLoadPoint Point, double Magnitude) point)
    {
        Add(point.Point);
        Add(point.Magnitude);
    }

    protected override UserHeat Read(in (UserLoadPoint Point, double Magnitude) point, ReadOnlySpan<double> answer) =>
        new(answer[0], answer[1]);
}

internal sealed class FilmCall(FortranProcess process)
    : FortranCall<(UserLoadPoint Point, UserFilm Given), UserFilm>(process, Subroutine.Film), IUserFilm
{
    public UserFilm Evaluate(in UserLoadPoint point, in UserFilm given) => EvaluateOne((point, given));

    protected override BatchShape ShapeOf(in (UserLoadPoint Point, UserFilm Given) point) =>
        new(3, [point.Point.Surface], point.Point.Fields.Length);

    protected override void Write(in (UserLoadPoint Point, UserFilm Given) point)
    {
        Add(point.Point);
        Add(point.Given.Coefficient, point.Given.Sink, point.Point.Node, point.Point.Area);
        Add(point.Point.Fields.Span);
    }

    protected override UserFilm Read(in (UserLoadPoint Point, UserFilm Given) point, ReadOnlySpan<double> answer) =>
        new(answer[0], Sink: answer[2], ByTemperature: answer[1]);
}

internal sealed class HetvalCall(FortranProcess process)
    : FortranCall<UserMaterialPoint, UserHeat>(process, Subroutine.Hetval), IUserHeatGeneration
{
    private const int Answers = 2;

    public UserHeat Evaluate(in UserMaterialPoint point) => EvaluateOne(point);

    protected override BatchShape ShapeOf(in UserMaterialPoint point) =>
        new(Answers, [point.Material], point.Fields.Length, point.State.Length);

    protected override void Write(in UserMaterialPoint point)
    {
        Add(point.Time);
        Add(point.Temperature, point.TemperatureChange);
        Add(point.State.Span);
        Add(point.Fields.Span);
        Add(point.FieldChanges.Span);
    }

    protected override UserHeat Read(in UserMaterialPoint point, ReadOnlySpan<double> answer)
    {
        answer[Answers..].CopyTo(point.State.Span);
        return new UserHeat(answer[0], answer[1]);
    }
}

internal sealed class UinterCall(FortranProcess process)
    : FortranCall<UserContactPoint, UserContactResponse>(process, Subroutine.Uinter), IUserInteraction
{
    /// <summary>Where each argument starts in an answer.</summary>
    private const int Stress = 0, Ddsddr = 3, Ddsddt = 12, Flux = 18, Ddfddr = 20, Ddfddt = 26, Sed = 30, Sfd = 31, Pnewdt = 32;

    /// <inheritdoc cref="Stress"/>
    private const int Lopenclose = 33, Lstate = 34, Lsdi = 35, Answers = 36;

    /// <summary>The value of a flag that the routine has never set.</summary>
    private const int Unset = -1;

    public UserContactResponse Evaluate(in UserContactPoint point) => EvaluateOne(point);

    protected override BatchShape ShapeOf(in UserContactPoint point) => new(
        Answers,
        [point.Interaction, point.Secondary.Surface, point.Main.Surface],
        point.Secondary.Fields.Length,
        point.State.Length,
        point.Properties.Length,
        point.Directions);

    protected override void Write(in UserContactPoint point)
    {
        (UserContactSide secondary, UserContactSide main, UserContactResponse before) =
            (point.Secondary, point.Main, point.Before);
        Add(point.Time);
        Add(before.Pressure.Value, before.FirstShear.Value, before.SecondShear.Value, before.IntoSecondary.Value,
            before.IntoMain.Value);
        Add(before.ElasticEnergy, before.IsClosed is { } isClosed ? (isClosed ? 1 : 0) : Unset, before.Status ?? Unset);
        Add(point.Motion);
        Add(point.MotionChange);
        Add(secondary.Temperature, main.Temperature, secondary.TemperatureChange, main.TemperatureChange);
        Add(point.Position);
        Add(point.Normal);
        Add(point.FirstTangent);
        Add(point.SecondTangent);
        Add(point.Area, point.FacetSize, point.Node, point.Iteration);
        AddPairs(secondary.Fields, main.Fields);
        AddPairs(secondary.FieldChanges, main.FieldChanges);
        Add(point.Properties.Span);
        Add(point.State.Span);
    }

    protected override UserContactResponse Read(in UserContactPoint point, ReadOnlySpan<double> answer)
    {
        answer[Answers..].CopyTo(point.State.Span);
        int directions = point.Directions;
        return new UserContactResponse
        {
            Pressure = StressOf(answer, 0, directions),
            FirstShear = StressOf(answer, 1, directions),
            SecondShear = directions == 3 ? StressOf(answer, 2, directions) : default,
            IntoSecondary = FluxOf(answer, 0, directions),
            IntoMain = FluxOf(answer, 1, directions),
            ElasticEnergy = answer[Sed],
            FrictionalDissipation = answer[Sfd],
            IncrementRatio = answer[Pnewdt] < 1 ? answer[Pnewdt] : null,
            IsClosed = answer[Lopenclose] < 0 ? null : answer[Lopenclose] > 0,
            Status = answer[Lstate] == Unset ? null : (int)answer[Lstate],
            NeedsIteration = answer[Lsdi] == 1,
        };
    }

    private static UserContactValue StressOf(ReadOnlySpan<double> answer, int row, int directions) => new(
        answer[Stress + row],
        RowOf(answer[(Ddsddr + row)..], directions, directions),
        answer[Ddsddt + row],
        answer[Ddsddt + directions + row]);

    /// <summary>DDFDDT holds the negatives of the derivatives.</summary>
    private static UserContactValue FluxOf(ReadOnlySpan<double> answer, int row, int directions) =>
        new(answer[Flux + row], RowOf(answer[(Ddfddr + row)..], 2, directions), -answer[Ddfddt + row], -answer[Ddfddt + 2 + row]);

    private static Vec3 RowOf(ReadOnlySpan<double> matrix, int rows, int columns) =>
        new(matrix[0], matrix[rows], columns == 3 ? matrix[2 * rows] : 0);
}

internal sealed class UexternaldbCall(FortranProcess process)
    : FortranCall<(UserEvent What, UserTime Time), bool>(process, Subroutine.Uexternaldb), IUserEvents
{
    public void Notify(UserEvent what, in UserTime time) => EvaluateOne((what, time));

    protected override BatchShape ShapeOf(in (UserEvent What, UserTime Time) point) => new(0, []);

    protected override void Write(in (UserEvent What, UserTime Time) point)
    {
        Add(point.Time);
        Add((int)point.What);
    }

    protected override bool Read(in (UserEvent What, UserTime Time) point, ReadOnlySpan<double> answer) => true;
}
