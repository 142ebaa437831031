using System.Globalization;
using System.Text.RegularExpressions;
using DeckTools.Model;
using DeckTools.Yaml;

namespace DeckTools.Tests.Yaml;

public class YamlManualTests
{
    private static readonly string Manual = File.ReadAllText(Repository.PathOf("docs/yaml.md"));

    [Fact]
    public void The_deck_and_the_YAML_beside_it_agree() => Trip.ToYaml(CodeBlock("text")).ShouldBe(CodeBlock("yaml"));

    [Fact]
    public void Every_named_column_is_listed()
    {
        foreach (RowLayout layout in RowLayout.All)
        {
            string columns = string.Join(", ", layout.Values.Concat(layout.Variables));
            Manual.Split('\n')
                .ShouldContain(line => line.Contains($"`{Keys.Kebab(layout.Keyword)}`") && line.Contains(columns), columns);
        }
    }

    [FactNeeding(Python.Program, Python.YamlPackage, "/bin/sh")]
    public void The_sweep_script_gives_the_heat_flow_of_resistances_in_series()
    {
        using var folder = new ScratchFolder();
        folder.Write("joint.yaml", Trip.ToYaml(Trip.ToDeck(File.ReadAllText(Repository.Fixture("yaml/hand-written.yaml")))));
        string launcher = folder.Write("decktools", $"#!/bin/sh\nexec dotnet '{Command.DeckTools.LeadingArguments[0]}' \"$@\"\n");
        new Command("chmod").Run("+x", launcher);
        var python = new Command(Python.Program)
        {
            Folder = folder.Root,
            Variables = { ["PATH"] = $"{folder.Root}:{Environment.GetEnvironmentVariable("PATH")}" },
        };

        CommandResult result = python.Run("-c", CodeBlock("python"));

        result.Error.ShouldBeEmpty();
        string[] lines = result.Output.TrimEnd().Split('\n');
        lines.Length.ShouldBe(3);
        foreach (string[] words in lines.Select(line => line.Split(' ')))
        {
            double[] line = Array.ConvertAll(words, word => double.Parse(word, CultureInfo.InvariantCulture));

            // Two blocks of 0.02 m at 50 W/m/K, 380 K apart, 2 cm2. The gap is a fifth of the table's reach.
            line[1].ShouldBe(380 * 2e-4 / (2 * 0.02 / 50 + 1 / (0.8 * line[0])), tolerance: 1e-7);
        }
    }

    private static string CodeBlock(string language) =>
        Regex.Match(Manual, $"```{language}\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
}
