using System.Globalization;
using DeckTools.Studies;
using DeckTools.Syntax;

namespace DeckTools.Tests.Studies;

/// <summary>
/// Two unit squares that conduct so well that each has one temperature. Each has the capacity c, and the joint between them the
/// conductance k. The hot one starts at `hot`, and the cold one at 0.
/// </summary>
internal static class StudyDecks
{
    public const string Steady = "*HEAT TRANSFER, STEADY STATE\n*BOUNDARY\nHOT, 11, 11, <hot>\nCOLD, 11, 11, 0.";
    public const string Transient = "*HEAT TRANSFER\n0.5, 10.";

    public static string Squares(string step, string parameters = "k = 10.") => $"""
        *PARAMETER
        c = 1000.
        hot = 100.
        {parameters}
        *NODE, NSET=HOT
        1, 0., 0.
        2, 1., 0.
        3, 1., 1.
        4, 0., 1.
        *NODE, NSET=COLD
        5, 0., 1.
        6, 1., 1.
        7, 1., 2.
        8, 0., 2.
        *ELEMENT, TYPE=DC2D4, ELSET=ALL
        1, 1, 2, 3, 4
        2, 5, 6, 7, 8
        *SOLID SECTION, ELSET=ALL, MATERIAL=METAL
        *MATERIAL, NAME=METAL
        *CONDUCTIVITY
        1e8
        *DENSITY
        1.
        *SPECIFIC HEAT
        <c>
        *SURFACE, NAME=A
        1, S3
        *SURFACE, NAME=B
        2, S1
        *SURFACE INTERACTION, NAME=JOINT
        *GAP CONDUCTANCE, PRESSURE
        <k>, 0.
        <k>, 1.
        *CONTACT PAIR, INTERACTION=JOINT, TYPE=SURFACE TO SURFACE
        A, B
        *INITIAL CONDITIONS, TYPE=TEMPERATURE
        HOT, <hot>
        COLD, 0.
        *STEP, INC=1000
        {step}
        *END STEP

        """;

    /// <summary>The hot square under backward Euler increments of 0.5, with c = 1000.</summary>
    public static double Cooled(double k, double time, double hot = 100) => hot / 2 * (1 + Math.Pow(1 + k / 1000, -2 * time));

    /// <summary>A table of the hot square at times 0.5 to 10.</summary>
    public static string Table(Func<double, double> temperatureAt) => "time,HOT\n" + string.Concat(
        Enumerable.Range(1, 20)
            .Select(row => string.Create(CultureInfo.InvariantCulture, $"{row / 2.0},{temperatureAt(row / 2.0)}\n")));

    public static StudyRunner RunnerOf(string deck)
    {
        var workspace = new DeckWorkspace();
        workspace.Overlay("job.inp", deck);
        return new StudyRunner(new ParametricDeck(workspace, "job.inp", []));
    }

    public static Fit FitOf(string deck, string table, params string[] varied)
    {
        StudyRunner runner = RunnerOf(deck);
        Measurements measured = MeasuredFile.Read(SourceFile.FromText("m.csv", table), runner.Deck.First.Job);
        return Fitter.Run(runner, Array.ConvertAll(varied, FittedParameter.Parse), measured);
    }
}
