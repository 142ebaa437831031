using System.Text.RegularExpressions;
using DeckTools.Model;
using DeckTools.Results;
using DeckTools.Solver;
using DeckTools.Syntax;

namespace DeckTools.Studies;

/// <summary>Reads measured temperatures from a table, as loggers and spreadsheets save it.</summary>
internal sealed partial class MeasuredFile(string path, Job job)
{
    private readonly List<string> notes = [];

    /// <exception cref="StudyException">The file is no such table, or it names what the job lacks.</exception>
    public static Measurements Read(SourceFile file, Job job)
    {
        var reader = new MeasuredFile(file.Path, job);
        string? fault = file.Content.Span switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => "this is a workbook: save its sheet as CSV",
            { Length: > StudyLimits.MeasuredMegabytes << 20 } => $"it is past the limit of {StudyLimits.MeasuredMegabytes} MB",
            _ => null,
        };
        return fault is null ? reader.Read(CsvGrid.Of(file.Span.Text)) : throw new StudyException($"{file.Path}: {fault}");
    }

    private static bool IsTime(string cell) =>
        NumberNotation.Point.ReadTime(cell) is not null || NumberNotation.Comma.ReadTime(cell) is not null;

    private static bool IsData(CsvRow row) => IsTime(row.Cells[0]);

    /// <summary>A unit after the name, as in TC1 (°C) or 7 [K].</summary>
    [GeneratedRegex(@"\s*[(\[]([^()\[\]]*)[)\]]$")]
    private static partial Regex Unit();

    private static string NameIn(string heading)
    {
        string name = Unit().Replace(heading, "");
        name = name.StartsWith("node ", StringComparison.OrdinalIgnoreCase) ? name[5..] : name;

        // A spreadsheet gives a node's number the format of the column under it.
        return (NumberNotation.Point.Read(name) ?? NumberNotation.Comma.Read(name)) is { } number && double.IsInteger(number)
            ? Digits.Of(number, 15)
            : name;
    }

    private Measurements Read(CsvGrid grid)
    {
        CsvRow header = HeaderOf(grid.Rows);
        Probe?[] probes =
            [null, .. header.Cells.Skip(1).Select(heading => heading.Length == 0 ? null : ProbeOf(heading, header))];
        if (Unit().Match(header.Cells[0]).Groups[1].Value.ToLowerInvariant() is ("ms" or "min" or "h") and var unit)
        {
            notes.Add($"The times are headed '{unit}', and are taken as they stand: the deck's unit of time must be the same.");
        }

        CsvRow[] rows = DataUnder(header, grid.Rows);
        NumberNotation notation = NumberNotation.Of(rows.SelectMany(row => row.Cells), grid.Separator) ?? throw Ambiguous(rows);
        List<Reading>[] columns = [.. probes.Select(_ => new List<Reading>())];
        foreach (CsvRow row in rows)
        {
            ReadRow(row, notation, probes, columns);
        }

        Sensor[] sensors =
            [.. probes.Zip(columns).Where(one => one.First is not null).Select(one => new Sensor(one.First!, one.Second))];
        return Finish(sensors, rows.Length);
    }

    /// <summary>The last row above the numbers that names a node. A row of units may stand between.</summary>
    private CsvRow HeaderOf(IReadOnlyList<CsvRow> rows)
    {
        int end = rows.TakeWhile(row => !IsData(row) || row.Cells.Length < 2).Count();
        CsvRow[] above = [.. rows.Take(end).Where(row => row.Cells.Length > 1).Reverse()];
        if (end == rows.Count || above.Length == 0)
        {
            CsvRow? first = rows.FirstOrDefault(row => row.Cells.Length > 1 && CsvGrid.StartsLikeNumber(row.Cells[0]));
            string fault = end < rows.Count ? "the columns have no headings"
                : first is not null ? $"'{first.Cells[0]}' is not a time: give the time since the start, as a number"
                : rows.Count == 0 ? "the file is empty"
                : "no row has a time in its first column and a temperature after it";
            throw Fault(first, $"{fault}; the table starts with a row such as time,7,SENSORS");
        }

        bool NamesNode(CsvRow row) =>
            row.Cells.Length >= above[0].Cells.Length && row.Cells.Skip(1).Any(cell => Find(cell) is not null);
        return above.Take(3).FirstOrDefault(NamesNode) ?? above[0];
    }

    private NodeSelection? Find(string heading) => NodeSelection.Find(job, heading) ?? NodeSelection.Find(job, NameIn(heading));

    private Probe ProbeOf(string heading, CsvRow header) => Find(heading) is { } nodes
        ? new Probe(nodes.Name, nodes.Indices) { IsMean = nodes.IsSet }
        : throw Fault(header, $"a column is headed '{heading}', but {NodeSelection.WhyNotFound(job, NameIn(heading))}");

    /// <summary>Words are passed over, such as units, a repeated header or a row of totals. A damaged time is a fault.</summary>
    private CsvRow[] DataUnder(CsvRow header, IEnumerable<CsvRow> rows)
    {
        CsvRow[] under = [.. rows.Where(row => row.Line > header.Line && !row.Cells.SequenceEqual(header.Cells))];
        CsvRow[] skipped = [.. under.Where(row => !IsData(row) && row.Cells.Skip(1).Any(NumberNotation.IsNumber))];
        if (skipped.FirstOrDefault(row => CsvGrid.StartsLikeNumber(row.Cells[0])) is { } damaged)
        {
            throw Fault(damaged, $"the time '{damaged.Cells[0]}' is not a number");
        }

        if (skipped.Length > 0)
        {
            string lines = Phrases.List([.. skipped.Select(row => $"{row.Line}")]);
            notes.Add($"Left out of {path}, for want of a time: line{(skipped.Length > 1 ? "s" : "")} {lines}.");
        }

        return Array.FindAll(under, IsData);
    }

    private void ReadRow(CsvRow row, NumberNotation notation, Probe?[] probes, List<Reading>[] columns)
    {
        double time = notation.ReadTime(row.Cells[0]) ?? throw NotANumber(row, 0, notation);
        for (int column = 1; column < row.Cells.Length; column++)
        {
            if (NumberNotation.IsGap(row.Cells[column]))
            {
                continue;
            }

            if (probes.ElementAtOrDefault(column) is null)
            {
                string advice = NumberNotation.IsNumber(row.Cells[column]) ? "; with decimal commas, separate by semicolons" : "";
                throw Fault(row, $"column {column + 1} holds '{row.Cells[column]}', but has no heading{advice}");
            }

            // Loggers mark an open channel by a value that no temperature has, such as -9999 or 9.9E+37.
            double temperature = notation.Read(row.Cells[column]) ?? throw NotANumber(row, column, notation);
            if (temperature is > -999 and < 1e30)
            {
                columns[column].Add(new Reading(time, temperature));
            }
        }
    }

    private Measurements Finish(Sensor[] sensors, int rowCount)
    {
        var measured = new Measurements(path, Array.FindAll(sensors, sensor => sensor.Readings.Count > 0), notes);
        if (measured.Count is 0 or > StudyLimits.Readings)
        {
            throw Fault(null, $"it has {measured.Count:N0} readings, and a fit takes from 1 to {StudyLimits.Readings:N0}");
        }

        long gaps = (long)sensors.Length * rowCount - measured.Count;
        if (gaps > 0)
        {
            notes.Add($"Left out of {path}: {Digits.Count(gaps, "cell")} without a reading.");
        }

        return measured;
    }

    private StudyException Ambiguous(CsvRow[] rows)
    {
        (CsvRow row, string cell) = rows.SelectMany(row => row.Cells, (row, cell) => (row, cell))
            .First(one => one.cell.AsSpan().ContainsAny('.', ',') && NumberNotation.IsNumber(one.cell));
        return Fault(row, $"the mark in '{cell}' may set off decimals or thousands; save the file with commas between the cells, "
            + "decimal points, and no mark between thousands");
    }

    private StudyException NotANumber(CsvRow row, int column, NumberNotation notation) => Fault(
        row,
        $"'{row.Cells[column]}' in column {column + 1} " + (IsTime(row.Cells[column])
            ? $"does not have the decimal mark '{notation.DecimalMark}' of the other numbers"
            : "is not a number; correct it, or empty the cell"));

    private StudyException Fault(CsvRow? row, string message) => new($"{path}{(row is null ? "" : $":{row.Line}")}: {message}");
}
