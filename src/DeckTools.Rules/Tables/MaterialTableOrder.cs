using DeckTools.Model;
using DeckTools.Syntax;
using static DeckTools.Rules.Wording;

namespace DeckTools.Rules;

/// <summary>The part of table-order that concerns the tables of materials, and the times of amplitudes.</summary>
internal static class MaterialTableOrder
{
    public static IEnumerable<Diagnostic> Check(RuleContext context, string rule)
    {
        Job job = context.Job;
        foreach (Material material in job.Materials)
        {
            PropertyTable?[] tables =
            [
                material.Conductivity, material.ElectricalConductivity, material.Density, material.SpecificHeat,
                material.Elasticity, material.Expansion, .. material.Plasticity?.Curves.Select(curve => curve.Table) ?? [],
            ];
            foreach (PropertyTable table in tables.OfType<PropertyTable>().Where(HasSureColumns))
            {
                if (CheckRows(table, material, rule) is { } finding)
                {
                    yield return IsRejected(job, material) ? finding : finding with { Severity = Severity.Warning };
                }
            }
        }

        foreach (Card amplitude in job.Cards.Where(card => card.Keyword == "AMPLITUDE" && HasPairs(card)))
        {
            if (CheckTimes(amplitude, rule) is { } finding && context.IsSound(amplitude))
            {
                yield return finding;
            }
        }
    }

    /// <summary>CalculiX runs such a table, and whether Abaqus looks at a material that nothing uses is not known.</summary>
    private static bool IsRejected(Job job, Material material) =>
        job.Dialect == Dialect.Abaqus
        && (job.IsFragment || job.Sections.Any(section =>
            section.Material == material || section.Layers.Any(layer => layer.Material == material)));

    /// <summary>Surplus values or an unknown parameter mean that other columns were intended.</summary>
    private static bool HasSureColumns(PropertyTable table) =>
        table is { IsReadable: true, Rows.Count: > 1 }
        && table.Rows.All(row => row.Surplus.All(cell => cell.Value == 0))
        && table.Card.Parameters.All(parameter => table.Card.Definition?.FindParameter(parameter.Name) is not null);

    private static Diagnostic? CheckRows(PropertyTable table, Material material, string rule)
    {
        (int first, int temperature) = (table.ValueCount, table.ColumnOf(TableVariable.Temperature));
        foreach ((TableRow above, TableRow row) in table.Rows.Zip(table.Rows.Skip(1)))
        {
            // The first variable varies fastest, so the last column that differs decides the order.
            int column = Enumerable.Range(first, table.Variables.Count)
                .LastOrDefault(one => row[one] != above[one], first);
            if (row[column] > above[column])
            {
                continue;
            }

            bool repeats = row[column] == above[column];
            string variable = column < temperature ? "plastic strain"
                : column == temperature ? "temperature"
                : $"field {column - temperature} value";
            string fault = repeats
                ? $"has the {variable} {Exact(row[column])} twice"
                : $"goes back from the {variable} {Exact(above[column])} to {Exact(row[column])}";

            // A repeated temperature is a way to write a jump, and no source says that Abaqus rejects it.
            Severity severity = repeats || column != temperature || first != temperature ? Severity.Warning : Severity.Error;
            string message = $"{table.Card} of {material.Name} {fault}; the rows must ascend";
            return new Diagnostic(rule, severity, GapTable.PlaceOf(row, column), message)
            {
                Help = HelpFor(table, row, repeats, variable),
                Related = [new RelatedPlace(GapTable.PlaceOf(above, column), "the row before")],
            };
        }

        return null;
    }

    private static string HelpFor(PropertyTable table, TableRow row, bool repeats, string variable) =>
        CommaSlips.AdviceFor(table.Rows) ?? table switch
        {
            _ when row.Cells[table.ValueCount].IsBlank => $"write each row's {variable} after its values, or keep one row",
            _ when repeats => $"remove one of the two rows or, for a jump, give them slightly different {variable}s",
            _ => $"sort the rows by rising {variable}, and see that it stands after the value, not before",
        };

    private static bool HasPairs(Card card) =>
        !card.Has("USER")
        && (!card.Has("DEFINITION") || card.Parameter("DEFINITION")!.Choice("TABULAR", "SMOOTH STEP") is not null);

    /// <summary>Two points at one time make a jump, which is no fault.</summary>
    private static Diagnostic? CheckTimes(Card card, string rule)
    {
        (Field Field, double Time) last = (default, double.NegativeInfinity);
        foreach (Row row in card.Rows)
        {
            foreach (Field field in row.Fields.Where((_, column) => column % 2 == 0))
            {
                double time = 0;
                if (!field.IsEmpty && !field.TryGetNumber(out time))
                {
                    return null;
                }

                if (time < last.Time)
                {
                    string message = $"amplitude {card.Value("NAME")?.Text} goes back from the time {Exact(last.Time)} "
                        + $"to {Exact(time)}; the times must ascend";
                    return new Diagnostic(rule, Severity.Warning, field.Span, message)
                    {
                        Help = "write each point as its time and then its value, in the order of the times",
                        Related = [new RelatedPlace(last.Field.Span, "the time before")],
                    };
                }

                last = (field, time);
            }
        }

        return null;
    }
}
