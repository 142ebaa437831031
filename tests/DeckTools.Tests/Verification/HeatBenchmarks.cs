using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Verification;

internal static class HeatBenchmarks
{
    public static Chapter Published { get; } = new(
        "Published benchmarks",
        "The decks are in `fixtures/heat`. The T3 rows pin the capacity matrix and the time scheme: the exact value is 36.60.",
        () =>
        [
            Fixture("heat/nafems-t2", "NAFEMS T2, a bar that radiates", 2e-5, "NAFEMS"),
            Fixture("heat/nafems-t3-dc1d2", "NAFEMS T3, ten DC1D2", 2e-4, "Abaqus, on the same mesh"),
            Fixture("heat/nafems-t3-dc1d3", "NAFEMS T3, ten DC1D3", 2e-4, "Abaqus, on the same mesh"),
            Fixture("heat/nafems-t4", "NAFEMS T4, a plate with films", 3e-3, "NAFEMS"),
        ]);

    public static Chapter Interfaces { get; } = new(
        "Interfaces",
        "Two bodies in series across a joint. The decks are in `fixtures/first-run` and `fixtures/heat`.",
        () =>
        [
            Fixture("first-run/open-gap-dc3d8", "Conductance by clearance"),
            Fixture("first-run/closed-pressure-table", "Conductance by pressure"),
            Fixture("first-run/temperature-dependent", "Conductance by temperature"),
            Fixture("heat/mass-flow-one-side", "Conductance by mass flow"),
            Fixture("heat/fifth-field-variable", "Conductance by five fields"),
            Fixture("first-run/closed-default", "The high default, against a perfect joint", 1e-6),
            Fixture("first-run/radiation-and-conduction", "Radiation with conduction"),
            Fixture("heat/patch-dc3d10-dc3d8", "Patch test, DC3D10 on DC3D8"),
            Fixture("heat/concentric-axisymmetric", "Concentric tubes, axisymmetric", 1e-6),
            Fixture("heat/concentric-plane", "Concentric tubes, plane", 5e-6),
            Fixture("heat/shell-top", "A shell of five temperatures"),
            Fixture("heat/gap-elements", "DGAP elements"),
            Fixture("heat/general-contact", "General contact"),
            Fixture("heat/tie", "A tie of meshes that do not match"),
            Fixture("heat/equalising-automatic-increments", "Two blocks that equalise, under DELTMX", 3e-3),
        ]);

    public static Chapter ClosedForms { get; } = new(
        "Conduction",
        "Bars of unit length. The freezing bar starts at its melting point, with a Stefan number of 1 and a range of 0.001.",
        () => [Kirchhoff(), Stefan(10, 0.1), Stefan(100, 5e-3)]);

    /// <summary>The first value that a fixture's comments expect.</summary>
    public static Benchmark Fixture(string name, string title, double tolerance = Benchmark.Noise, string source = "closed form")
    {
        string deck = Solving.FixtureText(name + ".inp");
        Expectation expected = Expectation.In(deck)[0];
        double found = expected.Observe(Solving.Solve(deck))[0];
        return new Benchmark(title, expected.Quantity, source, expected.Value, found, tolerance);
    }

    private static Benchmark Kirchhoff()
    {
        Solution solution = Solving.Solve($"""
            {new BoxMesh("BAR", "DC1D2", Shape.Line2, 10)}
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            1., 0.
            101., 100.
            {ElementTests.Steady}
            *BOUNDARY
            BAR_X0, 11, 11, 0.
            BAR_X1, 11, 11, 100.
            *END STEP
            """);

        // θ + θ²/2 is linear along the bar.
        return new Benchmark(
            "k = 1 + θ, ten DC1D2", "NT11 in the middle", "Kirchhoff's transform", Math.Sqrt(5101) - 1, solution.Node(6), 1e-8);
    }

    private static Benchmark Stefan(int divisions, double tolerance)
    {
        Solution solution = Solving.Solve($"""
            {new BoxMesh("BAR", "DC1D2", Shape.Line2, divisions)}
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            1.
            *DENSITY
            1.
            *SPECIFIC HEAT
            1.
            *LATENT HEAT
            1., -0.001, 0.
            *STEP
            *HEAT TRANSFER
            {0.25 / divisions}, 0.25
            *BOUNDARY
            BAR_X0, 11, 11, -1.
            *END STEP
            """);

        // θ = erf(x / 2√t) / erf(λ) - 1, where λ exp(λ²) erf(λ) = 1/√π.
        double exact = ErfOverConstant(0.3) / ErfOverConstant(0.6200626333) - 1;
        return new Benchmark(
            $"Freezing, {divisions} DC1D2 and {divisions} increments",
            "NT11 at x = 0.3, t = 0.25",
            "Neumann's solution",
            exact,
            solution.Node(1 + 3 * divisions / 10),
            tolerance);
    }

    /// <summary>The error function times √π / 2, by its series.</summary>
    private static double ErfOverConstant(double x)
    {
        (double sum, double term) = (0, x);
        for (int n = 0; n < 20; n++)
        {
            sum += term / (2 * n + 1);
            term *= -x * x / (n + 1);
        }

        return sum;
    }
}
