using System.Diagnostics;
using System.Globalization;

namespace DeckTools.Benchmarks;

/// <summary>The wall time and the peak memory of a whole command.</summary>
internal sealed record Measurement(double Seconds, double Megabytes)
{
    public const string OutputFile = "output.txt";

    private const string ErrorFile = "errors.txt";
    private const string MemoryFile = "memory.txt";

    /// <summary>The fastest of some runs. Standard output is left in <see cref="OutputFile"/>.</summary>
    public static Measurement BestOf(int runs, string folder, string[] command, int expectedExit = 0) =>
        Enumerable.Range(0, runs).Select(_ => Once(folder, command, expectedExit)).MinBy(run => run.Seconds)!;

    public override string ToString() => $"{Seconds:G3} s, {Megabytes:F0} MB";

    private static Measurement Once(string folder, string[] command, int expectedExit)
    {
        // .NET cannot tell the peak memory of a process that has ended, and GNU time can.
        string script = $"exec /usr/bin/time --quiet --format %M --output {MemoryFile} \"$@\" > {OutputFile} 2> {ErrorFile}";
        var start = new ProcessStartInfo("sh", ["-c", script, "sh", .. command]) { WorkingDirectory = folder };
        start.Environment["OMP_NUM_THREADS"] = $"{Environment.ProcessorCount}";

        var watch = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        process.WaitForExit();
        double seconds = watch.Elapsed.TotalSeconds;
        if (process.ExitCode != expectedExit)
        {
            string errors = File.ReadAllText(Path.Combine(folder, ErrorFile));
            throw new InvalidOperationException($"{string.Join(' ', command)} exited with {process.ExitCode}.\n{errors}");
        }

        double kilobytes = double.Parse(File.ReadAllText(Path.Combine(folder, MemoryFile)), CultureInfo.InvariantCulture);
        return new Measurement(seconds, kilobytes / 1024);
    }
}
