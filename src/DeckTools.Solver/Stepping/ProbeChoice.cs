using DeckTools.Model;
using DeckTools.Syntax;

namespace DeckTools.Solver.Stepping;

/// <summary>Turns the caller's probes and the deck's history requests into the single series that one step can give.</summary>
internal sealed class ProbeChoice
{
    private readonly Mesh mesh;
    private readonly Frame frame;
    private readonly HashSet<(string Label, string Variable, OutputPlace Place, bool IsMean, InterfaceIdentity?)> known = [];

    /// <param name="frame">Any of the step, to show which variables there are, and where.</param>
    /// <param name="room">The most series that the deck's requests may add.</param>
    public ProbeChoice(Analysis analysis, Step step, Frame frame, int room)
    {
        (mesh, this.frame) = (analysis.Mesh, frame);
        List<Probe> lacking = [];
        foreach (Probe asked in analysis.Options.Probes)
        {
            Probe[] found = [.. SeriesOf(asked)];
            lacking.AddRange(found.Length == 0 ? [asked] : []);
            Add(found);
        }

        Notes.AddRange(lacking.GroupBy(probe => probe.Variable).Select(group =>
            $"This step has no {group.Key} at {group.First().Label}{(group.Count() > 1 ? " and other probes" : "")}."));
        foreach (HistoryRequest request in analysis.Options.FollowsHistoryRequests ? step.Histories : [])
        {
            room -= Follow(request, room);
        }
    }

    public List<Probe> Probes { get; } = [];

    public List<string> Notes { get; } = [];

    private void Add(IEnumerable<Probe> probes) =>
        Probes.AddRange(probes.Where(one => known.Add((one.Label, one.Variable, one.Place, one.IsMean, one.Interface))));

    private IEnumerable<Probe> SeriesOf(Probe asked) =>
        from source in SourcesAt(asked.Place)
        where asked.Interface is null || asked.Interface == source.Joint
        where ProbeNames.Matches(asked.Variable, source.Variable.Name)
        where asked.Indices.Any(one => source.Variable.At(one) is not null)
        select asked with { Variable = source.Variable.Name, Interface = source.Joint };

    /// <returns>The number of series that it adds.</returns>
    private int Follow(HistoryRequest request, int room)
    {
        Source[] sources = [.. SourcesAt(request.Place).Where(source => Covers(request, source.Joint))];
        bool Has(string asked, Source source) => ProbeNames.Matches(asked, source.Variable.Name);
        string place = $"{request.Card} on line {request.Card.Span.Locate().Line}";
        if (request.Variables.Where(asked => !sources.Any(source => Has(asked, source))).Distinct().ToList() is [_, ..] absent)
        {
            Notes.Add($"{place} gets no history of {Prose.List(absent)}, which this step does not have.");
        }

        Probe[] series =
        [
            .. sources.Where(source => request.Variables.Count == 0 || request.Variables.Any(asked => Has(asked, source)))
                .SelectMany(source => SeriesOf(request, source)).Take(room + 1),
        ];
        if (series.Length > room)
        {
            Notes.Add($"{place} gets no history, since it is past the limit on their number. Name a smaller set.");
            return 0;
        }

        Add(series.Select(probe => probe with { IsFromDeck = true }));
        return series.Length;
    }

    private IEnumerable<Probe> SeriesOf(HistoryRequest request, Source source) =>
        from index in request.Set is { } set ? set.Members ?? [] : source.Variable.Indices
        where source.Variable.At(index) is not null
        let label = request.Place == OutputPlace.Elements ? mesh.ElementLabel(index) : mesh.NodeLabel(index)
        select new Probe(label, [index], source.Variable.Name) { Place = request.Place, Interface = source.Joint };

    private static bool Covers(HistoryRequest request, InterfaceIdentity? joint) =>
        request.Pairs?.Any(pair => (pair.Secondary.Name, pair.Main.Name) == (joint?.Secondary, joint?.Main)) ?? true;

    private IEnumerable<Source> SourcesAt(OutputPlace place) => place switch
    {
        OutputPlace.Nodes => frame.Nodes.Select(variable => new Source(variable, null)),
        OutputPlace.Elements => frame.Elements.Select(variable => new Source(variable, null)),
        _ => frame.Interfaces.SelectMany(joint => joint.Nodes.Select(variable => new Source(variable, joint.Identity))),
    };

    private sealed record Source(Variable Variable, InterfaceIdentity? Joint);
}
