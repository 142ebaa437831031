using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Interfaces;

/// <summary>
/// Keeps the pairing of one interface up with its motion, and hands the history of its points on to their successors.
/// </summary>
internal sealed class ContactTracker
{
    /// <summary>The fraction of its facet by which a point may slide before the surfaces are paired anew.</summary>
    private const double SlideFraction = 0.02;

    /// <summary>The same for any two nodes, which may be about to meet.</summary>
    private const double DriftFraction = 0.25;

    /// <summary>With NLGEOM: the strain or the rotation of a facet after which areas and normals are found anew.</summary>
    private const double StrainTolerance = 0.002;

    /// <summary>General contact is paired within so many facets.</summary>
    private const double SearchedFacets = 2;

    private readonly Analysis analysis;
    private readonly InterfaceState joint;
    private readonly ContactStiffness stiffness;
    private readonly int[] nodes;
    private readonly SurfaceStrain strain;

    /// <summary>That of an analytical main surface.</summary>
    private readonly Hub? hub;

    public ContactTracker(Analysis analysis, InterfaceState joint, ContactStiffness stiffness)
    {
        (this.analysis, this.joint, this.stiffness) = (analysis, joint, stiffness);
        ContactInterface contact = joint.Interface;
        Curve = new OverclosureCurve(contact.Interaction?.Behavior, analysis.Job);
        hub = analysis.Hubs.Of(contact.Main.Surface);
        nodes = [.. analysis.Contact.NodesOf(contact.Secondary).Union(analysis.Contact.NodesOf(contact.Main))];
        (strain, FacetSize) = (new SurfaceStrain(analysis, contact), MeanFacetSize(contact));
        FacetSide = FacetSides.MeanOf(analysis, contact, joint.Current.Whole) ?? FacetSize;
        joint.PairAtStart = () => new PairedPoints(
            analysis,
            contact.Kind == InterfaceKind.General ? Search(analysis.Positions, [], 0) : joint.Search.Facing(),
            joint.Domain,
            StartOfJob);
        joint.Follow(joint.PairAtStart());
        joint.Accept();
    }

    public InterfaceState Joint => joint;

    public OverclosureCurve Curve { get; }

    /// <summary>The mean diagonal of the facets.</summary>
    public double FacetSize { get; }

    public double FacetSide { get; }

    public bool IsTied => joint.Interface.Pair is { IsTied: true };

    public bool AllowsSeparation => joint.Interface.Interaction?.Behavior?.AllowsSeparation ?? true;

    /// <summary>Whether the step has NLGEOM.</summary>
    public bool Deforms => joint.Domain is { Deforms: true };

    private bool Slides => joint.Interface is { Gap: null, Pair: null or { IsSmallSliding: false, IsTied: false } };

    /// <summary>Whether a point that bears no pressure is closed all the same.</summary>
    public bool CountsAsClosed(InterfacePoint point, double gap) => gap + Curve.Onset <= ToleranceOf(point.Contact);

    /// <summary>Whether those values have moved the surfaces too far from the last pairing.</summary>
    public bool IsStale(double[] values) =>
        (Slides && (Drift(values) > DriftFraction * FacetSize || Array.Exists(joint.Points, point => HasSlid(point, values))))
        || (Deforms && joint.Interface.Gap is null && !IsTied && ShapeChange(values) > StrainTolerance);

    /// <summary>Pairs the surfaces where those values put them, if they have moved too far from the last pairing.</summary>
    public bool TryFollow(double[] values)
    {
        if (!IsStale(values))
        {
            return false;
        }

        Vec3[] positions = [.. analysis.Positions.Select((position, node) => position + DisplacementOf(node, values, []))];
        ILookup<int, Predecessor> before = joint.Accepted.Points
            .Zip(joint.Accepted.Histories, (point, history) => new Predecessor(point.Contact, history))
            .ToLookup(old => old.Point.Node);
        Pairing found = Slides
            ? Search(positions, values, Deepest(values) + Drift(values)).Where(point => !IsFarSide(point, values, before))
            : Carried(positions, values);
        joint.Follow(new PairedPoints(analysis, found, joint.Domain, point => Succeed(point, before)) { PairedAt = [.. values] });
        return true;
    }

    /// <summary>The clearance that counts as closed. CalculiX's wider one only says where it puts its springs.</summary>
    private static double ToleranceOf(ContactPoint point) => Math.Min(point.ClosedTolerance, 1e-6 * point.Size);

    /// <summary>What is only the rounding of the mesh makes no pressure.</summary>
    private PointStart StartOfJob(ContactPoint point)
    {
        double gap = Math.Abs(point.Clearance) <= ToleranceOf(point) ? 0 : point.Clearance;
        bool touches = -gap >= Curve.Onset || (IsTied && point.IsClosed);
        var history = new ContactHistory(Vec3.Zero, touches, touches && (IsTied || !AllowsSeparation), 0);
        return new PointStart(gap, StiffnessAt(point), history);
    }

