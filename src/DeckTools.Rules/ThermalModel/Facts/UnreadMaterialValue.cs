using DeckTools.Model;
using DeckTools.Syntax;

namespace DeckTools.Rules;

/// <summary>The first value of a material's table that stands past the last column. A 0 there is harmless.</summary>
internal sealed record UnreadMaterialValue(Card Card, SourceSpan Span, string Message, string Help)
{
    public static IEnumerable<UnreadMaterialValue> In(Material material)
    {
        foreach (Card option in material.Card.Options)
        {
            if (LayoutOf(option, material) is (int values, int columns)
                && option.Rows.FirstOrDefault(row => row.Fields.Skip(columns).Any(IsValue)) is { } row)
            {
                yield return Describe(material, option, row, values, columns);
            }
        }
    }

    /// <summary>Null where the columns are not known, or a row takes several lines.</summary>
    private static (int Values, int Columns)? LayoutOf(Card option, Material material)
    {
        PropertyTable?[] tables =
        [
            material.Conductivity, material.ElectricalConductivity, material.Density, material.SpecificHeat, material.LatentHeat,
            material.Elasticity, material.Expansion, .. material.Plasticity?.Tables() ?? [],
        ];
        (int Values, int Columns)? layout = Array.Find(tables, table => table?.Card == option) is { } read
            ? (Math.Max(read.ValueCount, read.ColumnOf(TableVariable.Temperature)), read.ValueCount + read.Variables.Count)
            : null;
        return layout?.Columns <= RowLayout.EntriesPerLine ? layout : null;
    }

    private static bool IsValue(Field field) => field.TryGetNumber(out double value) && value != 0;

    private static UnreadMaterialValue Describe(Material material, Card option, Row row, int values, int columns)
    {
        Field extra = row.Fields.Skip(columns).First(IsValue);
        string reading = values < columns && !row[values].IsEmpty ? $", and {row[values].Text} is read as a temperature" : "";
        string message = $"the {option} of material {material.Name} has {columns} columns, so {extra.Text} is not read{reading}";
        bool hasDirections = values == 1 && option.Keyword is "CONDUCTIVITY" or "ELECTRICAL CONDUCTIVITY" or "EXPANSION";
        string help = row.Count switch
        {
            _ when CommaSlip.In(row.Span) is { IsLikely: true } slip => slip.Advice,
            3 or 4 when hasDirections => "for a value in each of three directions, add TYPE=ORTHO",
            6 or 7 when hasDirections => "for the six terms of a tensor, add TYPE=ANISO",
            _ => "give each temperature its own line; field variables need DEPENDENCIES",
        };
        return new UnreadMaterialValue(option, extra.Span, message, help);
    }
}
