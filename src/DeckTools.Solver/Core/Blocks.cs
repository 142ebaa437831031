using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Core;

/// <summary>Small dense matrices, stored row after row.</summary>
internal static class Blocks
{
    /// <summary>Adds a factor times the product of a column and a row.</summary>
    public static void AddOuter(Span<double> block, ReadOnlySpan<double> column, ReadOnlySpan<double> row, double factor)
    {
        for (int i = 0; i < column.Length; i++)
        {
            for (int j = 0; j < row.Length; j++)
            {
                block[i * row.Length + j] += factor * (column[i] * row[j]);
            }
        }
    }

    /// <summary>Gauss-Jordan elimination. The square part on the left is semidefinite, so no rows are exchanged.</summary>
    /// <returns>The first row whose pivot vanishes, or -1.</returns>
    public static int Reduce(double[][] rows)
    {
        const double Cancelled = 1e-13;
        Span<double> diagonal = stackalloc double[rows.Length];
        for (int row = 0; row < rows.Length; row++)
        {
            diagonal[row] = rows[row][row];
        }

        for (int pivot = 0; pivot < rows.Length; pivot++)
        {
            if (!(rows[pivot][pivot] > Cancelled * diagonal[pivot]))
            {
                return pivot;
            }

            Vectors.Scale(rows[pivot], 1 / rows[pivot][pivot]);
            for (int row = 0; row < rows.Length; row++)
            {
                Vectors.AddScaled(rows[row], row == pivot ? 0 : -rows[row][pivot], rows[pivot]);
            }
        }

        return -1;
    }
}
