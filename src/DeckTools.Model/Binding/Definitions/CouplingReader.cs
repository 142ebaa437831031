using DeckTools.Geometry;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Reads *COUPLING, *KINEMATIC COUPLING and *TRANSFORM.</summary>
internal sealed class CouplingReader(Reading reading, Scopes scopes, Surfaces surfaces, SectionReader sections)
{
    private const int LastMechanicalDof = 6;
    private const int LastDof = 11;

    private readonly ValueReader values = reading.Values;

    public void ReadAll()
    {
        reading.Job.Couplings = [.. Each("COUPLING", ReadCoupling), .. Each("KINEMATIC COUPLING", ReadListedNodes)];
        reading.Job.Transforms = [.. Each("TRANSFORM", ReadTransform)];
    }

    private IEnumerable<T> Each<T>(string keyword, Func<Card, Scope, IEnumerable<T>> read) =>
        scopes.All.SelectMany(scope => scope.CardsOf(keyword).SelectMany(card => read(card, scope)));

    private IEnumerable<Coupling> ReadCoupling(Card card, Scope scope)
    {
        Card[] options = [.. card.Options.Where(option => option.Keyword is "KINEMATIC" or "DISTRIBUTING")];
        Surface? surface = card.Value("SURFACE") is { } name ? surfaces.Resolve(name, scope) : null;
        if (ReferenceOf(card, scope) is not { } reference || surface is null || options is not [Card option])
        {
            reading.Findings.Omit(card.Span, "a coupling without one reference node, a surface, and *KINEMATIC or *DISTRIBUTING");
            return [];
        }

        bool isKinematic = option.Keyword == "KINEMATIC";
        string? weighting = isKinematic ? null : option.Choice("WEIGHTING METHOD", "UNIFORM", "LINEAR", "QUADRATIC", "CUBIC");
        int[] dofs = [.. option.Rows.Where(row => row.Count > 0).SelectMany(row => DofsOf(row, 0)).Distinct().Order()];
        return
        [
            new Coupling(
                card,
                isKinematic ? CouplingKind.Kinematic : CouplingKind.Distributing,
                reference,
                new LoadRegion(surface.Faces, surface.Nodes, surface),
                dofs.Length > 0 ? dofs : [.. Enumerable.Range(1, LastMechanicalDof)])
            {
                InfluenceRadius = values.Number(card, "INFLUENCE RADIUS"),
                Orientation = sections.OrientationOf(card.Value("ORIENTATION"), scope),
                Weighting = weighting is null ? default : Enum.Parse<CouplingWeighting>(weighting, ignoreCase: true),
            },
        ];
    }

    private IEnumerable<Coupling> ReadListedNodes(Card card, Scope scope)
    {
        if (ReferenceOf(card, scope) is not { } reference)
        {
            reading.Findings.Omit(card.Span, "a coupling without one reference node");
            return [];
        }

        Orientation? orientation = sections.OrientationOf(card.Value("ORIENTATION"), scope);
        var listed =
            from row in card.Rows
            where row.Count > 0
            let dofs = DofsOf(row, 1)
            from node in scopes.Nodes(row[0], scope)
            group dofs by node into lines
            select (Node: new SurfaceNode(lines.Key, null), Dofs: lines.SelectMany(dofs => dofs).Distinct().Order().ToArray());
        return
            from one in listed
            group one by string.Join(',', one.Dofs) into alike
            let region = new LoadRegion([], [.. alike.Select(one => one.Node)])
            select new Coupling(
                card, CouplingKind.Kinematic, reference, region, alike.First().Dofs)
            {
                Orientation = orientation,
            };
    }

    private int? ReferenceOf(Card card, Scope scope) =>
        card.Value("REF NODE") is { } name && scopes.Nodes(name, scope) is [int node] ? node : null;

    private IEnumerable<int> DofsOf(Row row, int column)
    {
        int? given = values.Integer(row[column]);
        (int first, int last) = (given ?? 1, values.Integer(row[column + 1]) ?? given ?? LastMechanicalDof);
        if (first < 1 || last < first || last > LastDof)
        {
            reading.Findings.Omit(row.Span, $"a coupling of the degrees of freedom from {first} to {last}");
            return [];
        }

        return Enumerable.Range(first, last - first + 1);
    }

    private IEnumerable<Transform> ReadTransform(Card card, Scope scope)
    {
        int[] nodes = card.Value("NSET") is { } set ? scopes.ResolveSet(set, scope, ItemKind.Node, Severity.Warning) ?? [] : [];
        (string name, OrientationSystem system) = card.Choice("TYPE", "R", "C", "S") switch
        {
            "C" => ("CYLINDRICAL", OrientationSystem.Cylindrical),
            "S" => ("SPHERICAL", OrientationSystem.Spherical),
            _ => ("RECTANGULAR", OrientationSystem.Rectangular),
        };
        Vec3 PointAt(int column) => scope.Placement.Point(values.Point(card.FirstRow, column));

        Placement frame = OrientationReader.FrameOf(name, PointAt(0), PointAt(3), scope.Placement.Origin);
        var axes = new Orientation("", card, system, frame, TurnAxis: 0, TurnDegrees: 0);
        if (OrientationReader.IsUsable(axes))
        {
            return [new Transform(card, nodes, axes)];
        }

        reading.Findings.Omit(card.Span, "a *TRANSFORM whose two points give no axes", Unknowns.Displacement);
        return [];
    }
}
