using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using DeckTools.Solver.Routines;

namespace DeckTools.Solver.Fortran;

/// <summary>The running host. It is a process of its own, so that a routine cannot take the solver down.</summary>
internal sealed partial class FortranProcess : IDisposable
{
    /// <summary>It starts the line on which the host says why it ends.</summary>
    public const string CauseMark = "@decktools@";

    private const int ExitCodeOfXit = 3;

    /// <summary>The exit code of a process that a signal has ended is this plus the signal's number.</summary>
    private const int Signalled = 128;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly FortranProgram program;
    private readonly string files;
    private readonly TextWriter output;
    private readonly Process process;
    private readonly CancellationTokenSource overdue = new();
    private readonly CancellationTokenRegistration stop;
    private string? cause;
    private string? line;

    /// <param name="cancellation">A routine that has not returned soon after it is stopped by force.</param>
    public FortranProcess(FortranProgram program, string jobName, TextWriter output, CancellationToken cancellation)
    {
        (this.program, this.output) = (program, TextWriter.Synchronized(output));
        files = Path.Combine(Path.GetDirectoryName(program.Path)!, Path.GetRandomFileName());
        File.WriteAllBytes(ProgressFile, new byte[sizeof(int)]);
        process = Start(program.Path, [MessageFile, ProgressFile, jobName]);
        process.ErrorDataReceived += (_, received) => Relay(received.Data);
        process.BeginErrorReadLine();
        overdue.Token.Register(() => process.Kill(entireProcessTree: true));
        stop = cancellation.Register(() => overdue.CancelAfter(Patience / 2));
    }

    /// <summary>What the routines write to unit 7, where that cannot be standard error.</summary>
    private string MessageFile => files + ".msg";

    /// <summary>It holds the number of the point that is being called.</summary>
    private string ProgressFile => files + ".point";

    /// <summary>Sends one batch, and waits for all its answers.</summary>
    public void Exchange(string routine, ReadOnlySpan<byte> header, ReadOnlySpan<double> request, Span<double> reply)
    {
        try
        {
            Stream input = process.StandardInput.BaseStream;
            input.Write(header);
            input.Write(MemoryMarshal.AsBytes(request));
            input.Flush();
            process.StandardOutput.BaseStream.ReadExactly(MemoryMarshal.AsBytes(reply));
        }
        catch (IOException)
        {
            throw Ended(routine);
        }
    }

    public void Dispose()
    {
        stop.Dispose();
        try
        {
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // The routine has already ended.
        }

        WaitOrKill();
        overdue.Dispose();
        process.Dispose();
        foreach (string message in File.Exists(MessageFile) ? File.ReadLines(MessageFile) : [])
        {
            Relay(message);
        }
    }

    private static Process Start(string path, string[] arguments)
    {
        try
        {
            var start = new ProcessStartInfo(path, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            start.Environment["GFORTRAN_UNBUFFERED_PRECONNECTED"] = "y";
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw new UserRoutineException(
                $"the compiled subroutines cannot be run: {failure.Message}", "set TMPDIR to another folder");
        }
    }

    /// <summary>The place of a runtime error, or one frame of a backtrace.</summary>
    [GeneratedRegex(@"^At line (?<line>\d+) of file (?<file>.+?)( \(unit.*)?$|^\s+at (?<file>.+):(?<line>\d+)$")]
    private static partial Regex Place();

    private static string CrashOf(int exitCode) => (exitCode - Signalled) switch
    {
        6 => "crashed: it was aborted",
        8 => "crashed on an arithmetic fault, such as the division of an integer by zero",
        11 => "crashed on a segmentation fault, which an index outside its array can cause",
        _ => $"crashed, with exit code {exitCode}",
    };

    private void Relay(string? text)
    {
        const string RuntimeError = "Fortran runtime error: ";
        if (text is null)
        {
            return;
        }

        if (text.StartsWith(CauseMark, StringComparison.Ordinal))
        {
            cause = text[CauseMark.Length..];
            return;
        }

        cause = text.StartsWith(RuntimeError, StringComparison.Ordinal) ? $"crashed: {text[RuntimeError.Length..]}" : cause;
        if (Place().Match(text) is { Success: true } place
            && Path.GetFileName(place.Groups["file"].Value) == Path.GetFileName(program.Source))
        {
            line ??= place.Groups["line"].Value;
        }

        output.WriteLine(text);
    }

    private void WaitOrKill()
    {
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
        }

        process.WaitForExit();
    }

    private Exception Ended(string routine)
    {
        WaitOrKill();
        int? point = BitConverter.ToInt32(File.ReadAllBytes(ProgressFile)) is > 0 and int number ? number - 1 : null;
        if (stop.Token.IsCancellationRequested)
        {
            return point is null || !overdue.IsCancellationRequested
                ? new OperationCanceledException(stop.Token)
                : new RoutineInterruptedException($"{routine} had not returned when the solve was stopped", point, stop.Token);
        }

        string what = cause ?? process.ExitCode switch
        {
            0 => "stopped the program",
            ExitCodeOfXit => "ended the analysis through XIT",
            int code => CrashOf(code),
        };
        string? help = line is null ? null : $"see line {line} of {program.Source}";
        return new UserRoutineException($"{routine} {what}", help) { Point = point };
    }
}
