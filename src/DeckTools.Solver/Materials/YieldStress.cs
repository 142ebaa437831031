using DeckTools.Contact;
using DeckTools.Model;

namespace DeckTools.Solver.Materials;

/// <summary>The yield stress of *PLASTIC, times the factor of *RATE DEPENDENT.</summary>
internal sealed class YieldStress
{
    private readonly YieldTable? curves;
    private readonly JohnsonCook? johnsonCook;
    private readonly YieldTable? ratios;
    private readonly TableFunction? powerLaw;
    private readonly (double C, double Reference)? logarithmicLaw;
    private readonly TableFunction? annealing;
    private readonly double scale;

    /// <param name="isExplicit">Explicit interpolates between rates by their logarithm, unless the deck says otherwise.</param>
    public YieldStress(Plasticity plasticity, bool isExplicit)
    {
        bool isLogarithmic = isExplicit && plasticity.InterpolatesLogarithmically != false;
        johnsonCook = plasticity.JohnsonCook is { } constants ? JohnsonCook.Of(constants.Rows[0]) : null;
        curves = johnsonCook is null ? YieldTable.OfCurves(plasticity, isLogarithmic) : null;
        annealing = plasticity.AnnealTemperature is { } anneal ? TableFunction.Of(anneal) : null;
        scale = plasticity.StressScale;
        switch (plasticity.RateDependence)
        {
            case (RateLaw.PowerLaw, var table):
                powerLaw = TableFunction.Of(table);
                break;
            case (RateLaw.YieldRatio, var table):
                ratios = YieldTable.OfRatios(table, isLogarithmic);
                break;
            case (RateLaw.JohnsonCook, var table):
                logarithmicLaw = (table.Rows[0][0], table.Rows[0][1]);
                break;
        }

        DependsOnTemperature = johnsonCook?.Softens == true || curves?.DependsOnTemperature == true || annealing is not null
            || ratios?.DependsOnTemperature == true || powerLaw?.DependsOn(TableVariable.Temperature) == true;
        DependsOnRate = plasticity.RateDependence is not null || curves?.DependsOnRate == true;
        ByStrainAlone = DependsOnTemperature || DependsOnRate ? null : curves?.ByStrainAlone(scale);
    }

    /// <summary>Set where it is a table of the plastic strain, and of nothing else.</summary>
    public LaneCurve? ByStrainAlone { get; }

    public bool DependsOnTemperature { get; }

    public bool DependsOnRate { get; }

    public Curve At(double temperature, ReadOnlySpan<double> fields) => new(this, temperature, fields);

    /// <summary>The yield stress by plastic strain and its rate, at one temperature and one set of fields.</summary>
    internal readonly ref struct Curve
    {
        private readonly YieldStress law;
        private readonly double temperature;
        private readonly ReadOnlySpan<double> fields;
        private readonly FlowStress softening;

        public Curve(YieldStress law, double temperature, ReadOnlySpan<double> fields)
        {
            (this.law, this.temperature) = (law, temperature);
            this.fields = fields;
            softening = new FlowStress(law.scale) * (law.johnsonCook?.Softening(temperature) ?? new FlowStress(1));
            IsAnnealed = (law.johnsonCook is { Softens: true } metal && temperature >= metal.Melting)
                || (law.annealing is { } table && temperature >= table.AtTemperature(temperature, fields).Value);
        }

        /// <summary>Whether the material is so hot that it loses its hardening, and gains none.</summary>
        public bool IsAnnealed { get; }

        public FlowStress At(double strain, double rate)
        {
            strain = IsAnnealed ? 0 : strain;
            FlowStress stress =
                softening * (law.johnsonCook?.Hardening(strain) ?? law.curves!.At(strain, rate, temperature, fields));
            stress = IsAnnealed ? stress with { ByStrain = 0 } : stress;
            return law.DependsOnRate ? stress * RateFactor(rate) : stress;
        }

        private FlowStress RateFactor(double rate) =>
            law.logarithmicLaw is var (c, reference) ? JohnsonCook.RateFactor(rate, c, reference)
            : law.ratios is { } table ? table.At(0, rate, temperature, fields)
            : law.powerLaw is { } constants && rate > 0 ? CowperSymonds(constants, rate)
            : new FlowStress(1);

        /// <summary>R = 1 + (ε̇ / D)^(1 / n).</summary>
        private FlowStress CowperSymonds(TableFunction constants, double rate)
        {
            (double d, double dSlope) = constants.AtTemperature(temperature, fields);
            (double n, double nSlope) = constants.AtTemperature(temperature, fields, 1);
            double logarithm = Math.Log(rate / d) / n;
            double excess = Math.Exp(logarithm);
            return new FlowStress(1 + excess, 0, excess / (n * rate), -excess / n * (dSlope / d + logarithm * nSlope));
        }
    }
}
