using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Interfaces;

/// <summary>What a point is given as it is paired.</summary>
internal readonly record struct PointStart(double PairedGap, double ElementStiffness = 0, ContactHistory History = default);

/// <summary>The points of one pairing that lie in a domain, each with its committed history and its latest result.</summary>
internal sealed class PairedPoints
{
    private readonly Analysis analysis;
    private readonly Func<ContactPoint, PointStart> startOf;

    /// <param name="domain">Null keeps every point.</param>
    public PairedPoints(Analysis analysis, Pairing whole, Domain? domain, Func<ContactPoint, PointStart> startOf)
    {
        (this.analysis, Whole, this.startOf) = (analysis, whole, startOf);
        Pairing = domain?.Absent.Count > 0 ? whole.Where(domain.Contains) : whole;
        PointStart[] starts = [.. Pairing.Points.Select(startOf)];
        Points =
        [
            .. CornerSides.Of(Pairing.Points, analysis.Corners).Select((sides, index) =>
                new InterfacePoint(Pairing.Points[index], sides.Secondary, sides.Main, analysis, this)
                {
                    PairedGap = starts[index].PairedGap,
                    ElementStiffness = starts[index].ElementStiffness,
                }),
        ];
        Histories = Array.ConvertAll(starts, start => start.History);
        Results = [.. Pairing.Points.Select(point => new PointResult(new ContactState(point.Clearance, point.IsClosed)))];
    }

    /// <summary>With the points outside the domain.</summary>
    public Pairing Whole { get; }

    public Pairing Pairing { get; }

    /// <summary>The values at which the surfaces were paired. Empty at the start.</summary>
    public double[] PairedAt { get; init; } = [];

    public InterfacePoint[] Points { get; }

    public ContactHistory[] Histories { get; }

    public PointResult[] Results { get; }

    /// <summary>Between two pairings, the clearance is linear in the displacements.</summary>
    public double ClearanceOf(InterfacePoint point, double[] values) =>
        point.PairedGap + point.Normal.Dot(point.Motion.Of(values, PairedAt));

    /// <summary>Gives each point the history and the result of that at its node which faced most nearly the same way.</summary>
    public PairedPoints Succeeding(PairedPoints earlier)
    {
        ILookup<int, int> atNode = earlier.Points.Index().ToLookup(one => one.Item.Contact.Node, one => one.Index);
        foreach ((int index, InterfacePoint point) in Points.Index().Where(one => atNode.Contains(one.Item.Contact.Node)))
        {
            int before = atNode[point.Contact.Node].MaxBy(old => earlier.Points[old].Normal.Dot(point.Normal));
            Histories[index] = earlier.Histories[before];
            Results[index] =
                analysis.Job.SolvedFields().HasFlag(Unknowns.Displacement) ? earlier.Results[before] : Results[index];
        }

        return this;
    }

    /// <summary>The same pairing in another domain. A point that both have keeps its history and its result.</summary>
    public PairedPoints Within(Domain domain)
    {
        var next = new PairedPoints(analysis, Whole, domain, startOf) { PairedAt = PairedAt };
        Dictionary<long, int> indexOf = Points.Index().ToDictionary(one => one.Item.Contact.Key, one => one.Index);
        foreach ((int index, InterfacePoint point) in next.Points.Index())
        {
            if (indexOf.TryGetValue(point.Contact.Key, out int before))
            {
                (next.Histories[index], next.Results[index]) = (Histories[before], Results[before]);
            }
        }

        return next;
    }
}
