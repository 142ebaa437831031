using DeckTools.Model;
using static DeckTools.Rules.OddValue;

namespace DeckTools.Rules;

/// <summary>The materials and the Stefan-Boltzmann constant of a deck, as one system of units reads them.</summary>
internal sealed class UnitReading
{
    /// <summary>A deck may round the constant, but no usual system is within this factor of another.</summary>
    private const double ConstantMargin = 1.5;

    public UnitReading(UnitEvidence evidence, UnitSystem system)
    {
        System = system;
        Materials = [.. evidence.Samples.Select(sample => new MaterialReading(sample, system))];
        HasRightConstant = evidence.StefanBoltzmann is { } constant
            && IsRight(constant.Value * system.SizeOf(Quantity.StefanBoltzmann));
        Support = Materials.Sum(material => material.Support) + (HasRightConstant ? 1 : 0);
    }

    public UnitSystem System { get; }

    public List<MaterialReading> Materials { get; }

    public bool HasRightConstant { get; }

    /// <summary>How many values speak for the system.</summary>
    public double Support { get; }

    /// <summary>
    /// True if the fit is too good for made-up values. In one of so many systems two values fit by chance, so all but the two
    /// commonest need a third.
    /// </summary>
    public bool IsEvident => Odd.Exists(SpeaksForIt)
        || Materials.Exists(material => material.Support + (HasRightConstant ? 1 : 0) >= (System.Rarity == 0 ? 2 : 3));

    public List<OddValue> Odd { get; private set; } = [];

    public double Score { get; private set; }

    public UnitReading Judge(UnitEvidence evidence)
    {
        Odd = [.. Materials.Select(material => material.FindOdd(evidence.MayStoreLittle)).OfType<OddValue>()];
        if (evidence is { StefanBoltzmann: { } constant, Radiates: true } && !HasRightConstant)
        {
            Odd.Add(OddConstant(constant));
        }

        double hints = (evidence.Size * System.Length.InSI is > 5e-4 and < 5 ? 0.2 : 0)
            + (evidence.IsFahrenheit is { } isFahrenheit && isFahrenheit != (System.Degree.InSI == 1) ? 0.1 : 0);
        Score = Support + Odd.Sum(odd => SpeaksForIt(odd) ? 0.9 : -1) + hints - System.Rarity;
        return this;
    }

    /// <summary>
    /// A value whose mending gives a well-known alloy speaks for a common system nearly as well as a right one.
    /// </summary>
    private bool SpeaksForIt(OddValue odd) => odd.IsTelltale && System.IsCommon;

    private static bool IsRight(double inSI) => inSI / UnitSystems.StefanBoltzmann is > 1 / ConstantMargin and < ConstantMargin;

    private OddValue OddConstant(Cell constant)
    {
        double right = UnitSystems.StefanBoltzmann / System.SizeOf(Quantity.StefanBoltzmann);
        Unit? source =
            Array.Find(UnitSystems.SourcesOf(Quantity.StefanBoltzmann, System), one => IsRight(constant.Value * one.InSI));
        string cause = constant.Value > 1 ? "; the exponent may have lost its minus"
            : source is null ? ""
            : $"; the deck has the value for {source.Name}";
        string ratio = Wording.Number(MeasuredJoints.Rounded(constant.Value / right, 3));
        return new OddValue(
            constant.Span,
            $"the Stefan-Boltzmann constant {Wording.Exact(constant.Value)} is {ratio} times "
                + $"that of this deck's units ({System.Name}), and so is all radiation",
            $"write STEFAN BOLTZMANN={Round(right)}{cause}")
        {
            IsTelltale = source is not null && Materials.Exists(material => material.IsPlainAlloy),
        };
    }
}
