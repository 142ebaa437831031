using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Routines;

/// <summary>
/// Heat that a user's routine brings to points, by a law of their temperature. Many routines leave the derivative at zero, with
/// which Newton's method would crawl or swing. So where such heat falls as the temperature rises, the secant through the last two
/// iterations stands in for it: q′ ≈ (q₁ − q₀) / (θ₁ − θ₀).
/// </summary>
/// <remarks>
/// J. E. Dennis and R. B. Schnabel, Numerical Methods for Unconstrained Optimization and Nonlinear Equations, 1983.
/// </remarks>
internal abstract class RoutineHeat(Analysis analysis, HeatPoint[] points, HeatSource source) : Term
{
    /// <summary>
    /// A smaller relative change of temperature gives a secant of rounding, where a routine uses single precision.
    /// </summary>
    private const double LeastSecantStep = 1e-5;

    private readonly PointHeat[] heats = new PointHeat[points.Length];
    private bool isLinearized;

    public sealed override Variability Variability => Variability.Nonlinear;

    public int Count => points.Length;

    protected HeatPoint[] Points => points;

    public sealed override void Begin(State state)
    {
        Array.Clear(heats);
        isLinearized = false;
    }

    public sealed override void UpdateActiveSet(State state)
    {
        foreach (ref PointHeat heat in isLinearized ? heats.AsSpan() : [])
        {
            double step = heat.Temperature - heat.LinearizedAt;
            if (Math.Abs(step) > LeastSecantStep * Math.Abs(heat.Temperature))
            {
                heat.Secant = Math.Min((heat.Inflow - heat.LinearizedInflow) / step, 0);
            }
        }
    }

    public sealed override void Evaluate(State state, Assembler assembler)
    {
        CallRoutine();
        isLinearized |= assembler.WantsJacobian;
        Span<double> block = stackalloc double[ScalarCell.MaxDofs * ScalarCell.MaxDofs];
        for (int index = 0; index < points.Length; index++)
        {
            (PointWeights at, double measure) = (points[index].At, points[index].CurrentMeasure());
            ref PointHeat heat = ref heats[index];
            assembler.Add(at.Dofs, at.Weights, -measure * heat.Inflow);
            assembler.Book(source, measure * heat.Inflow);
            Meter(assembler, index, measure * heat.Inflow);
            if (assembler.WantsJacobian)
            {
                (heat.LinearizedAt, heat.LinearizedInflow) = (heat.Temperature, heat.Inflow);
                AddSlope(assembler, at, -measure * (heat.HasSlope || heat.Secant == 0 ? heat.Slope : heat.Secant), block);
            }
        }
    }

    /// <summary>Calls <see cref="Set"/> for every point.</summary>
    protected abstract void CallRoutine();

    /// <summary>Enters the heat of a point under the boundary that it passes, if there is one.</summary>
    protected virtual void Meter(Assembler assembler, int index, double rate)
    {
    }

    /// <param name="hasSlope">False where the routine has given no derivative.</param>
    protected void Set(int index, double temperature, double inflow, double slope, bool hasSlope)
    {
        ref PointHeat heat = ref heats[index];
        (heat.Temperature, heat.Inflow, heat.Slope, heat.HasSlope) = (temperature, inflow, slope, hasSlope);
    }

    protected string Describe(int index, double temperature)
    {
        (HeatPoint point, Mesh mesh) = (points[index], analysis.Mesh);
        string place = point.Element < 0
            ? $"node {mesh.NodeLabel(point.At.Nodes[0])}"
            : $"point {point.Number} of element {mesh.ElementLabel(point.Element)}";
        return $"{place} with the temperature {temperature:G6}";
    }

    private static void AddSlope(Assembler assembler, in PointWeights at, double slope, Span<double> buffer)
    {
        if (slope != 0)
        {
            Span<double> block = buffer[..(at.Weights.Length * at.Weights.Length)];
            block.Clear();
            Blocks.AddOuter(block, at.Weights, at.Weights, slope);
            assembler.AddJacobian(at.Dofs, at.Dofs, block);
        }
    }

    /// <summary>What the last evaluation found at a point, and what the last Jacobian did.</summary>
    private struct PointHeat
    {
        public double Temperature;
        public double Inflow;
        public double Slope;
        public bool HasSlope;
        public double LinearizedAt;
        public double LinearizedInflow;
        public double Secant;
    }
}
