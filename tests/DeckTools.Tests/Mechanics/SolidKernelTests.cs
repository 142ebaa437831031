using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Solver.Materials;
using DeckTools.Syntax;
using DeckTools.Tests.Explicit;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Mechanics;

/// <summary>The kernel serves any law, with any state, in implicit and explicit steps.</summary>
public class SolidKernelTests
{
    private const string Transient = "*STEP\n*COUPLED TEMPERATURE-DISPLACEMENT";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Thermoelasticity_has_its_exact_tangent_at_a_point(bool isPlaneStress)
    {
        Job job = JobReader.Read(SourceFile.FromText("test.inp", $"""
            {Stack.Box("A", "CPE4T", 1)}
            *MATERIAL, NAME=M
            *ELASTIC
            1000., 0.2, 0.
            500., 0.4, 100.
            *EXPANSION, ZERO=10.
            1e-4, 0.
            3e-4, 100.
            """));
        var law = MaterialLaw.Of(job.Sections[0].Material, isPlaneStress);
        (double[] strain, double[] direction) = ([0.01, -0.02, 0.005, 0.03, -0.01, 0.02], [3, 1, -2, 5, 4, -1]);
        MaterialPoint At(double distance)
        {
            var point = new MaterialPoint(law.StateSize);
            strain.Zip(direction, (value, slope) => value + distance * slope).ToArray().CopyTo(point.Strain, 0);
            var axes = (Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);
            law.Update(new MaterialConditions { Temperature = 40 + 1e4 * distance, Axes = axes, WantsTangent = true }, [point]);
            return point;
        }

        double[] predicted = Array.ConvertAll(At(0).StressByTemperature, slope => 1e4 * slope);
        Voigt.AddProduct(predicted, At(0).Tangent, direction, 1);

        predicted.ShouldBe([.. At(1e-7).Stress.Zip(At(-1e-7).Stress, (ahead, behind) => (ahead - behind) / 2e-7)], 1e-5);
    }

    [Theory]
    [InlineData("CAX4RT")]
    [InlineData("CPE8T")]
    [InlineData("C3D8T")]
    public void A_law_with_state_and_heat_has_its_exact_Jacobian(string type) => JacobianTests.ShouldMatchDifferences(
        $"{Stack.Box("A", type, 2)}\n{ExplicitDecks.Material}\n{Transient}\n*END STEP",
        -1,
        1,
        new MaxwellLaw(10, 2) { Stiffening = 0.3, Skew = 4 });

    [Fact]
    public void State_is_committed_once_in_each_increment_and_passes_from_step_to_step()
    {
        Solution solution = Solving.SolveWith(new MaxwellLaw(1000, 1), $"""
            {Stack.Box("A", "CPE4T", 2)}
            {ExplicitDecks.Material}
            *BOUNDARY
            A_X0, 1
            A_Y0, 2
            {Transient}
            1., 1.
            *BOUNDARY
            A_X1, 1, 1, 0.01
            *END STEP
            {Transient}
            1., 3.
            *END STEP
            """);

        // Each increment halves the stress, and dissipates its square over the modulus.
        solution.LastFrame().Elements.Named("S11").Values.ShouldAllBe(stress => Math.Abs(stress - 10.0 / 16) < 1e-12);
        solution.ErrorAgainst(_ => 0.1 * (1.0 / 4 + 1.0 / 16 + 1.0 / 64 + 1.0 / 256)).ShouldBeLessThan(1e-12);
        solution.LastFrame().Balance.Generated.ShouldBe(0.1 / 256, 1e-13);
    }

    [Fact]
    public void In_Explicit_the_energy_that_a_law_dissipates_becomes_heat()
    {
        Solution solution = Solving.SolveWith(
            new MaxwellLaw(1e4, 0.02), ExplicitDecks.RingingBar(
                0.3, "*BULK VISCOSITY\n0., 0.", ", SCALE FACTOR=0.1", divisions: 2));

        // Three quarters of the mass is free, with the speed 0.1. The rows of nodes have the capacities 1/4, 1/2 and 1/4.
        double heat = solution.LastFrame().Nodes.Named("NT11").Indices.Zip(solution.Nodal("NT11"))
            .Sum(node => CapacityAt(solution.Job.Mesh.Positions[node.First]) * node.Second);
        heat.ShouldBe(0.75 * 0.01 / 2, 2e-5);

        static double CapacityAt(Vec3 at) => (at.X == 0.5 ? 0.5 : 0.25) * (at.Y == 0.5 ? 0.5 : 0.25);
    }

    [Fact]
    public void In_Explicit_the_kernel_and_the_assembled_matrix_agree()
    {
        string deck = $"""
            {ExplicitDecks.Block("B", 3, Vec3.UnitX, 500)}
            *TIE, NAME=T
            B_X0, A_X1
            {ExplicitDecks.RingingBar(0.5, divisions: 2)}
            {ExplicitDecks.Step(0.01)}
            *END STEP
            """.Replace("*STEP", "*STEP, NLGEOM=NO");
        Solution assembled = Solving.Solve(deck);
        Solution integrated =
            Solving.SolveWith(new WithIdleState(MaterialLaw.Of(assembled.Job.Sections[0].Material, false)), deck);

        integrated.Steps[0].Increments.ShouldBe(assembled.Steps[0].Increments);
        integrated.Nodal("U1").ShouldBe(assembled.Nodal("U1"), 1e-15);
        integrated.LastFrame().Elements.Named("S11").Values.ShouldBe(assembled.LastFrame().Elements.Named("S11").Values, 1e-11);
    }

    /// <summary>Any state takes a block off the fast path.</summary>
    private sealed class WithIdleState(MaterialLaw law) : MaterialLaw
    {
        public override int StateSize => 1;

        public override bool DependsOnTemperature => false;

        public override bool IsLinear => true;

        public override void Update(in MaterialConditions conditions, ReadOnlySpan<MaterialPoint> points) =>
            law.Update(conditions, points);
    }
}
