using DeckTools.Results;
using DeckTools.Syntax;

namespace DeckTools.Studies;

/// <summary>What a finished sweep or fit gives to the command.</summary>
internal interface IStudyResult
{
    /// <summary>False if a run failed, or the fit did not settle.</summary>
    bool IsComplete { get; }

    IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Sentences on why the numbers may not be what they seem.</summary>
    IReadOnlyList<string> Warnings { get; }

    IReadOnlyList<ResultFile> Files { get; }

    /// <summary>Names from the deck stand in the lines as they are, control characters included.</summary>
    IEnumerable<string> Lines();

    void WriteJson(Stream stream);

    void WriteCsv(Stream stream);
}
