using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Interfaces;

namespace DeckTools.Solver.Stepping;

/// <summary>Judges a body that is in balance although nothing sets its place, or its temperature.</summary>
internal sealed class LooseBodyVerdict(StepRun run)
{
    private readonly Analysis analysis = run.Analysis;

    /// <summary>A loose place is an error, unless the deck counts on the body's friction or stabilization to hold it.</summary>
    public void Judge(int dof)
    {
        SolveException floating = Failures.FloatingBody(run, dof);
        bool isThermal = analysis.Dofs.FieldOf(dof) == Unknowns.Temperature;
        if (!isThermal && !IsStabilized() && !IsPartlyCoupled(analysis.Dofs.NodeOf(dof)) && !Rubs(analysis.Dofs.NodeOf(dof)))
        {
            throw floating;
        }

        if (isThermal && analysis.IsReported(SolverRules.FloatingBody, floating.Diagnostic.Span))
        {
            return;
        }

        analysis.Warn(
            SolverRules.DoubtfulResult,
            isThermal ? run.Step.Card.Span : floating.Diagnostic.Span,
            $"at step time {analysis.State.Increment.StepTime:G6} {floating.Message}, "
                + $"so it is left at {analysis.State.Values[dof]:G4}",
            isThermal
                ? "no heat enters it, but any other temperature would balance too: prescribe one, or use a transient step"
                : "no force moves it, but any other place would balance too: hold it, if its place matters to a gap");
    }

    /// <summary>A coupling in some directions leaves its reference node without a use for the others.</summary>
    private bool IsPartlyCoupled(int node) => analysis.Job.Couplings.Any(coupling =>
        coupling.ReferenceNode == node && coupling.Kind == CouplingKind.Kinematic
            && !CoupledNodes.AreRigid(analysis.Job, coupling));

    private bool IsStabilized() =>
        analysis.Job.Cards.Any(card => card.Keyword == "CONTACT STABILIZATION" || card.Has("STABILIZE"));

    /// <summary>Whether the node's body has a contact with friction, in this step or in another.</summary>
    private bool Rubs(int node)
    {
        DisjointSets bodies = Bodies();
        return run.Joints.Active.Select(joint => joint.Interface)
            .Where(contact => analysis.Job.Steps.Any(step => FrictionLaw.Of(FrictionLaw.In(step, contact)) is not null))
            .Any(contact => contact.Main.IsAnalytical
                || analysis.Contact.NodesOf(contact.Secondary).Concat(analysis.Contact.NodesOf(contact.Main))
                    .Any(other => bodies.Find(other) == bodies.Find(node)));
    }

    /// <summary>The nodes, joined by elements and by constraints.</summary>
    private DisjointSets Bodies()
    {
        var bodies = new DisjointSets(analysis.Mesh.NodeCount);
        foreach (int element in run.Domain.Blocks.SelectMany(block => block.Elements))
        {
            ReadOnlySpan<int> nodes = analysis.Mesh.NodesOf(element);
            foreach (int node in nodes)
            {
                bodies.Join(node, nodes[0]);
            }
        }

        for (int dof = 0; dof < analysis.Dofs.Count; dof++)
        {
            foreach (ConstraintTerm term in run.Equations.Elimination.TermsOf(dof))
            {
                bodies.Join(analysis.Dofs.NodeOf(dof), analysis.Dofs.NodeOf(term.Dof));
            }
        }

        return bodies;
    }
}
