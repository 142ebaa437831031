using DeckTools.Geometry;

namespace DeckTools.Solver.Elements;

/// <summary>Where the material at a point of a deformed solid started, and its rotation since: R of F = R U.</summary>
internal readonly struct TurnedMaterial
{
    /// <summary>F⁻¹ − I.</summary>
    private readonly Tensor backward;
    private readonly PolarDecomposition inverse;

    /// <param name="nodes">Those of the element, which are at the initial and the current positions.</param>
    public TurnedMaterial(
        ReadOnlySpan<int> nodes, Vec3[] initial, Vec3[] current, ReadOnlySpan<double> values, ReadOnlySpan<Vec3> gradients)
    {
        for (int i = 0; i < nodes.Length; i++)
        {
            backward += Tensor.Outer(initial[nodes[i]] - current[nodes[i]], gradients[i]);
            Origin += values[i] * initial[nodes[i]];
        }

        inverse = new PolarDecomposition(backward);
    }

    public Vec3 Origin { get; }

    public Vec3 Turn(Vec3 direction) => direction + direction * inverse.Turn;

    /// <summary>The spin of the material as a node moves, whose shape function has that gradient.</summary>
    public Vec3 SpinBy(Vec3 move, Vec3 gradient) => inverse.Vary(Tensor.Outer(move + backward * move, gradient)).Spin;
}
