using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using static DeckTools.Tests.Contact.Joints;

namespace DeckTools.Tests.Contact;

public class PairingTests
{
    private const double Gap = 0.01;

    public static TheoryData<string, string> Meshes => new()
    {
        { "DC2D4", "DC2D4" }, { "DC2D3", "DC2D8" }, { "DC2D8", "DC2D3" }, { "DC2D6", "DC2D8" },
        { "DC3D8", "DC3D8" }, { "DC3D4", "DC3D8" }, { "DC3D8", "DC3D10" }, { "DC3D10", "DC3D6" },
        { "DC3D20", "DC3D4" }, { "DC3D10", "DC3D20" }, { "DC3D15", "DC3D10" },
    };

    /// <summary>The patch test: a uniform flux loads each node of each side by the integral of its shape function.</summary>
    [Theory]
    [MemberData(nameof(Meshes))]
    public void A_uniform_flux_gives_both_sides_their_consistent_loads(string secondary, string main)
    {
        Placement place = secondary.StartsWith("DC3D", StringComparison.Ordinal) ? Askew : Placement.Identity;
        ContactModel model = ModelOf($"""
            {Body('A', secondary, 3, place.Point)}
            {Body('B', main, 2, point => place.Point(point + new Vec3(1 + Gap, 0, 0)))}
            {Pair()}
            """);
        Pairing pairing = model.OnlyPairing();

        ShouldHaveConsistentAreas(model, model.All[0].Secondary, pairing.SecondaryNodes);
        ShouldHaveConsistentAreas(model, model.All[0].Main, pairing.MainNodes);
        foreach (ContactPoint point in pairing.Points)
        {
            point.Area.ShouldBePositive();
            point.Clearance.ShouldBe(Gap, 1e-11);
            (point.Normal + place.XAxis).Length.ShouldBe(0, 1e-10);
            (model.PositionOf(point.Main) - model.PositionOf(point.Secondary) - Gap * place.XAxis).Length.ShouldBe(0, 1e-9);
        }
    }

    [Theory]
    [InlineData(60, true)]
    [InlineData(66, false)]
    public void Facets_are_partners_within_63_degrees_of_opposite(double degrees, bool arePartners)
    {
        double slope = Math.Tan(double.DegreesToRadians(degrees));
        ContactModel model = ModelOf($"""
            {Body('A', "DC2D4", 1)}
            {Body('B', "DC2D4", 1, point => new Vec3(1 + point.X + slope * point.Y, point.Y, 0))}
            {Pair()}
            """);

        model.OnlyPairing().Points.Any().ShouldBe(arePartners);
    }

    [Fact]
    public void Distorted_quadrilaterals_pass_the_patch_test()
    {
        static Vec3 Distort(Vec3 p, double by) =>
            p + by * Math.Sin(Math.PI * p.Y) * Math.Sin(Math.PI * p.Z) * new Vec3(0, 1, -0.7);
        ContactModel model = ModelOf($"""
            {Body('A', "DC3D8", 4, point => Distort(point, 0.1))}
            {Body('B', "DC3D8", 3, point => Distort(point, -0.12) + Vec3.UnitX)}
            {Pair()}
            """);

        ShouldHaveConsistentAreas(model, model.All[0].Secondary, model.OnlyPairing().SecondaryNodes, 1e-8);
        ShouldHaveConsistentAreas(model, model.All[0].Main, model.OnlyPairing().MainNodes, 1e-8);
    }

    [Theory]
    [InlineData("DC2D8", "DC2D6")]
    [InlineData("DC3D10", "DC3D8")]
    [InlineData("DC3D4", "DC3D20")]
    [InlineData("DC3D20", "DC3D10")]
    public void Facets_whose_edges_curve_in_a_flat_joint_meet_at_the_points_opposite(string secondary, string main)
    {
        static Vec3 Distort(Vec3 p, double by) => p + by * Math.Sin(Math.PI * p.Y) * Math.Cos(2 * p.Z) * Vec3.UnitY;
        ContactModel model = ModelOf($"""
            {Body('A', secondary, 3, point => Distort(point, 0.1))}
            {Body('B', main, 2, point => Distort(point, -0.12) + Vec3.UnitX)}
            {Pair()}
            """);
        Pairing pairing = model.OnlyPairing();

        pairing.Points.Max(point => (model.PositionOf(point.Main) - model.PositionOf(point.Secondary)).Length).ShouldBe(0, 1e-9);
        ShouldHaveConsistentAreas(model, model.All[0].Main, pairing.MainNodes, 3e-5);
    }

