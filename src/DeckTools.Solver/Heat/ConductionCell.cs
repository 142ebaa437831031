using System.Runtime.CompilerServices;
using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Materials;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Heat;

/// <summary>
/// Fourier's law, r = ∫ ∇N · λ ∇θ dV, in one element of a block after another. Each flux is pulled back by Tᵀ to meet the slopes
/// of <see cref="PointLanes"/>, so no gradient of a shape function is formed. It is a buffer, so each thread has its own.
/// </summary>
/// <remarks>T. J. R. Hughes, The Finite Element Method, Prentice-Hall, 1987.</remarks>
internal sealed class ConductionCell : IElementIntegrand
{
    private readonly PointLanes points;
    private readonly Vec3[] positions;
    private readonly ConductivityLaw law;
    private readonly LaneSums outflows;
    private readonly PointProducts derivatives;

    /// <summary>One for each slope, and one for the value if the conductivity follows the temperature.</summary>
    private readonly int termsPerGroup;

    /// <summary>Set where the conductivity is isotropic and follows no field, so that it needs nothing else of a point.</summary>
    private readonly LaneCurve? byTemperatureAlone;

    public ConductionCell(Analysis analysis, CellBlock block, Vec3[] positions)
    {
        PropertyTable table = block.Material.Conductivity!;
        (points, this.positions) = (new PointLanes(analysis, block, block.GradientRule), positions);
        law = new ConductivityLaw(block, table);
        byTemperatureAlone = LaneCurve.Of(TableFunction.Of(table), TableVariable.Temperature);
        termsPerGroup = law.DependsOnTemperature ? 4 : 3;
        (outflows, derivatives) = (new LaneSums(Dofs.Length), new PointProducts(Dofs.Length, points.GroupCount * termsPerGroup));
        SetColumns();
    }

    public int[] Dofs => points.Dofs;

    public void Load(int element) => points.Load(element, positions);

    public double Integrate(State state, Span<double> residual, Span<double> jacobian)
    {
        points.Map();
        points.Gather(state.Values);
        for (int group = 0; group < points.GroupCount; group++)
        {
            if (byTemperatureAlone is { } curve)
            {
                IntegrateIsotropic(group, curve, wantsJacobian: !jacobian.IsEmpty);
            }
            else
            {
                IntegrateAnisotropic(group, wantsJacobian: !jacobian.IsEmpty);
            }
        }

        outflows.MoveTo(residual);
        if (!jacobian.IsEmpty)
        {
            if (!points.IsSolid)
            {
                SetColumns();
            }

            derivatives.AddTo(jacobian);
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void IntegrateIsotropic(int group, LaneCurve curve, bool wantsJacobian)
    {
        ref readonly TensorLanes toSpace = ref points.ToSpace[group];
        (Lanes conductivity, Lanes slope) = curve.At(points.FieldAt(group));
        Vec3Lanes gradient = points.Volumes[group] * points.FieldGradientAt(group).Along(toSpace);
        AddOutflows(group, conductivity * gradient);
        if (wantsJacobian)
        {
            SetRows(group, points.Volumes[group] * conductivity * toSpace.Along(toSpace), slope * gradient);
        }
    }

    private void IntegrateAnisotropic(int group, bool wantsJacobian)
    {
        Lanes temperatures = points.FieldAt(group), volumes = points.Volumes[group];
        TensorLanes conductivity = default, slope = default, toSpace = points.ToSpace[group];
        for (int lane = 0; lane < points.PointsIn(group); lane++)
        {
            (SymmetricTensor value, SymmetricTensor byTemperature) =
                law.At(points.CellAt(group * PointLanes.Width + lane), temperatures[lane]);
            (conductivity, slope) = (conductivity.With(lane, value), slope.With(lane, byTemperature));
        }

        Vec3Lanes gradient = volumes * points.FieldGradientAt(group);
        AddOutflows(group, (conductivity * gradient).Along(toSpace));
        if (wantsJacobian)
        {
            SetRows(group, volumes * toSpace.Along(conductivity).Along(toSpace), (slope * gradient).Along(toSpace));
        }
    }

    /// <param name="uphill">V Tᵀ λ ∇θ.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddOutflows(int group, in Vec3Lanes uphill)
    {
        ReadOnlySpan<Vec3Lanes> slopes = points.Slopes(group);
        Span<Lanes> sums = outflows.Parts[..slopes.Length];
        for (int i = 0; i < slopes.Length; i++)
        {
            sums[i] += slopes[i].Dot(uphill);
        }
    }

    /// <summary>∂rᵢ/∂θⱼ = Σ (G sᵢ) · sⱼ + (sᵢ · g) Nⱼ.</summary>
    /// <param name="metric">G = V Tᵀ λ T.</param>
    /// <param name="byTemperature">g = V Tᵀ ∂λ/∂θ ∇θ.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetRows(int group, in TensorLanes metric, in Vec3Lanes byTemperature)
    {
        ReadOnlySpan<Vec3Lanes> slopes = points.Slopes(group);
        for (int row = 0; row < slopes.Length; row++)
        {
            Span<Lanes> terms = derivatives.Row(row).Slice(group * termsPerGroup, termsPerGroup);
            (terms[0], terms[1], terms[2]) = metric * slopes[row];
            if (terms.Length > 3)
            {
                terms[3] = slopes[row].Dot(byTemperature);
            }
        }
    }

    private void SetColumns()
    {
        for (int group = 0; group < points.GroupCount; group++)
        {
            for (int column = 0; column < Dofs.Length; column++)
            {
                Vec3Lanes slope = points.Slopes(group)[column];
                ReadOnlySpan<Lanes> factors = [slope.X, slope.Y, slope.Z, points.Values(group)[column]];
                for (int term = 0; term < termsPerGroup; term++)
                {
                    derivatives.SetColumn(column, group * termsPerGroup + term, factors[term]);
                }
            }
        }
    }
}
