using DeckTools.Model;
using DeckTools.Results;
using DeckTools.Solver;
using DeckTools.Syntax;

namespace DeckTools.Studies;

/// <summary>Reads measured temperatures from a table, as loggers and spreadsheets save it.</summary>
internal sealed class MeasuredFile(string path, Job job)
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

    /// <summary>The row with the cell of that column in front.</summary>
    private static CsvRow StartingWith(int column, CsvRow row) => row with
    {
        Cells = [row.Cells.ElementAtOrDefault(column) ?? "", .. row.Cells.Where((_, index) => index != column)],
    };

    private Measurements Read(CsvGrid grid)
    {
        CsvRow header = HeaderOf(grid.Rows);

        // Columns may have been sorted, so that a sensor comes before the time.
        if (Find(header.Cells[0]) is not null && Array.FindIndex(header.Cells, Headings.IsTime) is > 0 and int time)
        {
            header = StartingWith(time, header);
            grid = grid with { Rows = [.. grid.Rows.Select(row => StartingWith(time, row))] };
        }

        if (Headings.UnitIn(header.Cells[0]) is ("ms" or "min" or "h") and var unit)
        {
            notes.Add($"The times are headed '{unit}', and are taken as they stand: the deck's unit of time must be the same.");
        }

        CsvRow[] rows = DataUnder(header, grid.Rows);
        Probe?[] probes =
            [null, .. Enumerable.Range(1, header.Cells.Length - 1).Select(column => ProbeOf(header, column, rows))];
        NumberNotation[] notations = NotationsOf(rows, probes.Length, grid.Separator);
        List<Reading>[] columns = [.. probes.Select(_ => new List<Reading>())];
        foreach (CsvRow row in rows)
        {
            ReadRow(row, notations, probes, columns);
        }

        Sensor[] sensors =
            [.. probes.Zip(columns).Where(one => one.First is not null).Select(one => new Sensor(one.First!, one.Second))];
        return Finish(sensors, rows.Length);
    }

    /// <summary>The last row above the numbers, but for rows of units.</summary>
    private CsvRow HeaderOf(IReadOnlyList<CsvRow> rows)
    {
        int end = rows.TakeWhile(row => !IsData(row) || row.Cells.Length < 2 || row.Cells.Any(Headings.IsTime)).Count();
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

        bool HoldsUnits(CsvRow row) => row.Cells.Skip(1).All(cell => Headings.IsOnlyUnit(cell) && Find(cell) is null);
        return above.FirstOrDefault(row => !HoldsUnits(row)) ?? above[0];
    }

    private NodeSelection? Find(string heading) => Headings.NodesOf(heading, job);

    /// <summary>Null for a column without a heading, or of mere remarks. Numbers are never passed over in silence.</summary>
    private Probe? ProbeOf(CsvRow header, int column, CsvRow[] rows)
    {
        string heading = header.Cells[column];
        if (Find(heading) is { } nodes)
        {
            return new Probe(nodes.Name, nodes.Indices) { IsMean = nodes.IsSet };
        }

        if (rows.FirstOrDefault(row => NumberNotation.IsNumber(row.Cells.ElementAtOrDefault(column) ?? "")) is not { } numeric)
        {
            notes.AddRange(heading.Length > 0 ? [$"Left out: the column '{heading}', which holds no numbers."] : []);
            return null;
        }

        string why = NodeSelection.WhyNotFound(job, Headings.NameIn(heading));
        throw heading.Length == 0
            ? Unheaded(numeric, column)
            : Fault(header, $"a column is headed '{heading}', where a node or a node set must stand, but {why}");
    }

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
            notes.Add($"Left out for want of a time: line{(skipped.Length > 1 ? "s" : "")} {lines}.");
        }

        return Array.FindAll(under, IsData);
    }

    /// <summary>Columns that were pasted together may differ. One that shows no notation has that of the file.</summary>
    private NumberNotation[] NotationsOf(CsvRow[] rows, int columns, char separator)
    {
        IEnumerable<string> all = rows.SelectMany(row => row.Cells);
        NumberNotation ofFile = NumberNotation.ShownBy(all) ?? NumberNotation.UsualWith(separator, all) ?? throw Ambiguous(rows);
        IEnumerable<string> CellsOf(int column) => rows.Select(row => row.Cells.ElementAtOrDefault(column) ?? "");
        return [.. Enumerable.Range(0, columns).Select(column => NumberNotation.ShownBy(CellsOf(column)) ?? ofFile)];
    }

    private void ReadRow(CsvRow row, NumberNotation[] notations, Probe?[] probes, List<Reading>[] columns)
    {
        double time = notations[0].ReadTime(row.Cells[0]) ?? throw NotANumber(row, 0, notations[0]);
        for (int column = 1; column < row.Cells.Length; column++)
        {
            if (column >= probes.Length && NumberNotation.IsNumber(row.Cells[column]))
            {
                throw Unheaded(row, column);
            }

            if (probes.ElementAtOrDefault(column) is null || NumberNotation.IsGap(row.Cells[column]))
            {
                continue;
            }

            // Loggers mark an open channel by a value that no temperature has, such as -9999 or 9.9E+37.
            double temperature = notations[column].Read(row.Cells[column]) ?? throw NotANumber(row, column, notations[column]);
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
            notes.Add($"Left out: {Digits.Count(gaps, "cell")} without a reading.");
        }

        return measured;
    }

    private StudyException Ambiguous(CsvRow[] rows)
    {
        (CsvRow row, string cell) = rows.SelectMany(row => row.Cells, (row, cell) => (row, cell))
            .First(one => NumberNotation.HasMark(one.cell) && NumberNotation.IsNumber(one.cell));
        return Fault(row, $"the mark in '{cell}' may set off decimals or thousands; save the file with commas between the cells, "
            + "decimal points, and no mark between thousands");
    }

    private StudyException Unheaded(CsvRow row, int column) =>
        Fault(row, $"column {column + 1} holds '{row.Cells[column]}', but has no heading; with decimal commas, use semicolons");

    private StudyException NotANumber(CsvRow row, int column, NumberNotation notation) => Fault(
        row,
        $"'{row.Cells[column]}' in column {column + 1} " + (IsTime(row.Cells[column])
            ? $"does not have the decimal mark '{notation.DecimalMark}' of its column"
            : "is not a number; correct it, or empty the cell"));

    private StudyException Fault(CsvRow? row, string message) => new($"{path}{(row is null ? "" : $":{row.Line}")}: {message}");
}