    [Theory]
    [InlineData("DCAX4", "DCAX3")]
    [InlineData("DCAX8", "DCAX4")]
    [InlineData("DCAX6", "DCAX8")]
    public void An_axisymmetric_joint_has_the_areas_of_its_rings_up_to_the_axis(string secondary, string main)
    {
        ContactModel model = ModelOf($"{Body('A', secondary, 3)}\n{Body('B', main, 2, y: 1)}\n{Pair(surfaces: "A_Y1, B_Y0")}");
        Pairing pairing = model.OnlyPairing();

        pairing.Area().ShouldBe(Math.PI, 1e-12);
        pairing.Points.ShouldAllBe(point => point.Area > 0 && point.IsClosed);
        ShouldHaveConsistentAreas(model, model.All[0].Secondary, pairing.SecondaryNodes);
        ShouldHaveConsistentAreas(model, model.All[0].Main, pairing.MainNodes);
    }

    [Theory]
    [MemberData(nameof(Meshes))]
    public void Where_the_sides_overlap_in_part_only_that_part_is_paired(string secondary, string main)
    {
        bool isSolid = secondary.StartsWith("DC3D", StringComparison.Ordinal);
        (double y, double z) = (0.37, isSolid ? -0.21 : 0);
        ContactModel model = ModelOf($"{Body('A', secondary, 3)}\n{Body('B', main, 2, 1, y, z)}\n{Pair()}");
        Pairing pairing = model.OnlyPairing();
        var centroid = new Vec3(1, (1 + y) / 2, isSolid ? (1 + z) / 2 : 0);

        pairing.Area().ShouldBe((1 - y) * (1 + z), 1e-12);
        (CentroidOf(model, pairing.SecondaryNodes) - centroid).Length.ShouldBe(0, 1e-10);
        (CentroidOf(model, pairing.MainNodes) - centroid).Length.ShouldBe(0, 1e-10);
        pairing.Points.Max(point => (model.PositionOf(point.Main) - model.PositionOf(point.Secondary)).Length).ShouldBe(0, 1e-9);
    }

    [Theory]
    [InlineData("DC2D4", SurfaceToSurface, 2e-2)]
    [InlineData("DC2D8", SurfaceToSurface, 1e-4)]
    [InlineData("DC2D8", "", 1e-4)]
    [InlineData("DC3D8", SurfaceToSurface, 2e-2)]
    [InlineData("DC3D20", SurfaceToSurface, 1e-4)]
    [InlineData("DC3D10", "", 1e-4)]
    public void Between_cylinders_the_gap_and_the_area_are_right_to_the_error_of_the_mesh(string type, string kind, double error)
    {
        static Vec3 Bend(Vec3 p, double inner) => new((inner + p.X) * Math.Cos(p.Y), (inner + p.X) * Math.Sin(p.Y), p.Z);
        Pairing pairing = ModelOf($"{Body('A', type, 5, p => Bend(p, 1))}\n{Body('B', type, 4, p => Bend(p, 2.1))}\n{Pair(kind)}")
            .OnlyPairing();

        pairing.Area().ShouldBe(2, error);
        pairing.Points.Max(point => Math.Abs(point.Clearance - 0.1)).ShouldBeLessThan(error);
    }

    [Theory]
    [InlineData(SurfaceToSurface)]
    [InlineData("")]
    public void A_wedge_of_a_gap_is_measured_along_the_main_normal_at_each_node(string kind)
    {
        ContactModel model = ModelOf($"""
            {Body('A', "DC2D4", 4, point => point with { X = point.X * (1 - 0.1 * point.Y) })}
            {Body('B', "DC2D4", 3, x: 1)}
            {Pair(kind)}
            """);

        IReadOnlyList<ContactPoint> points = model.OnlyPairing().Points;
        points.Select(point => point.Clearance).ShouldBe(points.Select(point => 0.1 * point.Position.Y), 1e-12);
        points.Count(point => point.IsClosed).ShouldBe(1);
    }

    [Theory]
    [MemberData(nameof(Meshes))]
    public void Node_to_surface_gives_each_secondary_node_its_area_and_the_point_opposite(string secondary, string main)
    {
        ContactModel model = ModelOf($"{Body('A', secondary, 3)}\n{Body('B', main, 2, 1 + Gap)}\n{Pair("")}");
        Pairing pairing = model.OnlyPairing();

        ShouldHaveConsistentAreas(model, model.All[0].Secondary, pairing.SecondaryNodes);
        pairing.Points.Max(point => (model.PositionOf(point.Main) - model.PositionOf(point.Secondary) - Gap * Vec3.UnitX).Length)
            .ShouldBe(0, 1e-10);
    }

