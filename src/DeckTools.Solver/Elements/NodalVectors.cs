using DeckTools.Geometry;

namespace DeckTools.Solver.Elements;

/// <summary>Goes between an element's values, node after node, and a vector for each node.</summary>
internal static class NodalVectors
{
    public static Vec3 At(ReadOnlySpan<double> values, int node, int dimension) =>
        new(values[node * dimension], values[node * dimension + 1], dimension == 3 ? values[node * dimension + 2] : 0);

    public static void Set(Span<double> values, int node, int dimension, Vec3 vector)
    {
        (values[node * dimension], values[node * dimension + 1]) = (vector.X, vector.Y);
        if (dimension == 3)
        {
            values[node * dimension + 2] = vector.Z;
        }
    }

    /// <summary>The node of one of the values, and its direction.</summary>
    public static (int Node, Vec3 Unit) Locate(int index, int dimension)
    {
        (int node, int axis) = Math.DivRem(index, dimension);
        return (node, Vec3.Unit(axis));
    }
}
