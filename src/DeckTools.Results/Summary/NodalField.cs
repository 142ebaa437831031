using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>A scalar on the nodes that is worth a range in the summary and a picture in the report.</summary>
/// <param name="Title">In lower case.</param>
internal sealed record NodalField(string Title, Variable Variable, bool IsMagnitude = false)
{
    public const string Temperature = "NT11";

    public bool IsTemperature => Variable.Name.StartsWith("NT", StringComparison.Ordinal);

    public double Largest => Interval.Of(Variable.Values).Magnitude;

    /// <summary>Those of a frame, temperature first.</summary>
    public static IEnumerable<NodalField> Overall(Frame frame)
    {
        Variable[] present = [.. InUse(frame)];
        Variable[] layers = [.. present.Where(variable => variable.Name.StartsWith("NT", StringComparison.Ordinal))];
        if (layers.Length > 0)
        {
            yield return new NodalField(layers.Length == 1 ? "temperature" : "temperature NT11", layers[0]);
        }

        if (layers.Length > 1)
        {
            yield return new NodalField("temperature on top of shells", TopOf(layers[1..]));
        }

        if (present.Named("EPOT") is { } potential)
        {
            yield return new NodalField("potential", potential);
        }

        if (present.Named("U1") is { } first)
        {
            Variable[] parts = [.. present.Where(variable => variable.Name is "U1" or "U2" or "U3")];
            double LengthAt(int node) => parts.Aggregate(0.0, (sum, part) => double.Hypot(sum, part.At(node) ?? 0));
            double[] lengths = Array.ConvertAll(first.Indices, LengthAt);
            yield return new NodalField("displacement", new Variable("U", first.Indices, lengths), IsMagnitude: true);
        }
    }

    /// <summary>The nodal variables that have values, without those at the nodes of removed elements.</summary>
    public static IEnumerable<Variable> InUse(Frame frame)
    {
        Variable Present(Variable variable)
        {
            int[] nodes = Array.FindAll(variable.Indices, node => !frame.IdleNodes.Contains(node));
            return new Variable(variable.Name, nodes, Array.ConvertAll(nodes, node => variable.At(node)!.Value));
        }

        IEnumerable<Variable> variables = frame.IdleNodes.Count == 0 ? frame.Nodes : frame.Nodes.Select(Present);
        return variables.Where(variable => variable.Values.Length > 0);
    }

    /// <summary>Each shell node's last temperature. Shells of one model may have different numbers of them.</summary>
    private static Variable TopOf(Variable[] upperLayers)
    {
        int[] nodes = upperLayers[0].Indices;
        double LastAt(int node) => upperLayers.Select(layer => layer.At(node)).OfType<double>().Last();
        return new Variable(upperLayers[^1].Name, nodes, Array.ConvertAll(nodes, LastAt));
    }
}
