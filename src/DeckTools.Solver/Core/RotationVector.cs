using DeckTools.Geometry;

namespace DeckTools.Solver.Core;

/// <summary>A turn by the angle |φ| about the direction of φ: R = exp(φ×), by the formula of Rodrigues.</summary>
/// <remarks>M. A. Crisfield, Non-linear Finite Element Analysis of Solids and Structures, volume 2, Wiley, 1997.</remarks>
internal static class RotationVector
{
    /// <summary>R v − v, without the cancellation that a small turn would suffer.</summary>
    public static Vec3 Shift(Vec3 turn, Vec3 vector)
    {
        (double angle, Vec3 axis) = (turn.Length, turn.Normalized());
        return Math.Sin(angle) * axis.Cross(vector) + Versine(angle) * axis.Cross(axis.Cross(vector));
    }

    /// <summary>The small turn about fixed axes that a change of the rotation vector adds.</summary>
    public static Vec3 SpinOf(Vec3 turn, Vec3 change)
    {
        (double angle, Vec3 axis) = (turn.Length, turn.Normalized());
        return angle == 0
            ? change
            : change + Versine(angle) / angle * axis.Cross(change)
            + (1 - Math.Sin(angle) / angle) * axis.Cross(axis.Cross(change));
    }

    public static Placement ToAxes(Vec3 turn)
    {
        Vec3 Turned(Vec3 axis) => axis + Shift(turn, axis);

        return new Placement(Vec3.Zero, Turned(Vec3.UnitX), Turned(Vec3.UnitY), Turned(Vec3.UnitZ));
    }

    /// <summary>Of the vectors that give those axes, which differ by whole turns, the nearest to a guess.</summary>
    public static Vec3 Of(Placement axes, Vec3 guess)
    {
        // After whole turns the axes tell nothing of the direction, so a guess that fits is kept.
        const double Rounding = 1e-8;
        Placement guessed = ToAxes(guess);
        if ((guessed.XAxis - axes.XAxis).Length + (guessed.YAxis - axes.YAxis).Length <= Rounding * (1 + guess.Length))
        {
            return guess;
        }

        (double scalar, Vec3 vector) = QuaternionAlong(axes);
        (double angle, Vec3 axis) = (2 * Math.Atan2(vector.Length, scalar), vector.Normalized());
        return (angle + Math.Tau * Math.Round((guess.Dot(axis) - angle) / Math.Tau)) * axis;
    }

    private static double Versine(double angle) => 2 * Math.Pow(Math.Sin(angle / 2), 2);

    /// <summary>The quaternion times the largest of its own parts, which is never near zero.</summary>
    private static (double Scalar, Vec3 Vector) QuaternionAlong(Placement axes)
    {
        (Vec3 x, Vec3 y, Vec3 z) = (axes.XAxis, axes.YAxis, axes.ZAxis);
        double trace = x.X + y.Y + z.Z;
        var skew = new Vec3(y.Z - z.Y, z.X - x.Z, x.Y - y.X);
        (double, Vec3) TimesPart(int axis) =>
            (skew[axis], axes.Direction(Vec3.Unit(axis)) + new Vec3(x[axis], y[axis], z[axis]) + (1 - trace) * Vec3.Unit(axis));

        (double Scalar, Vec3 Vector)[] multiples = [(1 + trace, skew), TimesPart(0), TimesPart(1), TimesPart(2)];
        return multiples.MaxBy(one => one.Scalar * one.Scalar + one.Vector.LengthSquared);
    }
}
