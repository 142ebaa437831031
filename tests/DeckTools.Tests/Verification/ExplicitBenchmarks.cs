using DeckTools.Solver;
using DeckTools.Tests.Explicit;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Verification;

internal static class ExplicitBenchmarks
{
    public static Chapter Dynamics { get; } = new(
        "Explicit steps",
        "The first four decks are in `fixtures/explicit`.",
        () =>
        [
            HeatBenchmarks.Fixture("explicit/equalising-c3d8rt", "Two blocks that equalise", 2e-4),
            HeatBenchmarks.Fixture("explicit/huge-conductance-stays-stable", "A conductance that sets the increment"),
            HeatBenchmarks.Fixture("explicit/node-surface-unit-area", "A node-based surface", 2e-4),
            HeatBenchmarks.Fixture("explicit/friction-cpe4rt", "A pad that is dragged along a rail"),
            StoppedBar("", 3e-3),
            StoppedBar("*BULK VISCOSITY\n0.3", 1e-3) with { Setting = "A linear bulk viscosity of 0.3, which damps the ringing" },
            .. ThrownBlock(),
        ]);

    public static Chapter AgainstImplicit { get; } = new(
        "DeckTools against itself",
        """
        These rows show only that our two time schemes agree: a fault that both share would pass. The hot joint has radiation,
        latent heat, properties that vary with temperature and a gap that expansion narrows. Its reference is our implicit solution
        in 200 increments.
        """,
        HotJoint);

    /// <summary>Until the wave returns, the held end bears the stress ρcv.</summary>
    private static Benchmark StoppedBar(string damping, double tolerance) => new(
        "A moving bar whose end is stopped, 20 elements long",
        "RF1 after 0.9 crossings",
        "ρcv",
        -10,
        Solving.Solve(ExplicitDecks.RingingBar(0.009, damping)).Nodal("RF1").Sum(),
        tolerance);

    private static Benchmark[] ThrownBlock()
    {
        Solution solution = Solving.Solve(ExplicitDecks.ThrownBlock("*CONTACT PAIR, INTERACTION=RUB\nA_Y0, B_Y1"));
        const string Name = "A thrown block that friction stops";
        return
        [
            new(Name, "U1", "v² / 2μg", 0.25, solution.Node(501, "U1"), 2e-4),
            new(Name, "sum of SFDRTA", "mv² / 2", 0.5, solution.OnJoint("SFDRTA"), 2e-3),
        ];
    }

    private static Benchmark[] HotJoint()
    {
        Solution found = Solving.Solve(ExplicitDecks.HotJoint(isExplicit: true));
        Solution reference = Solving.Solve(ExplicitDecks.HotJoint(isExplicit: false));
        const string Name = "A hot joint";
        return
        [
            new(Name, "sum of HTLA", "implicit", reference.OnJoint("HTLA"), found.OnJoint("HTLA"), 0.02),
            new(Name, "sum of COPEN", "implicit", reference.OnJoint("COPEN"), found.OnJoint("COPEN"), 0.02),
            new(Name, "NT11 behind the gap", "implicit", reference.Node(501), found.Node(501), 5e-4),
        ];
    }
}
