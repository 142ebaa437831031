namespace DeckTools.Contact;

/// <summary>A table of one variable that holds its end values, laid out for a quick look-up.</summary>
internal sealed class PlainCurve
{
    private readonly double[] knots;

    /// <summary>For each column of the table, the value at each knot and the slope to the right of it.</summary>
    private readonly (double Value, double Slope)[][] pieces;

    public PlainCurve(TableBranch curve)
    {
        knots = curve.Knots;
        double[][] rows = [.. curve.Descendants().Where(branch => branch.IsLeaf).Select(leaf => leaf.Values)];
        (double, double) Piece(int knot, int column) => (
            rows[knot][column],
            knot == knots.Length - 1 ? 0 : (rows[knot + 1][column] - rows[knot][column]) / (knots[knot + 1] - knots[knot]));
        pieces = [.. rows[0].Select((_, column) => knots.Select((_, knot) => Piece(knot, column)).ToArray())];
    }

    public (double Value, double Slope) At(double x, int column)
    {
        if (!(x >= knots[0]))
        {
            return (pieces[column][0].Value, 0);
        }

        int left = 0;
        for (int count = knots.Length; count > 1; count -= count / 2)
        {
            left += knots[left + count / 2] <= x ? count / 2 : 0;
        }

        (double value, double slope) = pieces[column][left];
        return (slope == 0 ? value : value + slope * (x - knots[left]), slope);
    }
}
