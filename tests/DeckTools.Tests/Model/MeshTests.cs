using DeckTools.Geometry;
using DeckTools.Model;

namespace DeckTools.Tests.Model;

public class MeshTests
{
    private const string Ends = "*NODE, NSET=A\n1, 1, 0\n*NODE, NSET=B\n5, 0, 1\n";

    [Theory]
    [InlineData("*NGEN\n1, 5, 1", "2", 0.75, 0.25, 0)]
    [InlineData("*NGEN, LINE=C\n1, 5, 2, , 0, 0, 0", "3", 0.7071067811865476, 0.7071067811865476, 0)]
    [InlineData("*NGEN, LINE=C\n1, 5, 2, , 0, 0, 0, 0, 0, -1", "3", -0.7071067811865476, -0.7071067811865476, 0)]
    [InlineData("*NGEN, LINE=P\n1, 5, 1, , 1, 1, 0", "2", 1.125, 0.625, 0)]
    [InlineData("*NFILL, BIAS=0.5\nA, B, 2, 2", "3", 2.0 / 3, 1.0 / 3, 0)]
    [InlineData("*NCOPY, OLD SET=A, CHANGE NUMBER=10, SHIFT, MULTIPLE=2\n0, 0, 1\n0, 0, 0, 0, 0, 1, 90", "21", -1, 0, 1)]
    [InlineData("*NCOPY, OLD SET=A, CHANGE NUMBER=10, SHIFT, MULTIPLE=2\n0, 0, 1", "21", 1, 0, 2)]
    [InlineData("*NCOPY, OLD SET=A, CHANGE NUMBER=10, REFLECT=POINT\n2, 2, 2", "11", 3, 4, 4)]
    [InlineData("*NCOPY, OLD SET=A, CHANGE NUMBER=10, REFLECT=LINE\n0, 0, 0, 1, 1, 0", "11", 0, 1, 0)]
    [InlineData("*NCOPY, OLD SET=A, CHANGE NUMBER=10, REFLECT=MIRROR\n0, 0, 1, 1, 0, 1\n0, 1, 1", "11", 1, 0, 2)]
    [InlineData("*NCOPY, OLD SET=A, CHANGE NUMBER=10, POLE\n5", "11", 2, -1, 0)]
    [InlineData("*NODE, SYSTEM=C\n9, 2, 90, 3", "9", 0, 2, 3)]
    [InlineData("*NODE, SYSTEM=S\n9, 2, 90, 30", "9", 0, 1.7320508075688772, 1)]
    [InlineData("*SYSTEM\n1, 1, 1, 1, 2, 1\n*NODE\n9, 1, 2, 3", "9", -1, 2, 4)]
    [InlineData("*SYSTEM\n0, 0, 0, 0, 1, 0\n0, 0, 1\n*NODE\n9, 1, 2, 3", "9", 3, 1, 2)]
    [InlineData("*NODE\n5, 7, 8, 9", "5", 7, 8, 9)]
    public void A_generated_node_lies_where_geometry_puts_it(string generator, string label, double x, double y, double z) =>
        Jobs.ReadClean(Ends + generator).ShouldHaveNodeAt(label, x, y, z);

    [Fact]
    public void Elements_are_generated_by_row_and_layer_and_copied_before_their_nodes_exist()
    {
        Job job = Jobs.ReadClean("""
            *ELEMENT, TYPE=DC1D2
            1, 1, 2
            *ELGEN, ELSET=ALL
            1, 2, 1, 1, 2, 10, 20
            *ELCOPY, OLD SET=ALL, ELEMENT SHIFT=100, SHIFT NODES=5
            *NODE
            1
            20, 19.
            *NGEN
            1, 20
            """);

        Enumerable.Range(0, 8).Select(job.Mesh.ElementNumber).ShouldBe([1, 2, 21, 22, 101, 102, 121, 122]);
        job.Labels(job.Mesh.NodesOf(7).ToArray()).ShouldBe(["17", "18"]);
    }

    [Fact]
    public void An_instance_is_shifted_and_then_turned_and_its_names_are_qualified()
    {
        Job job = Jobs.ReadClean($"""
            *Part, name=P
            {Jobs.Squares}*End Part
            *Assembly, name=A
            *Instance, name=One, part=P
            *End Instance
            *Instance, name="Two b", part=P
            1, 0, 0
            0, 0, 0, 0, 0, 1, 90
            *End Instance
            *Nset, nset=Both, instance="Two b"
            3
            *Nset, nset=Both
            One.2, A.One.1
            *Element, type=DGAP
            1, One.1, "Two b".1
            *End Assembly
            *Boundary
            Both, 11
            """);

        job.ShouldHaveNodeAt("TWO B.6", -1, 3);
        job.Labels(((BoundaryCondition)job.Steps[0].Loads[0]).Nodes).ShouldBe(["ONE.1", "ONE.2", "TWO B.3"]);
        job.Labels(job.Mesh.NodesOf(4).ToArray()).ShouldBe(["ONE.1", "TWO B.1"]);
        job.Surfaces.Select(surface => surface.Name).ShouldBe(["ONE.TOP", "TWO B.TOP"]);
    }

