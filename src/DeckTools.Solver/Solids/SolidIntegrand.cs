using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>
/// Runs the kernel on the elements of a block, and couples it with the temperatures: the stress follows them, and the
/// dissipation heats them. Its degrees of freedom are the displacements, then the temperatures if those matter.
/// </summary>
internal sealed class SolidIntegrand : IElementIntegrand
{
    private readonly SolidBlock block;
    private readonly SolidElement element;
    private readonly SolidKernel kernel;
    private readonly int size;
    private readonly double[] stiffness;
    private readonly double[] work;

    public SolidIntegrand(SolidBlock block)
    {
        (this.block, element) = (block, new SolidElement(block));
        kernel = new SolidKernel(block.Cells, block.CreateKinematics(), block.Law);
        size = kernel.Size;
        Dofs = new int[size + (block.IsCoupled ? element.TemperatureDofs.Length : 0)];
        RowCount = block.MakesHeat ? Dofs.Length : size;
        (stiffness, work) = (new double[size * size], new double[size]);
    }

    public int[] Dofs { get; }

    public int RowCount { get; }

    /// <summary>Whether the forces are linear in the displacements, at any one temperature.</summary>
    public bool IsLinearElastic => kernel.Kinematics.IsLinear && kernel.StateSize == 0;

    /// <summary>
    /// The kernel's state, its strain through the thickness, and its means, which a state cannot give again once it is committed.
    /// </summary>
    public int StateSize => kernel.StateSize == 0 ? 0 : kernel.StateSize + 1 + ElementMeans.Size;

    public static double ThicknessStrainIn(ReadOnlySpan<double> state) => state[^(1 + ElementMeans.Size)];

    public void Load(int index)
    {
        element.Locate(index);
        element.Dofs.CopyTo(Dofs, 0);
        element.TemperatureDofs.AsSpan(0, Dofs.Length - size).CopyTo(Dofs.AsSpan(size));
    }

    public double Integrate(State state, Span<double> residual, Span<double> jacobian)
    {
        double length = state.Increment.Length;
        Span<double> trial = block.History.Trial(element.Index);
        Update(state, length, trial, wantsTangent: !jacobian.IsEmpty);
        kernel.FindForces(residual[..size]);
        if (!trial.IsEmpty)
        {
            kernel.FindMeans(trial[^ElementMeans.Size..]);
            trial[kernel.StateSize] = block.ChangesThickness ? kernel.ThicknessStrain() : 0;
        }

        if (!jacobian.IsEmpty)
        {
            AddForceDerivatives(jacobian);
        }

        return block.MakesHeat && length > 0 ? AddHeat(block.Law.HeatFraction / length, residual, jacobian) : 0;
    }

    /// <summary>The loaded element's instant stiffness, row after row. It is valid until the next call.</summary>
    public ReadOnlySpan<double> FindStiffness(State state)
    {
        Update(state, 0, stackalloc double[StateSize], wantsTangent: true);
        kernel.FindStiffness(stiffness);
        return stiffness;
    }

    /// <summary>The <see cref="ElementMeans"/> of the loaded element, in the last accepted increment.</summary>
    public void FindMeans(State state, Span<double> means)
    {
        if (StateSize > 0)
        {
            block.History.Committed(element.Index)[^ElementMeans.Size..].CopyTo(means);
            return;
        }

        Update(state, 0, [], wantsTangent: false);
        kernel.FindMeans(means);
    }

    private void Update(State state, double timeIncrement, Span<double> newState, bool wantsTangent)
    {
        element.Gather(state);
        kernel.Update(element, timeIncrement, block.History.Committed(element.Index), newState, wantsTangent);
    }

    private void AddForceDerivatives(Span<double> jacobian)
    {
        kernel.FindStiffness(stiffness);
        for (int row = 0; row < size; row++)
        {
            stiffness.AsSpan(row * size, size).CopyTo(RowOf(jacobian, row));
        }

        for (int point = 0; block.IsCoupled && point < kernel.Points.Length; point++)
        {
            kernel.FindWork(point, kernel.Points[point].StressByTemperature, work);
            ReadOnlySpan<double> weights = kernel.WeightsAt(point);
            double volume = kernel.Kinematics.Volumes[point];
            for (int row = 0; row < size; row++)
            {
                Vectors.AddScaled(RowOf(jacobian, row)[size..], volume * work[row], weights);
            }
        }
    }

    /// <returns>The heat per time.</returns>
    private double AddHeat(double heatPerDissipation, Span<double> residual, Span<double> jacobian)
    {
        double heat = 0;
        for (int point = 0; point < kernel.Points.Length; point++)
        {
            MaterialPoint material = kernel.Points[point];
            ReadOnlySpan<double> values = kernel.Kinematics.ShapeValues(point);
            double factor = heatPerDissipation * kernel.Kinematics.Volumes[point];
            heat += factor * material.Dissipation;
            Vectors.AddScaled(residual[size..], -factor * material.Dissipation, values);
            if (jacobian.IsEmpty)
            {
                continue;
            }

            kernel.FindDissipationChange(point, work);
            for (int node = 0; node < values.Length; node++)
            {
                Span<double> row = RowOf(jacobian, size + node);
                Vectors.AddScaled(row[..size], -factor * values[node], work);
                Vectors.AddScaled(
                    row[size..], -factor * values[node] * material.DissipationByTemperature, kernel.WeightsAt(point));
            }
        }

        return heat;
    }

    private Span<double> RowOf(Span<double> jacobian, int row) => jacobian.Slice(row * Dofs.Length, Dofs.Length);
}
