using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Interfaces;

namespace DeckTools.Solver.Stepping;

/// <summary>Gathers the output of the last accepted increment.</summary>
internal sealed class FrameMaker(Analysis analysis, InterfaceSet joints)
{
    private readonly NodalColumn[] columns =
    [
        .. Enumerable.Range(0, analysis.Dofs.NodalCount)
            .GroupBy(analysis.Dofs.NumberOf)
            .OrderBy(group => (group.Key < Dof.Temperature, group.Key))
            .Select(group => new NodalColumn(group.Key, [.. group], [.. group.Select(analysis.Dofs.NodeOf)])),
    ];

    private readonly FrameMemory memory = new();

    public Frame Make(Step step, Equations equations, HistoryPoint point)
    {
        State state = analysis.State;
        state.Shape?.Follow(state.Values);
        var output = new Output();
        NodalColumn[] solved = Array.FindAll(columns, column => step.Procedure.Has(Dof.StepFieldOf(column.Number)));
        (double[] values, double[] reactions) = (NodalOutput.ValuesOf(analysis), NodalOutput.ReactionsOf(analysis));
        output.Nodes.AddRange(solved.Select(column => column.Read(Dof.NamesOf(column.Number).Value, values)));
        output.Nodes.AddRange(solved.Select(column => column.Read(Dof.NamesOf(column.Number).Reaction, reactions)));
        foreach (Term term in equations.Terms)
        {
            term.Report(state, output);
        }

        InterfaceResult[] interfaces = joints.Report(output);
        IEnumerable<Variable> onSurfaces = interfaces.SelectMany(one => one.Nodes.Concat(one.MainNodes));
        foreach (Variable variable in output.Nodes.Concat(output.Elements).Concat(onSurfaces))
        {
            if (!Array.TrueForAll(variable.Values, double.IsFinite))
            {
                throw Failures.Overflow(step, variable.Name);
            }
        }

        (_, int number, _, double stepTime, double totalTime, _) = state.Increment;
        return new Frame(
            number, stepTime, totalTime, Output.Merge(output.Nodes), Output.Merge(output.Elements), interfaces, point.Balance)
        {
            Boundaries = point.Boundaries,
        };
    }

    /// <summary>Counts a frame towards the limit on their memory.</summary>
    public Frame Keep(Frame frame)
    {
        memory.Add(frame);
        return frame;
    }

    /// <param name="framesToCome">Those that the step is sure to add, so that it need not fill the memory first.</param>
    public void EnforceLimit(Step step, double framesToCome)
    {
        if (memory.BytesAfter(framesToCome) > 1e6 * SolverLimits.FrameMegabytes)
        {
            throw new SolveException(
                SolverRules.LimitExceeded,
                step.Card.Span,
                $"the frames up to step {step.Name} would take more than the limit of {SolverLimits.FrameMegabytes} MB",
                "keep fewer frames, as with --frames 20");
        }
    }

    /// <summary>The degrees of freedom of one number, and their nodes.</summary>
    private sealed record NodalColumn(int Number, int[] Dofs, int[] Nodes)
    {
        public Variable Read(string name, double[] values) => new(name, Nodes, Array.ConvertAll(Dofs, dof => values[dof]));
    }
}
