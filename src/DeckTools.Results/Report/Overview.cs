using DeckTools.Model;
using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>The figures that the report opens with. They speak of the whole solve, and not of its last frame alone.</summary>
internal static class Overview
{
    public static void AddOverview(this Markup page, Solution solution)
    {
        if (PeakTemperature.Of(solution) is not (var step, var peak) highestOfAll)
        {
            return;
        }

        Mesh mesh = solution.Job.Mesh;
        Frame last = solution.Steps.SelectMany(step => step.Frames).Last(frame => HottestNode.Of(frame) is not null);
        Fact lowest = Facts.OfField(mesh, NodalField.Overall(last).First()).Last();
        HottestNode hottest = HottestNode.Of(last)!;
        var highest = new Fact("highest temperature", Digits.Of(hottest.Temperature), $"at node {mesh.NodeLabel(hottest.Node)}");
        if (solution.Steps is [var only] && Facts.IsOneState(only))
        {
            page.AddTiles([highest, lowest]);
            return;
        }

        string where = $"node {mesh.NodeLabel(peak.Node)} · {Moments.Of(step, peak.StepTime)}";
        page.AddTiles(
        [
            new Fact("peak temperature", Digits.Of(peak.Value), where),
            highest with { Name = "highest at the end" },
            lowest with { Name = lowest.Name.Replace(" temperature", "") + " at the end" },
        ]);
        if (peak.Increment > 0 && !highestOfAll.IsInFrameOf(solution))
        {
            page.AddNotes(["No frame holds the peak, so the pictures stay below it. Solve with --frames all to see it."]);
        }
    }
}
