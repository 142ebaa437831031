using System.Text.RegularExpressions;

namespace DeckTools.Tests.Solver;

/// <summary>
/// The folders of the solver depend one way, in the order in which the architecture lists them. The build refuses a using that is
/// not needed, so a folder depends on each namespace that it names. Types of the root namespace are looked for by name.
/// </summary>
public class LayerTests
{
    private const string Declaration = @"\n(?:public|internal) [\w ]*?(?:class|struct|record|enum|interface) ([A-Z]\w*)";

    private static readonly string Project = Repository.PathOf("src/DeckTools.Solver");

    private static readonly string[] Layers =
    [
        .. Regex.Matches(
            File.ReadAllText(Repository.PathOf("docs/architecture.md")).Split("## The solver's folders")[1].Split("\n#")[0],
            @"\n\| `(\w+)` \|")
            .Select(row => row.Groups[1].Value),
    ];

    [Fact]
    public void The_manual_lists_every_folder() =>
        Directory.GetDirectories(Project).Select(Path.GetFileName).Except(["bin", "obj"]).ShouldBe(Layers, ignoreOrder: true);

    [Fact]
    public void A_folder_uses_only_those_that_are_listed_before_it()
    {
        IEnumerable<string> faults =
            from layer in Layers.Index()
            let forbidden = new Regex(string.Join('|', Layers.Skip(layer.Index + 1).Select(SignsOf).Append(@"\bJobSolver\b")))
            from file in FilesOf(layer.Item)
            let found = forbidden.Match(CodeOf(file))
            where found.Success
            select $"{Path.GetRelativePath(Project, file)} uses {found.Value}";

        faults.ShouldBeEmpty();
    }

    [Fact]
    public void A_file_has_the_namespace_of_its_folder_or_that_of_the_project()
    {
        foreach (string layer in Layers)
        {
            FilesOf(layer).ShouldAllBe(file => Regex.IsMatch(CodeOf(file), $@"namespace DeckTools\.Solver(\.{layer}[.\w]*)?;"));
        }
    }

    /// <summary>A pattern for the folder's namespace, in a using or before a type, and for its types that need neither.</summary>
    private static string SignsOf(string layer)
    {
        IEnumerable<string> Types(bool inRoot) => FilesOf(layer).Select(CodeOf)
            .Where(code => code.Contains("namespace DeckTools.Solver;", StringComparison.Ordinal) == inRoot)
            .SelectMany(code => Regex.Matches(code, Declaration))
            .Select(match => match.Groups[1].Value);

        IEnumerable<string> names =
            [$@"Solver\.{layer}", .. Types(inRoot: false).Select(type => $@"{layer}\.{type}"), .. Types(inRoot: true)];
        return $@"\b({string.Join('|', names)})\b";
    }

    private static string[] FilesOf(string layer) =>
        Directory.GetFiles(Path.Combine(Project, layer), "*.cs", SearchOption.AllDirectories);

    private static string CodeOf(string file) => Regex.Replace(File.ReadAllText(file), "//.*", "");
}
