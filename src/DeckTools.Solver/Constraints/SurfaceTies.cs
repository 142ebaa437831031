using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Interfaces;

namespace DeckTools.Solver.Constraints;

/// <summary>Turns each *TIE and TIED pair into a constraint for every tied degree of freedom of its secondary nodes.</summary>
internal sealed class SurfaceTies(Analysis analysis)
{
    /// <summary>A tied pair holds its displacements by its contact forces, so that it has a pressure to report.</summary>
    private const Unknowns LeftToContact = ~(Unknowns.Temperature | Unknowns.Potential);

    private readonly DofMap dofs = analysis.Dofs;
    private readonly Dictionary<ContactInterface, LinearConstraint[]> known = [];

    /// <summary>Those of the ties, and of the tied pairs that are in force in the step.</summary>
    public List<LinearConstraint> Constraints(Step step)
    {
        List<LinearConstraint> all = [];
        HashSet<int> tied = [];
        IEnumerable<ContactInterface> pairs = step.ContactPairs.Select(analysis.Contact.Of).Where(pair => pair.IsTiedPair);
        foreach (ContactInterface joint in analysis.Job.Ties.Select(analysis.Contact.Of).Concat(pairs))
        {
            // Where two ties meet along an edge, its nodes follow the first: both together would lock the edge.
            LinearConstraint[] constraints = known.GetValueOrDefault(joint) ?? (known[joint] = [.. Of(joint)]);
            LinearConstraint[] fresh = Array.FindAll(constraints, constraint => tied.Add(constraint.Terms[0].Dof));
            all.AddRange(fresh.Length > 0 ? fresh : constraints);
        }

        return all;
    }

    private IEnumerable<LinearConstraint> Of(ContactInterface tie)
    {
        IReadOnlyList<TiedNode> nodes = analysis.Contact.TiedNodes(tie);
        Unknowns untied = tie.Tie?.Untied ?? LeftToContact;
        WarnOfLooseNodes(tie, nodes);
        InterfaceDoubts.WarnOfBuriedNodes(analysis, tie);
        Dictionary<int, int> facing = FacingTemperatures(tie);
        HashSet<int> mainFaceNodes =
            [.. tie.Main.Faces.Where(face => face.Kind != FaceKind.Edge).SelectMany(face => analysis.Mesh.NodesOf(face))];
        if ((untied & Unknowns.Temperature) == 0)
        {
            InterfaceDoubts.WarnOfShellEdges(analysis, tie, facing.Count > 0 ? [tie.Main] : []);
            WarnOfUnlikeShells(tie, nodes.Where(node => !facing.ContainsKey(node.Node)), mainFaceNodes);
        }

        Dictionary<int, NodeWeight[]> corners = CornerTies.Of(analysis, tie, nodes);
        TiedNode ForField(TiedNode node, int dof) =>
            dofs.NumberOf(dof) >= Dof.Potential && corners.TryGetValue(node.Node, out NodeWeight[]? main)
                ? node with { Main = main }
                : node;
        return from node in nodes
               from dof in dofs.At(node.Node)
               where (Dof.FieldOf(dofs.NumberOf(dof)) & untied) == 0
               let number = dofs.NumberOf(dof)
               let partners = PartnersOf(ForField(node, dof), number, facing.GetValueOrDefault(node.Node), mainFaceNodes)
               where partners.Length > 0 && partners.All(term => term.Dof >= 0)
               select new LinearConstraint(tie.Span, [new ConstraintTerm(dof, 1), .. partners]) { Yields = true };
    }

    private void WarnOfLooseNodes(ContactInterface tie, IReadOnlyList<TiedNode> nodes)
    {
        if (analysis.IsReported(InterfaceDoubts.NoHeatCrosses, tie.Span))
        {
            return;
        }

        if (nodes.Count == 0)
        {
            analysis.Warn(
                SolverRules.NoEffect,
                tie.Span,
                $"this tie joins nothing: no node of {tie.Secondary.Name} is near enough to {tie.Main.Name}",
                "check the surfaces, or give a POSITION TOLERANCE");
        }
        else if (tie.Tie is { TiedNodes: null, PositionTolerance: null } byDefault
            && analysis.Contact.NearMisses(byDefault, nodes) is [_, ..] misses)
        {
            (int node, double gap) = misses.MinBy(miss => miss.Gap);
            analysis.Warn(
                SolverRules.NoEffect,
                tie.Span,
                $"this tie joins {nodes.Count} nodes of {tie.Secondary.Name}, but not {misses.Count} that face {tie.Main.Name} "
                    + $"from farther off, such as node {analysis.Mesh.NodeLabel(node)} at {gap:G3}",
                "give a POSITION TOLERANCE, which says how wide a gap is to be tied");
        }
    }

    private void WarnOfUnlikeShells(ContactInterface tie, IEnumerable<TiedNode> onEdges, HashSet<int> mainFaceNodes)
    {
        int TemperaturesAt(int node) => dofs.At(node).Count(dof => dofs.NumberOf(dof) >= Dof.Temperature);
        foreach (TiedNode node in onEdges.Where(node => !mainFaceNodes.Contains(node.Main[0].Node)))
        {
            (int own, int opposite) = (TemperaturesAt(node.Node), TemperaturesAt(node.Main[0].Node));
            if (own != opposite && Math.Min(own, opposite) > 0)
            {
                analysis.Warn(
                    SolverRules.DoubtfulResult,
                    tie.Span,
                    $"node {analysis.Mesh.NodeLabel(node.Node)} has {own} temperatures and its partner {opposite}, so this tie "
                        + $"joins only the lowest {Math.Min(own, opposite)}",
                    "give both shells the same number of points through the thickness, or tie the shell's edge to a face");
                return;
            }
        }
    }

    /// <summary>
    /// The one temperature that is tied at each node of a face. A shell's edge has none: all its points are tied.
    /// </summary>
    private Dictionary<int, int> FacingTemperatures(ContactInterface tie)
    {
        Dictionary<int, int> facing = [];
        foreach (Face face in tie.Secondary.Faces.Where(face => face.Kind != FaceKind.Edge))
        {
            Array.ForEach(analysis.Mesh.NodesOf(face), node => facing[node] = tie.TemperatureDof(face));
        }

        return facing;
    }

    /// <param name="facing">The number of the node's temperature that faces the main surface, or 0.</param>
    private ConstraintTerm[] PartnersOf(TiedNode node, int number, int facing, HashSet<int> mainFaceNodes)
    {
        bool joinsFaces = number >= Dof.Temperature && (facing > 0 || dofs[node.Node, Dof.Temperature + 1] < 0);
        if (joinsFaces && number != Math.Max(facing, Dof.Temperature))
        {
            return [];
        }

        // An edge that stands on a face touches the face's temperature with all of its own.
        bool meetsFace = joinsFaces || (number >= Dof.Temperature && mainFaceNodes.Contains(node.Main[0].Node));
        return Array.ConvertAll(
            node.Main, main => new ConstraintTerm(dofs[main.Node, meetsFace ? main.Dof : number], -main.Weight));
    }
}
