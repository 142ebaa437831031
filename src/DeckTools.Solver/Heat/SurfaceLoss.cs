using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Heat;

internal sealed record FilmProperty(TableFunction Coefficient, int FieldCount)
{
    public bool DependsOnTemperature { get; } = Coefficient.DependsOn(TableVariable.Temperature);
}

/// <param name="Coefficient">The film coefficient or the emissivity. With a property, a factor on that.</param>
internal sealed record ExposedPatch(SampledPatch Patch, Magnitude Sink, Magnitude Coefficient, FilmProperty? Property)
{
    /// <summary>That of <see cref="FlowMeters"/>.</summary>
    public required int Meter { get; init; }
}

/// <summary>Heat that leaves patches for a sink, by a law of the surface temperature.</summary>
internal abstract class SurfaceLoss(List<ExposedPatch> patches, HeatSource source) : Term
{
    protected List<ExposedPatch> Patches => patches;

    public override void Evaluate(State state, Assembler assembler)
    {
        Span<double> buffer = stackalloc double[ScalarCell.MaxDofs * ScalarCell.MaxDofs];
        foreach (ExposedPatch exposed in patches)
        {
            SampledPatch patch = exposed.Patch;
            double sink = exposed.Sink.At(state.Increment);
            double coefficient = exposed.Coefficient.At(state.Increment);
            Span<double> matrix = buffer[..(patch.Dofs.Length * patch.Dofs.Length)];
            matrix.Clear();
            for (int point = 0; point < patch.Areas.Length; point++)
            {
                ReadOnlySpan<double> weights = patch.Rule.Values(point);
                (double flux, double slope) = Flux(state, exposed, weights, sink);
                double scale = coefficient * patch.CurrentAreaAt(point);
                assembler.Add(patch.Dofs, weights, scale * flux);
                assembler.Book(source, -scale * flux);
                assembler.Meter(exposed.Meter, -scale * flux);
                Blocks.AddOuter(matrix, weights, weights, scale * slope);
                patch.AddStretching(assembler, point, scale * flux);
            }

            if (assembler.WantsJacobian)
            {
                assembler.AddJacobian(patch.Dofs, patch.Dofs, matrix);
            }
        }
    }

    /// <summary>Adds to each temperature a factor times the conductance that joins it to the sinks.</summary>
    public void AddConductances(State state, double[] conductances, double factor)
    {
        foreach (ExposedPatch exposed in patches)
        {
            SampledPatch patch = exposed.Patch;
            double sink = exposed.Sink.At(state.Increment);
            double scale = factor * exposed.Coefficient.At(state.Increment);
            for (int point = 0; point < patch.Areas.Length; point++)
            {
                ReadOnlySpan<double> weights = patch.Rule.Values(point);
                double conductance = scale * patch.CurrentAreaAt(point) * Flux(state, exposed, weights, sink).Slope;
                for (int node = 0; node < weights.Length; node++)
                {
                    conductances[patch.Dofs[node]] += Math.Abs(weights[node] * conductance);
                }
            }
        }
    }

    /// <summary>The outward flux at a point for a unit coefficient, and its derivative by the surface temperature.</summary>
    protected abstract (double Flux, double Slope) Flux(
        State state, ExposedPatch exposed, ReadOnlySpan<double> weights, double sink);
}
