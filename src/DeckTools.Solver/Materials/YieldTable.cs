using System.Runtime.CompilerServices;
using DeckTools.Contact;
using DeckTools.Model;

namespace DeckTools.Solver.Materials;

/// <summary>A yield stress, or a factor on one, with its derivatives by plastic strain, its rate, and temperature.</summary>
internal readonly record struct FlowStress(double Value, double ByStrain = 0, double ByRate = 0, double ByTemperature = 0)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FlowStress operator *(FlowStress a, FlowStress b) => new(
        a.Value * b.Value,
        a.ByStrain * b.Value + a.Value * b.ByStrain,
        a.ByRate * b.Value + a.Value * b.ByRate,
        a.ByTemperature * b.Value + a.Value * b.ByTemperature);
}

/// <summary>
/// A table by plastic strain, temperature, fields and plastic strain rate. It is linear between points, and constant outside
/// them. Between two positive rates it may be linear in their logarithm.
/// </summary>
internal sealed class YieldTable
{
    /// <summary>No element survives this strain, so a curve that is drawn on to it never ends.</summary>
    private const double FarStrain = 1e3;

    private readonly TableFunction function;
    private readonly int fieldCount;

    /// <summary>Above it, the table's last variable goes by the logarithm of the rate.</summary>
    private readonly double linearUpTo;

    private YieldTable(Card card, Entry[] entries, bool isLogarithmic)
    {
        fieldCount = entries.Max(entry => entry.Fields.Length);
        linearUpTo = entries.Select(entry => entry.Rate).Where(rate => isLogarithmic && rate > 0)
            .DefaultIfEmpty(double.PositiveInfinity).Min();
        TableVariable[] variables =
        [
            TableVariable.PlasticStrain, TableVariable.Temperature, .. Enumerable.Repeat(TableVariable.Field, fieldCount),
            TableVariable.PlasticStrainRate,
        ];
        function = TableFunction.Of(new PropertyTable(card, 1, variables, Array.ConvertAll(entries, RowOf)));
    }

    public bool DependsOnTemperature => function.DependsOn(TableVariable.Temperature);

    public bool DependsOnRate => function.DependsOn(TableVariable.PlasticStrainRate);

    public static YieldTable OfCurves(Plasticity plasticity, bool isLogarithmic)
    {
        IEnumerable<Entry> entries =
            from curve in plasticity.Curves
            from row in curve.Table.Rows
            select new Entry(row[0], row[1], curve.Rate, row[2], FieldsOf(row));
        return new YieldTable(plasticity.Card, [.. plasticity.ExtrapolatesLinearly ? Extended(entries) : entries], isLogarithmic);
    }

    public static YieldTable OfRatios(PropertyTable table, bool isLogarithmic) =>
        new(table.Card, [.. table.Rows.Select(row => new Entry(row[0], 0, row[1], row[2], FieldsOf(row)))], isLogarithmic);

    /// <summary>The table times a factor. Null if it depends on more than the strain.</summary>
    public LaneCurve? ByStrainAlone(double scale) => LaneCurve.Of(function, TableVariable.PlasticStrain, scale);

    public FlowStress At(double strain, double rate, double temperature, ReadOnlySpan<double> fields)
    {
        Span<double> at = stackalloc double[fieldCount + 3], slopes = stackalloc double[fieldCount + 3];
        (at[0], at[1], at[^1]) = (strain, temperature, PlaceOf(rate));
        fields[..fieldCount].CopyTo(at[2..]);
        double value = function.Evaluate(at, slopes);
        return new FlowStress(value, slopes[0], rate > linearUpTo ? slopes[^1] * linearUpTo / rate : slopes[^1], slopes[1]);
    }

    private static double[] FieldsOf(TableRow row) => [.. row.Cells.Skip(3).Select(cell => cell.Value)];

    /// <summary>Draws each curve on along its last slope. One that falls ends at a stress of zero.</summary>
    private static IEnumerable<Entry> Extended(IEnumerable<Entry> entries)
    {
        foreach (var curve in entries.GroupBy(entry => (entry.Rate, entry.Temperature, string.Join(' ', entry.Fields))))
        {
            List<Entry> points = [.. curve.DistinctBy(entry => entry.Strain).OrderBy(entry => entry.Strain)];
            if (points is [.., var before, var last])
            {
                double slope = (last.Value - before.Value) / (last.Strain - before.Strain);
                double reach = slope < 0 ? Math.Min(-last.Value / slope, FarStrain) : FarStrain;
                points.Add(last with { Value = Math.Max(last.Value + slope * reach, 0), Strain = last.Strain + reach });
            }

            foreach (Entry point in points)
            {
                yield return point;
            }
        }
    }

    private double PlaceOf(double rate) => rate > linearUpTo ? linearUpTo * (1 + Math.Log(rate / linearUpTo)) : rate;

    private TableRow RowOf(Entry entry)
    {
        double[] values =
        [
            entry.Value, entry.Strain, entry.Temperature, .. entry.Fields, .. new double[fieldCount - entry.Fields.Length],
            PlaceOf(entry.Rate),
        ];
        return new TableRow(default, Array.ConvertAll(values, value => new Cell(value, default)), []);
    }

    private sealed record Entry(double Value, double Strain, double Rate, double Temperature, double[] Fields);
}
