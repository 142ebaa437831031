using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Interfaces;

/// <summary>How the secondary side of a point moves against the main one. A direction that a node lacks stays at rest.</summary>
internal sealed class RelativeMotion
{
    private readonly (int Dof, int Axis, double Weight)[] parts;

    /// <param name="pairedAt">The values at which the point was found. Empty at the start.</param>
    public RelativeMotion(ContactPoint contact, Analysis analysis, double[] pairedAt)
    {
        DofMap dofs = analysis.Dofs;
        parts =
        [
            .. from node in contact.Secondary.Concat(contact.Main.Select(main => main with { Weight = -main.Weight }))
               from axis in Enumerable.Range(0, 3)
               where dofs[node.Node, axis + 1] >= 0
               select (dofs[node.Node, axis + 1], axis, node.Weight),
            .. LeverArms(contact, analysis, pairedAt),
        ];
        Dofs = Array.ConvertAll(parts, part => part.Dof);
    }

    public int[] Dofs { get; }

    /// <summary>How far a unit of each degree of freedom moves it, and along which axis.</summary>
    public ReadOnlySpan<(int Dof, int Axis, double Weight)> Parts => parts;

    /// <param name="values">By degree of freedom.</param>
    /// <param name="since">The values to measure from. Empty is zero.</param>
    public Vec3 Of(ReadOnlySpan<double> values, ReadOnlySpan<double> since = default)
    {
        Span<double> sums = stackalloc double[3];
        foreach ((int dof, int axis, double weight) in parts)
        {
            sums[axis] += weight * (since.IsEmpty ? values[dof] : values[dof] - since[dof]);
        }

        return new Vec3(sums[0], sums[1], sums[2]);
    }

    /// <summary>
    /// The derivatives of the motion along a vector by each of <see cref="Dofs"/>; or the nodal parts of a force.
    /// </summary>
    public void Along(Vec3 vector, Span<double> values)
    {
        for (int i = 0; i < parts.Length; i++)
        {
            values[i] = parts[i].Weight * vector[parts[i].Axis];
        }
    }

    /// <summary>Spreads a stiffness, given as the gradient of each component of the force, over <see cref="Dofs"/>.</summary>
    public void Spread(ReadOnlySpan<Vec3> stiffness, Span<double> block)
    {
        for (int row = 0; row < parts.Length; row++)
        {
            for (int column = 0; column < parts.Length; column++)
            {
                block[row * parts.Length + column] =
                    parts[row].Weight * parts[column].Weight * stiffness[parts[row].Axis][parts[column].Axis];
            }
        }
    }

    /// <summary>An analytical surface has no nodes, so the turn of its hub moves the point of it that is opposite.</summary>
    private static IEnumerable<(int Dof, int Axis, double Weight)> LeverArms(
        ContactPoint contact, Analysis analysis, double[] pairedAt)
    {
        if (contact is not { MainElement: < 0, Main: [var reference] } || analysis.Hubs.At(reference.Node) is not { } hub)
        {
            return [];
        }

        Vec3 PositionOf(int node) => analysis.Positions[node] + analysis.Dofs.VectorAt(node, Dof.Displacement).In(pairedAt);

        Vec3 position = contact.Secondary.Aggregate(Vec3.Zero, (sum, one) => sum + one.Weight * PositionOf(one.Node));
        Vec3 arm = hub.ArmOf(position, pairedAt, analysis.Hubs.AreFinite);
        return hub.Rotation.Entries.Select(entry => (entry.Dof, entry.Row, -arm[entry.Column]));
    }
}
