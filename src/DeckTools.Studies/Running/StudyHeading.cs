using System.Text.Json;
using DeckTools.Model;
using DeckTools.Results;
using DeckTools.Workspace;

namespace DeckTools.Studies;

/// <summary>What every form of a study's results starts with: the deck, the release and the values of --set.</summary>
/// <param name="varied">The names of the parameters that the study changes.</param>
internal sealed class StudyHeading(LoadedDeck deck, IEnumerable<string> varied)
{
    private const int Format = 1;
    private const int NoteWidth = 96;

    public Job Job => deck.Job;

    private IEnumerable<JobParameter> Unvaried => Job.Parameters.Where(parameter => !varied.Contains(parameter.Name));

    public static IEnumerable<string> LinesOf(string lead, IEnumerable<string> notes) =>
        notes.SelectMany(note => Wrapping.Lines(lead, note, NoteWidth));

    public IEnumerable<string> Lines() =>
    [
        $"{Job.Root.File.Path}: {Facts.SizeOf(Job.Mesh)}",
        .. ReleaseWords.Lines(Job, deck.ClosedGap),
        .. ParameterWords.Lines(Unvaried),
    ];

    public Markup StartPage()
    {
        var page = new Markup();
        page.AddSetting(Job, deck.ClosedGap, Unvaried);
        return page;
    }

    public void WriteJson(Stream stream, Action<Utf8JsonWriter> writeMembers) =>
        JsonOutput.Write(stream, JsonOutput.Indented, json =>
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            ReleaseWords.Write(json, Job, deck.ClosedGap);
            writeMembers(json);
            json.WriteEndObject();
        });
}