    /// <summary>A point takes the history of that at its node which faced most nearly the same way.</summary>
    private PointStart Succeed(ContactPoint point, ILookup<int, Predecessor> before)
    {
        ContactHistory history = before[point.Node].MaxBy(old => old.Point.Normal.Dot(point.Normal))?.History ?? default;
        Vec3 slip = history.ElasticSlip - point.Normal.Dot(history.ElasticSlip) * point.Normal;
        return new PointStart(point.Clearance, StiffnessAt(point), history with { ElasticSlip = slip });
    }

    private double Deepest(double[] values) =>
        joint.Points.Select(point => -joint.Current.ClearanceOf(point, values)).Append(0).Max();

    /// <summary>The largest strain or rotation of a facet since the pairing, or the rotation of an analytical surface.</summary>
    private double ShapeChange(double[] values)
    {
        double[] since = joint.Current.PairedAt;
        Placement AxesIn(double[] at) => hub?.Rotation.AxesIn(at) ?? Placement.Identity;
        (Placement before, Placement now) = (AxesIn(since), AxesIn(values));
        double turn = Math.Max((now.XAxis - before.XAxis).Length, (now.YAxis - before.YAxis).Length);
        return Math.Max(strain.Between(since, values), turn);
    }

    /// <summary>The points of small sliding, as the deformation has carried them from the start.</summary>
    private Pairing Carried(Vec3[] positions, double[] values)
    {
        Placement? profile = hub?.PlacementIn(values, isFinite: true);
        return analysis.Contact.Search(joint.Interface).Initial().Moved(point => strain.Carry(point, positions, profile));
    }

    private bool HasSlid(InterfacePoint point, double[] values) =>
        point.Sliding(values, joint.Current.PairedAt).Length > SlideFraction * point.Contact.Size;

    /// <summary>A bound on how far any two nodes have moved against each other since the pairing.</summary>
    private double Drift(double[] values)
    {
        Vec3[] moves = Array.ConvertAll(nodes, node => DisplacementOf(node, values, joint.Current.PairedAt));
        moves = joint.Interface.Main.IsAnalytical ? [.. moves, .. nodes.Select(node => MotionOfProfile(node, values))] : moves;
        return Extents.Diagonal(moves);
    }

    /// <summary>How far the point of an analytical surface that is now at a node has moved since the pairing.</summary>
    private Vec3 MotionOfProfile(int node, double[] values) => hub?.MotionAt(
        analysis.Positions[node] + DisplacementOf(node, values, []), values, joint.Current.PairedAt, analysis.Hubs.AreFinite)
        ?? Vec3.Zero;

    /// <summary>
    /// A search deep enough for what was pushed through also finds the backs of bodies, which were behind all along.
    /// </summary>
    private bool IsFarSide(ContactPoint point, double[] values, ILookup<int, Predecessor> before)
    {
        if (point.Clearance >= 0 || before[point.Node].Any(old => old.Point.Normal.Dot(point.Normal) > 0.5))
        {
            return false;
        }

        Vec3 moved = new RelativeMotion(point, analysis, values).Of(values, analysis.State.Previous);
        return point.Clearance - point.Normal.Dot(moved) < -Math.Min(point.Size, point.Depth) / 2;
    }

    private Pairing Search(Vec3[] positions, double[] values, double overclosure)
    {
        ContactInterface contact = joint.Interface;
        double reach = contact.Kind == InterfaceKind.General
            ? Math.Max(contact.Law.Reach, -Curve.Onset) + SearchedFacets * FacetSize
            : double.PositiveInfinity;
        return joint.Search.WithProfileAt(hub?.PlacementIn(values, analysis.Hubs.AreFinite))
            .At(positions, reach, overclosure, keepsAreas: !Deforms);
    }

    private double StiffnessAt(ContactPoint point) => CanBear(point) ? stiffness.Beside(point) : 0;

    private bool CanBear(ContactPoint point)
    {
        bool Moves(NodeWeight one) => analysis.Dofs.At(one.Node).Any(dof => analysis.Dofs.FieldOf(dof) == Unknowns.Displacement);
        return point.Secondary.All(Moves) && (joint.Interface.Main.IsAnalytical || point.Main.All(Moves));
    }

    private Vec3 DisplacementOf(int node, double[] values, double[] since)
    {
        double Along(int number) =>
            analysis.Dofs[node, number] is >= 0 and int dof ? values[dof] - (since.Length == 0 ? 0 : since[dof]) : 0;
        return new Vec3(Along(1), Along(2), Along(3));
    }

    private double MeanFacetSize(ContactInterface contact)
    {
        IReadOnlyList<Face> faces = contact.Secondary.Faces.Count > 0 ? contact.Secondary.Faces : contact.Main.Faces;
        IEnumerable<double> sizes = joint.Points.Length > 0
            ? joint.Points.Select(point => point.Contact.Size)
            : faces.Select(face =>
                Extents.Diagonal(Array.ConvertAll(analysis.Mesh.NodesOf(face), node => analysis.Positions[node])));
        return sizes.DefaultIfEmpty(Extents.Diagonal(analysis.Positions) / 10).Average();
    }

    private sealed record Predecessor(ContactPoint Point, ContactHistory History);
}
