using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DeckTools.Solver.Linear.Direct;

/// <summary>The dense update that is nearly all of a factorisation's work.</summary>
internal static class BlockProduct
{
    /// <summary>Subtracts from the target what the source's first columns contribute to it.</summary>
    /// <param name="shared">The source's rows that are columns of the target. They and all rows after them take part.</param>
    /// <param name="depth">How many of the source's columns take part.</param>
    public static void Subtract(Panel source, Range shared, int depth, Panel target)
    {
        (int firstRow, int columnCount) = shared.GetOffsetAndLength(source.Rows.Length);
        int[] places = ArrayPool<int>.Shared.Rent(source.Rows.Length - firstRow);
        double[] packed = ArrayPool<double>.Shared.Rent(Panel.MaxWidth * Panel.MaxWidth);
        FindPlaces(source.Rows.AsSpan(firstRow), target.Rows, places);

        var update = new Update(source, firstRow, columnCount, depth, places, packed);
        update.Apply(source.Lower, source.Upper, target.Lower, target.Width);
        if (!source.IsSymmetric)
        {
            update.Apply(source.Upper, source.Lower, target.Upper, target.Width);
        }

        ArrayPool<int>.Shared.Return(places);
        ArrayPool<double>.Shared.Return(packed);
    }

    private static void FindPlaces(ReadOnlySpan<int> rows, ReadOnlySpan<int> targetRows, Span<int> places)
    {
        int place = 0;
        for (int i = 0; i < rows.Length; i++, place++)
        {
            if (targetRows[place] != rows[i])
            {
                place += targetRows[place..].IndexOf(rows[i]);
            }

            places[i] = place;
        }
    }

    /// <param name="Places">Where each of the source's rows, from the first that takes part, lies in the target.</param>
    private readonly record struct Update(Panel Source, int FirstRow, int ColumnCount, int Depth, int[] Places, double[] Packed)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Apply(double[] factor, double[] opposite, double[] target, int targetWidth)
        {
            int tileCount = (ColumnCount + DenseTile.Columns - 1) / DenseTile.Columns, rowCount = Source.Rows.Length - FirstRow;
            Pack(opposite, tileCount);
            ReadOnlySpan<Vector<double>> tiles = MemoryMarshal.Cast<double, Vector<double>>(Packed);
            Span<double> products = stackalloc double[DenseTile.Rows * Panel.MaxWidth];
            Span<Vector<double>> productVectors = MemoryMarshal.Cast<double, Vector<double>>(products);
            int stride = Panel.MaxWidth / Vector<double>.Count;
            for (int group = 0; group < rowCount; group += DenseTile.Rows)
            {
                ReadOnlySpan<double> rows = factor.AsSpan((FirstRow + group) * Source.Width, DenseTile.Rows * Source.Width);
                for (int tile = 0; tile < tileCount; tile++)
                {
                    DenseTile.Multiply(rows, tiles.Slice(2 * tile * Depth, 2 * Depth), productVectors[(2 * tile)..], stride);
                }

                for (int row = 0; row < Math.Min(DenseTile.Rows, rowCount - group); row++)
                {
                    Span<double> targetRow = target.AsSpan(Places[group + row] * targetWidth, targetWidth);
                    Scatter(products.Slice(row * Panel.MaxWidth, ColumnCount), targetRow);
                }
            }
        }

        /// <summary>Lays the shared rows, times the pivots, side by side, for the kernel to read in sequence.</summary>
        private void Pack(double[] opposite, int tileCount)
        {
            int lanes = Vector<double>.Count;
            ReadOnlySpan<double> pivots = Source.Pivots.AsSpan(0, Depth);
            Span<double> packed = Packed.AsSpan(0, tileCount * DenseTile.Columns * Depth);
            packed[^(DenseTile.Columns * Depth)..].Clear();
            for (int column = 0; column < ColumnCount; column++)
            {
                ReadOnlySpan<double> row = opposite.AsSpan((FirstRow + column) * Source.Width, Depth);
                int start = DenseTile.PackedPlace(0, column, Depth);
                for (int k = 0; k < row.Length; k++)
                {
                    packed[start + k * lanes] = row[k] * pivots[k];
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Scatter(ReadOnlySpan<double> products, Span<double> targetRow)
        {
            ReadOnlySpan<int> columns = Places.AsSpan(0, products.Length);
            if (columns[^1] - columns[0] == columns.Length - 1)
            {
                Vectors.AddScaled(targetRow.Slice(columns[0], columns.Length), -1, products);
                return;
            }

            for (int column = 0; column < columns.Length; column++)
            {
                targetRow[columns[column]] -= products[column];
            }
        }
    }
}
