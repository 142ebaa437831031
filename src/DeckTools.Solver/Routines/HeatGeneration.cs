using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Routines;

/// <summary>
/// The heat that materials generate by HETVAL. It carries their state variables from step to step. An element that has been
/// removed returns with those that it had at the start of the job.
/// </summary>
internal sealed class HeatGeneration(Analysis analysis) : IPhysics
{
    private Dictionary<(int Element, ShellSlice? Slice), Memory<double>> states = [];

    private Dictionary<int, IReadOnlyList<double>> Initial => field ??= ReadInitial();

    public IEnumerable<Term> TermsOf(StepPlan plan)
    {
        CellBlock[] blocks =
            [.. plan.Domain.Blocks.Where(block => block.Material.HeatGeneration is not null && block.Has(Unknowns.Temperature))];
        states = states.Where(state => plan.Domain.Contains(state.Key.Element)).ToDictionary();
        return plan.Step.Procedure.Has(Unknowns.Temperature) ? [.. blocks.Select(TermOf)] : [];
    }

    private GeneratedHeat TermOf(CellBlock block)
    {
        HeatPoint[] points = [.. new HeatPoints(analysis).In(block, block.Elements)];
        int perPoint = block.Material.StateVariableCount;
        int perElement = perPoint * (points.Length / block.Elements.Length);
        double[] committed = new double[perElement * block.Elements.Length];
        foreach ((int place, int element) in block.Elements.Index())
        {
            Memory<double> own = committed.AsMemory(place * perElement, perElement);
            if (states.TryGetValue((element, block.Slice), out Memory<double> before))
            {
                before.CopyTo(own);
            }
            else if (Initial.TryGetValue(element, out IReadOnlyList<double>? values))
            {
                for (int i = 0; i < perElement; i++)
                {
                    own.Span[i] = values.ElementAtOrDefault(i % perPoint);
                }
            }

            states[(element, block.Slice)] = own;
        }

        return new GeneratedHeat(analysis, block, points, committed);
    }

    private Dictionary<int, IReadOnlyList<double>> ReadInitial()
    {
        Dictionary<int, IReadOnlyList<double>> initial = [];
        foreach (InitialStateVariables line in analysis.Job.InitialConditions.OfType<InitialStateVariables>())
        {
            foreach (int element in line.Elements)
            {
                initial[element] = line.Values;
            }
        }

        return initial;
    }
}
