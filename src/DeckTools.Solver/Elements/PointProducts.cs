using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DeckTools.Solver.Linear;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Elements;

/// <summary>
/// An element's matrix as one dense product, Kᵢⱼ = Σ aᵢ bⱼ over some terms at each of its points. The b of a solid are its shape
/// functions and their parametric slopes, so they are set once for a whole block. It is a buffer.
/// </summary>
internal sealed class PointProducts
{
    private readonly int count;
    private readonly int terms;
    private readonly int width;
    private readonly Lanes[] rows;
    private readonly double[] packedColumns;
    private readonly double[] products;

    /// <param name="count">The degrees of freedom.</param>
    /// <param name="terms">The terms of all the groups of points together.</param>
    public PointProducts(int count, int terms)
    {
        (this.count, this.terms, width) = (count, terms, RoundUp(count, DenseTile.Columns));
        rows = new Lanes[RoundUp(count, DenseTile.Rows) * terms];
        (packedColumns, products) = (new double[width * Depth], new double[DenseTile.Rows * width]);
    }

    private int Depth => terms * PointLanes.Width;

    /// <summary>The a of a row, by term.</summary>
    public Span<Lanes> Row(int row) => rows.AsSpan(row * terms, terms);

    /// <summary>Sets the b of a column.</summary>
    public void SetColumn(int column, int term, Lanes factors)
    {
        for (int lane = 0; lane < PointLanes.Width; lane++)
        {
            packedColumns[DenseTile.PackedPlace(term * PointLanes.Width + lane, column, Depth)] = factors[lane];
        }
    }

    /// <param name="matrix">Row after row.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Span<double> matrix)
    {
        ReadOnlySpan<Vector<double>> columns = MemoryMarshal.Cast<double, Vector<double>>(packedColumns);
        Span<Vector<double>> tiles = MemoryMarshal.Cast<double, Vector<double>>(products.AsSpan());
        int stride = width / Vector<double>.Count;
        for (int first = 0; first < count; first += DenseTile.Rows)
        {
            ReadOnlySpan<double> band = MemoryMarshal.Cast<Lanes, double>(rows.AsSpan(first * terms, DenseTile.Rows * terms));
            for (int vector = 0; vector < stride; vector += 2)
            {
                DenseTile.Multiply(band, columns.Slice(vector * Depth, 2 * Depth), tiles[vector..], stride);
            }

            for (int row = first; row < Math.Min(first + DenseTile.Rows, count); row++)
            {
                Vectors.AddScaled(matrix.Slice(row * count, count), 1, products.AsSpan((row - first) * width, count));
            }
        }
    }

    private static int RoundUp(int value, int multiple) => (value + multiple - 1) / multiple * multiple;
}
