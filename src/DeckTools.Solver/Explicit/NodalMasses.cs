using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>Hands the masses of the elements past the constraints: to the diagonal, or to the matrix of a hub.</summary>
internal sealed class NodalMasses(StepRun run, HubMotion hubs, Dictionary<int, MovingElement> elements)
{
    private readonly Elimination elimination = run.Equations.Elimination;
    private readonly HubMasses ofHubs = new(run, hubs);

    /// <summary>By degree of freedom, before the constraints. The elements of rigid bodies are left out.</summary>
    private readonly double[] atNodes = new double[run.Analysis.Dofs.Count];

    /// <summary>By degree of freedom. It is zero for a dependent one, and for those of hubs.</summary>
    public double[] Diagonal { get; } = new double[run.Analysis.Dofs.Count];

    /// <summary>Whether a constraint has spread a mass over several nodes.</summary>
    public bool IsSpread { get; private set; }

    public void Renew()
    {
        Array.Clear(atNodes);
        Array.Clear(Diagonal);
        ofHubs.Begin(elements);
        foreach (MovingElement element in elements.Values.Where(element => !ofHubs.Carries(element.Element)))
        {
            for (int i = 0; i < element.Dofs.Length; i++)
            {
                atNodes[element.Dofs[i]] += element.Scale * element.Masses[i];
            }
        }

        TurnToLocalAxes();
        for (int dof = 0; dof < atNodes.Length; dof++)
        {
            if (atNodes[dof] != 0)
            {
                HandOn(dof);
            }
        }
    }

    /// <summary>
    /// Makes the initial velocities meet the constraints. Tied and coupled nodes keep their momentum, and a rigid body has the
    /// velocity of its reference node.
    /// </summary>
    public void Align(double[] velocities, double[] inverseMasses)
    {
        Job job = run.Analysis.Job;
        HashSet<int> rigid = [.. job.RigidBodies.SelectMany(body => RigidBodies.NodesOf(job.Mesh, body))];
        (double[] given, double[] momenta) = ([.. velocities], new double[velocities.Length]);
        elimination.DistributeChange(velocities);
        foreach (int dof in Enumerable.Range(0, given.Length).Where(dof => !rigid.Contains(elimination.Dofs.NodeOf(dof))))
        {
            bool isMultiple = elimination.TermsOf(dof) is [{ Coefficient: not 1 }];
            momenta[dof] = isMultiple ? 0 : atNodes[dof] * (given[dof] - velocities[dof]);
        }

        elimination.Condense(momenta, new double[momenta.Length]);
        for (int dof = 0; dof < velocities.Length; dof++)
        {
            velocities[dof] += inverseMasses[dof] * momenta[dof];
        }

        hubs.Linearize(run.Equations.State.Values);
        Array.ForEach(hubs.Groups, group => group.Push(momenta, 1, velocities));
        elimination.DistributeChange(velocities);
    }

    /// <summary>A node's mass is the same along any axes.</summary>
    private void TurnToLocalAxes()
    {
        IReadOnlyCollection<LocalComponent> locals = run.Analysis.Axes.Components;
        foreach (LocalComponent local in locals)
        {
            atNodes[local.Dof] = atNodes[local.Global.Parts.First().Dof];
        }

        foreach (LocalComponent local in locals)
        {
            local.Global.Set(atNodes, Vec3.Zero);
        }
    }

    private void HandOn(int dof)
    {
        if (elimination.Expand(new ConstraintTerm(dof, 1)).All(term => hubs.GroupOf(term.Dof) is not null))
        {
            ofHubs.AddNodal(dof, atNodes[dof], share: 1);
            return;
        }

        ConstraintTerm[] bearers = Lumping.Bearers(run, dof);
        IsSpread |= bearers.Length > 1;
        double shareOfHubs = 0;
        foreach ((int bearer, double share) in bearers)
        {
            bool isOfHub = hubs.GroupOf(bearer) is not null;
            shareOfHubs += isOfHub ? share : 0;
            Diagonal[bearer] += isOfHub ? 0 : share * atNodes[dof];
        }

        if (Math.Abs(shareOfHubs) > Lumping.Rounding)
        {
            ofHubs.AddNodal(dof, atNodes[dof], shareOfHubs);
        }
    }
}
