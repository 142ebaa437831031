using System.Globalization;
using System.Text.Json;

namespace DeckTools.Benchmarks;

internal sealed record Comparison(string Work, Measurement Ours, string Peer, Measurement Theirs);

/// <summary>The timed jobs. A check or a solve counts only if it gives the right answer.</summary>
internal sealed class Comparisons(string decktools, string folder)
{
    private static readonly JointDeck Small = new(3);
    private static readonly JointDeck FortyMegabytes = new(56);
    private static readonly JointDeck FiftyThousandNodes = new(29);

    public static string[] Names { get; } =
        ["start", "check", "convert", "solve", "transient", "coupled", "explicit", "growth"];

    public static bool Exists(string name) => Names.Contains(name);

    public IEnumerable<Comparison> Run(string name) => name switch
    {
        "start" => [new("Check a small deck", Check(Small, runs: 10), "meshio reading it", Meshio(Small, runs: 5))],
        "check" => [new("Check 40 MB", Check(FortyMegabytes, runs: 3), "meshio reading it", Meshio(FortyMegabytes, runs: 2))],
        "convert" => Conversions(),
        "solve" => [SolveBesideCalculix(new JointDeck(15)), SolveBesideCalculix(FiftyThousandNodes)],
        "transient" => [SolveBesideCalculix(new CoolingDeck(18))],
        "coupled" => [SolveBesideCalculix(new ClampedDeck(20, false)), SolveBesideCalculix(new ClampedDeck(15, true))],
        "explicit" => [SolveBesideCalculix(new ImpactDeck(20))],
        _ => Growth(),
    };

    private Comparison[] Conversions()
    {
        const string Peer = "meshio reading and writing it";
        Measurement meshio = Meshio(FortyMegabytes, runs: 1, "meshio.Mesh(mesh.points, mesh.cells).write('copy.inp')");
        return
        [
            new("40 MB to YAML", Convert(FortyMegabytes.WriteTo(folder), "joint.yaml"), Peer, meshio),
            new("YAML to 40 MB", Convert("joint.yaml", "back.inp"), Peer, meshio),
        ];
    }

    private Comparison[] Growth() =>
    [
        new("Check 4 MB", Check(new JointDeck(26), runs: 3), "ten times the mesh", Check(FortyMegabytes, runs: 3)),
        new(SolveName(FiftyThousandNodes), Solve(FiftyThousandNodes), "ten times the mesh", Solve(new JointDeck(63))),
        TenTimesTheMesh(new ClampedDeck(9, HasFriction: true), new ClampedDeck(20, HasFriction: true)),
    ];

    private static string SolveName(JointDeck deck) => $"Linear heat, {deck.NodeCount:N0} nodes";

    private Comparison SolveBesideCalculix(JointDeck deck)
    {
        string job = Path.GetFileNameWithoutExtension(deck.WriteTo(folder));
        return new(SolveName(deck), Solve(deck), "CalculiX", Measurement.BestOf(1, folder, ["ccx", job]));
    }

    private Comparison TenTimesTheMesh(ClampedDeck small, ClampedDeck large) =>
        new(small.Work, Solve(small), "ten times the mesh", Solve(large));

    private Comparison SolveBesideCalculix(IProbedDeck deck)
    {
        const string Job = "theirs";
        Write(deck, Job + ".inp", isForCalculix: true);
        var theirs = Measurement.BestOf(1, folder, ["ccx", Job]);
        string lastPrinted = File.ReadAllText(Path.Combine(folder, Job + ".dat")).TrimEnd().Split(' ')[^1];
        double expected = double.Parse(lastPrinted, CultureInfo.InvariantCulture);

        Measurement ours = Solve(deck);
        double found = ReadLastValue(deck.Variable, deck.Probe);
        return Math.Abs(found / expected - 1) <= deck.Tolerance
            ? new(deck.Work, ours, "CalculiX", theirs)
            : throw new InvalidOperationException($"solve gave {found}, and CalculiX {expected}.");
    }

    private Measurement Solve(IProbedDeck deck)
    {
        const string Name = "ours.inp";
        Write(deck, Name, isForCalculix: false);
        return Measurement.BestOf(2, folder, [decktools, "solve", Name, "--format", "json"]);
    }

    private void Write(IProbedDeck deck, string name, bool isForCalculix)
    {
        using StreamWriter file = File.CreateText(Path.Combine(folder, name));
        deck.Write(file, isForCalculix);
    }

    private Measurement Convert(string from, string to) => Measurement.BestOf(2, folder, [decktools, "convert", from, "-o", to]);

    private Measurement Check(JointDeck deck, int runs)
    {
        string faulty = (deck with { FirstPressure = 5 }).WriteTo(folder);
        var measurement = Measurement.BestOf(runs, folder, [decktools, "check", "--strict", faulty], expectedExit: 1);
        return ReadOutput().Contains("pressure-table-start")
            ? measurement
            : throw new InvalidOperationException("check missed the fault.");
    }

    private Measurement Solve(JointDeck deck)
    {
        var measurement = Measurement.BestOf(2, folder, [decktools, "solve", deck.WriteTo(folder), "--format", "json"]);
        double found = ReadLastValue("NT11", deck.NodeUnderJoint);
        return Math.Abs(found - JointDeck.TemperatureUnderJoint) < 1e-4
            ? measurement
            : throw new InvalidOperationException($"solve gave {found} under the joint.");
    }

    /// <summary>meshio knows no heat transfer elements, so it reads the same mesh as C3D8.</summary>
    private Measurement Meshio(JointDeck deck, int runs, string then = "")
    {
        string name = (deck with { ElementType = "C3D8" }).WriteTo(folder);
        string script = $"import meshio; mesh = meshio.read('{name}'); {then}";
        return Measurement.BestOf(runs, folder, ["/usr/bin/python3", "-c", script]);
    }

    private double ReadLastValue(string variable, int node)
    {
        using var results = JsonDocument.Parse(ReadOutput());
        JsonElement frame = results.RootElement.GetProperty("steps")[0].GetProperty("frames").EnumerateArray().Last();
        return frame.GetProperty("nodes").GetProperty(variable).GetProperty($"{node}").GetDouble();
    }

    private string ReadOutput() => File.ReadAllText(Path.Combine(folder, Measurement.OutputFile));
}
