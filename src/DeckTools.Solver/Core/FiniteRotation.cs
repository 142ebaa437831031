using DeckTools.Geometry;
using DeckTools.Syntax;

namespace DeckTools.Solver.Core;

/// <summary>
/// The multiplicative update of a rotation, R = exp(Δθ×) R₀, where Δθ is the change of its angles in the increment. It has no
/// singular angle, however often the body turns. Virtual turns are about fixed axes, so the force on an angle is a true moment.
/// </summary>
/// <remarks>M. A. Crisfield, Non-linear Finite Element Analysis of Solids and Structures, volume 2, Wiley, 1997.</remarks>
internal sealed class FiniteRotation
{
    private readonly State state;
    private readonly Vec3[] axes;
    private readonly Vec3[] spins = [Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ];
    private readonly Vec3[] forces = new Vec3[3];

    public FiniteRotation(RotationDofs dofs, State state, SourceSpan span)
    {
        (Dofs, this.state, Span) = (dofs, state, span);
        axes = [.. Enumerable.Range(0, 3).Select(column => dofs.AxisIn(state.Values, column))];
    }

    public RotationDofs Dofs { get; }

    /// <summary>The keyword that makes its node turn.</summary>
    public SourceSpan Span { get; }

    /// <summary>Sets the columns from the angles. The other methods work at the rotation that this leaves.</summary>
    public void Distribute(Span<double> values)
    {
        Vec3 turn = Dofs.Angles.In(values) - Dofs.Angles.In(state.Previous);
        for (int column = 0; column < 3; column++)
        {
            Vec3 shift = RotationVector.Shift(turn, Dofs.AxisIn(state.Previous, column));
            Dofs.Columns[column].Set(values, Dofs.Columns[column].In(state.Previous) + shift);
            axes[column] = Dofs.AxisIn(values, column);
            spins[column] = RotationVector.SpinOf(turn, Vec3.Unit(column));
        }
    }

    public void DistributeChange(Span<double> changes)
    {
        Vec3 change = Dofs.Angles.In(changes);
        Vec3 spin = change.X * spins[0] + change.Y * spins[1] + change.Z * spins[2];
        for (int column = 0; column < 3; column++)
        {
            Dofs.Columns[column].Set(changes, spin.Cross(axes[column]));
        }
    }

    /// <summary>The derivative of an entry by an angle, or by a virtual turn about that axis.</summary>
    public double Slope(int column, int row, int axis, bool isVirtual) =>
        (isVirtual ? Vec3.Unit(axis) : spins[axis]).Cross(axes[column])[row];

    /// <summary>Turns the forces on the columns into a moment.</summary>
    public void Condense(Span<double> residual, Span<double> scale)
    {
        double size = 0;
        for (int column = 0; column < 3; column++)
        {
            forces[column] = Dofs.Columns[column].In(residual);
            size += Dofs.Columns[column].In(scale).Length;
            Dofs.Angles.Add(residual, axes[column].Cross(forces[column]));
            Dofs.Columns[column].Set(residual, Vec3.Zero);
        }

        Dofs.Angles.Add(scale, new Vec3(size, size, size));
    }

    /// <summary>The geometric stiffness: how the moment that was last condensed changes as its lever arms turn.</summary>
    public void AddStiffness(Assembler assembler)
    {
        foreach ((int axis, int angle) in Dofs.Angles.Parts)
        {
            Vec3 change = Vec3.Zero;
            for (int column = 0; column < 3; column++)
            {
                change += spins[axis].Cross(axes[column]).Cross(forces[column]);
            }

            foreach ((int row, int moment) in Dofs.Angles.Parts)
            {
                assembler.AddJacobian(moment, angle, change[row]);
            }
        }
    }
}
