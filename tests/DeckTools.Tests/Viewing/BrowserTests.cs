using System.Drawing;
using System.Globalization;
using System.Text.Json;
using DeckTools.Geometry;
using DeckTools.Results;
using DeckTools.Solver;
using DeckTools.Tests.Results;
using OpenQA.Selenium.Interactions;
using Keys = OpenQA.Selenium.Keys;

namespace DeckTools.Tests.Viewing;

public class BrowserTests(Browser browser) : IClassFixture<Browser>
{
    /// <summary>The pointer lands within a pixel of where it is aimed, and a pixel is about 0.3 of <see cref="Slope"/>.</summary>
    private const double PixelTolerance = 0.5;

    [FactNeeding(Browser.Program, Browser.DriverProgram)]
    public void A_reader_turns_the_model_changes_the_frame_and_reads_the_value_of_the_json()
    {
        using var folder = new ScratchFolder();
        string deck = folder.Write("cube.inp", Pages.HeldElement("DC3D8", Shape.Hex8, Slope, at => Slope(at) / 3));
        Command.DeckTools.Run("solve", deck, "-o", folder.Root).ExitCode.ShouldBe(0);
        JsonElement steps = JsonDocument.Parse(File.ReadAllText(folder.PathOf("results.json"))).RootElement.GetProperty("steps");
        double InJson(int step, string node) =>
            steps[step].GetProperty("frames")[0].GetProperty("nodes").GetProperty("NT11").GetProperty(node).GetDouble();

        browser.Open(folder.PathOf("report.html"));
        Reading first = browser.PointAt();
        browser.Perform(mouse => mouse.ClickAndHold().MoveByOffset(230, 0).Release());
        Reading turned = browser.PointAt();
        browser.Click("#later");
        Reading later = browser.PointAt();

        Number(first.Headline).ShouldBe(Slope(SeenInMiddle(draggedRight: 0)), PixelTolerance);
        Number(turned.Headline).ShouldBe(Slope(SeenInMiddle(draggedRight: 230)), PixelTolerance);
        Number(later.Headline).ShouldBe(Slope(SeenInMiddle(draggedRight: 230)) / 3, PixelTolerance / 3);
        (first.Node, turned.Node, later.Node).ShouldBe(("6", "1", "1"));
        turned.AtNode.ShouldBe(Digits.Of(InJson(0, "1")));
        later.AtNode.ShouldBe(Digits.Of(InJson(1, "1")));
    }

    [FactNeeding(Browser.Program, Browser.DriverProgram)]
    public void Keys_and_fingers_turn_as_the_mouse_does_and_all_three_zoom()
    {
        browser.Show(Pages.Viewer(Decks.Solve(Pages.HeldElement("DC3D8", Shape.Hex8, Slope))));

        browser.Perform(keys => keys.SendKeys(browser.Screen, string.Concat(Enumerable.Repeat(Keys.ArrowLeft, 5))));
        Number(browser.Read().Headline).ShouldBe(Slope(SeenInMiddle(draggedRight: -100)), PixelTolerance);

        browser.Touch((new Point(-165, 0), new Point(165, 0)));
        browser.Touch((Point.Empty, Point.Empty));
        Number(browser.Read().Headline).ShouldBe(Slope(SeenInMiddle(draggedRight: 230)), PixelTolerance);

        // Each of these doubles the scale, or nearly, and so brings to 80 pixels from the middle what was at 40.
        var wheel = new WheelInputDevice.ScrollOrigin { Element = browser.Screen };
        Action[] zooms =
        [
            () => browser.Perform(keys => keys.SendKeys(browser.Screen, "+++")),
            () => browser.Perform(mouse => mouse.ScrollFromOrigin(wheel, 0, -310)),
            () => browser.Touch((new Point(-30, 0), new Point(-60, 0)), (new Point(30, 0), new Point(60, 0))),
        ];
        foreach (Action zoom in zooms)
        {
            browser.Click("#reset");
            double before = Number(browser.PointAt(down: 40).Headline);
            zoom();
            Number(browser.PointAt(down: 80).Headline).ShouldBe(before, PixelTolerance);
        }
    }

    [FactNeeding(Browser.Program, Browser.DriverProgram)]
    public void A_cut_shows_the_values_inside_every_kind_of_solid()
    {
        (string Type, Shape Shape)[] solids = [("DC3D4", Shape.Tet4), ("DC3D15", Shape.Wedge15), ("DC3D20", Shape.Hex20)];
        foreach ((string type, Shape shape) in solids)
        {
            double Field(double z) => 100 + 40 * z + (shape.IsQuadratic() ? 16 * z * z : 0);
            browser.Show(Pages.Viewer(Decks.Solve(Pages.HeldElement(type, shape, at => Field(at.Z)))));

            browser.Choose("#cut-axis", "2");
            browser.Slide("#cut-place", 0.25);

            double[] values = [.. browser.Survey().Select(reading => Number(reading.Headline))];
            double onCut = Field(shape == Shape.Tet4 ? 0.25 : -0.5);
            values.Max().ShouldBe(onCut, type);
            values.Count(value => value == onCut).ShouldBeGreaterThan(values.Length / 4, type);
        }
    }

