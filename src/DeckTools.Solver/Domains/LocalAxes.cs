using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Domains;

/// <summary>One component of a node's displacement or rotation along a local axis.</summary>
/// <param name="Global">The components of the same vector along the global axes.</param>
internal readonly record struct LocalComponent(int Dof, Vec3 Direction, VectorDofs Global);

/// <summary>
/// The axes of *TRANSFORM. Such a node has its components twice: elements and contact use the global ones, and conditions,
/// concentrated loads and equations the local ones.
/// </summary>
internal sealed class LocalAxes
{
    /// <summary>How far an axis may lean out of the plane of the model.</summary>
    private const double Lean = 1e-6;

    private readonly DofMap nodal;
    private readonly Dictionary<int, (Transform Transform, Placement Axes)> axesOfNode = [];
    private readonly Dictionary<(int Node, int Number), int> dofOf = [];
    private readonly Dictionary<int, LocalComponent> components = [];

    public LocalAxes(Job job, InnerDofs inner)
    {
        nodal = inner.Nodal;
        foreach (Transform transform in job.Transforms)
        {
            foreach (int node in transform.Nodes.Where(node => nodal.At(node).Any(dof => Dof.IsMotion(nodal.NumberOf(dof)))))
            {
                Placement axes = transform.Axes.At(job.Mesh.Positions[node]);
                if (axesOfNode.TryAdd(node, (transform, axes)))
                {
                    AddVector(inner, job, node, Dof.Displacement);
                    AddVector(inner, job, node, Dof.Rotation);
                }
                else if (!AreAlike(axes, axesOfNode[node].Axes))
                {
                    throw Invalid(transform, $"node {job.Mesh.NodeLabel(node)} has other axes from an earlier *TRANSFORM");
                }
            }
        }
    }

    public IReadOnlyCollection<LocalComponent> Components => components.Values;

    /// <summary>The degree of freedom that the deck means by a node and a number, or -1.</summary>
    public int this[int node, int number] =>
        Dof.IsMotion(number) && axesOfNode.ContainsKey(node) ? dofOf.GetValueOrDefault((node, number), -1) : nodal[node, number];

    public Transform? TransformAt(int node) => axesOfNode.GetValueOrDefault(node).Transform;

    /// <summary>Null for any but a local component.</summary>
    public LocalComponent? ComponentOf(int dof) => components.TryGetValue(dof, out LocalComponent found) ? found : null;

    /// <summary>All that the deck can name at a node.</summary>
    public IEnumerable<int> At(int node) => !axesOfNode.ContainsKey(node) ? nodal.At(node) : [
        .. Enumerable.Range(1, Dof.LastMotion).Select(number => this[node, number]).Where(dof => dof >= 0),
        .. nodal.At(node).Where(dof => !Dof.IsMotion(nodal.NumberOf(dof))),
    ];

    /// <summary>Sets the local components from the global ones.</summary>
    public void Project(double[] values)
    {
        foreach (LocalComponent component in Components)
        {
            values[component.Dof] = component.Direction.Dot(component.Global.In(values));
        }
    }

    private static bool AreAlike(Placement a, Placement b) => (a.XAxis - b.XAxis).Length + (a.YAxis - b.YAxis).Length < Lean;

    private static SolveException Invalid(Transform transform, string message) =>
        new(SolverRules.InvalidProperty, transform.Card.Span, message);

    private void AddVector(InnerDofs inner, Job job, int node, int first)
    {
        (Transform transform, Placement axes) = axesOfNode[node];
        VectorDofs global = nodal.VectorAt(node, first);
        int missing = global.Parts.Count();
        for (int axis = 0; axis < 3; axis++)
        {
            Vec3 direction = axes.Direction(Vec3.Unit(axis));
            if (Enumerable.Range(0, 3).All(part => global[part] >= 0 || Math.Abs(direction[part]) < Lean))
            {
                int dof = dofOf[(node, first + axis)] = inner.Add(node, first + axis);
                components[dof] = new LocalComponent(dof, direction, global);
                missing--;
            }
        }

        if (missing > 0)
        {
            throw Invalid(transform, $"at node {job.Mesh.NodeLabel(node)} these axes lean out of the plane of the model");
        }
    }
}
