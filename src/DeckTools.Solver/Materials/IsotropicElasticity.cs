using System.Runtime.CompilerServices;
using DeckTools.Contact;
using DeckTools.Model;

namespace DeckTools.Solver.Materials;

/// <summary>The shear modulus G and the bulk modulus K, with their derivatives by temperature.</summary>
internal readonly record struct Moduli(double Shear, double Bulk, double ShearSlope, double BulkSlope);

/// <summary>A table of Young's modulus and Poisson's ratio, as G = E / (2 + 2 ν) and K = E / (3 − 6 ν).</summary>
internal sealed class IsotropicElasticity
{
    private readonly TableFunction table;
    private readonly Moduli? constant;

    public IsotropicElasticity(PropertyTable constants)
    {
        table = TableFunction.Of(constants);
        constant = table.IsConstant ? LookUp(0, []) : null;
    }

    public bool DependsOnTemperature => table.DependsOn(TableVariable.Temperature);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Moduli At(double temperature, ReadOnlySpan<double> fields) => constant ?? LookUp(temperature, fields);

    private Moduli LookUp(double temperature, ReadOnlySpan<double> fields)
    {
        (double modulus, double modulusSlope) = table.AtTemperature(temperature, fields);
        (double ratio, double ratioSlope) = table.AtTemperature(temperature, fields, 1);
        (double shearShare, double bulkShare) = (1 / (2 + 2 * ratio), 1 / (3 - 6 * ratio));
        (double shear, double bulk) = (modulus * shearShare, modulus * bulkShare);
        double shearSlope = (modulusSlope - 2 * shear * ratioSlope) * shearShare;
        return new Moduli(shear, bulk, shearSlope, (modulusSlope + 6 * bulk * ratioSlope) * bulkShare);
    }
}
