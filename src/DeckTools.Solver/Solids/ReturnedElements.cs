using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Solids;

/// <summary>
/// The solids that *MODEL CHANGE has brought back. Each starts with no history. One that returns free of strain takes the shape,
/// the temperatures and the fields that it finds as those at which it has no stress.
/// </summary>
internal sealed class ReturnedElements(Analysis analysis)
{
    /// <summary>The share of the model's size by which a tie may move a node without harm.</summary>
    private const double Rounding = 1e-9;

    private readonly Dictionary<int, Start> starts = [];
    private Domain? before;

    /// <summary>It must be told of every step, in order.</summary>
    public void BeginStep(StepPlan plan, HistoryStore history)
    {
        int[] returning = [.. before?.Absent.Where(plan.Domain.Contains) ?? []];
        if (returning.Length > 0)
        {
            Start start = StartOf(plan, before!);
            foreach (int element in returning)
            {
                history.Clear(element);
                starts.Remove(element);
                if (!plan.Step.ReturnedWithStrain.Contains(element))
                {
                    starts[element] = start;
                }
            }
        }

        before = plan.Domain;
    }

    /// <summary>Measures the values that an element has gathered from its return, if it has returned free of strain.</summary>
    public void Rebase(SolidElement element)
    {
        if (starts.Count == 0 || !starts.TryGetValue(element.Index, out Start? start))
        {
            return;
        }

        ReadOnlySpan<int> nodes = analysis.Mesh.NodesOf(element.Index);
        int dimension = element.Dofs.Length / nodes.Length;
        for (int i = 0; i < nodes.Length; i++)
        {
            NodeStart node = start.Nodes[nodes[i]];
            for (int axis = 0; axis < dimension; axis++)
            {
                element.Displacements[i * dimension + axis] -= node.Displacement[axis];
            }

            element.Coordinates[i] += start.MovesShape ? node.Displacement : Vec3.Zero;
            element.InitialTemperatures[i] =
                element.TemperatureDofs.Length > 0 ? node.Temperature : element.InitialTemperatures[i];
            for (int variable = 0; variable < element.InitialFields.Length; variable++)
            {
                element.InitialFields[variable][i] = variable < node.Fields.Length ? node.Fields[variable] : 0;
            }
        }
    }

    /// <summary>A node that is tied to the rest first goes where its tie puts it, which strains nothing.</summary>
    private Start StartOf(StepPlan plan, Domain earlier)
    {
        (State state, DofMap dofs) = (analysis.State, analysis.Dofs);
        double[] placed = [.. state.Values];
        plan.Elimination.Distribute(placed);
        RefuseJumps(placed, plan.Step, earlier);
        NodeStart At(int node)
        {
            double Of(double[] values, int number) => dofs[node, number] is >= 0 and int dof ? values[dof] : 0;
            double[] fields =
                [.. Enumerable.Range(1, state.Predefined.FieldCount).Select(variable => state.Predefined.Field(variable, node))];
            return new NodeStart(
                new Vec3(Of(placed, 1), Of(placed, 2), Of(placed, 3)), Of(state.Values, Dof.Temperature), fields);
        }

        IEnumerable<int> nodes =
            earlier.Absent.Where(plan.Domain.Contains).SelectMany(element => analysis.Mesh.NodesOf(element).ToArray());
        return new Start(nodes.Distinct().ToDictionary(node => node, At), plan.Step.IsGeometricallyNonlinear);
    }

    private void RefuseJumps(double[] placed, Step step, Domain earlier)
    {
        double harmless = Rounding * Extents.Diagonal(analysis.Positions);
        for (int dof = 0; dof < placed.Length; dof++)
        {
            if (analysis.Dofs.IsTranslation(dof) && earlier.Solves(dof)
                && Math.Abs(placed[dof] - analysis.State.Values[dof]) > harmless)
            {
                throw new SolveException(
                    SolverRules.Unsupported,
                    step.Card.Span,
                    $"the solver does not support the return of elements in step {step.Name} to which node "
                        + $"{analysis.Mesh.NodeLabel(analysis.Dofs.NodeOf(dof))} is tied, since that has moved away from them",
                    "make the part that returns the secondary side of its tie");
            }
        }
    }

    private readonly record struct NodeStart(Vec3 Displacement, double Temperature, double[] Fields);

    /// <param name="MovesShape">Whether the displaced shape becomes the element's own, as it does with NLGEOM.</param>
    private sealed record Start(Dictionary<int, NodeStart> Nodes, bool MovesShape);
}
