using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Verification;

internal static class MechanicalBenchmarks
{
    private const string Steel = "*MATERIAL, NAME=M\n*CONDUCTIVITY\n1.\n*ELASTIC\n200000., 0.3";

    public static Chapter Coupled { get; } = new(
        "Temperature and displacement",
        """
        Hertz's problem is a cylinder of radius 100 on a flat, in plane strain and held only by the contact. The meshes do not
        match, and each row gives the divisions of a side. The shrink fit is two rings of radii 10, 20 and 40, with an
        interference of 0.02. The CalculiX rows are of version 2.20, on the same deck: two blocks of C3D20 that heat bends
        apart, with a linear contact stiffness and a conductance by pressure. Its tolerances are tightened to 1e-7, and it turns
        NLGEOM on by itself. Where `ccx` is installed, a test runs it again. The coarse rows show what too few elements cost: a
        beam with only two first-order elements through its depth is far too stiff.
        """,
        () =>
        [
            Hertz(4, 0.3),
            Hertz(8, 0.01),
            Hertz(16, 0.01),
            Hertz(32, 2e-3),
            ShrinkFit("CAX8T", 0, 5e-7),
            ShrinkFit("CAX8T", 100, 5e-7),
            ShrinkFit("CAX4RT", 100, 5e-6),
            Incompressible("CAX4T"),
            Incompressible("CAX4RT"),
            Cantilever("CPS8RT", 2, 1e-3),
            Cantilever("CPS8RT", 4, 2e-4),
            Cantilever("CPS4RT", 2, 0.3),
            Cantilever("CPS4RT", 4, 0.1),
            Cantilever("CPS4RT", 16, 0.01),
            FrictionHeat(),
            HeatBenchmarks.Fixture("mechanical/expansion-narrows-gap", "Expansion narrows a gap"),
            HeatBenchmarks.Fixture("mechanical/expansion-closes-gap", "Expansion closes a gap"),
            HeatBenchmarks.Fixture("mechanical/friction-c3d8t", "A pad that slides over three facets", 3e-3),
            .. CalculixPeer.Benchmarks(),
        ]);

    internal static double HertzPeak { get; } = Math.Sqrt(800 * 200000 / (2 * (1 - 0.3 * 0.3)) / (Math.PI * 100));

    internal static Solution SolveHertz(int divisions)
    {
        static double Graded(double share) => 20 * (0.1 * share + 0.9 * Math.Pow(share, 5));
        static Vec3 Bent(double x, double y) => new(x, y + x * x / 200 * (1 - y / 20), 0);
        BoxMesh flat = Stack.Box("FLAT", "CPE4T", divisions * 3 / 4) with { Label = index => 9001 + index };
        return Solving.Solve($"""
            {Stack.Box("ROLL", "CPE4T", divisions) with { Place = at => Bent(Graded(at.X), Graded(at.Y)) }}
            {flat with { Place = at => new(Graded(at.X), -Graded(1 - at.Y), 0) }}
            {Steel}
            *SURFACE INTERACTION, NAME=I
            *CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE
            ROLL_Y0, FLAT_Y1
            {Stack.Steady}
            *BOUNDARY
            ROLL_X0, XSYMM
            FLAT_X0, XSYMM
            FLAT_Y0, YSYMM
            ROLL, 11
            FLAT, 11
            *DSLOAD
            ROLL_Y1, P, 20.
            *END STEP
            """);
    }

    private static Benchmark Hertz(int divisions, double tolerance)
    {
        double found = Stack.Values(SolveHertz(divisions), "CPRESS")[0];
        return new($"Hertz, CPE4T, {divisions} divisions", "CPRESS at the centre", "Hertz", HertzPeak, found, tolerance)
        {
            Setting = "The mesh is graded toward the contact",
        };
    }

    private static Benchmark ShrinkFit(string type, double warming, double tolerance)
    {
        Solution solution = Solving.Solve($"""
            {Stack.Box("BUSH", type, 7) with { Place = at => new(10 + 10 * at.X, at.Y, 0), Material = "BUSH" }}
            {Stack.Box("HUB", type, 9) with { Place = at => new(20 + 20 * at.X, at.Y, 0), Label = index => 1001 + index }}
            {Steel}
            *EXPANSION
            1e-5
            {Steel.Replace("=M", "=BUSH")}
            *EXPANSION
            2e-5
            *SURFACE INTERACTION, NAME=I
            *CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE, SMALL SLIDING
            BUSH_X1, HUB_X0
            *CLEARANCE, SECONDARY=BUSH_X1, MAIN=HUB_X0, VALUE=-0.02
            {Stack.Steady}
            *BOUNDARY
            BUSH_Y0, YSYMM
            HUB_Y0, YSYMM
            HUB_X1, 11, 11, {warming}
            *END STEP
            """);
        double pressure = 200000 * (0.02 / 20 + 1e-5 * warming) / (2 * 5.0 / 3);
        double found = solution.LastFrame().Interfaces[0].Summary.Pressure;
        return new($"Shrink fit, {type}, {warming} degrees warmer", "mean CPRESS", "Lamé", pressure, found, tolerance);
    }

    private static Benchmark Incompressible(string type)
    {
        const double Ratio = 0.4999;
        Solution solution = Solving.Solve($"""
            {Stack.Box("TUBE", type, 8) with { Place = at => at + Vec3.UnitX }}
            {Steel.Replace("0.3", $"{Ratio}")}
            {Stack.Steady}
            *BOUNDARY
            TUBE, 2
            TUBE, 11
            *DSLOAD
            TUBE_X0, P, 100.
            *END STEP
            """);
        double growth = 100 * (1 + Ratio) / 200000 * (1 - 2 * Ratio + 4) / 3;
        return new(
            $"Pressed tube of ν = {Ratio}, {type}", "U1 at the bore", "Lamé", growth, solution.Node(1, "U1"), Benchmark.Noise);
    }

    private static Benchmark Cantilever(string type, int divisions, double tolerance)
    {
        Solution solution = Solving.Solve($"""
            {Stack.Box("BEAM", type, divisions) with { Place = at => at with { X = 10 * at.X } }}
            {Steel.Replace("0.3", "0.")}
            {Stack.Steady}
            *BOUNDARY
            BEAM_X0, ENCASTRE
            BEAM, 11
            *DLOAD
            BEAM, BY, 1.
            *END STEP
            """);
        double sag = 1e4 * 12 / (8 * 200000) + 100 / (2 * 5.0 / 6 * 100000);
        double found = solution.LastFrame().Nodes.Named("U2").Values.Max();
        return new($"Cantilever, {divisions} by {divisions} {type}", "U2 at the tip", "Timoshenko", sag, found, tolerance)
        {
            Setting = "ν = 0",
        };
    }

    private static Benchmark FrictionHeat()
    {
        Solution solution = Solving.Solve(FrictionTests.Dragged("*FRICTION, LAGRANGE\n0.3", 2), Solving.AllFrames);
        double stored = solution.Steps[1].Frames.Sum(frame => 0.25 * frame.Balance.Stored);
        return new("A dragged block", "heat stored", "μ p A s", 0.6, stored, 5e-7) { Setting = "LAGRANGE, so no elastic slip" };
    }
}
