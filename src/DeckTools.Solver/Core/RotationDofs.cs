using DeckTools.Geometry;

namespace DeckTools.Solver.Core;

/// <summary>
/// A rotation as degrees of freedom: its angles, and the columns of D = R − I. A point that it carries moves by D a, which is
/// linear in those columns, so that all that is nonlinear lies between them and the angles.
/// </summary>
/// <remarks>J. García de Jalón and E. Bayo, Kinematic and Dynamic Simulation of Multibody Systems, Springer, 1994.</remarks>
/// <param name="Angles">The sum of all the small turns about the global axes.</param>
/// <param name="Columns">How far the tip of each unit axis has moved.</param>
internal sealed record RotationDofs(VectorDofs Angles, VectorDofs[] Columns)
{
    public IEnumerable<(int Column, int Row, int Dof)> Entries =>
        Columns.SelectMany((dofs, column) => dofs.Parts.Select(part => (column, part.Axis, part.Dof)));

    /// <summary>The terms of one component of D a.</summary>
    public IEnumerable<ConstraintTerm> ShiftOf(Vec3 arm, int axis) => VectorDofs.From(column => Columns[column][axis]).Along(arm);

    /// <summary>The terms of one entry of D in a small rotation, where D a = θ × a.</summary>
    public IEnumerable<ConstraintTerm> Linearized(int column, int row) =>
        Angles.Along(Vec3.Unit(column).Cross(Vec3.Unit(row)));

    /// <summary>Where one of the unit axes points.</summary>
    public Vec3 AxisIn(ReadOnlySpan<double> values, int column) => Vec3.Unit(column) + Columns[column].In(values);

    public Placement AxesIn(ReadOnlySpan<double> values) =>
        new(Vec3.Zero, AxisIn(values, 0), AxisIn(values, 1), AxisIn(values, 2));
}
