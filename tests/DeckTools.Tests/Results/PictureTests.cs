using System.Globalization;
using CsCheck;
using DeckTools.Geometry;
using DeckTools.Results;
using DeckTools.Tests.Model;

namespace DeckTools.Tests.Results;

public class PictureTests
{
    [Fact]
    public void Contours_follow_the_shape_functions_inside_one_element()
    {
        DrawnModel model = ModelOf("DC2D8", Shape.Quad8, at => at);

        Raster raster = Sample(model, at => at.X * at.X + at.Y * at.Y);

        // A disc of radius 1 covers π/4 of its square. Flat facets between the nodes would give 1/2.
        Sample[] covered = Array.FindAll(raster.Samples, sample => sample.Patch >= 0);
        ((double)covered.Count(sample => sample.Value < 1) / covered.Length).ShouldBe(Math.PI / 4, 0.005);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, -1)]
    public void A_solid_shows_only_its_near_faces(int view, double visibleEnd)
    {
        DrawnModel model = ModelOf("DC3D8", Shape.Hex8, at => at);

        Sample[] covered = Array.FindAll(Sample(model, at => at.Z, view).Samples, sample => sample.Patch >= 0);

        covered.CountBy(sample => sample.Patch).Count(face => face.Value > covered.Length / 1000).ShouldBe(3);
        covered.Count(sample => Math.Abs(sample.Value - visibleEnd) < 1e-9).ShouldBeGreaterThan(covered.Length / 5);
        covered.Count(sample => Math.Abs(sample.Value + visibleEnd) < 1e-9).ShouldBeLessThan(covered.Length / 1000);
    }

    [Theory]
    [InlineData("DC1D2", Shape.Line2)]
    [InlineData("DC2D4", Shape.Quad4)]
    [InlineData("DC3D8", Shape.Hex8)]
    public void A_slender_model_at_an_angle_is_still_legible(string type, Shape shape)
    {
        DrawnModel model = ModelOf(type, shape, at => new Vec3(800 * at.X - 0.6 * at.Y, 600 * at.X + 0.8 * at.Y, at.Z));

        Raster raster = Sample(model, at => at.X);

        raster.Samples.Count(sample => sample.Patch >= 0).ShouldBeGreaterThan(raster.Width * 30);
    }

    [Fact]
    public void A_model_that_moves_is_drawn_where_it_went()
    {
        DrawnModel model = ModelOf("DC2D4", Shape.Quad4, at => at);
        Scene scene = model.Scene;

        // One corner moves to the middle, which leaves half of the square.
        Vec3[] displacements = [default, default, new Vec3(-1, -1, 0), default];
        int Covered(Vec3[] moved) => new FieldPicture(scene, Camera.For(scene.Bounds)[0], 400, 300, moved)
            .Sample(new double[4]).Samples.Count(sample => sample.Patch >= 0);

        ((double)Covered(displacements) / Covered(null)).ShouldBe(0.5, 5e-3);
    }

    [Fact]
    public void The_bands_rise_from_the_least_value_to_the_greatest_at_any_scale() =>
        Gen.Select(Gen.Double[-1, 1], Gen.Double[0.001, 1], Gen.Int[-30, 30]).ForSeeded(
            100,
            given =>
            {
                (double low, double width, int exponent) = given;
                var range = new Interval(low * Math.Pow(10, exponent), (low + width) * Math.Pow(10, exponent));
                var scale = new ColourScale(range);
                int[] bands = [.. Enumerable.Range(0, 1001).Select(part => scale.BandOf(range.Low + range.Width * part / 1000))];
                bands.Distinct().ShouldBe(Enumerable.Range(0, bands[^1] + 1));
                bands[^1].ShouldBeInRange(7, 16);
            });

    [Fact]
    public void A_chart_of_very_many_points_is_small_and_keeps_a_lone_peak()
    {
        ChartPoint[] points = [.. Enumerable.Range(0, 200_000).Select(x => new ChartPoint(x, x == 123_457 ? 1 : 0))];
        var page = new Markup();

        ChartDrawing.AddAll(page, [new Chart("peak", "x", [new Series("", points)])]);

        page.ToString().Length.ShouldBeLessThan(20_000);
        page.ToString().ShouldMatch(@"L[\d.]+ 12L");
    }

    private static Raster Sample(DrawnModel model, Func<Vec3, double> field, int view = 0)
    {
        Scene scene = model.Scene;
        var picture = new FieldPicture(scene, Camera.For(scene.Bounds)[view], 400, 300);
        return picture.Sample([.. model.Positions.Select(field)]);
    }

    private static DrawnModel ModelOf(string type, Shape shape, Func<Vec3, Vec3> place)
    {
        IEnumerable<string> nodes = shape.NodeCoordinates().ToArray().Select(place)
            .Select((at, index) => string.Create(CultureInfo.InvariantCulture, $"{index + 1}, {at.X}, {at.Y}, {at.Z}"));
        string connectivity = string.Join(", ", Enumerable.Range(1, shape.NodeCount()));
        return new DrawnModel(Jobs.Read($"*NODE\n{string.Join('\n', nodes)}\n*ELEMENT, TYPE={type}\n1, {connectivity}\n"));
    }
}
