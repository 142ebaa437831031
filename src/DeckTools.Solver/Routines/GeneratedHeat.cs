using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Routines;

/// <summary>HETVAL in the elements of one block. Each call starts from the committed state, and writes a trial one.</summary>
/// <param name="committed">The state variables, point after point.</param>
internal sealed class GeneratedHeat(Analysis analysis, CellBlock block, HeatPoint[] points, double[] committed)
    : RoutineHeat(analysis, points, HeatSource.Generated), IRoutinePoints<UserMaterialPoint, UserHeat>
{
    private readonly State state = analysis.State;
    private readonly int size = block.Material.StateVariableCount;
    private readonly double[] trial = new double[committed.Length];
    private readonly RoutineFields fields = new(analysis);
    private readonly RoutineCaller<UserMaterialPoint, UserHeat> caller =
        new(analysis, analysis.Options.UserHeatGeneration!, point => analysis.Options.UserHeatGeneration!.Evaluate(point));

    public UserMaterialPoint PointAt(int index)
    {
        PointWeights at = Points[index].At;
        double temperature = at.Of(state.Values);
        UserTime time = RoutineArguments.TimeOf(state.Increment);
        return new UserMaterialPoint(time, block.Material.Name, temperature, temperature - at.Of(state.Previous))
        {
            State = trial.AsMemory(index * size, size),
            Fields = fields.At(at.Nodes, at.Weights),
            FieldChanges = fields.ChangesAt(at.Nodes, at.Weights),
        };
    }

    public void Take(int index, in UserMaterialPoint point, in UserHeat result)
    {
        RoutineFailures.RequireFinite(result.Value, "HETVAL", "the heat, FLUX(1)");
        RoutineFailures.RequireFinite(result.ByTemperature, "HETVAL", "the derivative, FLUX(2)");
        RoutineFailures.RequireFinite(point.State.Span, "HETVAL");
        Set(index, point.Temperature, result.Value, result.ByTemperature, result.ByTemperature != 0);
    }

    public string Describe(int index, in UserMaterialPoint point) => Describe(index, point.Temperature);

    public override void Commit(State state)
    {
        trial.CopyTo(committed, 0);
        fields.Commit();
    }

    /// <summary>SDV1, SDV2 and so on, as means over each element. A shell has none, as it has no HFL.</summary>
    public override void Report(State state, Output output)
    {
        for (int variable = 0; block.Slice is null && variable < size; variable++)
        {
            output.Elements.Add(new Variable($"SDV{variable + 1}", block.Elements, MeansOf(variable)));
        }
    }

    protected override void CallRoutine()
    {
        committed.CopyTo(trial, 0);
        caller.Call(this, block.Material.HeatGeneration!.Span);
    }

    private double[] MeansOf(int variable)
    {
        int perElement = Count / block.Elements.Length;
        (double[] sums, double[] volumes) = (new double[block.Elements.Length], new double[block.Elements.Length]);
        for (int index = 0; index < Count; index++)
        {
            sums[index / perElement] += Points[index].Measure * committed[index * size + variable];
            volumes[index / perElement] += Points[index].Measure;
        }

        return [.. sums.Zip(volumes, (sum, volume) => sum / volume)];
    }
}
