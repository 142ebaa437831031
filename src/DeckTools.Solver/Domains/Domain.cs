using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Domains;

/// <summary>
/// What one step solves: its elements, and with them its faces, unknowns, constraints and contact points. Terms are made from a
/// domain, never from the whole mesh. The values at its other nodes stay as they are.
/// </summary>
internal sealed class Domain
{
    private readonly DofMap dofs;

    /// <summary>Those that only absent elements have.</summary>
    private readonly HashSet<int> absentNodes;

    /// <param name="absent">The elements that take no part in the step.</param>
    /// <param name="constraints">Those of the whole model. One is left out with any of its nodes.</param>
    public Domain(Analysis analysis, Step step, IReadOnlySet<int> absent, IEnumerable<LinearConstraint> constraints)
    {
        (dofs, Step, Absent) = (analysis.Dofs, step, absent);
        Deforms = step.IsGeometricallyNonlinear && analysis.Job.SolvedFields().HasFlag(Unknowns.Displacement);
        CurrentShape? shape = Deforms ? analysis.State.Shape ??= new CurrentShape(dofs, analysis.Positions) : null;
        shape?.Follow(analysis.State.Values);
        Positions = shape?.Positions ?? analysis.Positions;
        absentNodes = NodesOnlyIn(absent, analysis.Mesh);
        Blocks = absent.Count == 0 ? analysis.Blocks : [
            .. analysis.Blocks.Select(block => block with { Elements = Array.FindAll(block.Elements, Contains) })
                .Where(block => block.Elements.Length > 0),
        ];
        Constraints = [.. constraints.Where(one => Array.TrueForAll(one.Terms, term => ContainsNode(dofs.NodeOf(term.Dof))))];
    }

    public Step Step { get; }

    public IReadOnlySet<int> Absent { get; }

    /// <inheritdoc cref="absentNodes"/>
    public IReadOnlySet<int> AbsentNodes => absentNodes;

    public IReadOnlyList<CellBlock> Blocks { get; }

    public IReadOnlyList<LinearConstraint> Constraints { get; }

    /// <summary>Whether the step is solved on the current shape, as NLGEOM asks.</summary>
    public bool Deforms { get; }

    /// <summary>
    /// The shape on which heat and current flow, and on which loads act on faces. With NLGEOM it follows the guess.
    /// </summary>
    public Vec3[] Positions { get; }

    /// <summary>The blocks that have a field, if the step solves for it.</summary>
    public IEnumerable<CellBlock> BlocksWith(Unknowns field) =>
        Step.Procedure.Has(field) ? Blocks.Where(block => block.Has(field)) : [];

    public bool Contains(int element) => !Absent.Contains(element);

    public bool ContainsNode(int node) => !absentNodes.Contains(node);

    public bool Contains(ContactPoint point) =>
        Contains(point.SecondaryElement) && Contains(point.MainElement)
        && point.Secondary.Concat(point.Main).All(one => ContainsNode(one.Node));

    /// <summary>Whether a degree of freedom is unknown in the step, or prescribed.</summary>
    public bool Solves(int dof) => Step.Procedure.Has(dofs.FieldOf(dof)) && ContainsNode(dofs.NodeOf(dof));

    private static HashSet<int> NodesOnlyIn(IReadOnlySet<int> elements, Mesh mesh)
    {
        HashSet<int> nodes = [.. elements.SelectMany(element => mesh.NodesOf(element).ToArray())];
        for (int element = 0; nodes.Count > 0 && element < mesh.ElementCount; element++)
        {
            foreach (int node in elements.Contains(element) ? [] : mesh.NodesOf(element))
            {
                nodes.Remove(node);
            }
        }

        return nodes;
    }
}
