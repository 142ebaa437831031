using DeckTools.Solver.Core;

namespace DeckTools.Solver.Heat;

/// <summary>Convection. A film property is looked up with the temperature of the surface.</summary>
internal sealed class FilmLoss(List<ExposedPatch> patches) : SurfaceLoss(patches, HeatSource.Films)
{
    public override Variability Variability =>
        Patches.Exists(exposed => exposed.Property?.DependsOnTemperature == true || exposed.Patch.Moving is not null)
            ? Variability.Nonlinear
        : Patches.Exists(exposed => !exposed.Coefficient.IsConstant) ? Variability.WithTime
        : Variability.Constant;

    protected override (double Flux, double Slope) Flux(
        State state, ExposedPatch exposed, ReadOnlySpan<double> weights, double sink)
    {
        double temperature = state.At(exposed.Patch.Dofs, weights);
        if (exposed.Property is not { } property)
        {
            return (temperature - sink, 1);
        }

        Span<double> fields = stackalloc double[property.FieldCount];
        state.Predefined.FieldsAt(exposed.Patch.Nodes, weights, fields);
        (double coefficient, double slope) = property.Coefficient.AtTemperature(temperature, fields);
        return (coefficient * (temperature - sink), coefficient + slope * (temperature - sink));
    }
}
