using DeckTools.Geometry;

namespace DeckTools.Solver.Core;

/// <summary>The degrees of freedom of a vector's three components. One that the model lacks is -1, and stays zero.</summary>
internal readonly record struct VectorDofs(int X, int Y, int Z)
{
    public int this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>Those that the model has.</summary>
    public IEnumerable<(int Axis, int Dof)> Parts => new[] { X, Y, Z }.Index().Where(part => part.Item >= 0);

    public static VectorDofs From(Func<int, int> dofOfAxis) => new(dofOfAxis(0), dofOfAxis(1), dofOfAxis(2));

    /// <param name="values">By degree of freedom. Empty is zero.</param>
    public Vec3 In(ReadOnlySpan<double> values) =>
        values.IsEmpty ? Vec3.Zero : new(X < 0 ? 0 : values[X], Y < 0 ? 0 : values[Y], Z < 0 ? 0 : values[Z]);

    public void Set(Span<double> values, Vec3 vector)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            if (this[axis] >= 0)
            {
                values[this[axis]] = vector[axis];
            }
        }
    }

    public void Add(Span<double> values, Vec3 vector) => Set(values, In(values) + vector);

    /// <summary>The terms of the vector's scalar product with another.</summary>
    public IEnumerable<ConstraintTerm> Along(Vec3 vector) =>
        Parts.Where(part => vector[part.Axis] != 0).Select(part => new ConstraintTerm(part.Dof, vector[part.Axis]));
}
