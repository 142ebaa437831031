using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;

namespace DeckTools.Solver.Materials;

/// <summary>
/// The thermal strain from secant coefficients about a reference temperature θ⁰: εθ = α(θ) (θ − θ⁰) − α(θi) (θi − θ⁰). It is zero
/// at the initial temperature θi.
/// </summary>
internal sealed class ExpansionLaw(PropertyTable coefficients, double reference)
{
    private readonly TableFunction table = TableFunction.Of(coefficients);

    public bool DependsOnTemperature => table.DependsOn(TableVariable.Temperature);

    /// <summary>Null if the material does not expand.</summary>
    public static ExpansionLaw? Of(Material material) =>
        material.Expansion is { } table ? new ExpansionLaw(table, material.ExpansionReference) : null;

    /// <param name="slope">Takes the derivative of the strain by temperature.</param>
    public void Find(in MaterialConditions conditions, Span<double> strain, Span<double> slope)
    {
        (Vec3 along, Vec3 byTemperature) = At(conditions.Temperature, conditions.Fields);
        Spread(strain, along - At(conditions.InitialTemperature, conditions.InitialFields).Strain, conditions.Axes);
        Spread(slope, byTemperature, conditions.Axes);
    }

    /// <summary>α(θ) (θ − θ⁰), for a table with one coefficient.</summary>
    public double IsotropicAt(double temperature, ReadOnlySpan<double> fields) =>
        table.AtTemperature(temperature, fields).Value * (temperature - reference);

    /// <summary>The strain along each of the material's axes, and its derivative by temperature.</summary>
    private (Vec3 Strain, Vec3 Slope) At(double temperature, ReadOnlySpan<double> fields)
    {
        (double Value, double Slope) first = table.AtTemperature(temperature, fields);
        (double Value, double Slope) second = table.ValueCount == 1 ? first : table.AtTemperature(temperature, fields, 1);
        (double Value, double Slope) third = table.ValueCount == 1 ? first : table.AtTemperature(temperature, fields, 2);
        var secant = new Vec3(first.Value, second.Value, third.Value);
        double excess = temperature - reference;
        return (excess * secant, secant + excess * new Vec3(first.Slope, second.Slope, third.Slope));
    }

    /// <summary>The global components of strains along three axes.</summary>
    private void Spread(Span<double> strain, Vec3 along, in (Vec3 First, Vec3 Second, Vec3 Third) axes)
    {
        strain.Clear();
        if (table.ValueCount == 1)
        {
            strain[0] = strain[1] = strain[2] = along.X;
            return;
        }

        Voigt.AddStrain(strain, along.X * axes.First, axes.First);
        Voigt.AddStrain(strain, along.Y * axes.Second, axes.Second);
        Voigt.AddStrain(strain, along.Z * axes.Third, axes.Third);
    }
}
