using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace DeckTools.Solver.Fortran;

/// <summary>A user's file, linked with the host.</summary>
/// <param name="Source">The user's file, as they named it.</param>
/// <param name="Defined">The external procedures in it, in upper case.</param>
internal sealed record FortranProgram(string Source, string Path, IReadOnlySet<string> Defined);

/// <summary>Builds a user's subroutines and our host into a program, with gfortran.</summary>
/// <param name="folder">An empty one, which takes every file that is made.</param>
internal sealed partial class FortranCompiler(string source, string folder, CancellationToken cancellation)
{
    private const string Assembly = "user.s";
    private const string ImplicitDoublePrecision = "      implicit double precision (a-h, o-z)\n      parameter (nprecd = 2)\n";
    private const int MaxMessageLines = 40;

    private static readonly string[] HostFiles = ["driver.f90", "utilities.f90"];

    public FortranProgram Build()
    {
        string text = File.ReadAllText(source, Encoding.Latin1);
        WriteSupportFiles(text);
        Translate(text);
        HashSet<string> defined = NamesIn(File.ReadAllText(Path.Combine(folder, Assembly), Encoding.Latin1), GlobalSymbol());
        string program = Path.Combine(folder, OperatingSystem.IsWindows() ? "routines.exe" : "routines");
        Link(program, defined);
        return new FortranProgram(source, program, defined);
    }

    private static HashSet<string> NamesIn(string text, Regex pattern) =>
        [.. pattern.Matches(text).Select(match => match.Groups["name"].Value.ToUpperInvariant())];

    [GeneratedRegex(@"^\s*\.globa?l\s+_?(?<name>[a-z]\w*)_\s*$", RegexOptions.Multiline)]
    private static partial Regex GlobalSymbol();

    [GeneratedRegex(@"undefined reference to [`'](?<name>[a-z]\w*)_'|""_(?<name>[a-z]\w*)_"", referenced from")]
    private static partial Regex UndefinedSymbol();

    [GeneratedRegex(@"\baba_param(_dp)?\.inc\b", RegexOptions.IgnoreCase)]
    private static partial Regex ParameterFile();

    [GeneratedRegex(@"^#\s*(include|define|if)", RegexOptions.Multiline)]
    private static partial Regex PreprocessorLine();

    [GeneratedRegex(@"^\W{0,9}(c|!)(DIR|DEC)\$\s*FREEFORM", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex FreeFormDirective();

    /// <summary>A routine that stops the analysis under its name, so that it does no harm unless it is called.</summary>
    private static string StandInFor(string name) => $"""
        subroutine {name}
          write (0, '(A)') '{FortranProcess.CauseMark}called {name}, which is neither in the file nor supplied by DeckTools'
          call exit(4)
        end subroutine

        """;

    /// <summary>
    /// Compiles to assembly, whose symbols say which routines there are. Abaqus reads 132 columns, and takes free form under any
    /// name where its settings say so. So a file that fails in the form of its name is tried in the other.
    /// </summary>
    private void Translate(string text)
    {
        string extension = Path.GetExtension(source);
        bool isFree = extension.ToUpperInvariant() is ".F90" or ".F95" or ".F03" or ".F08" || FreeFormDirective().IsMatch(text);
        bool isPreprocessed = extension.StartsWith(".F", StringComparison.Ordinal) || PreprocessorLine().IsMatch(text);
        string? Compile(bool asFree) => Run([
            "-S", "-O1", "-g", "-w", "-std=legacy", "-fcray-pointer", "-fdollar-ok", asFree ? "-ffree-form" : "-ffixed-form",
            "-ffixed-line-length-132", "-ffree-line-length-none", "-I", folder, "-o", Assembly,
            "-x", isPreprocessed ? "f95-cpp-input" : "f95", Path.GetFullPath(source),
        ]);
        if (Compile(isFree) is { } messages && Compile(!isFree) is not null)
        {
            throw Failure(messages);
        }
    }

    /// <summary>The file may hold other routines too, which call what only Abaqus has.</summary>
    private void Link(string program, HashSet<string> defined)
    {
        const string StandIns = "stand_ins.f90";
        string hostText = string.Concat(HostFiles.Select(name => File.ReadAllText(Path.Combine(folder, name))));
        IEnumerable<string> switches = defined.Select(name => $"HAS_{name}")
            .Where(name => hostText.Contains(name, StringComparison.Ordinal))
            .Concat(OperatingSystem.IsWindows() ? ["WINDOWS"] : []);
        string[] arguments =
        [
            "-O1", "-w", "-cpp", "-ffree-line-length-none", .. switches.Select(name => "-D" + name),
            "-o", program, Assembly, .. HostFiles,
        ];
        string? messages = Run(arguments);
        if (messages is not null && NamesIn(messages, UndefinedSymbol()) is { Count: > 0 } missing)
        {
            File.WriteAllText(Path.Combine(folder, StandIns), string.Concat(missing.Select(StandInFor)));
            messages = Run([.. arguments, StandIns]);
        }

        if (messages is not null)
        {
            throw Failure(messages);
        }
    }

    private void WriteSupportFiles(string text)
    {
        string[] usual = ["ABA_PARAM.INC", "aba_param.inc", "ABA_PARAM.inc"];
        foreach (string name in usual.Union(ParameterFile().Matches(text).Select(match => match.Value)))
        {
            File.WriteAllText(Path.Combine(folder, name), ImplicitDoublePrecision);
        }

        File.WriteAllText(Path.Combine(folder, "SMAAspUserSubroutines.hdr"), "      integer get_thread_id, getnumthreads\n");
        foreach (string name in HostFiles)
        {
            using Stream resource = typeof(FortranCompiler).Assembly.GetManifestResourceStream(name)!;
            using FileStream copy = File.Create(Path.Combine(folder, name));
            resource.CopyTo(copy);
        }
    }

    /// <returns>The compiler's messages if it fails, and otherwise null.</returns>
    private string? Run(string[] arguments)
    {
        using Process process = Start(arguments);
        using CancellationTokenRegistration stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
        string messages = process.StandardError.ReadToEnd();
        process.WaitForExit();
        cancellation.ThrowIfCancellationRequested();
        return process.ExitCode == 0 ? null : messages;
    }

    private Process Start(string[] arguments)
    {
        try
        {
            var start = new ProcessStartInfo("gfortran", arguments) { WorkingDirectory = folder, RedirectStandardError = true };

            // The linker's messages are read, so they must not be translated.
            start.Environment["LC_ALL"] = "C";
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new UserRoutineException(
                "a user subroutine needs gfortran, which is not on the PATH",
                "install it: `apt install gfortran` on Debian or Ubuntu, `dnf install gcc-gfortran` on Fedora, "
                    + "`brew install gcc` on macOS, or `pacman -S mingw-w64-ucrt-x86_64-gcc-fortran` in MSYS2 on Windows");
        }
    }

    private UserRoutineException Failure(string messages) =>
        new($"gfortran could not compile {source}", string.Join('\n', messages.TrimEnd().Split('\n').Take(MaxMessageLines)));
}