    [Theory]
    [InlineData("*NSET, NSET=S, GENERATE\n2, 999999999, 3", "2 5 8")]
    [InlineData("*NSET, NSET=S\n5, 02, 5,\n*NSET, NSET=s\n1", "1 2 5")]
    [InlineData("*NSET, NSET=A\n3\n*NSET, NSET=S, UNSORTED\n7, A, 8, 1", "7 3 8 1")]
    [InlineData("*NSET, NSET=A\n3\n*NSET, NSET=S\nA, S, LATER\n*NSET, NSET=A\n4\n*NSET, NSET=LATER\n1", "1 3")]
    [InlineData("*ELSET, ELSET=E\n2\n*NSET, NSET=S, ELSET=E", "2 3 5 6")]
    public void A_set_has_each_member_once(string sets, string members)
    {
        Job job = Jobs.ReadClean($"{Jobs.Squares}{sets}\n*BOUNDARY\nS, 11");

        job.Labels(((BoundaryCondition)job.Steps[0].Loads[0]).Nodes).ShouldBe(members.Split(' '));
    }

    [Theory]
    [InlineData("\nPAIR,", "1-2 5-4 4-1 2-3 3-6 6-5")]
    [InlineData("\n1\n1, S1", "1-2 5-4 4-1")]
    [InlineData(", COMBINE=DIFFERENCE\nTOP, FIRST", "6-5")]
    [InlineData(", COMBINE=INTERSECTION\nTOP, FIRST", "5-4")]
    [InlineData(", COMBINE=UNION\nTOP, FIRST", "5-4 6-5 1-2 4-1")]
    [InlineData("\n3, SPOS", "8-7")]
    [InlineData("\n3", "8-7 7-8")]
    public void A_surface_has_its_faces_with_the_outside_on_their_right(string definition, string faces)
    {
        Job job = Jobs.ReadClean(
            $"{Jobs.Squares}*ELEMENT, TYPE=R2D2\n3, 7, 8\n*SURFACE, NAME=FIRST\n1\n*SURFACE, NAME=S{definition}");

        job.Surfaces.Single(surface => surface.Name == "S").Faces
            .Select(face => string.Join('-', job.Labels(job.Mesh.NodesOf(face)))).ShouldBe(faces.Split(' '));
    }

    [Fact]
    public void Node_and_analytical_surfaces_keep_their_areas_and_profiles()
    {
        Job job = Jobs.ReadClean(
            Jobs.Squares + "*SURFACE, NAME=N, TYPE=NODE\n7, 0.5\n8\n*SURFACE, NAME=D, TYPE=S\nSTART, 0, 1\nCIRCL, 1, 0, 0, 0");

        job.Surfaces[1].Nodes.Select(node => node.Area).ShouldBe([0.5, null]);
        job.Surfaces[2].Analytical.Profile.ShouldBe([new ProfileSegment(SegmentKind.Arc, Vec3.UnitY, Vec3.UnitX, Vec3.Zero)]);
    }

    [Theory]
    [InlineData("DC3D10E", ElementFamily.Continuum, Shape.Tet10, Unknowns.Temperature | Unknowns.Potential)]
    [InlineData("CAX8RT", ElementFamily.Continuum, Shape.Quad8, Unknowns.Displacement | Unknowns.Temperature)]
    [InlineData("DSAX2", ElementFamily.Shell, Shape.Line3, Unknowns.Temperature)]
    [InlineData("SC6R", ElementFamily.ContinuumShell, Shape.Wedge6, Unknowns.Displacement)]
    [InlineData("GAPUNIT", ElementFamily.Gap, Shape.Line2, Unknowns.Displacement | Unknowns.Temperature)]
    [InlineData("B33H", ElementFamily.Beam, Shape.Line2, Unknowns.Displacement | Unknowns.Rotation)]
    [InlineData("SPRINGA", ElementFamily.Other, null, Unknowns.None)]
    [InlineData("CAXA41", ElementFamily.Other, null, Unknowns.None)]
    public void An_element_type_is_classified_by_its_name(string name, ElementFamily family, Shape? shape, Unknowns unknowns)
    {
        ElementType type = ElementCatalogue.Classify(name);

        (type.Family, type.Shape, type.Unknowns).ShouldBe((family, shape, unknowns));
    }

    /// <summary>In 32 bits, the number of its last node would wrap round to 4.</summary>
    [Fact]
    public void A_label_that_is_too_large_is_not_taken_for_a_small_one() =>
        Jobs.Read(Jobs.Squares.Replace("1, 1, 2, 5, 4", "1, 1, 2, 5, 4294967300") + Jobs.HeatStep)
            .Diagnostics.ShouldContain(finding => finding.Message.Contains("4294967300"));
}
