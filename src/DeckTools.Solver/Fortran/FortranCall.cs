using System.Runtime.InteropServices;
using System.Text;
using DeckTools.Geometry;
using DeckTools.Solver.Routines;

namespace DeckTools.Solver.Fortran;

/// <summary>The routines that the host calls, by their numbers in driver.f90.</summary>
internal enum Subroutine
{
    Gapcon,
    Uinter,
    Dflux,
    Film,
    Hetval,
    Uexternaldb,
}

/// <summary>What the points of a batch share.</summary>
/// <param name="Answers">The numbers that each point gives back, before its state variables.</param>
internal readonly record struct BatchShape(
    int Answers, string[] Names, int Fields = 0, int States = 0, int Properties = 0, int Directions = 0);

/// <summary>
/// Packs points for one subroutine of the host, and unpacks its answers. The order of the values is that of driver.f90.
/// </summary>
internal abstract class FortranCall<TPoint, TResult>(FortranProcess process, Subroutine subroutine)
    : IBatchRoutine<TPoint, TResult>
{
    private const int NameLength = 80;
    private const int NameCount = 3;
    private const int CountBytes = 8 * sizeof(int);

    private readonly string name = subroutine.ToString().ToUpperInvariant();
    private readonly List<double> request = [];
    private double[] reply = [];

    public void Evaluate(ReadOnlySpan<TPoint> points, Span<TResult> results)
    {
        request.Clear();
        foreach (ref readonly TPoint point in points)
        {
            Write(point);
        }

        BatchShape shape = ShapeOf(points[0]);
        int width = shape.Answers + shape.States;
        int answers = width * points.Length;
        reply = reply.Length > answers ? reply : new double[answers + 1];
        process.Exchange(
            name, HeaderOf(shape, points.Length, answers), CollectionsMarshal.AsSpan(request), reply.AsSpan(0, answers + 1));
        for (int i = 0; i < points.Length; i++)
        {
            results[i] = Read(points[i], reply.AsSpan(i * width, width));
        }
    }

    protected TResult EvaluateOne(TPoint point)
    {
        var results = new TResult[1];
        Evaluate([point], results);
        return results[0];
    }

    protected abstract BatchShape ShapeOf(in TPoint point);

    protected abstract void Write(in TPoint point);

    protected abstract TResult Read(in TPoint point, ReadOnlySpan<double> answer);

    protected void Add(params ReadOnlySpan<double> values) => request.AddRange(values);

    protected void Add(Vec3 vector) => Add(vector.X, vector.Y, vector.Z);

    protected void Add(in UserTime time) => Add(time.Step, time.Increment, time.StepTime, time.TotalTime, time.Length);

    protected void Add(in UserLoadPoint point)
    {
        Add(point.Time);
        Add(point.Element, point.Point, point.LoadType, point.Temperature);
        Add(point.Position);
    }

    /// <summary>An array of two rows, such as PREDEF(2, NPRED).</summary>
    protected void AddPairs(ReadOnlyMemory<double> secondary, ReadOnlyMemory<double> main)
    {
        for (int i = 0; i < secondary.Length; i++)
        {
            Add(secondary.Span[i], main.Span[i]);
        }
    }

    private byte[] HeaderOf(in BatchShape shape, int points, int answers)
    {
        byte[] header = new byte[CountBytes + NameCount * NameLength];
        ReadOnlySpan<int> counts =
            [(int)subroutine, points, request.Count, answers, shape.Fields, shape.States, shape.Properties, shape.Directions];
        MemoryMarshal.AsBytes(counts).CopyTo(header);
        header.AsSpan(CountBytes).Fill((byte)' ');
        foreach ((int index, string given) in shape.Names.Index())
        {
            Encoding.Latin1.GetBytes(
                given.AsSpan(0, Math.Min(given.Length, NameLength)), header.AsSpan(CountBytes + index * NameLength));
        }

        return header;
    }
}
