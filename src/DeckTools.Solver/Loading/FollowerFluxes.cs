using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Loading;

/// <summary>Fluxes of heat and of current through faces that move, per unit of their current area.</summary>
/// <param name="averagesHeat">Whether a flux with an amplitude supplies its mean over the increment, or its last value.</param>
internal sealed class FollowerFluxes(DofMap dofs, bool averagesHeat) : Term
{
    private readonly List<(SampledPatch Patch, Magnitude Flux, bool IsHeat, int? Meter)> loads = [];

    public bool IsEmpty => loads.Count == 0;

    public override Variability Variability => Variability.Nonlinear;

    /// <param name="origin">Null for a load that is being removed.</param>
    public void Add(SampledPatch patch, Magnitude flux, LoadOrigin? origin, FlowMeters meters)
    {
        bool isHeat = dofs.NumberOf(patch.Dofs[0]) >= Dof.Temperature;
        loads.Add((patch, flux, isHeat, isHeat && origin is not null ? meters.MeterOf(origin) : null));
    }

    public override void Evaluate(State state, Assembler assembler)
    {
        foreach ((SampledPatch patch, Magnitude magnitude, bool isHeat, int? meter) in loads)
        {
            double flux = isHeat && averagesHeat ? magnitude.MeanOver(state.Increment) : magnitude.At(state.Increment);
            for (int point = 0; point < patch.Areas.Length; point++)
            {
                double inflow = flux * patch.CurrentAreaAt(point);
                assembler.Add(patch.Dofs, patch.Rule.Values(point), -inflow);
                assembler.Book(HeatSource.Fluxes, isHeat ? inflow : 0);
                if (meter is { } line)
                {
                    assembler.Meter(line, inflow);
                }

                patch.AddStretching(assembler, point, -inflow);
            }
        }
    }
}
