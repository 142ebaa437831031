using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Elements;

/// <summary>The thermal or electrical conductivity of a block, in global directions.</summary>
internal sealed class ConductivityLaw(CellBlock block, PropertyTable table)
{
    private readonly TableFunction function = TableFunction.Of(table);
    private readonly MaterialAxes axes = new(block);
    private readonly double[] fields = new double[table.FieldCount];
    private readonly double[] values = new double[table.ValueCount];
    private readonly double[] slopes = new double[table.ValueCount];
    private bool isLookedUp;

    public bool DependsOnTemperature => function.DependsOn(TableVariable.Temperature);

    public bool IsIsotropic => values.Length == 1;

    /// <summary>At the cell's current point, with the derivative by temperature.</summary>
    public (SymmetricTensor Value, SymmetricTensor Slope) At(ScalarCell cell, double temperature)
    {
        if (!isLookedUp || !function.IsConstant)
        {
            cell.FieldsAt(fields);
            for (int column = 0; column < values.Length; column++)
            {
                (values[column], slopes[column]) = function.AtTemperature(temperature, fields, column);
            }

            isLookedUp = true;
        }

        (SymmetricTensor value, SymmetricTensor slope) = (SymmetricTensor.Of(values), SymmetricTensor.Of(slopes));
        if (IsIsotropic)
        {
            return (value, slope);
        }

        var (first, second, third) = cell.Turned is { } turned ? axes.At(turned) : axes.At(cell.Geometry);
        return (value.FromAxes(first, second, third), slope.FromAxes(first, second, third));
    }
}
