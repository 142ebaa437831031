using System.Runtime.Intrinsics;
using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Heat;

/// <summary>
/// Fourier's law, r = ∫ ∇N · λ ∇θ dV, in one element of a block after another. It is a buffer, so each thread has its own.
/// </summary>
internal sealed class ConductionCell : IElementIntegrand
{
    private readonly PointLanes points;
    private readonly Vec3[] positions;
    private readonly ConductivityLaw law;
    private readonly LaneSums outflows;
    private readonly LaneSums derivatives;

    /// <summary>Set where the conductivity is isotropic and follows no field, so that it needs nothing else of a point.</summary>
    private readonly TableFunction? byTemperatureAlone;
    private TensorLanes conductivity;
    private TensorLanes slope;
    private int element;

    public ConductionCell(Analysis analysis, CellBlock block, Vec3[] positions)
    {
        PropertyTable table = block.Material.Conductivity!;
        (points, this.positions) = (new PointLanes(analysis, block, block.GradientRule), positions);
        law = new ConductivityLaw(block, table);
        byTemperatureAlone = table is { ValueCount: 1, FieldCount: 0 } ? TableFunction.Of(table) : null;
        (outflows, derivatives) = (new LaneSums(Dofs.Length), new LaneSums(Dofs.Length * Dofs.Length));
    }

    public int[] Dofs => points.Cell.Dofs;

    public void Load(int index) => points.Cell.Load(element = index, positions);

    public double Integrate(State state, Span<double> residual, Span<double> jacobian)
    {
        points.Map(element, positions);
        points.Gather(state.Values);
        for (int group = 0; group < points.GroupCount; group++)
        {
            LookUpConductivity(group);
            Vec3Lanes gradient = points.FieldGradientAt(group);
            AddOutflows(outflows.Slice(0, Dofs.Length), group, conductivity * gradient);
            if (!jacobian.IsEmpty)
            {
                AddDerivatives(group, slope * gradient);
            }
        }

        outflows.MoveTo(residual);
        derivatives.MoveTo(jacobian);
        return 0;
    }

    private void LookUpConductivity(int group)
    {
        Lanes temperatures = points.FieldAt(group);
        if (byTemperatureAlone is { } table)
        {
            var (a, b) = (table.AtTemperature(temperatures[0]), table.AtTemperature(temperatures[1]));
            var (c, d) = (table.AtTemperature(temperatures[2]), table.AtTemperature(temperatures[3]));
            conductivity = TensorLanes.Isotropic(Vector256.Create(a.Value, b.Value, c.Value, d.Value));
            slope = TensorLanes.Isotropic(Vector256.Create(a.Slope, b.Slope, c.Slope, d.Slope));
            return;
        }

        for (int lane = 0; lane < points.PointsIn(group); lane++)
        {
            points.Cell.MoveTo(group * PointLanes.Width + lane);
            (SymmetricTensor value, SymmetricTensor byTemperature) = law.At(points.Cell, temperatures[lane]);
            (conductivity, slope) = (conductivity.With(lane, value), slope.With(lane, byTemperature));
        }
    }

    private void AddOutflows(Span<Lanes> sums, int group, in Vec3Lanes uphill)
    {
        ReadOnlySpan<Vec3Lanes> gradients = points.Gradients(group);
        Vec3Lanes weighted = points.Volumes[group] * uphill;
        for (int i = 0; i < gradients.Length; i++)
        {
            sums[i] += gradients[i].Dot(weighted);
        }
    }

    /// <summary>∂r/∂θ = ∫ ∇N · (λ ∇N + N ∂λ/∂θ ∇θ) dV.</summary>
    private void AddDerivatives(int group, in Vec3Lanes byTemperature)
    {
        ReadOnlySpan<Vec3Lanes> gradients = points.Gradients(group);
        ReadOnlySpan<Lanes> values = points.Values(group);
        Lanes volumes = points.Volumes[group];
        for (int row = 0; row < gradients.Length; row++)
        {
            Vec3Lanes weighted = volumes * gradients[row];
            (Vec3Lanes byGradient, Lanes byValue) = (conductivity * weighted, weighted.Dot(byTemperature));
            Span<Lanes> sums = derivatives.Slice(row * gradients.Length, gradients.Length);
            for (int column = 0; column < gradients.Length; column++)
            {
                sums[column] += gradients[column].Dot(byGradient) + values[column] * byValue;
            }
        }
    }
}
