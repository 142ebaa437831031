using static DeckTools.Rules.OddValue;

namespace DeckTools.Rules;

/// <summary>How well one material fits one system of units, and which of its values does not.</summary>
internal sealed class MaterialReading
{
    /// <summary>By what factor a value must miss every kind that the others allow.</summary>
    private const double CapacityMargin = 8;
    private const double ModulusMargin = 30;
    private const double HighConductivityMargin = 10;

    private const double DensestSolid = 23000;

    /// <summary>The names of dense materials that hardly conduct, because they are loose.</summary>
    private static readonly string[] LooseMatter = ["POWDER", "SAND", "SOIL", "INSUL", "FOAM", "POROUS", "BED", "DUMMY", "QUIET"];

    private readonly MaterialSample sample;
    private readonly UnitSystem system;
    private readonly double[] values;

    public MaterialReading(MaterialSample sample, UnitSystem system)
    {
        (this.sample, this.system, values) = (sample, system, sample.In(system));
        foreach (MaterialKind kind in MaterialKind.All)
        {
            Support = Math.Max(Support, SupportOf(kind));
        }
    }

    /// <summary>How many of its values are those of one kind of material.</summary>
    public double Support { get; }

    public bool IsAlloy => MaterialKind.All.Any(kind => kind.IsAlloy && Fits(kind, except: null));

    /// <summary>In a rare system, made-up values often pass for an alloy with a scaled density.</summary>
    public bool IsPlainAlloy => IsAlloy && Support >= 2 && !(system.Rarity > 0 && this[Quantity.Density] > DensestSolid);

    /// <summary>A round conductivity beyond that of any solid is there to keep a body at one temperature.</summary>
    private bool IsIsothermal => system.Rarity == 0 && this[Quantity.Conductivity] is > 3000 and double best
        && MeasuredJoints.Rounded(best, 1) == MeasuredJoints.Rounded(best, 9);

    private double Capacity => this[Quantity.Density] * this[Quantity.SpecificHeat];

    private double this[Quantity quantity] => values[(int)quantity];

    public OddValue? FindOdd(bool mayStoreLittle)
    {
        if (MaterialKind.All.Any(kind => Fits(kind, except: null)))
        {
            return null;
        }

        OddValue[] explanations = [.. MaterialSample.Quantities.Select(one => Blame(one, mayStoreLittle)).OfType<OddValue>()];
        return Array.Find(explanations, odd => odd.IsTelltale) ?? explanations.FirstOrDefault() ?? BlameAll();
    }

    private double SupportOf(MaterialKind kind)
    {
        double Count(Quantity quantity) => kind[quantity].Holds(this[quantity]) ? 1 : 0;
        double storage = Count(Quantity.Density) + Count(Quantity.SpecificHeat);
        storage = Stores(kind) ? Math.Max(storage, 1.25) : Math.Min(storage, 1);
        double conduction = IsIsothermal ? 1 : Count(Quantity.Conductivity);
        double stiffness = Count(Quantity.Modulus) * (kind.Modulus.Low < 1e9 ? 0.25 : 1);
        return (storage + conduction + stiffness) * (kind.IsLight && storage + conduction < 3 ? 0.5 : 1);
    }

    /// <summary>A density that is scaled up on purpose, against the specific heat, keeps their product.</summary>
    private bool Stores(MaterialKind kind) =>
        kind.Capacity.Holds(Capacity) && (kind.Density.Holds(this[Quantity.Density]) || this[Quantity.Density] > DensestSolid);

    private bool Fits(MaterialKind kind, Quantity? except)
    {
        bool Holds(Quantity quantity) =>
            quantity == except || double.IsNaN(this[quantity]) || kind[quantity].Holds(this[quantity]);
        bool stores = except is Quantity.Density or Quantity.SpecificHeat || double.IsNaN(Capacity)
            ? Holds(Quantity.Density) && Holds(Quantity.SpecificHeat)
            : Stores(kind);

        // A modulus is often made up, for a tool or a soft layer, so it does not vouch against the thermal values.
        return stores && (IsIsothermal || Holds(Quantity.Conductivity)) && (except is not null || Holds(Quantity.Modulus));
    }

