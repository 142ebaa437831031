using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Syntax;

namespace DeckTools.Solver.Domains;

/// <summary>A reference node that carries points along as it moves and turns: u = u₀ + (R − I) a.</summary>
/// <param name="Span">The first keyword that names it.</param>
internal sealed record Hub(int Node, VectorDofs Shift, RotationDofs Rotation, SourceSpan Span)
{
    /// <summary>Where it starts: at its node, unless that is moved to the centre of mass.</summary>
    public required Vec3 Pivot { get; set; }

    /// <summary>The terms of one displacement of the point that starts at a position.</summary>
    public IEnumerable<ConstraintTerm> MotionOf(Vec3 position, int axis) =>
        Shift.Along(Vec3.Unit(axis)).Concat(Rotation.ShiftOf(position - Pivot, axis));

    /// <summary>The rigid motion from the start. Without NLGEOM the columns are not quite those of a rotation.</summary>
    public Placement PlacementIn(double[] values, bool isFinite)
    {
        Placement axes = isFinite ? Rotation.AxesIn(values) : RotationVector.ToAxes(Rotation.Angles.In(values));
        return axes with { Origin = Pivot - axes.Direction(Pivot) + Shift.In(values) };
    }

    /// <summary>The arm a of the point of the body that is now at a position.</summary>
    public Vec3 ArmOf(Vec3 position, double[] values, bool isFinite)
    {
        Vec3 arm = position - Pivot - Shift.In(values);
        Placement axes = isFinite ? Rotation.AxesIn(values) : Placement.Identity;
        return new Vec3(arm.Dot(axes.XAxis), arm.Dot(axes.YAxis), arm.Dot(axes.ZAxis));
    }

    /// <summary>How far that point has moved since some earlier values.</summary>
    public Vec3 MotionAt(Vec3 position, double[] values, double[] since, bool isFinite)
    {
        Vec3 arm = ArmOf(position, values, isFinite);
        return Shift.In(values) - Shift.In(since) + Rotation.AxesIn(values).Direction(arm)
            - Rotation.AxesIn(since).Direction(arm);
    }
}
