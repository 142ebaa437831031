using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Routines;

/// <summary>
/// Every field variable of the job at a point, and its change in the increment. Make it before the step starts.
/// </summary>
internal sealed class RoutineFields
{
    private readonly PredefinedFields current;
    private readonly PredefinedFields before;
    private readonly int count;
    private readonly int nodeCount;
    private int version = -1;

    public RoutineFields(Analysis analysis)
    {
        (current, nodeCount) = (analysis.State.Predefined, analysis.Mesh.NodeCount);
        count = analysis.Job.AllLoads().OfType<FieldValue>().Select(field => field.Variable).DefaultIfEmpty().Max();
        before = new PredefinedFields(nodeCount);
        Commit();
    }

    public double[] At(ReadOnlySpan<int> nodes, ReadOnlySpan<double> weights) => Read(current, nodes, weights);

    public double[] ChangesAt(ReadOnlySpan<int> nodes, ReadOnlySpan<double> weights)
    {
        double[] changes = At(nodes, weights);
        Vectors.AddScaled(changes, -1, Read(before, nodes, weights));
        return changes;
    }

    /// <summary>Takes the current values as those from which the next increment starts.</summary>
    public void Commit()
    {
        for (int variable = 1; version != current.Version && variable <= current.FieldCount; variable++)
        {
            for (int node = 0; node < nodeCount; node++)
            {
                before.SetField(variable, node, current.Field(variable, node));
            }
        }

        version = current.Version;
    }

    private double[] Read(PredefinedFields fields, ReadOnlySpan<int> nodes, ReadOnlySpan<double> weights)
    {
        double[] values = count == 0 ? [] : new double[count];
        fields.FieldsAt(nodes, weights, nodes.IsEmpty ? [] : values);
        return values;
    }
}
