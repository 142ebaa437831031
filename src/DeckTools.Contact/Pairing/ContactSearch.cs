using DeckTools.Geometry;
using DeckTools.Model;

namespace DeckTools.Contact;

/// <summary>Pairs the two sides of one interface, where the mesh puts them or where a solver has moved them.</summary>
public sealed class ContactSearch
{
    /// <summary>A gap below this share of the facet's size is closed, so that rounding opens nothing.</summary>
    internal const double ClosedShare = 1e-6;

    /// <summary>CalculiX joins a node to a face within this share of the root of the node's area.</summary>
    private const double CaptureShare = 1e-3;

    /// <summary>A gap below this share of the facets' size may be an error of the mesh.</summary>
    private const double HairlineShare = 0.05;

    private readonly ContactModel model;
    private readonly ContactInterface joint;
    private readonly InitialClearances clearances;
    private Pairing? initial;
    private Pairing? facing;
    private double[]? initialAreas;
    private double? extraDepth;
    private Dictionary<int, ClearanceChange>? changes;
    private Placement? profileMotion;

    internal ContactSearch(ContactModel model, ContactInterface joint)
    {
        this.model = model;
        this.joint = joint;
        clearances = new InitialClearances(model, joint);
    }

    /// <summary>The whole area of the secondary side, paired or not.</summary>
    public double SecondaryArea => joint.Gap is { } gap
        ? gap.Area * gap.Elements.Count
        : model.InitialSurface(joint.Secondary, joint.CountsShellThickness).VertexAreas(joint).Sum();

    /// <summary>
    /// The pairing at the start, after ADJUST and *CLEARANCE. A contact pair is paired however wide its gap is, and general
    /// contact within the reach of its law.
    /// </summary>
    public Pairing Initial() =>
        initial ??= PairingOf(InitialPoints(joint.Kind == InterfaceKind.General ? joint.Law.Reach : double.PositiveInfinity));

    /// <summary>
    /// All that faces at the start: <see cref="Initial"/> and, where two bodies of general contact are within reach or a hair
    /// apart, their points that are out of reach too.
    /// </summary>
    public Pairing Facing() => facing ??= joint.Kind == InterfaceKind.General ? WithDistantPoints(Initial()) : Initial();

    /// <summary>
    /// The points at the start that are within a reach. They are found one by one, so stopping early saves the rest.
    /// </summary>
    public IEnumerable<ContactPoint> InitialPoints(double reach) =>
        MeasureInitial(Math.Max(reach, clearances.Reach)).Select(clearances.Apply).Where(point => point.IsWithin(reach));

    /// <summary>The secondary nodes that start inside the main body, too deep to be paired with it.</summary>
    public IReadOnlyList<BuriedNode> UnpairedOverclosures()
    {
        IEnumerable<BuriedNode> buried = joint.Gap is null ? Overclosures.Nodes() : [];
        return [.. buried.Where(node => node.Depth > InitialDepth).DistinctBy(node => node.Node)];
    }

    /// <summary>
    /// The pairing of displaced nodes. What ADJUST and *CLEARANCE did to a node's gap at the start stays with it.
    /// </summary>
    /// <param name="positions">Every node of the mesh: <see cref="ContactModel.Positions"/> plus the displacements.</param>
    /// <param name="reach">Points with a wider gap are left out.</param>
    /// <param name="overclosure">How much deeper than usual to look for a partner that has been pushed through.</param>
    /// <param name="keepsAreas">Whether areas are those of the undeformed surface, as with small strains.</param>
    public Pairing At(
        ReadOnlySpan<Vec3> positions, double reach = double.PositiveInfinity, double overclosure = 0, bool keepsAreas = false)
    {
        changes ??= clearances.Changes(MeasureInitial(clearances.Reach));
        IEnumerable<ContactPoint> points;
        if (joint.Gap is { } gap)
        {
            points = GapElements.Points(model, gap, positions);
        }
        else
        {
            bool countsThickness = joint.CountsShellThickness;
            List<PlacedSurface> surfaces = [];
            foreach (ContactSide side in Sides)
            {
                surfaces.Add(new PlacedSurface(model.FacetsOf(side), positions, countsThickness));
            }

            double widest = changes.Values.Select(change => Math.Abs(change.Offset)).DefaultIfEmpty().Max();
            double deepest = Math.Max(overclosure + widest, ExtraDepth);
            points = Measure(surfaces, positions, new SearchLimits(joint, reach + widest, deepest));
            points = keepsAreas ? WithInitialAreas(points, surfaces[0]) : points;
        }

        return PairingOf(points
            .Select(point => changes.TryGetValue(point.Vertex, out ClearanceChange change) ? change.Apply(point) : point)
            .Where(point => point.IsWithin(reach)));
    }

    /// <summary>The same search, for an analytical main surface that has turned.</summary>
    /// <param name="motion">Its rigid motion from the start. Null moves it with its reference node, and does not turn it.</param>
    public ContactSearch WithProfileAt(Placement? motion)
    {
        if (motion is null)
        {
            return this;
        }

        // What is measured at the start is found once, and before the surface moves.
        changes ??= clearances.Changes(MeasureInitial(clearances.Reach));
        _ = ExtraDepth;
        var moved = (ContactSearch)MemberwiseClone();
        moved.profileMotion = motion;
        return moved;
    }

