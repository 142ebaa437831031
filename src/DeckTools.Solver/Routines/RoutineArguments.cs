using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Routines;

/// <summary>What several routines are handed, in the forms that Abaqus gives it.</summary>
internal static class RoutineArguments
{
    public static UserTime TimeOf(in Increment increment) =>
        new(increment.Step, increment.Number, increment.StepTime, increment.TotalTime, increment.Length);

    /// <summary>Abaqus hands a subroutine the surface TOP of the instance A-1 as ASSEMBLY_A-1_TOP.</summary>
    public static string NameOf(Surface surface, Job job) =>
        surface.Card is { } card && (card.Enclosing("PART") ?? card.Enclosing("ASSEMBLY")) is not null
        && job.Cards.FirstOrDefault(one => one.Keyword == "ASSEMBLY")?.Value("NAME") is { } assembly
            ? $"{assembly.Name}_{surface.Name.Replace('.', '_')}"
            : surface.Name;

    public static string NameOf(ContactSide side, Job job) => side.Surface is { } surface ? NameOf(surface, job) : side.Name;

    /// <summary>The point between nodes that the weights give.</summary>
    public static Vec3 PositionOf(Vec3[] positions, ReadOnlySpan<int> nodes, ReadOnlySpan<double> weights)
    {
        Vec3 position = Vec3.Zero;
        for (int i = 0; i < nodes.Length; i++)
        {
            position += weights[i] * positions[nodes[i]];
        }

        return position;
    }
}
