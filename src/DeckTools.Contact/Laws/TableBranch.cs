using DeckTools.Model;

namespace DeckTools.Contact;

/// <summary>A table as a tree: a fork for each variable that varies, the last one outermost, and a leaf for each row.</summary>
internal sealed class TableBranch
{
    /// <summary>A gap that equals a curve's last clearance is measured with rounding, and must not fall off the end.</summary>
    public const double EndTolerance = 1e-6;

    private TableBranch[] children = [];
    private bool endsInZero;

    public int Variable { get; private init; }

    public double[] Knots { get; private init; } = [];

    public double[] Values { get; private init; } = [];

    public bool IsLeaf => children.Length == 0;

    /// <summary>Whether it forks once, straight into leaves.</summary>
    public bool IsCurve => !IsLeaf && Array.TrueForAll(children, child => child.IsLeaf);

    public static TableBranch Of(PropertyTable table) => table.Rows.Count == 0
        ? new TableBranch { Values = new double[Math.Max(1, table.ValueCount)] }
        : Of(table, table.Rows, table.Variables.Count - 1);

    /// <summary>The value, while <paramref name="share"/> times each derivative is added to the slopes.</summary>
    public double Evaluate(ReadOnlySpan<double> at, Span<double> slopes, double share, int column)
    {
        if (IsLeaf)
        {
            return Values[column];
        }

        double x = at[Variable];
        if (x >= Knots[^1])
        {
            bool isPastTheEnd = endsInZero && x > Knots[^1] * (1 + EndTolerance);
            return isPastTheEnd ? 0 : children[^1].Evaluate(at, slopes, share, column);
        }

        if (x < Knots[0] || double.IsNaN(x))
        {
            return children[0].Evaluate(at, slopes, share, column);
        }

        int found = Knots.AsSpan().BinarySearch(x);
        int left = found >= 0 ? found : ~found - 1;
        double width = Knots[left + 1] - Knots[left];
        double along = (x - Knots[left]) / width;
        double low = children[left].Evaluate(at, slopes, share * (1 - along), column);
        double high = children[left + 1].Evaluate(at, slopes, share * along, column);
        slopes[Variable] += share * (high - low) / width;
        return low + along * (high - low);
    }

    /// <summary>For a curve of leaves, the point past which it is zero.</summary>
    public double Reach()
    {
        int lastNonZero = Array.FindLastIndex(children, point => !point.IsLeaf || point.Values[0] != 0);
        return lastNonZero < 0 ? 0 : Math.Max(0, Knots[Math.Min(lastNonZero + 1, Knots.Length - 1)]);
    }

    /// <summary>The branches that depend on no more than the first variable.</summary>
    public IEnumerable<TableBranch> Curves() => Variable == 0 ? [this] : children.SelectMany(child => child.Curves());

    public IEnumerable<TableBranch> Descendants() => children.SelectMany(child => child.Descendants()).Prepend(this);

    private static TableBranch Of(PropertyTable table, IReadOnlyList<TableRow> rows, int variable)
    {
        for (; variable >= 0; variable--)
        {
            int column = table.ValueCount + variable;
            bool isClearance = table.Variables[variable] == TableVariable.Clearance;
            if (isClearance || rows.Any(row => row[column] != rows[0][column]))
            {
                List<IGrouping<double, TableRow>> groups = [.. rows.GroupBy(row => row[column]).OrderBy(group => group.Key)];
                return new TableBranch
                {
                    Variable = variable,
                    Knots = [.. groups.Select(group => group.Key)],
                    children = [.. groups.Select(group => Of(table, [.. group], variable - 1))],
                    endsInZero = isClearance,
                };
            }
        }

        return new TableBranch { Values = [.. rows[^1].Cells.Take(table.ValueCount).Select(cell => cell.Value)] };
    }
}
