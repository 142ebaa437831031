using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Solids;

namespace DeckTools.Solver.Constraints;

/// <summary>
/// The integrals of dm, of a dm and of a aᵀ dm, where a is the arm from a pivot: all the inertia of a rigid thing.
/// </summary>
internal readonly record struct MassMoments(double Mass, Vec3 First, SymmetricTensor Second)
{
    public static MassMoments operator +(in MassMoments a, in MassMoments b) =>
        new(a.Mass + b.Mass, a.First + b.First, a.Second.Plus(1, b.Second));

    public static MassMoments operator *(double factor, in MassMoments a) =>
        new(factor * a.Mass, factor * a.First, default(SymmetricTensor).Plus(factor, a.Second));

    public static MassMoments OfPoint(double mass, Vec3 arm) =>
        mass * new MassMoments(1, arm, new SymmetricTensor(1, 0, 0, 0, 0, 0).FromAxes(arm, Vec3.Zero, Vec3.Zero));

    /// <summary>From a tensor of inertia J, for which the second moment is (tr J / 2) I − J.</summary>
    public static MassMoments OfInertia(RotaryInertia given, Vec3 position)
    {
        (Vec3 moments, Vec3 products, Placement axes) = (given.Moments, given.Products, given.Axes.At(position));
        double half = (moments.X + moments.Y + moments.Z) / 2;
        var second =
            new SymmetricTensor(half - moments.X, -products.X, half - moments.Y, -products.Y, -products.Z, half - moments.Z);
        return new MassMoments(0, Vec3.Zero, second.FromAxes(axes.XAxis, axes.YAxis, axes.ZAxis));
    }

    /// <summary>
    /// Those of each solid element of a body. They are integrated, since nodal masses overstate a coarse mesh's.
    /// </summary>
    /// <remarks>A shell comes once for each slice of its thickness.</remarks>
    public static IEnumerable<(int Element, MassMoments Moments)> OfSolids(Analysis analysis, RigidBody body, Vec3 pivot)
    {
        var initial = InitialState.Of(analysis);
        HashSet<int> members = [.. body.Elements];
        foreach (CellBlock block in analysis.Blocks.Where(block => block.IsRigid && block.Has(Unknowns.Displacement)))
        {
            var cell = new ScalarCell(analysis, block, block.FullRule);
            TableFunction? table = block.Material.Density is { } given ? TableFunction.Of(given) : null;
            foreach (int element in block.Elements.Where(members.Contains))
            {
                cell.Load(element, analysis.Positions);
                double density = initial.DensityOf(table, analysis.Mesh.NodesOf(element));
                MassMoments sum = default;
                for (int point = 0; point < cell.PointCount; point++)
                {
                    cell.MoveTo(point);
                    sum += OfPoint(density * cell.Volume, cell.Geometry.Position - pivot);
                }

                yield return (element, sum);
            }
        }
    }

    /// <summary>That of a body's solids and point masses, but for those at its reference node, which go where it goes.</summary>
    public static Vec3? CentreOf(Analysis analysis, RigidBody body)
    {
        HashSet<int> nodes = RigidBodies.NodesOf(analysis.Mesh, body);
        IEnumerable<MassMoments> points =
            from masses in analysis.Job.PointMasses
            from element in masses.Elements
            let node = analysis.Mesh.NodesOf(element)[0]
            where nodes.Contains(node)
            select OfPoint(masses.Mass, analysis.Positions[node]);
        MassMoments whole = OfSolids(analysis, body, Vec3.Zero).Select(solid => solid.Moments).Concat(points)
            .Aggregate(default(MassMoments), (sum, part) => sum + part);
        bool isRing = analysis.Mesh.Blocks.Any(block => block.Type.Space == ElementSpace.Axisymmetric);
        return whole.Mass > 0 ? (isRing ? whole.First with { X = 0 } : whole.First) / whole.Mass : null;
    }

    /// <summary>An entry of the symmetric matrix ∫ [1, a] [1, a]ᵀ dm.</summary>
    public double At(int row, int column) => (row, column) switch
    {
        (0, 0) => Mass,
        (0, _) or (_, 0) => First[row + column - 1],
        _ => (Second * Vec3.Unit(row - 1))[column - 1],
    };
}
