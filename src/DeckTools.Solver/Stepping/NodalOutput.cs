using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Stepping;

/// <summary>The values and the reactions as users see them, by degree of freedom, along the global and the local axes.</summary>
internal static class NodalOutput
{
    /// <summary>
    /// Turns about several axes do not add up, so each sum of angles gives way to the vector of the whole rotation.
    /// </summary>
    public static double[] ValuesOf(Analysis analysis)
    {
        if (!analysis.Hubs.AreFinite || analysis.Hubs.All.Count == 0)
        {
            return analysis.State.Values;
        }

        double[] values = [.. analysis.State.Values];
        foreach (RotationDofs rotation in analysis.Hubs.All.Select(hub => hub.Rotation))
        {
            Vec3 sum = rotation.Angles.In(analysis.State.Values);
            Vec3 whole = RotationVector.Of(rotation.AxesIn(values), sum);
            foreach (VectorDofs angles in whole == sum ? [] : RotationsAt(analysis)
                .Where(one => one.In(analysis.State.Values) == sum))
            {
                angles.Set(values, whole);
            }
        }

        analysis.Axes.Project(values);
        return values;
    }

    public static double[] ReactionsOf(Analysis analysis)
    {
        double[] reactions = analysis.Axes.Components.Count == 0 ? analysis.State.Reactions : [.. analysis.State.Reactions];
        foreach (LocalComponent local in analysis.Axes.Components)
        {
            local.Global.Add(reactions, reactions[local.Dof] * local.Direction);
        }

        return reactions;
    }

    /// <summary>Those of the reference nodes, and of the nodes that are tied to them.</summary>
    private static IEnumerable<VectorDofs> RotationsAt(Analysis analysis) =>
        Enumerable.Range(0, analysis.Mesh.NodeCount).Where(node => analysis.Dofs[node, Dof.LastMotion] >= 0)
            .Select(node => analysis.Dofs.VectorAt(node, Dof.Rotation));
}
