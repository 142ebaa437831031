using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>A heat balance for a reader, without the terms that are only rounding.</summary>
internal sealed class BalanceFacts(HeatBalance balance, IEnumerable<InterfaceSummary> interfaces)
{
    // Heat that only passes from one body to another is in no term, yet sets the size of the rounding.
    private readonly double scale = balance.Throughput + interfaces.Sum(joint => Math.Abs(joint.HeatFlow));

    public BalanceFacts(Frame frame)
        : this(frame.Balance, frame.Interfaces.Select(joint => joint.Summary))
    {
    }

    public IEnumerable<Quantity<HeatBalance>> Terms => Quantities.BalanceTerms.Where(term => ValueOf(term) != 0);

    public IEnumerable<Fact> All => Terms.Select(term => new Fact(term.Title, Digits.Of(ValueOf(term)))).Append(Imbalance);

    public Fact Imbalance => Facts.Cleaned(balance.Imbalance, scale) switch
    {
        0 => new Fact("imbalance", "0", Terms.Any() ? "to nine digits" : "no heat enters or leaves"),
        double imbalance => new Fact("imbalance", Digits.Of(imbalance, 2)),
    };

    public double ValueOf(Quantity<HeatBalance> term) => Facts.Cleaned(term.Of(balance), scale);

    public double ValueOf(BoundaryFlow boundary) => Facts.Cleaned(boundary.HeatFlow, scale);
}