    [Theory]
    [InlineData("A_X1, 0.2", "", 0.2)]
    [InlineData("A_X1", "0.3", 0.3)]
    [InlineData("A_X1", "", 1)]
    public void A_node_based_surface_has_the_areas_that_the_deck_gives(string line, string ofInteraction, double area)
    {
        string bodies = $"{Body('A', "DC2D4", 2)}\n{Body('B', "DC2D4", 3, 1)}\n*SURFACE, NAME=N, TYPE=NODE\n{line}";

        ModelOf($"{bodies}\n{Pair("", "N, B_X0")}", ofInteraction).OnlyPairing().Points.Select(point => point.Area)
            .ShouldBe([area, area, area]);
    }

    [Theory]
    [InlineData(SurfaceToSurface, "A_X1, B_X1")]
    [InlineData(SurfaceToSurface, "A_X0, B_X1")]
    [InlineData(SurfaceToSurface, "A_X1, B_Y0")]
    [InlineData("", "A_X1, B_X1")]
    [InlineData("", "A_X0, B_X1")]
    public void Facets_that_do_not_face_each_other_or_lie_far_behind_are_no_partners(string kind, string surfaces) =>
        ModelOf($"{Body('A', "DC3D8", 1)}\n{Body('B', "DC3D8", 1, 1)}\n{Pair(kind, surfaces)}").OnlyPairing()
            .Points.ShouldBeEmpty();

    [Theory]
    [InlineData("*CONTACT PAIR, INTERACTION=J\nA_X1, B_X0")]
    [InlineData("*CONTACT PAIR, INTERACTION=J, TYPE=SURFACE TO SURFACE\nA_X1, B_X0")]
    [InlineData("*CONTACT\n*CONTACT INCLUSIONS, ALL EXTERIOR")]
    public void Plane_bodies_meet_whatever_their_third_coordinates(string contact)
    {
        ContactModel model = ModelOf($"{Body('A', "DC2D4", 2, z: -3)}\n{Body('B', "DC2D4", 3, 1, z: 5)}\n{contact}");

        model.All.SelectMany(joint => model.Search(joint).InitialPoints(0)).Sum(point => point.Area).ShouldBe(1, 1e-12);
    }

    [Fact]
    public void Pairing_again_after_a_move_follows_the_nodes()
    {
        ContactModel model = ModelOf($"{Body('A', "DC3D8", 2)}\n{Body('B', "DC3D8", 3, 1)}\n{Pair()}");
        Vec3 MoveOf(int node) => model.Job.Mesh.NodeNumber(node) > 10_000 ? new Vec3(0.02, 0.4, 0) : Vec3.Zero;

        Pairing moved = model.Search(model.All[0]).At([.. model.Positions.Select((position, node) => position + MoveOf(node))]);

        moved.Area().ShouldBe(0.6, 1e-12);
        moved.Points.ShouldAllBe(point => Math.Abs(point.Clearance - 0.02) < 1e-12);
    }

    private static Vec3 CentroidOf(ContactModel model, IReadOnlyList<ContactNode> nodes) =>
        nodes.Aggregate(Vec3.Zero, (sum, node) => sum + node.Area * model.Positions[node.Node]) / nodes.Sum(node => node.Area);

    private static void ShouldHaveConsistentAreas(
        ContactModel model, ContactSide side, IReadOnlyList<ContactNode> nodes, double tolerance = 1e-10)
    {
        double[] exact = new double[model.Positions.Length];
        foreach (Face face in side.Faces)
        {
            AddShapeIntegrals(model.Job.Mesh, face, exact);
        }

        nodes.Select(node => node.Area).ShouldBe(nodes.Select(node => exact[node.Node]), tolerance);
    }

    private static void AddShapeIntegrals(Mesh mesh, Face face, double[] sums)
    {
        int[] nodes = mesh.NodesOf(face);
        Vec3[] corners = Array.ConvertAll(nodes, node => mesh.Positions[node]);
        QuadratureRule rule = Quadrature.Full(mesh.ShapeOf(face));
        for (int point = 0; point < rule.Count; point++)
        {
            (Vec3 first, Vec3 second, _) = ShapeFunctions.Tangents(rule.Gradients(point), corners);
            bool isRing = mesh.TypeOf(face.Element).Space == ElementSpace.Axisymmetric;
            double width = isRing ? 2 * Math.PI * ShapeFunctions.Interpolate(rule.Values(point), corners).X : 1;
            double area = rule.Weight(point) * (rule.Shape.Dimension() == 2 ? first.Cross(second).Length : width * first.Length);
            for (int node = 0; node < nodes.Length; node++)
            {
                sums[nodes[node]] += area * rule.Values(point)[node];
            }
        }
    }
}