    /// <summary>How much deeper than usual a partner may lie at the start.</summary>
    internal double InitialDepth => Math.Max(joint.Adjustment?.Distance ?? 0, ExtraDepth);

    private double ExtraDepth => extraDepth ??= Overclosures.ExtraDepth();

    private DeepOverclosures Overclosures => new(
        model,
        joint,
        model.InitialSurface(joint.Secondary, joint.CountsShellThickness),
        model.InitialSurface(joint.Main, joint.CountsShellThickness));

    /// <summary>The secondary side, the main side, then the screens.</summary>
    private IEnumerable<ContactSide> Sides => [joint.Secondary, joint.Main, .. joint.Screens];

    /// <summary>The points as the mesh has them, before ADJUST and *CLEARANCE.</summary>
    internal IEnumerable<ContactPoint> MeasureInitial(double reach) => joint.Gap is { } gap
        ? GapElements.Points(model, gap, model.Positions)
        : Measure(
            [.. Sides.Select(side => model.InitialSurface(side, joint.CountsShellThickness))],
            model.Positions,
            new SearchLimits(joint, reach, InitialDepth));

    /// <summary>The near points are kept, since a wider search would average distant facets into their gaps.</summary>
    private Pairing WithDistantPoints(Pairing near)
    {
        if (near.Points.Count == 0 ? !IsOpenByAHair() : !FacesBeyond(near))
        {
            return near;
        }

        IEnumerable<ContactPoint> distant =
            InitialPoints(double.PositiveInfinity).Where(point => !point.IsWithin(joint.Law.Reach));
        return PairingOf(near.Points.UnionBy(distant, point => point.Key));
    }

    private bool IsOpenByAHair()
    {
        double hair = HairlineShare * model.InitialSurface(joint.Secondary, joint.CountsShellThickness).LargestFacet;
        return joint.Secondary != joint.Main && InitialPoints(hair).Any(point => point.Clearance < HairlineShare * point.Size);
    }

    /// <summary>
    /// Whether a facet that is not wholly paired has any of the main side before it. It spares most joints a search.
    /// </summary>
    private bool FacesBeyond(Pairing near)
    {
        HashSet<int> paired = [.. near.Points.Select(point => point.Vertex)];
        PlacedSurface main = model.InitialSurface(joint.Main, joint.CountsShellThickness);
        return model.InitialSurface(joint.Secondary, joint.CountsShellThickness).Facets
            .Where(facet => !facet.Facet.Vertices.All(paired.Contains))
            .Select(facet => new NearestQuery(facet.Centre, facet.Normal, facet.Size / 2, double.PositiveInfinity))
            .Any(query => main.Tree.Nearest(query, tile => (main.Tiles[tile].Centre - query.Point).Length).Item >= 0);
    }

    private IEnumerable<ContactPoint> WithInitialAreas(IEnumerable<ContactPoint> points, PlacedSurface moved)
    {
        double[] before = initialAreas ??= model.InitialSurface(joint.Secondary, joint.CountsShellThickness).VertexAreas(joint);
        double[] now = moved.VertexAreas(joint);
        return points.Select(point => before[point.Vertex] > 0 && now[point.Vertex] > 0
            ? point with { Area = point.Area * before[point.Vertex] / now[point.Vertex] }
            : point);
    }

    private Pairing PairingOf(IEnumerable<ContactPoint> points) =>
        new(points, model.FacetsOf(joint.Secondary), model.FacetsOf(joint.Main));

    private IEnumerable<ContactPoint> Measure(List<PlacedSurface> surfaces, ReadOnlySpan<Vec3> positions, SearchLimits limits)
    {
        (PlacedSurface secondary, PlacedSurface main) = (surfaces[0], surfaces[1]);
        if (!joint.Main.IsAnalytical && !secondary.Bounds.Inflated(limits.Reach + limits.Overclosure).Overlaps(main.Bounds))
        {
            return [];
        }

        bool canClip = secondary.Mesh.Dimension > 0 && secondary.Mesh.Dimension == main.Mesh.Dimension;
        canClip |= joint.Kind == InterfaceKind.Tie && secondary.Mesh.IsShellEdge && main.Mesh.IsShellEdge;
        IEnumerable<ContactPoint> points = canClip && joint.Discretization == Discretization.SurfaceToSurface
            ? new MortarPairing(secondary, () => new OverlapFinder(main, surfaces[2..], limits), joint).Points()
            : new NodalPairing(secondary, Projector.Onto(model, main, positions, limits, profileMotion), joint).Points();
        return points.Select(point => point with { ClosedTolerance = ToleranceOf(point) });
    }

    private double ToleranceOf(ContactPoint point)
    {
        if (joint.Job.Dialect == Dialect.CalculiX && joint.Interaction?.Behavior?.Law == OverclosureLaw.Tied)
        {
            return double.PositiveInfinity;
        }

        bool captures =
            joint is { Job.Dialect: Dialect.CalculiX, Kind: InterfaceKind.Pair, Discretization: Discretization.NodeToSurface };
        return captures ? CaptureShare * Math.Sqrt(point.Area) : ClosedShare * point.Size;
    }
}