    /// <summary>Null unless the other values say what the material is, and this one is far from that.</summary>
    private OddValue? Blame(Quantity quantity, bool mayStoreLittle)
    {
        List<MaterialKind> kinds = [.. MaterialKind.All.Where(kind => Fits(kind, except: quantity))];
        if (sample[quantity] is not { } cell || IsPowerOfTen(cell.Value) || kinds.Count == 0
            || IsExcused(quantity, mayStoreLittle))
        {
            return null;
        }

        Band[] bands = [.. kinds.Select(kind => BandFor(quantity, kind))];
        (double below, double above) = MarginsOf(quantity);
        bool isHigh = this[quantity] > bands.Max(band => band.High) * above;
        if (!isHigh && this[quantity] >= bands.Min(band => band.Low) / below)
        {
            return null;
        }

        MaterialKind? mended =
            kinds.Find(kind => !kind.IsLight && SourceOf(cell.Value, quantity, system, BandFor(quantity, kind)) is not null);
        string? help = mended is not null ? Conversions(cell.Value, quantity, system, BandFor(quantity, mended))
            : isHigh && quantity == Quantity.Density && !double.IsNaN(Capacity) ? HelpForScaledMass(bands[0])
            : null;
        string message = $"the {NameOf(quantity)} {Wording.Exact(cell.Value)} of material {sample.Material.Name} "
            + $"{Meaning(cell.Value, quantity, system)}, which is far too {(isHigh ? "much" : "little")} beside the other values";
        bool isTelltale = mended is { IsAlloy: true } && Support >= 2;
        return help is null ? null : new OddValue(cell.Span, message, help) { IsTelltale = isTelltale };
    }

    private bool IsExcused(Quantity quantity, bool mayStoreLittle) => quantity switch
    {
        // A gas may be given the conductivity that its currents add up to.
        Quantity.Density => this[quantity] is > 0.05 and < 2 && this[Quantity.SpecificHeat] > 500,
        Quantity.SpecificHeat => mayStoreLittle && this[quantity] is > 0.01 and < 400,
        Quantity.Conductivity => this[quantity] is > 0.001 and < 1 && Array.Exists(LooseMatter, sample.Material.Name.Contains),
        _ => false,
    };

    /// <summary>Where the other of the two is known, density and specific heat are judged by their product.</summary>
    private Band BandFor(Quantity quantity, MaterialKind kind)
    {
        if (quantity is not (Quantity.Density or Quantity.SpecificHeat) || double.IsNaN(Capacity))
        {
            return kind[quantity];
        }

        double other = Capacity / this[quantity];
        return new Band(kind.Capacity.Low / other, kind.Capacity.High / other);
    }

    /// <summary>Among millimetres, W/mmK is the commonest slip. Among metres, a low value is rather a porous solid.</summary>
    private (double Below, double Above) MarginsOf(Quantity quantity) => quantity switch
    {
        Quantity.Conductivity => (system.Length.InSI < 0.1 ? 2.5 : 10, HighConductivityMargin),
        Quantity.Modulus => (ModulusMargin, ModulusMargin),
        _ => (CapacityMargin, CapacityMargin),
    };

    private string HelpForScaledMass(Band usual)
    {
        double factor = Math.Pow(10, Math.Round(Math.Log10(this[Quantity.Density] / Math.Sqrt(usual.Low * usual.High))));
        return $"it is about {Round(factor)} times too large. A scaled density scales the heat capacity too: "
            + "divide the specific heat by the same factor, or in Explicit use *FIXED MASS SCALING";
    }

    /// <summary>A material that was copied whole from a deck in other units.</summary>
    private OddValue? BlameAll()
    {
        if (Capacity is not (< 10 or > 1e8) || sample[Quantity.Density] is not { } density
            || UnitSystems.All.FirstOrDefault(IsSolidIn) is not { } source)
        {
            return null;
        }

        double Factor(Quantity quantity) => source.SizeOf(quantity) / system.SizeOf(quantity);
        bool IsAmiss(Quantity quantity) => sample[quantity] is { } cell && Math.Abs(Factor(quantity) - 1) > 1e-3
            && (quantity != Quantity.Modulus || cell.Value * source.SizeOf(quantity) is > 1e8 and < 2e12);
        string[] factors =
            [.. MaterialSample.Quantities.Where(IsAmiss).Select(one => $"its {NameOf(one)} by {Round(Factor(one))}")];
        return new OddValue(
            density.Span,
            $"material {sample.Material.Name} seems to be in other units ({source.Name}) than the deck ({system.Name})",
            $"multiply {Syntax.Prose.List(factors)}");
    }

    private bool IsSolidIn(UnitSystem other)
    {
        var there = new MaterialReading(sample, other);
        return other.IsCommon && MaterialKind.All.Any(kind => !kind.IsLight && there.Fits(kind, except: Quantity.Modulus));
    }

    private static string NameOf(Quantity quantity) =>
        quantity == Quantity.SpecificHeat ? "specific heat" : quantity.ToString().ToLowerInvariant();
}
