using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Solids;

/// <summary>The temperatures and fields at which the model is free of thermal strain.</summary>
/// <param name="Temperatures">By node, also for a node that has no such degree of freedom.</param>
internal sealed record InitialState(double[] Temperatures, PredefinedFields Fields)
{
    /// <summary>The elements that count their strain from a later state.</summary>
    public required ReturnedElements Returned { get; init; }

    public static InitialState Of(Analysis analysis)
    {
        double[] temperatures = new double[analysis.Mesh.NodeCount];
        foreach (InitialTemperature given in analysis.Job.InitialConditions.OfType<InitialTemperature>())
        {
            foreach (int node in given.Nodes)
            {
                temperatures[node] = given.Values is [var first, ..] ? first.Value : 0;
            }
        }

        for (int node = 0; node < temperatures.Length; node++)
        {
            if (analysis.Dofs[node, Dof.Temperature] is >= 0 and int dof)
            {
                temperatures[node] = analysis.State.Initial[dof];
            }
        }

        var fields = new PredefinedFields(analysis.Mesh.NodeCount);
        PredefinedLoading.SetInitial(analysis.Job, fields);
        return new InitialState(temperatures, fields) { Returned = new ReturnedElements(analysis) };
    }

    /// <summary>Mass is conserved, so an element's is that of its initial state.</summary>
    public double DensityOf(TableFunction? density, ReadOnlySpan<int> nodes)
    {
        double[] weights = [.. Enumerable.Repeat(1.0 / nodes.Length, nodes.Length)];
        double[] fields = new double[density?.Variables.Count ?? 0];
        Fields.FieldsAt(nodes, weights, fields);
        return density?.AtTemperature(State.Interpolate(Temperatures, nodes, weights), fields).Value ?? 0;
    }
}
