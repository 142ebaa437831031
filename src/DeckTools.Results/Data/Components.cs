using DeckTools.Geometry;
using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>Which variables are the components of one vector or tensor. A name alone cannot tell: SDV1 is no vector's.</summary>
internal static class Components
{
    private static readonly string[] VectorNames = ["U", "UR", "V", "VR", "RF", "RM", "HFL", "ECD"];

    /// <summary>Each vector that the variables hold, with its three components. One that it lacks is null.</summary>
    public static IEnumerable<(string Name, Variable?[] Parts)> Vectors(this IReadOnlyList<Variable> variables) => VectorNames
        .Select(name => (Name: name, Parts: variables.Parts(name, "1", "2", "3")))
        .Where(vector => vector.Parts.Any(part => part is not null));

    public static bool IsVector(string name) => VectorNames.Contains(name);

    public static Variable?[] Parts(this IReadOnlyList<Variable> variables, string name, params string[] suffixes) =>
        Array.ConvertAll(suffixes, suffix => variables.Named(name + suffix));

    /// <summary>The components of each item in turn: NaN if it has none, and zero for those that it lacks.</summary>
    public static double[] Interleaved(Variable?[] parts, int count)
    {
        double[] tuples = new double[count * parts.Length];
        Array.Fill(tuples, double.NaN);
        foreach ((int component, Variable? part) in parts.Index())
        {
            for (int place = 0; place < part?.Indices.Length; place++)
            {
                Span<double> tuple = tuples.AsSpan(part.Indices[place] * parts.Length, parts.Length);
                if (double.IsNaN(tuple[0]))
                {
                    tuple.Clear();
                }

                tuple[component] = part.Values[place];
            }
        }

        return tuples;
    }

    /// <summary>The length of a vector, wherever it has a component.</summary>
    public static Variable Magnitude(string name, Variable?[] parts, int count)
    {
        double[] tuples = Interleaved(parts, count);
        double LengthAt(int item) => new Vec3(tuples[3 * item], tuples[3 * item + 1], tuples[3 * item + 2]).Length;

        int[] items = [.. Enumerable.Range(0, count).Where(item => !double.IsNaN(tuples[3 * item]))];
        return new Variable(name, items, Array.ConvertAll(items, LengthAt));
    }
}
