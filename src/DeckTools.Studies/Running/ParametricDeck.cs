using DeckTools.Model;
using DeckTools.Workspace;
using DeckTools.Yaml;

namespace DeckTools.Studies;

/// <summary>
/// A deck that is checked anew for each choice of its parameters. Its files are read once, and so is its mesh unless a changed
/// value reaches that. Threads may share it.
/// </summary>
internal sealed class ParametricDeck
{
    private readonly DeckWorkspace workspace;
    private readonly string path;
    private readonly DeckReading reading;

    /// <param name="firstValues">Those of <see cref="First"/>, beside the ones in the workspace's settings.</param>
    /// <exception cref="Syntax.UnreadableFileException">The file cannot be read.</exception>
    public ParametricDeck(DeckWorkspace workspace, string path, IEnumerable<ParameterValue> firstValues)
    {
        this.workspace = workspace.Over(new PinnedFiles(workspace.Files));
        this.path = path;
        reading = new JobLoader(this.workspace).ReadDeck(path);
        First = Load(firstValues, meshSource: null);
    }

    /// <summary>The deck whose mesh the others share.</summary>
    public LoadedDeck First { get; }

    public LoadedDeck With(IEnumerable<ParameterValue> values) => Load(values, First.Job);

    private LoadedDeck Load(IEnumerable<ParameterValue> values, Job? meshSource)
    {
        var parameters = new Dictionary<string, string>(workspace.Settings.Parameters);
        foreach (ParameterValue value in values)
        {
            parameters[value.Name] = value.Text;
        }

        return new JobLoader(workspace) { Parameters = parameters, MeshSource = meshSource }.LoadAlone(path, reading);
    }
}
