using DeckTools.Model;

namespace DeckTools.Contact;

/// <summary>
/// A property table as a function of its variables. It is linear between points and between curves, and holds its end values
/// outside them. Each curve may have points of its own. Clearance is the exception: past a curve's last point the value is zero.
/// </summary>
public sealed class TableFunction
{
    private const int MaxVariablesOnStack = 64;

    private readonly TableBranch root;
    private readonly TableVariable[] variables;

    /// <summary>Most properties are such a curve, and are looked up at every integration point.</summary>
    private readonly PlainCurve? byTemperatureAlone;

    private TableFunction(PropertyTable table)
    {
        variables = [.. table.Variables];
        ValueCount = table.ValueCount;
        root = TableBranch.Of(table);
        byTemperatureAlone = root.IsCurve && variables[root.Variable] == TableVariable.Temperature ? new PlainCurve(root) : null;
    }

    public int ValueCount { get; }

    public IReadOnlyList<TableVariable> Variables => variables;

    public bool IsConstant => root.IsLeaf;

    /// <summary>A table with no rows is zero.</summary>
    public static TableFunction Of(PropertyTable table) => new(table);

    /// <summary>Whether the table has more than one value of that variable.</summary>
    public bool DependsOn(TableVariable variable) => Forks(variable).Any(fork => fork.Knots.Length > 1);

    /// <summary>Every value of the variable at which the function may have a kink, ascending.</summary>
    public double[] Knots(TableVariable variable) => [.. Forks(variable).SelectMany(fork => fork.Knots).Distinct().Order()];

    /// <param name="at">A value for each of <see cref="Variables"/>.</param>
    /// <param name="slopes">Receives the derivative by each. At a kink it is the one to the right.</param>
    /// <param name="column">Which of a row's values to give.</param>
    public double Evaluate(ReadOnlySpan<double> at, Span<double> slopes, int column = 0)
    {
        slopes.Clear();
        return root.Evaluate(at, slopes, 1, column);
    }

    /// <summary>The value and its derivative by temperature. Fields that are not given are zero.</summary>
    public (double Value, double Slope) AtTemperature(double temperature, ReadOnlySpan<double> fields = default, int column = 0)
    {
        if (byTemperatureAlone is not null)
        {
            return byTemperatureAlone.At(temperature, column);
        }

        return IsConstant ? (root.Values[column], 0) : AtTemperatureAndFields(temperature, fields, column);
    }

    /// <summary>The least and the greatest first value of the curves, at one value of the first variable.</summary>
    public (double Least, double Greatest) RangeAt(double first)
    {
        double[] values = [.. root.Curves().Select(curve => curve.Evaluate([first], [0], 1, 0))];
        return (values.Min(), values.Max());
    }

    internal Conductance At(in GapState state, int column = 0)
    {
        int count = variables.Length;
        Span<double> buffer = count <= MaxVariablesOnStack ? stackalloc double[2 * count] : new double[2 * count];
        Span<double> at = buffer[..count], slopes = buffer[count..];
        int field = 0;
        for (int i = 0; i < count; i++)
        {
            at[i] = variables[i] switch
            {
                TableVariable.Clearance => state.Clearance,
                TableVariable.Pressure => state.Pressure,
                TableVariable.Temperature => state.Temperature,
                TableVariable.MassFlow => state.MassFlow,
                TableVariable.Field when field < state.Fields.Length => state.Fields[field++],
                _ => 0,
            };
        }

        double value = Evaluate(at, slopes, column);
        return new Conductance(
            value, SlopeBy(TableVariable.Clearance, slopes), SlopeBy(TableVariable.Pressure, slopes),
            SlopeBy(TableVariable.Temperature, slopes));
    }

    /// <summary>The clearance past which every curve is zero.</summary>
    internal double Reach() => Forks(TableVariable.Clearance).Select(curve => curve.Reach()).DefaultIfEmpty().Max();

    /// <summary>The least and the greatest of the first values.</summary>
    internal (double Least, double Greatest) Range()
    {
        double[] values = [.. root.Descendants().Where(branch => branch.IsLeaf).Select(leaf => leaf.Values[0])];
        return (values.Min(), values.Max());
    }

    private (double Value, double Slope) AtTemperatureAndFields(double temperature, ReadOnlySpan<double> fields, int column)
    {
        Conductance result = At(new GapState { Temperature = temperature, Fields = fields }, column);
        return (result.Value, result.ByTemperature);
    }

    private double SlopeBy(TableVariable variable, ReadOnlySpan<double> slopes)
    {
        for (int i = 0; i < variables.Length; i++)
        {
            if (variables[i] == variable)
            {
                return slopes[i];
            }
        }

        return 0;
    }

    private IEnumerable<TableBranch> Forks(TableVariable variable) =>
        root.Descendants().Where(branch => !branch.IsLeaf && variables[branch.Variable] == variable);
}
