using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace DeckTools.Workspace;

/// <summary>What a repository's .pre-commit-config.yaml says of our hook.</summary>
internal static class HookConfiguration
{
    private const string FileName = ".pre-commit-config.yaml";
    private const string HookId = "decktools-check";

    /// <summary>
    /// Whether the hook has a pattern of its own under <c>files</c>. pre-commit runs it at the top of the repository.
    /// </summary>
    public static bool ChoosesFiles()
    {
        try
        {
            using StreamReader text = File.OpenText(FileName);
            var yaml = new YamlStream();
            yaml.Load(text);
            return yaml.Documents
                .SelectMany(document => ItemsOf(document.RootNode, "repos"))
                .SelectMany(repository => ItemsOf(repository, "hooks"))
                .Any(hook => ValueOf(hook, "id") is YamlScalarNode { Value: HookId } && ValueOf(hook, "files") is not null);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or YamlException or ArgumentException)
        {
            return false;
        }
    }

    private static IEnumerable<YamlNode> ItemsOf(YamlNode map, string key) =>
        (ValueOf(map, key) as YamlSequenceNode)?.Children ?? [];

    private static YamlNode? ValueOf(YamlNode map, string key) =>
        map is YamlMappingNode { Children: var children } && children.TryGetValue(new YamlScalarNode(key), out YamlNode? value)
            ? value
            : null;
}
