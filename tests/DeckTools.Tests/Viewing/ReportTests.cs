using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using CsCheck;
using DeckTools.Geometry;
using DeckTools.Results;
using DeckTools.Solver;
using DeckTools.Tests.Model;
using DeckTools.Tests.Results;

namespace DeckTools.Tests.Viewing;

public class ReportTests
{
    [Fact]
    public void The_report_opens_with_the_peak_of_an_earlier_step()
    {
        string report = Pages.Report(Decks.Solve(Decks.Plates(Decks.SteadyStep + Decks.SteadyStep.Replace("400.", "50."))));

        TilesOf(report).Take(2).ShouldBe(
            ["peak temperature 400 node 1 · Step 1: steady state", "highest at the end 50 at node 1"]);
        report.ShouldContain(">hottest 400<");
        DataOf(report).GetProperty("openingFrame").GetInt32().ShouldBe(0);
    }

    [Fact]
    public void A_peak_between_frames_is_given_with_its_time_and_a_note()
    {
        string steps = "*AMPLITUDE, NAME=PULSE\n0., 0., 2., 1., 4., 0.1\n"
            + Decks.TransientStep(4).Replace("*BOUNDARY", "*BOUNDARY, AMPLITUDE=PULSE").Replace("COLD, 11, 11, 20.\n", "");

        string report = Pages.Report(Decks.Solve(Decks.Plates(steps)));

        TilesOf(report)[0].ShouldBe("peak temperature 400 node 1 · Step 1: step time 2");
        report.ShouldContain("No frame holds the peak");
    }

    [Fact]
    public void Past_its_limit_the_viewer_thins_the_frames_and_says_so()
    {
        Solution solution = Decks.Solve(Decks.Plates(string.Concat(Enumerable.Repeat(Decks.SteadyStep, 9))));
        int Size(JsonElement part) => Encoding.UTF8.GetByteCount(part.GetRawText());
        JsonElement whole = DataOf(Pages.Report(solution));
        int limit = Size(whole.GetProperty("mesh")) + Size(whole.GetProperty("frames")) / 2;

        string thinned = Pages.Report(solution, new ViewerLimits(Bytes: limit));
        string still = Pages.Report(solution, new ViewerLimits(Bytes: 100));

        whole.GetProperty("frames").GetArrayLength().ShouldBe(9);
        DataOf(thinned).GetProperty("frames").GetArrayLength().ShouldBe(4);
        thinned.ShouldContain("The viewer has 4 of the 9 frames");
        still.ShouldContain("past the viewer's limit");
        still.ShouldContain(">hottest 400<");
        still.ShouldNotContain("<script");
    }

    [Fact]
    public void Thinning_keeps_the_essential_frames_and_spreads_the_rest_within_the_room() =>
        Gen.Select(Gen.Int[50, 100].Array[40, 400], Gen.Int[1000, 2000]).ForSeeded(
            100,
            given =>
            {
                (int[] sizes, int room) = given;
                int[] essential = [7, sizes.Length - 1];

                int[] kept = FrameThinning.Choose(sizes.Length, essential, frame => sizes[frame], room, most: 500);

                essential.ShouldBeSubsetOf(kept);
                kept.Sum(frame => sizes[frame]).ShouldBeInRange(room / 3, room);
                int widestGap = kept.Zip(kept.Skip(1), (one, next) => next - one).Max();
                widestGap.ShouldBeLessThan(2 * sizes.Length / (kept.Length - 2) + 2);
                FrameThinning.Choose(sizes.Length, essential, _ => 1, room, most: 12).Length.ShouldBe(12);
            });

    [Theory]
    [InlineData(Shape.Line3, 4, 5)]
    [InlineData(Shape.Tri6, 16, 15)]
    [InlineData(Shape.Quad8, 16, 25)]
    [InlineData(Shape.Tet10, 64, 35)]
    [InlineData(Shape.Wedge15, 64, 75)]
    [InlineData(Shape.Hex20, 64, 125)]
    public void A_subdivision_fills_its_cell_with_equal_pieces(Shape shape, int pieces, int points)
    {
        var subdivision = new Subdivision(shape, 4);

        Vec3 Mean(IEnumerable<Vec3> all) => all.Aggregate((sum, one) => sum + one) / all.Count();
        Vec3[] middles = [.. subdivision.Pieces.Select(corners => Mean(corners.Select(corner => subdivision.Points[corner])))];
        (middles.Distinct().Count(), subdivision.Points.Count).ShouldBe((pieces, points));
        (Mean(middles) - shape.Centre()).Length.ShouldBeLessThan(1e-14);
    }

    [Fact]
    public void An_element_that_is_taken_out_lays_bare_the_face_behind_it()
    {
        const string Bricks = """
            *NODE
            1, 0., 0., 0.
            2, 1., 0., 0.
            3, 1., 1., 0.
            4, 0., 1., 0.
            *NSET, NSET=BASE
            1, 2, 3, 4
            *NCOPY, OLD SET=BASE, CHANGE NUMBER=4, SHIFT
            0., 0., 1.
            0., 0., 0., 0., 0., 1., 0.
            *NCOPY, OLD SET=BASE, CHANGE NUMBER=8, SHIFT
            0., 0., 2.
            0., 0., 0., 0., 0., 1., 0.
            *ELEMENT, TYPE=DC3D8
            1, 1, 2, 3, 4, 5, 6, 7, 8
            2, 5, 6, 7, 8, 9, 10, 11, 12
            """;

        Scene scene = Scene.OfModel(new DrawnModel(Jobs.Read(Bricks)), absent: [1]);

        scene.Patches.Select(patch => patch.Element).ShouldBe([0, 0, 0, 0, 0, 0]);
    }

    [Fact]
    public void An_analytical_surface_shifts_and_turns_with_its_reference_node()
    {
        var model = new DrawnModel(Jobs.Read("""
            *NODE
            1, 1., 0.
            *SURFACE, NAME=TOOL, TYPE=SEGMENTS
            START, 1., 0.
            LINE, 3., 0.
            *RIGID BODY, REF NODE=1, ANALYTICAL SURFACE=TOOL
            """));
        Variable[] motion = [new("U1", [0], [10]), new("UR3", [0], [Math.PI / 2])];

        Vec3[] displacements = model.DisplacementsIn(new Frame(1, 1, 1, motion, [], [], new HeatBalance()));

        (model.Positions[^1] + displacements[^1]).ShouldBe(new Vec3(11, 2, 0));
    }

    private static string[] TilesOf(string report) =>
    [
        .. Regex.Matches(report, "<dt>(.*?)</dt><dd><b>(.*?)</b><small>(.*?)</small>")
            .Select(tile => string.Join(' ', tile.Groups.Values.Skip(1))),
    ];

    private static JsonElement DataOf(string report) =>
        JsonDocument.Parse(Regex.Match(report, "id=\"viewer-data\">(.*)").Groups[1].Value).RootElement;
}
