using DeckTools.Model;
using DeckTools.Syntax;
using static DeckTools.Rules.Wording;

namespace DeckTools.Rules;

internal sealed class TableOrder : Rule
{
    public override string Name => "table-order";

    public override Severity Level => Severity.Error;

    public override string Summary =>
        "The points or the curves of a gap table, the temperatures of a material or the times of an amplitude do not ascend.";

    public override string Explanation => """
        Abaqus does not sort a table. Within a curve the clearance or pressure must rise from row to row.
        The curves then follow one another by rising temperature, then mass flow rate, then each field
        variable in turn.

        To model a sudden drop, give its two points slightly different clearances.

        The rows of a material must rise in temperature. These are warnings: a temperature that repeats,
        field values or a hardening curve out of order, a material that no section uses or that CalculiX
        reads, and an amplitude whose time goes back. Two points of an amplitude at one time are a jump, and
        no fault.
        """;

    public override RuleExample Example => new(
        Wrong: """
            *SURFACE INTERACTION, NAME=JOINT
            *GAP CONDUCTANCE
            2000., 0.
            500., 0.002
            1000., 0.001
            """,
        Right: """
            *SURFACE INTERACTION, NAME=JOINT
            *GAP CONDUCTANCE
            2000., 0.
            1000., 0.001
            500., 0.002
            """);

    public override string FixSummary =>
        "It removes a row that is an exact copy of the one above. It never sorts, since a value may be mistyped.";

    internal override bool ChecksFragments => true;

    internal override bool ChecksCalculix => true;

    internal override IEnumerable<Diagnostic> Check(RuleContext context) =>
        CheckGapTables(context).Concat(MaterialTableOrder.Check(context, Name));

    private IEnumerable<Diagnostic> CheckGapTables(RuleContext context)
    {
        foreach (GapTable table in GapTables.AllIn(context))
        {
            IEnumerable<Diagnostic> findings = table.Curves.Select(curve => CheckPoints(table, curve))
                .Append(table.ShortCurves.Count == 0 ? CheckCurves(table) : null)
                .OfType<Diagnostic>();

            // Columns that are misread spoil every curve, and one error is enough to say so.
            int most = table.LooksSwapped && table.CurvesWithBadStart.Any() ? 0
                : table.LooksSwapped || table.SurplusCount > 0 ? 1
                : int.MaxValue;
            foreach (Diagnostic finding in findings.Take(most))
            {
                yield return finding;
            }
        }
    }

    private static string HelpFor(GapTable table, bool repeats) => table switch
    {
        { CommaAdvice: { } advice } => advice,
        { LooksSwapped: true } => "swap the first two columns",
        { SurplusCount: > 0, Kind: not GapTableKind.ViewFactor } =>
            $"if the extra values tell the curves apart, write DEPENDENCIES={table.FieldCount + table.SurplusCount}",
        _ when repeats => $"remove one of the two rows, or give it another {table.AxisName}",
        _ => $"sort the rows of each curve by rising {table.AxisName}",
    };

    /// <summary>Removes a copied row, from the end of the line above to the end of its own, if a whole curve is left.</summary>
    private static TextEdit[] RemovalOf(TableRow copy, TableRow above, TableCurve curve)
    {
        bool isPlainCopy = copy.Span.File == above.Span.File && copy.Span.Start > above.Span.End
            && copy.Span.Bytes.SequenceEqual(above.Span.Bytes) && copy.Cells.Count <= GapTable.ValuesOnALine;
        if (!isPlainCopy || curve.Rows.All(row => row[1] == copy[1]))
        {
            return [];
        }

        ReadOnlySpan<byte> content = copy.Span.File.Content.Span;
        int start = LineScanner.EndOfLine(content, above.Span.End);
        var line = new SourceSpan(copy.Span.File, start, LineScanner.EndOfLine(content, copy.Span.End) - start);
        return line.Bytes.Contains((byte)'*') ? [] : [new TextEdit(line, "")];
    }

    private Diagnostic? CheckPoints(GapTable table, TableCurve curve)
    {
        for (int i = 1; i < curve.Rows.Count; i++)
        {
            (TableRow above, TableRow row) = (curve.Rows[i - 1], curve.Rows[i]);
            if (row[1] <= above[1])
            {
                bool repeats = row[1] == above[1];
                string fault = repeats
                    ? $"has the {table.AxisName} {Exact(row[1])} twice"
                    : $"goes back from a {table.AxisName} of {Exact(above[1])} to {Exact(row[1])}";
                return Finding(GapTable.PlaceOf(row, 1), $"{table}{curve.Condition} {fault}; Abaqus needs it to ascend") with
                {
                    Help = HelpFor(table, repeats),
                    Related = [new RelatedPlace(GapTable.PlaceOf(above, 1), "the point before")],
                    Fix = RemovalOf(row, above, curve),
                };
            }
        }

        return null;
    }

    private Diagnostic? CheckCurves(GapTable table)
    {
        for (int i = 1; i < table.Rows.Count; i++)
        {
            (TableRow above, TableRow row) = (table.Rows[i - 1], table.Rows[i]);
            int column = GapTable.LastDifference(above, row);
            if (column > 1 && row[column] < above[column])
            {
                string variable = table.NameOfColumn(column);
                string message = $"the curves of {table} go back from {variable} {Exact(above[column])} "
                    + $"to {Exact(row[column])}; Abaqus needs them to ascend";
                return Finding(GapTable.PlaceOf(row, column), message) with
                {
                    Help = table.CommaAdvice ?? $"keep the rows of each curve together, and sort the curves by rising {variable}",
                    Related = [new RelatedPlace(GapTable.PlaceOf(above, column), "the curve before")],
                };
            }
        }

        return null;
    }
}
