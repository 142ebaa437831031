using DeckTools.Results;
using DeckTools.Syntax;

namespace DeckTools.Studies;

/// <summary>A sweep for a reader: a row for each run, and notes on the whole.</summary>
internal sealed class SweepTable(
    IReadOnlyList<SweptParameter> parameters, IReadOnlyList<SweepRun> runs, List<SweepColumn> columns)
{
    private readonly SweepRun[] solved = [.. runs.Where(run => run.IsSolved)];

    public string Title => solved.Length == runs.Count
        ? $"{Digits.Count(runs.Count, "run")}, at the end of the last step"
        : $"{solved.Length} of {Digits.Count(runs.Count, "run")} solved, at the end of the last step";

    public TextTable Build()
    {
        List<SweepColumn> shown = columns.FindAll(column => column.IsShown && solved.Any(run => column.Of(run) is not null));
        string PlaceOf(SweepColumn column, int index) => index > 0 && shown[index - 1].Place == column.Place ? "" : column.Place;

        // A warning that only some runs have may be the reason why their numbers stand apart.
        string[] common =
            [.. solved.Take(1).SelectMany(WarningsOf).Where(rule => solved.All(run => WarningsOf(run).Contains(rule)))];
        TableRow RowOf(SweepRun run)
        {
            string[] values = [.. run.Values.Select(value => value.Shown)];
            IEnumerable<string> results = shown.Select(column => Digits.Of(column.Cleaned(run) ?? double.NaN));
            return run.IsSolved
                ? new TableRow([.. values, .. results], string.Join(", ", WarningsOf(run).Except(common)))
                : new TableRow(values, $"not solved: {run.Failure}");
        }

        IEnumerable<(string, string)> headings = shown.Select((column, index) => (PlaceOf(column, index), column.Title));
        return new TextTable([.. parameters.Select(one => ("", one.Name)), .. headings], [.. runs.Select(RowOf)]);
    }

    public IEnumerable<string> Notes()
    {
        if (solved.Length < runs.Count)
        {
            yield return $"Not solved: {runs.Count - solved.Length} of {Digits.Count(runs.Count, "run")}.";
        }

        foreach (string name in parameters.Where((_, index) => ChangesNothing(index)).Select(parameter => parameter.Name))
        {
            yield return $"None of these results changes with {name}: see whether <{name}> stands where it is meant to.";
        }
    }

    private static IEnumerable<string> WarningsOf(SweepRun run) =>
        run.Diagnostics.Where(finding => finding.Severity == Severity.Warning).Select(finding => finding.Rule);

    private bool ChangesNothing(int parameter)
    {
        SweepRun[][] groups =
        [
            .. solved.GroupBy(run => run.OthersThan(parameter), (_, group) => group.ToArray())
                .Where(group => group.DistinctBy(run => run.Values[parameter]).Count() > 1),
        ];
        bool IsSame(SweepRun first, SweepRun other) => columns.TrueForAll(column => column.Of(first) == column.Of(other));
        return groups.Length > 0 && groups.All(group => group.All(run => IsSame(group[0], run)));
    }
}
