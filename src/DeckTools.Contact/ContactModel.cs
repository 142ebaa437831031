using DeckTools.Geometry;
using DeckTools.Model;

namespace DeckTools.Contact;

/// <summary>
/// The interfaces of a job, and their geometry. Each part is worked out when first asked for. It is not thread-safe.
/// </summary>
public sealed class ContactModel(Job job, ClosedGapRule closedGap = ClosedGapRule.High)
{
    private readonly InterfaceFactory factory = new(job, closedGap);
    private readonly Dictionary<object, ContactInterface> interfaces = new(ReferenceEqualityComparer.Instance);
    private readonly List<(GeneralContact Contact, IReadOnlyList<ContactPair> Pairs, List<ContactInterface> Parts)> general = [];
    private readonly Dictionary<ContactInterface, ContactSearch> searches = [];
    private readonly Dictionary<ContactSide, FacetMesh> facets = [];
    private readonly Dictionary<(ContactSide, bool), PlacedSurface> initialSurfaces = [];
    private readonly Dictionary<ContactSide, HashSet<int>> nodes = [];
    private AdjustedMesh? adjusted;
    private BodyThickness? thickness;
    private ContactModel? asMeshed;
    private PartialInterfaces? partial;
    private ILookup<int, Face>? exteriorAt;

    /// <summary>With the closed-gap rule of the job's release.</summary>
    public ContactModel(Job job)
        : this(job, ClosedGapRules.Of(job))
    {
    }

    public Job Job => job;

    public ClosedGapRule ClosedGap { get; } = closedGap;

    /// <summary>
    /// Every interface but the ties, once: contact pairs in the deck's order, general contact, then gap elements.
    /// </summary>
    public IReadOnlyList<ContactInterface> All
    {
        get
        {
            IEnumerable<ContactInterface> generalParts = job.Steps.Count == 0
                ? PartsOf(job.GeneralContact, job.ContactPairs)
                : job.Steps.SelectMany(step => PartsOf(step.GeneralContact, step.ContactPairs)).Distinct();
            return [.. job.ContactPairs.Select(Of), .. generalParts, .. job.Gaps.Select(Of)];
        }
    }

    /// <summary>Where the nodes lie once ADJUST has moved those of contact pairs and ties. Do not change it.</summary>
    public Vec3[] Positions => Adjusted.Positions;

    /// <summary>The same job with every node where the deck puts it, whatever ADJUST says.</summary>
    internal ContactModel AsMeshed => asMeshed ??= new ContactModel(job, ClosedGap) { MovesNodes = false };

    internal bool MovesNodes { get; private init; } = true;

    /// <summary>The free faces around each node.</summary>
    internal ILookup<int, Face> ExteriorAt => exteriorAt ??= factory.Exterior
        .SelectMany(face => job.Mesh.NodesOf(face), (face, node) => (face, node))
        .ToLookup(one => one.node, one => one.face);

    internal AdjustedMesh Adjusted => adjusted ??= new AdjustedMesh(this);

    internal BodyThickness Thickness => thickness ??= new BodyThickness(job, factory.Exterior, AdjustedMesh.Flattened(job.Mesh));

    /// <summary>The interfaces in force, in the order of <see cref="All"/>. One that carries over is the same object.</summary>
    public IReadOnlyList<ContactInterface> InStep(Step step) =>
        [.. step.ContactPairs.Select(Of), .. PartsOf(step.GeneralContact, step.ContactPairs), .. job.Gaps.Select(Of)];

    public ContactInterface Of(ContactPair pair) => interfaces.GetOrAdd(pair, _ => factory.Of(pair));

    public ContactInterface Of(GapSection gap) => interfaces.GetOrAdd(gap, _ => factory.Of(gap));

    public ContactInterface Of(Tie tie) => interfaces.GetOrAdd(tie, _ => factory.Of(tie));

    /// <param name="interaction">Null gives the defaults.</param>
    public InterfaceLaw LawOf(SurfaceInteraction? interaction) => factory.LawOf(interaction);

    public ContactSide SideOf(Surface surface) => factory.SideOf(surface);

    /// <summary>
    /// The interface without the faces of removed elements, to be searched in its place. It is the same object for as long as the
    /// same faces are left.
    /// </summary>
    public ContactInterface Without(ContactInterface joint, IReadOnlySet<int> removed) =>
        (partial ??= new PartialInterfaces(this)).Of(joint, removed);

    public ContactSearch Search(ContactInterface joint) => searches.GetOrAdd(joint, _ => new ContactSearch(this, joint));

    /// <summary>The secondary nodes that the tie holds, each with the main nodes that give its value.</summary>
    public IReadOnlyList<TiedNode> TiedNodes(Tie tie) => TiedNodes(Of(tie));

    /// <param name="joint">A tie, or a tied pair.</param>
    public IReadOnlyList<TiedNode> TiedNodes(ContactInterface joint) => TieConstraints.Of(this, joint);

    /// <summary>The secondary nodes that face the main surface from nearby, and yet are not among the tied ones.</summary>
    public IReadOnlyList<(int Node, double Gap)> NearMisses(Tie tie, IEnumerable<TiedNode> tied) =>
        TieConstraints.NearMisses(this, Of(tie), tied);

    public IReadOnlySet<int> NodesOf(ContactSide side) => nodes.GetOrAdd(side, _ =>
        [.. side.Faces.SelectMany(face => job.Mesh.NodesOf(face)), .. side.Surface?.Nodes.Select(node => node.Node) ?? []]);

    /// <summary>The diagonal of the box around the side's nodes. It is zero for an analytical surface.</summary>
    public double SizeOf(ContactSide side) => NodesOf(side).Count == 0
        ? 0
        : NodesOf(side).Aggregate(Box.Empty, (box, node) => box.With(job.Mesh.Positions[node])).Extent.Length;

    /// <summary>Each face with the height of the element behind it, or the thickness of its shell.</summary>
    public IEnumerable<(Face Face, double Depth)> DepthsOf(ContactSide side) =>
        FacetsOf(side).Facets.Select(facet => (facet.Face, facet.Depth));

    /// <summary>Drops what has been worked out for an interface that stood in for another, and for its own sides.</summary>
    internal void Forget(ContactInterface standIn, ContactInterface original)
    {
        foreach (ContactSide side in new[] { standIn.Secondary, standIn.Main }.Except([original.Secondary, original.Main]))
        {
            searches.Remove(standIn);
            facets.Remove(side);
            nodes.Remove(side);
            initialSurfaces.Remove((side, true));
            initialSurfaces.Remove((side, false));
        }
    }

    internal FacetMesh FacetsOf(ContactSide side) => facets.GetOrAdd(side, _ => new FacetMesh(job, side));

    internal PlacedSurface InitialSurface(ContactSide side, bool countsThickness) =>
        initialSurfaces.GetOrAdd((side, countsThickness), _ => new PlacedSurface(FacetsOf(side), Positions, countsThickness));

    private List<ContactInterface> PartsOf(GeneralContact? contact, IReadOnlyList<ContactPair> pairs)
    {
        if (contact is null)
        {
            return [];
        }

        // Removing a pair in Standard does not hand its surfaces to general contact.
        pairs = job.Product == Products.Explicit ? pairs : job.ContactPairs;
        int known = general.FindIndex(entry => entry.Contact == contact && entry.Pairs.SequenceEqual(pairs));
        if (known < 0)
        {
            known = general.Count;
            general.Add((contact, pairs, new GeneralContactSplitter(factory, contact, pairs).Split()));
        }

        return general[known].Parts;
    }
}
