using System.Diagnostics;
using System.Globalization;
using DeckTools.Solver;

namespace DeckTools.Cli;

/// <summary>
/// One line on standard error that is redrawn while a solve lasts, and wiped at its end. A timer draws it, so that it also
/// shows life during a single long increment.
/// </summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private const int BarWidth = 20;
    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(200);

    private readonly Lock gate = new();
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly TextWriter terminal;
    private readonly ITimer timer;
    private Func<string> latest = () => "solving the first increment";
    private int shownLength;
    private bool isOver;

    public ProgressLine(TextWriter terminal, TimeProvider clock)
    {
        this.terminal = terminal;
        timer = clock.CreateTimer(_ => Redraw(), null, Delay, Period);
    }

    /// <summary>Null if standard error is a file or a pipe.</summary>
    public static ProgressLine? StartOnTerminal() =>
        Console.IsErrorRedirected ? null : new ProgressLine(Terminal.OpenErrorText(), TimeProvider.System);

    public void Report(SolveProgress value) => Keep(() => Describe(value));

    public void Report(string state) => Keep(() => state);

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            isOver = true;
            if (shownLength > 0)
            {
                Show("");
            }
        }
    }

    private static string Describe(SolveProgress progress)
    {
        double share = Math.Clamp(progress.StepShare, 0, 1);
        string bar = new string('#', (int)(share * BarWidth)).PadRight(BarWidth, '.');
        return string.Create(
            CultureInfo.InvariantCulture,
            $"step {progress.Step} of {progress.StepCount} [{bar}] {(int)(100 * share)}%, increment {progress.Increment}");
    }

    private void Keep(Func<string> describe)
    {
        lock (gate)
        {
            latest = describe;
        }
    }

    private void Redraw()
    {
        lock (gate)
        {
            if (!isOver)
            {
                Show($"{latest()}, {(int)Stopwatch.GetElapsedTime(started).TotalSeconds} s");
            }
        }
    }

    private void Show(string line)
    {
        // Two more blanks cover the ^C that a terminal echoes.
        terminal.Write($"\r{line.PadRight(shownLength + 2)}\r{line}");
        terminal.Flush();
        shownLength = line.Length;
    }
}