    [FactNeeding(Browser.Program, Browser.DriverProgram)]
    public void A_reader_hides_a_body_revolves_the_other_and_reads_its_joint()
    {
        browser.Show(Pages.Viewer(Decks.Solve(Decks.Plates().Replace("DC2D4", "DCAX4"))));
        browser.Survey().Select(reading => reading.Element).Distinct().ShouldBe(["2", "1"]);

        browser.Click("#bodies label:last-child input");
        browser.Choose("#variable", "elements:HFL2");
        browser.Survey().Select(reading => (reading.Element, reading.Headline)).Distinct().ShouldBe([("1", "190")]);

        browser.Click("#revolved");
        browser.Choose("#variable", "joints:DT");
        ILookup<string, Reading> seen = browser.Survey().ToLookup(reading => reading.Headline);

        // The joint is a line of the section, and a disc once revolved.
        seen.Select(group => group.Key).ShouldBe(["190", "no value"], ignoreOrder: true);
        seen["190"].Count().ShouldBeGreaterThan(seen["no value"].Count() / 4);
        seen["190"].ShouldAllBe(reading => reading.Owner == "LOWER_TOP");
    }

    [FactNeeding(Browser.Program, Browser.DriverProgram)]
    public void A_frame_may_lose_elements_gain_a_variable_and_move()
    {
        // In the second step the upper square is gone, and the lower one has risen into its place.
        string removal = Decks.SteadyStep.Replace("*END STEP", "*MODEL CHANGE, REMOVE\n2\n*END STEP");
        Solution solution = Decks.Solve(Decks.Plates(Decks.SteadyStep + removal)).WithLastFrame(frame => frame with
        {
            Nodes = [.. frame.Nodes.Keeping(node => node < 4), new("U2", [0, 1, 2, 3], [1, 1, 1, 1]), new("U1", [0], [0])],
            Elements = [.. frame.Elements.Keeping(element => element == 0), new Variable("SDV7", [0], [0.25])],
        });
        browser.Show(Pages.Viewer(solution));

        browser.Choose("#variable", "elements:SDV7");
        browser.PointAt(down: -100).ShouldBe(new Reading("0.25", "BOTH (1)", "1", null, null));
        browser.PointAt(down: 100).ShouldBeNull();

        browser.Choose("#magnification", "0");
        (browser.PointAt(down: -100), browser.PointAt(down: 100)?.Element).ShouldBe((null, "1"));

        browser.Click("#earlier");
        browser.PointAt(down: -100).ShouldBe(new Reading("no value", "BOTH (2)", "2", null, null));
    }

    [FactNeeding(Browser.Program, Browser.DriverProgram)]
    public void A_description_gives_the_gap_on_both_surfaces_or_says_that_they_face_nothing()
    {
        const string Name = "</SCRIPT><!--<I>&";
        string deck = Decks.Plates(secondary: $"\"{Name}\"");
        IEnumerable<(string, string)> Surfaces() => browser.Survey(across: 1, down: 150)
            .Where(reading => reading.Headline != "no value").Select(reading => (reading.Owner, reading.Headline)).Distinct();

        browser.Show(Pages.Description(deck));
        Surfaces().ShouldBe([("UPPER_BOTTOM", "0.01"), (Name, "0.01")]);
        browser.Find("#joints label").Text.ShouldEndWith($"{Name} to UPPER_BOTTOM");

        browser.Show(Pages.Description(deck.Replace("2, S1", "2, S3")));
        Surfaces().ShouldBe([("UPPER_BOTTOM", "nothing opposite"), (Name, "nothing opposite")]);
    }

    [FactNeeding(Browser.Program, Browser.DriverProgram)]
    public void Paper_has_the_picture_without_controls_and_a_page_without_scripts_has_a_still_one()
    {
        string[] parts = ["#still svg", "#picture", "#legend", "#variable", "#reset"];
        IEnumerable<string> Displayed() => parts.Where(part => browser.Find(part).Displayed);
        void Emulate(string command, string key, object value) =>
            browser.Driver.ExecuteCdpCommand($"Emulation.{command}", new() { [key] = value });

        browser.Show(Pages.Report(Decks.Solve(Decks.Plates())));
        Displayed().ShouldBe(parts[1..]);
        try
        {
            Emulate("setEmulatedMedia", "media", "print");
            Displayed().ShouldBe(["#picture", "#legend"]);

            Emulate("setScriptExecutionDisabled", "value", true);
            browser.Driver.Navigate().Refresh();
            Displayed().ShouldBe(["#still svg"]);
        }
        finally
        {
            Emulate("setEmulatedMedia", "media", "");
            Emulate("setScriptExecutionDisabled", "value", false);
        }
    }

    private static double Slope(Vec3 at) => 100 + 10 * at.X + 20 * at.Y + 40 * at.Z;

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Where the line from the eye to the middle of the cube enters it, once a drag has rolled the cube.</summary>
    private static Vec3 SeenInMiddle(int draggedRight)
    {
        Vec3 eye = new Vec3(0.62, -1, 0.62).Normalized();
        Vec3 right = Vec3.UnitZ.Cross(eye).Normalized();
        (double sin, double cos) = Math.SinCos(0.008 * draggedRight);
        Vec3 turned = cos * eye - sin * right;
        return turned / Enumerable.Range(0, 3).Max(axis => Math.Abs(turned[axis]));
    }
}
