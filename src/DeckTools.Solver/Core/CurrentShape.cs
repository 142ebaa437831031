using DeckTools.Geometry;

namespace DeckTools.Solver.Core;

/// <summary>Where the nodes are at the current guess, in the steps with NLGEOM. Each evaluation brings it up to date.</summary>
internal sealed class CurrentShape(DofMap dofs, Vec3[] initial)
{
    /// <summary>Three for each node, with -1 for a direction that it lacks.</summary>
    private readonly int[] displacements = [.. Enumerable.Range(0, 3 * initial.Length).Select(i => dofs[i / 3, 1 + i % 3])];

    public Vec3[] Positions { get; } = [.. initial];

    /// <summary>
    /// By element: the logarithmic strain through the thickness, in plane stress. Null where no element has one.
    /// </summary>
    public double[]? ThicknessStrains { get; set; }

    public void Follow(double[] values)
    {
        double At(int index) => displacements[index] is >= 0 and int dof ? values[dof] : 0;
        for (int node = 0; node < initial.Length; node++)
        {
            Positions[node] = initial[node] + new Vec3(At(3 * node), At(3 * node + 1), At(3 * node + 2));
        }
    }
}
