using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.FiniteStrain;

public class ObjectivityTests
{
    private static readonly string[] Components = ["S11", "S22", "S33", "S12", "S13", "S23"];

    [Theory]
    [InlineData("CPE4T", 170)]
    [InlineData("CPS4RT", 90)]
    [InlineData("CPE8RT", 60)]
    [InlineData("C3D4T", 120)]
    [InlineData("C3D8T", 170)]
    [InlineData("C3D8RT", 45)]
    public void A_rigid_rotation_in_one_increment_only_turns_the_stress(string type, double degrees)
    {
        BoxMesh box = FiniteDecks.Skewed(type, 1);
        bool isSolid = box.Shape.Dimension() == 3;
        var turn = Placement.Rotation(Vec3.Zero, isSolid ? new Vec3(1, 2, 3) : Vec3.UnitZ, degrees);
        static Vec3 Strained(Vec3 at) => new(1.2 * at.X + 0.3 * at.Y, 0.9 * at.Y, 0.95 * at.Z + 0.1 * at.X * at.Z);
        Solution solution = Solving.Solve($"""
            {box}
            {FiniteDecks.Elastic}
            *PLASTIC
            10., 0.
            110., 1.
            *BOUNDARY
            A, 11
            {FiniteDecks.Steady(3)}
            {FiniteDecks.Moved(box, Strained)}
            *END STEP
            {FiniteDecks.Steady(1)}
            {FiniteDecks.Moved(box, at => turn.Point(Strained(at)))}
            *END STEP
            """);

        double[] StressIn(int step) =>
            [.. Components.Select((name, index) => isSolid || index < 4 ? solution.OfElements(name, step)[0] : 0)];
        solution.OfElements("PEEQ", 1)[0].ShouldBeGreaterThan(0.1);
        solution.OfElements("PEEQ", 2).ShouldBe(solution.OfElements("PEEQ", 1), 1e-11);
        foreach (Vec3 normal in new[] { Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ })
        {
            Vec3 before = DeckTools.Solver.Materials.Voigt.Traction(StressIn(1), normal);
            Vec3 after = DeckTools.Solver.Materials.Voigt.Traction(StressIn(2), turn.Direction(normal));
            (after - turn.Direction(before)).Length.ShouldBeLessThan(1e-9);
        }
    }

    [Fact]
    public void The_axes_of_an_orthotropic_solid_turn_with_it()
    {
        BoxMesh box = Mechanics.Stack.Box("A", "CPE4T", 1);
        var turn = Placement.Rotation(Vec3.Zero, Vec3.UnitZ, 90);
        Solution solution = Solving.Solve($"""
            {box}
            *MATERIAL, NAME=M
            *CONDUCTIVITY, TYPE=ORTHO
            50., 1., 1.
            *ELASTIC, TYPE=ENGINEERING CONSTANTS
            1000., 10., 10., 0., 0., 0., 5., 5.
            5.
            {FiniteDecks.Steady(1)}
            {FiniteDecks.Moved(box, at => turn.Point(at with { X = 1.01 * at.X }))}
            A_X0, 11, 11, 1.
            A_X1, 11, 11, 0.
            *END STEP
            *STEP
            *HEAT TRANSFER, STEADY STATE
            *END STEP
            """);

        solution.OfElements("S22", step: 1)[0].ShouldBe(1000 * Math.Log(1.01), 1e-8);
        solution.OfElements("HFL2")[0].ShouldBe(50 / 1.01, 1e-10);
        solution.Sum("RFL11", at => at.X == 0).ShouldBe(50 / 1.01, 1e-10);
    }
}
