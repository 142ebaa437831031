using System.Diagnostics;
using System.Drawing;
using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;
using OpenQA.Selenium.Interactions;

namespace DeckTools.Tests.Viewing;

/// <summary>What the viewer tells a reader who points: the value, where it is, and any nearest node.</summary>
public sealed record Reading(string Headline, string Owner, string Element, string Node, string AtNode)
{
    public static Reading Parse(string text)
    {
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        string[] place = lines[1].Split(", element ");
        string[] node = lines.Length > 2 ? lines[2]["node ".Length..].Split(": ") : [null, null];
        return new Reading(lines[0], place[0], place.ElementAtOrDefault(1), node[0], node[1]);
    }
}

/// <summary>One headless Chromium for a class of tests, started when the first of them needs it.</summary>
public sealed class Browser : IDisposable
{
    public const string Program = "chromium";
    public const string DriverProgram = "chromedriver";

    private static readonly TimeSpan HangLimit = TimeSpan.FromMinutes(3);

    private readonly ScratchFolder folder = new();
    private readonly Lazy<ChromeDriver> driver = new(Start);
    private int pages;

    public ChromeDriver Driver => driver.Value;

    public IWebElement Screen => Find("#picture");

    public IWebElement Find(string selector) => Driver.FindElement(By.CssSelector(selector));

    public void Open(string path)
    {
        Driver.Navigate().GoToUrl(new Uri(path));
        Settle();
    }

    public void Show(string html) => Open(folder.Write($"{++pages}.html", html));

    /// <summary>Waits until the picture has caught up with what was done, and fails if the page has logged a fault.</summary>
    public void Settle()
    {
        const string Wait = """
            const [done, start] = [arguments[0], Date.now()];
            const isSettled = () => document.querySelector("#viewer").ariaBusy === "false";
            const look = () => (isSettled() || Date.now() - start > 2000 ? done(isSettled()) : setTimeout(look, 30));
            requestAnimationFrame(() => setTimeout(look));
            """;
        var clock = Stopwatch.StartNew();
        bool isSettled;
        do
        {
            isSettled = (bool)Driver.ExecuteAsyncScript(Wait);
            Driver.Manage().Logs.GetLog(LogType.Browser).Select(entry => entry.Message).ShouldBeEmpty();
            clock.Elapsed.ShouldBeLessThan(HangLimit);
        }
        while (!isSettled);
    }

    public void Click(string selector)
    {
        Find(selector).Click();
        Settle();
    }

    public void Choose(string list, string value) => Click($"{list} option[value='{value}']");

    public void Slide(string slider, double value)
    {
        Driver.ExecuteScript(
            "arguments[0].valueAsNumber = arguments[1]; arguments[0].dispatchEvent(new Event('input', { bubbles: true }))",
            Find(slider),
            value);
        Settle();
    }

    public void Perform(Func<Actions, Actions> gesture)
    {
        gesture(new Actions(Driver, TimeSpan.Zero)).Perform();
        Settle();
    }

    /// <summary>Each finger goes from one place to another, given from the middle of the screen.</summary>
    public void Touch(params (Point From, Point To)[] fingers)
    {
        Driver.PerformActions([.. fingers.Select(StrokeOf)]);
        Settle();
    }

    /// <summary>Moves the mouse to a place that is given from the middle of the screen.</summary>
    public Reading PointAt(int right = 0, int down = 0)
    {
        Perform(actions => actions.MoveToElement(Screen, right, down));
        return Read();
    }

    /// <summary>Null where the viewer shows no reading.</summary>
    public Reading Read() => Find("#reading") is { Displayed: true } box ? Reading.Parse(box.Text) : null;

    /// <summary>The readings on a grid over the whole screen, but for those of the background.</summary>
    public Reading[] Survey(int across = 24, int down = 18)
    {
        const string Script = """
            const [screen, box, across, down] = arguments;
            const { left, top, width, height } = screen.getBoundingClientRect();
            return Array.from({ length: across * down }, (_, at) => {
              const clientX = left + (width * ((at % across) + 0.5)) / across;
              const clientY = top + (height * (Math.floor(at / across) + 0.5)) / down;
              screen.dispatchEvent(new PointerEvent("pointermove", { clientX, clientY }));
              return box.hidden ? [] : [[...box.children].map((line) => line.textContent).join("\n")];
            }).flat();
            """;
        var texts = (IEnumerable<object>)Driver.ExecuteScript(Script, Screen, Find("#reading"), across, down);
        return [.. texts.Cast<string>().Select(Reading.Parse)];
    }

    public void Dispose()
    {
        if (driver.IsValueCreated)
        {
            Driver.Dispose();
        }

        folder.Dispose();
    }

    private static ChromeDriver Start()
    {
        var options = new ChromeOptions { BinaryLocation = FactNeedingAttribute.Locate(Program) };
        options.AddArguments(
            "--headless", "--window-size=800,950", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
            "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage");

        // Chromium's sandbox does not start for root, as which CI may run.
        options.AddArguments(Environment.IsPrivilegedProcess ? ["--no-sandbox"] : []);
        options.SetLoggingPreference(LogType.Browser, LogLevel.Warning);

        // Given the driver's path, Selenium does not go looking for one to download.
        var service = ChromeDriverService.CreateDefaultService(FactNeedingAttribute.Locate(DriverProgram));
        service.InitializationTimeout = HangLimit;
        return new ChromeDriver(service, options, HangLimit);
    }

    private ActionSequence StrokeOf((Point From, Point To) stroke, int index)
    {
        var finger = new PointerInputDevice(PointerKind.Touch, $"finger {index}");
        return new ActionSequence(finger)
            .AddAction(finger.CreatePointerMove(Screen, stroke.From.X, stroke.From.Y, TimeSpan.Zero))
            .AddAction(finger.CreatePointerDown(MouseButton.Touch))
            .AddAction(finger.CreatePointerMove(Screen, stroke.To.X, stroke.To.Y, TimeSpan.Zero))
            .AddAction(finger.CreatePointerUp(MouseButton.Touch));
    }
}
