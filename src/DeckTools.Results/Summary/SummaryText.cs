using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>The end of each step, for a terminal.</summary>
public static class SummaryText
{
    private const int NoteWidth = 96;

    /// <summary>Names from the deck stand in the lines as they are, control characters included.</summary>
    public static IEnumerable<string> Lines(Solution solution)
    {
        List<string> lines = [$"{solution.Job.Root.File.Path}: {Facts.SizeOf(solution.Job.Mesh)}"];
        lines.AddRange(ReleaseWords.Lines(solution.Job, solution.ClosedGap));
        lines.AddRange(ParameterWords.Lines(solution.Job.Parameters));
        foreach (StepResult step in solution.Steps)
        {
            lines.Add("");
            lines.Add($"{Facts.TitleOf(step)}: {Facts.CourseOf(step)}");
            AddGroups(lines, [.. GroupsOf(solution, step)]);

            // The deck's names may be long, so these have columns of their own.
            AddGroups(lines, [.. NamedGroupsOf(step).Where(group => group.Facts.Length > 0)]);
        }

        return Facts.Shortfall(solution) is { } shortfall ? [.. lines, "", shortfall] : lines;
    }

    private static IEnumerable<Group> GroupsOf(Solution solution, StepResult step)
    {
        Frame frame = step.Frames[^1];
        IEnumerable<Fact> extremes = NodalField.Overall(frame).SelectMany(field => Facts.OfField(solution.Job.Mesh, field));
        yield return new Group(null, [.. Facts.OfPeak(solution.Job.Mesh, step), .. extremes], step.Notes);
        foreach ((int index, InterfaceResult joint) in frame.Interfaces.Index())
        {
            string title = $"Interface {index + 1}: {Words.Of(joint.Identity)}";
            yield return new Group(title, [.. Facts.OfInterface(joint, step.Step, frame.Balance)], joint.Notes);
        }

        yield return new Group("Heat balance, positive into the model", [.. new BalanceFacts(frame).All], []);
    }

    private static Group[] NamedGroupsOf(StepResult step)
    {
        Frame frame = step.Frames[^1];
        var balance = new BalanceFacts(frame);
        IEnumerable<Fact> flows =
            frame.Boundaries.Select(one => new Fact(Words.Of(one.Identity), Digits.Of(balance.ValueOf(one))));
        return [new Group("Heat flow through each boundary", [.. flows], []), new Group("Probes", [.. ProbeFacts.Of(step)], [])];
    }

    private static void AddGroups(List<string> lines, Group[] groups)
    {
        Fact[] all = [.. groups.SelectMany(group => group.Facts)];
        int nameWidth = all.Max(fact => (int?)fact.Name.Length) ?? 0;
        int valueWidth = all.Max(fact => (int?)fact.Value.Length) ?? 0;
        foreach (Group group in groups)
        {
            if (group.Title is not null)
            {
                lines.Add($"  {group.Title}");
            }

            lines.AddRange(group.Facts.Select(
                fact => $"    {fact.Name.PadRight(nameWidth)}  {fact.Value.PadLeft(valueWidth)}  {fact.Remark}".TrimEnd()));
            lines.AddRange(group.Notes.SelectMany(note => Wrapping.Lines("    note:", note, NoteWidth)));
        }
    }

    private sealed record Group(string? Title, Fact[] Facts, IReadOnlyList<string> Notes);
}
