using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Constraints;

/// <summary>Makes the components along the axes of *TRANSFORM the unknowns of their nodes.</summary>
internal static class LocalConstraints
{
    /// <summary>Each global component in terms of the local ones.</summary>
    public static IEnumerable<LinearConstraint> Of(Analysis analysis) =>
        from local in analysis.Axes.Components
        from part in local.Global.Parts
        group new ConstraintTerm(local.Dof, -local.Direction[part.Axis]) by part.Dof into terms
        let transform = analysis.Axes.TransformAt(analysis.Dofs.NodeOf(terms.Key))!
        select new LinearConstraint(transform.Card.Span, [new(terms.Key, 1), .. terms]);

    /// <summary>
    /// Turns the constraints that set a whole vector of such a node to its local axes. Each then eliminates one unknown of that
    /// node, or meets one boundary condition.
    /// </summary>
    public static IEnumerable<LinearConstraint> Turned(Analysis analysis, IEnumerable<LinearConstraint> constraints)
    {
        ILookup<int, LocalComponent> localsOf = analysis.Axes.Components.ToLookup(local => local.Global.Parts.First().Dof);
        List<LinearConstraint> all = [.. constraints];
        for (int index = 0; localsOf.Count > 0 && index < all.Count; index++)
        {
            LocalComponent[] locals = [.. localsOf[all[index].Terms[0].Dof]];
            LinearConstraint[] rows = [.. all.Skip(index).Take(locals.Length)];
            if (locals.Length > 0
                && rows.Select(row => row.Terms[0].Dof).SequenceEqual(locals[0].Global.Parts.Select(part => part.Dof)))
            {
                foreach ((int place, LocalComponent local) in locals.Index())
                {
                    all[index + place] = Along(local, rows);
                }
            }
        }

        return all;
    }

    private static LinearConstraint Along(LocalComponent local, LinearConstraint[] rows)
    {
        IEnumerable<ConstraintTerm> others =
            from pair in local.Global.Parts.Zip(rows)
            from term in pair.Second.Terms.Skip(1)
            select term with { Coefficient = local.Direction[pair.First.Axis] * term.Coefficient };
        return rows[0] with { Terms = [new ConstraintTerm(local.Dof, 1), .. others] };
    }
}
