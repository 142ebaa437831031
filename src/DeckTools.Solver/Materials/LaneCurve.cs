using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DeckTools.Contact;
using DeckTools.Model;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Materials;

/// <summary>
/// A table of one variable, looked up at four points at once. It is linear between its knots, and holds its end values. At a knot
/// the slope is the one to the right.
/// </summary>
internal sealed class LaneCurve
{
    /// <summary>One before the first knot, and one from each knot on.</summary>
    private readonly Piece[] pieces;

    private LaneCurve(double[] knots, double[] values)
    {
        pieces = new Piece[knots.Length + 1];
        pieces[0] = new Piece(double.NegativeInfinity, knots[0], knots[0], values[0], 0);
        for (int knot = 0; knot < knots.Length; knot++)
        {
            bool isLast = knot == knots.Length - 1;
            double end = isLast ? double.PositiveInfinity : knots[knot + 1];
            double slope = isLast ? 0 : (values[knot + 1] - values[knot]) / (end - knots[knot]);
            pieces[knot + 1] = new Piece(knots[knot], end, knots[knot], values[knot], slope);
        }
    }

    /// <summary>Null if the table has several values, or depends on any other variable.</summary>
    public static LaneCurve? Of(TableFunction table, TableVariable variable, double scale = 1)
    {
        if (table.ValueCount != 1 || table.Variables.Any(other => other != variable && table.DependsOn(other)))
        {
            return null;
        }

        double ValueAt(double knot) =>
            scale * table.Evaluate([.. table.Variables.Select(_ => knot)], new double[table.Variables.Count]);
        double[] knots = table.Knots(variable) is [_, ..] own ? own : [0];
        return new LaneCurve(knots, Array.ConvertAll(knots, ValueAt));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Lanes Value, Lanes Slope) At(Lanes x)
    {
        // Neighbours mostly lie on one piece.
        ref readonly Piece piece = ref PieceAt(x[0]);
        bool holdsAll = Vector256.GreaterThanOrEqualAll(x, Vector256.Create(piece.Start))
            && Vector256.LessThanAll(x, Vector256.Create(piece.End));
        return holdsAll
            ? (Vector256.Create(piece.Value) + piece.Slope * (x - Vector256.Create(piece.Knot)), Vector256.Create(piece.Slope))
            : OnSeveralPieces(x);
    }

    private (Lanes Value, Lanes Slope) OnSeveralPieces(Lanes x)
    {
        ref readonly Piece a = ref PieceAt(x[0]), b = ref PieceAt(x[1]), c = ref PieceAt(x[2]), d = ref PieceAt(x[3]);
        Lanes slopes = Vector256.Create(a.Slope, b.Slope, c.Slope, d.Slope);
        Lanes knots = Vector256.Create(a.Knot, b.Knot, c.Knot, d.Knot);
        return (Vector256.Create(a.Value, b.Value, c.Value, d.Value) + slopes * (x - knots), slopes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref readonly Piece PieceAt(double x)
    {
        int left = 0;
        for (int count = pieces.Length; count > 1; count -= count / 2)
        {
            left += pieces[left + count / 2].Start <= x ? count / 2 : 0;
        }

        return ref pieces[left];
    }

    /// <param name="Value">That at the knot.</param>
    private readonly record struct Piece(double Start, double End, double Knot, double Value, double Slope);
}
