using System.Globalization;
using System.Text;
using DeckTools.Contact;
using DeckTools.Solver;
using DeckTools.Syntax;

namespace DeckTools.Results;

/// <param name="Name">A plain file name. Nothing in the deck has a say in it.</param>
public sealed record ResultFile(string Name, Action<Stream> Write);

/// <summary>The files that make up a folder of results.</summary>
public static class ResultFiles
{
    public const string Report = "report.html";

    private const string FramePrefix = "frame-";
    private const string FrameSuffix = ".vtu";

    /// <summary>The names of the files that every solve writes, whatever its frames.</summary>
    public static IEnumerable<string> FixedNames => FixedFiles.Select(file => file.Name);

    private static (string Name, Action<Source, Stream> Write)[] FixedFiles =>
    [
        ("results.json", (source, stream) => ResultJson.Write(source.Solution, stream)),
        ("results.pvd", (source, stream) => VtkGrid.WriteCollection(FramesOf(source.Solution).Select(TimeOf), stream)),
        ("nodes.csv", (source, stream) => source.Tables.WriteNodes(stream)),
        ("elements.csv", (source, stream) => source.Tables.WriteElements(stream)),
        ("interfaces.csv", (source, stream) => source.Tables.WriteInterfaces(stream)),
        ("history.csv", (source, stream) => source.Tables.WriteHistory(stream)),
        ("interface-history.csv", (source, stream) => source.Tables.WriteInterfaceHistory(stream)),
        ("boundary-history.csv", (source, stream) => source.Tables.WriteBoundaryHistory(stream)),
        ("probes.csv", (source, stream) => source.Tables.WriteProbes(stream)),
        (Report, (source, stream) => SolveReport.Write(source.Solution, source.ClosedGap, source.Findings, stream)),
    ];

    /// <summary>The frames come first, so that written in this order no file names one that is not there yet.</summary>
    /// <param name="closedGap">The rule that the deck was solved by, for the report.</param>
    /// <param name="findings">What the rules found in the deck, for the report.</param>
    public static IEnumerable<ResultFile> Of(Solution solution, ClosedGapRule closedGap, IReadOnlyList<Diagnostic> findings)
    {
        IEnumerable<Frame> frames = FramesOf(solution);
        var grid = new VtkGrid(solution.Job);
        var source = new Source(solution, closedGap, findings, new ResultTables(solution));
        return
        [
            .. frames.Select((frame, index) => new ResultFile(NameOfFrame(index), stream => grid.Write(frame, stream))),
            .. FixedFiles.Select(file => new ResultFile(file.Name, stream => file.Write(source, stream))),
        ];
    }

    /// <summary>Whether a solve wrote this file as a frame, going by its name and by the signature at its start.</summary>
    public static bool IsFrame(FileInfo file)
    {
        string number = Path.GetFileNameWithoutExtension(file.Name).Replace(FramePrefix, "");
        bool hasOurName =
            int.TryParse(number, CultureInfo.InvariantCulture, out int ordinal) && file.Name == NameOfFrame(ordinal - 1);
        if (!hasOurName || file.LinkTarget is not null || file.Length == 0)
        {
            return false;
        }

        using FileStream stream = file.OpenRead();
        Span<byte> start = stackalloc byte[128];
        int length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return Encoding.ASCII.GetString(start[..length]).Contains(VtkGrid.Signature, StringComparison.Ordinal);
    }

    private static IEnumerable<Frame> FramesOf(Solution solution) => solution.Steps.SelectMany(step => step.Frames);

    private static (string FileName, double Time) TimeOf(Frame frame, int index) => (NameOfFrame(index), frame.TotalTime);

    private static string NameOfFrame(int index) =>
        string.Create(CultureInfo.InvariantCulture, $"{FramePrefix}{index + 1:0000}{FrameSuffix}");

    private sealed record Source(
        Solution Solution, ClosedGapRule ClosedGap, IReadOnlyList<Diagnostic> Findings, ResultTables Tables);
}
