using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Syntax;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.FiniteStrain;

public class ForgingTests
{
    private const string Plastic = FiniteDecks.Elastic + "\n*PLASTIC\n1., 0.\n2., 1.";

    [Fact]
    public void The_example_barrels_rolls_onto_its_dies_and_is_chilled_by_them()
    {
        Solution solution = JobSolver.Solve(JobReader.Read(SourceReader.Read(Repository.Fixture("examples/hot-upsetting.inp"))));

        solution.Diagnostics.ShouldBeEmpty();
        const int Corner = 9, AboveCorner = 18, Core = 73, Equator = 81;
        solution.Node(Equator, "U1").ShouldBeGreaterThan(2 * solution.Node(Corner, "U1"));
        Variable pressures = solution.LastFrame().Interfaces[1].Nodes.Named("CPRESS");
        int rolled = pressures.Indices.Single(node => solution.Job.Mesh.NodeLabel(node) == $"{AboveCorner}");
        pressures.At(rolled).Value.ShouldBePositive();
        solution.Node(1).ShouldBeLessThan(1000);
        solution.Node(Core).ShouldBeGreaterThan(1110);
    }

    [Fact]
    public void A_long_first_increment_and_a_lifted_die_need_no_cutback()
    {
        Solution solution = Solving.Solve($"""
            {Stack.Box("A", "CAX4T", 8)}
            {Stack.Box("DIE", "CAX4T", 1) with { Place = at => new(2 * at.X, 1 + at.Y, 0), Label = index => 1001 + index }}
            {Plastic}
            *SURFACE INTERACTION, NAME=I
            *CONTACT PAIR, INTERACTION=I
            A_Y1, DIE_Y0
            *BOUNDARY
            A_X0, 1
            A_Y0, 2
            DIE, 1
            A, 11
            DIE, 11
            {FiniteDecks.Steady(1)}
            *BOUNDARY
            DIE, 2, 2, -0.2
            *END STEP
            {FiniteDecks.Steady(1)}
            *BOUNDARY
            DIE, 2, 2, 0.3
            *END STEP
            """);

        solution.Steps.Select(step => step.Increments).ShouldBe([1, 1]);
        double plasticStrain = (-Math.Log(0.8) - 0.001) / 1.001;
        solution.OfElements("PEEQ").Take(64).ShouldAllBe(strain => Math.Abs(strain - plasticStrain) < 1e-4);
        solution.OfElements("MISES").Take(64).Max().ShouldBeLessThan(1e-4);
    }

    [Fact]
    public void An_element_that_turns_inside_out_is_cut_back_and_then_named()
    {
        Solution solution = Solving.Attempt($"""
            {Stack.Box("A", "CPE4T", 1) with { Label = index => 71 + index }}
            {FiniteDecks.Elastic}
            {FiniteDecks.Steady(1)}
            *BOUNDARY
            A, 1
            A, 11
            A_Y0, 2
            A_Y1, 2, 2, -2.
            *END STEP
            """);

        solution.ShouldFail(SolverRules.InvertedElement, "71, 71")
            .Message.ShouldContain("element 71 turns inside out at step time 0.5");
        solution.Node(73, "U2").ShouldBe(-1, 5e-5);
    }

    /// <summary>The bowl pushes a pressed post back harder than the post resists, so each pairing overshoots the last.</summary>
    [Theory]
    [InlineData("NO", Severity.Warning)]
    [InlineData("YES", Severity.Error)]
    public void A_pairing_that_does_not_settle_is_named(string nlgeom, Severity severity)
    {
        Solution solution = Solving.Attempt($"""
            {Stack.Box("A", "CPS4T", 1) with { Place = at => new(at.X, 20 * at.Y, 0) }}
            {FiniteDecks.Elastic}
            *NODE
            9, 0., 0.
            *SURFACE, NAME=BOWL, TYPE=SEGMENTS
            START, -2.5, 0.9688711
            CIRCL, 3.5, 0.9688711, 0.5, 4.9688711
            *RIGID BODY, REF NODE=9, ANALYTICAL SURFACE=BOWL
            *SURFACE INTERACTION, NAME=I
            *SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR
            1000.
            *CONTACT PAIR, INTERACTION=I
            A_Y0, BOWL
            *STEP, NLGEOM={nlgeom}
            *COUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE
            1., 1., 1.
            *BOUNDARY
            9, ENCASTRE
            A, 11
            A_Y1, 1
            A_Y1, 2, 2, -1.
            *CLOAD
            1, 1, 3.
            *END STEP
            """);

        solution.Diagnostics.Where(one => one.Message.Contains("has not settled"))
            .ShouldHaveSingleItem(solution.Messages()).Severity.ShouldBe(severity);
    }

    [Theory]
    [InlineData("CPE3T", true)]
    [InlineData("CPS3T", false)]
    [InlineData("CPE4T", false)]
    public void A_plastic_element_that_must_lock_gets_a_warning(string type, bool warns)
    {
        Solution solution =
            Solving.Solve($"{Stack.Box("A", type, 1)}\n{Plastic}\n{FiniteDecks.Steady(1)}\n*BOUNDARY\nA, 1, 2\nA, 11\n*END STEP");

        solution.Messages().Contains("locks").ShouldBe(warns);
    }
}
