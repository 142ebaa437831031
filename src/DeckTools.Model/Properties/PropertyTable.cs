using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>A number and its place. A blank field has an empty span, and its default as the value.</summary>
public readonly record struct Cell(double Value, SourceSpan Span)
{
    public bool IsBlank => Span.IsEmpty;
}

/// <summary>One row of a table, which may take several lines.</summary>
/// <param name="Span">The row's first line.</param>
/// <param name="Cells">One for each column of the table.</param>
/// <param name="Surplus">Values past the last column.</param>
public sealed record TableRow(SourceSpan Span, IReadOnlyList<Cell> Cells, IReadOnlyList<Cell> Surplus)
{
    public double this[int column] => Cells[column].Value;
}

public enum TableVariable
{
    Clearance,
    Pressure,
    Temperature,
    MassFlow,
    SlipRate,

    /// <summary>Field variables come last in a row, from the first upward.</summary>
    Field,
    PlasticStrain,
    PlasticStrainRate,
}

/// <summary>Rows as written, in the deck's order. Each holds the values, then one cell for each variable.</summary>
public sealed record PropertyTable(
    Card Card,
    int ValueCount,
    IReadOnlyList<TableVariable> Variables,
    IReadOnlyList<TableRow> Rows)
{
    /// <summary>False if a value is unreadable or unknown, or the rows are in a missing file. Rules then stay quiet.</summary>
    public bool IsReadable { get; init; } = true;

    /// <summary>DEPENDENCIES.</summary>
    public int FieldCount => Variables.Count(variable => variable == TableVariable.Field);

    /// <summary>The first column of that variable, or -1.</summary>
    public int ColumnOf(TableVariable variable)
    {
        int index = Variables.ToList().IndexOf(variable);
        return index < 0 ? -1 : ValueCount + index;
    }
}
