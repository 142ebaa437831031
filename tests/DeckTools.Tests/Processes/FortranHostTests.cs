using System.Text.Json;
using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Processes;

public class FortranHostTests
{
    private const string Dflux = "subroutine dflux(flux, sol, kstep, kinc, time, noel, npt, coords, jltyp, temp, press, sname)";

    [FactNeeding("gfortran")]
    public void One_file_serves_every_routine_unchanged()
    {
        string[] names = ["user-dflux", "user-film", "user-hetval", "user-uinter"];
        using var folder = new ScratchFolder();
        using var routines = FortranRoutines.Compile(
            folder.Write("all.for", string.Concat(names.Select(name => Solving.FixtureText($"processes/{name}.f")))));

        foreach (string deck in names.Select(name => Solving.FixtureText($"processes/{name}.inp")))
        {
            FixtureTests.ShouldMeetExpectations(Solving.Attempt(deck, routines.AddTo(new SolveOptions())), deck);
        }

        Solving.Attempt(Solving.FixtureText("heat/user-gapcon.inp"), routines.AddTo(new SolveOptions()))
            .ShouldFail(SolverRules.UserRoutine, "*GAP CONDUCTANCE").Message.ShouldEndWith("all.for has no SUBROUTINE GAPCON");
        Solving.Solve(Solving.FixtureText("processes/layer-is-added.inp"), routines.AddTo(new SolveOptions()))
            .Messages().ShouldContain("the deck calls no subroutine of");
    }

    /// <summary>The magnitude on the data line chooses what goes wrong, at the second point of element 3.</summary>
    [FactNeeding("gfortran")]
    public void Each_failure_is_reported_with_its_cause_and_its_point()
    {
        using var folder = new ScratchFolder();
        using var routines = FortranRoutines.Compile(folder.Write("faults.for", $"""
            !DIR$ FREEFORM
            {Dflux}
              include 'Aba_Param.inc'
              dimension flux(2)
              integer, pointer :: nowhere => null()
              if (noel /= 3 .or. npt /= 2) return
              if (flux(1) == 1) nowhere = 1
              if (flux(1) == 2) call xit
              if (flux(1) == 3) call getvrm('S')
              if (flux(1) == 4) open (20, file='no-such-file', status='old')
              if (flux(1) == 5) stop
              if (flux(1) == 6) flux(1) = sqrt(-sol)
            end
            subroutine hetval(cmname, temp, time, dtime, statev)
              double precision statev(*)
              statev(2) = 1
            end
            """));
        string[] causes = ["segmentation fault", "through XIT", "called GETVRM", "Cannot open file", "stopped", "NaN"];

        foreach ((int index, string cause) in causes.Index())
        {
            using FortranRoutines fresh = routines.StartAnother();
            string deck = Solving.FixtureText("processes/user-dflux.inp").Replace("SNU, 100000.", $"SNU, {index + 1}.");
            var error = Solving.Attempt(deck, fresh.AddTo(new SolveOptions())).ShouldFail(SolverRules.UserRoutine, "TORCH, SNU");
            error.Message.ShouldContain(cause);
            error.Message.ShouldEndWith("at point 2 of element 3 with the temperature 400 (step 1, increment 1)");
        }

        Solving.Attempt(Solving.FixtureText("processes/user-hetval.inp"), routines.AddTo(new SolveOptions()))
            .ShouldFail(SolverRules.UserRoutine, "*HEAT GENERATION")
            .Message.ShouldStartWith("HETVAL set STATEV(2), but DEPVAR in the deck is 1");
    }

    [FactNeeding("gfortran")]
    public void The_routines_share_a_module_may_print_and_get_each_argument()
    {
        using var folder = new ScratchFolder();
        string source = folder.Write("shared.f90", $"""
            module torch
              double precision :: power = 0
            end module
            subroutine uexternaldb(lop)
              use torch
              if (lop == 0) power = 7
            end
            {Dflux}
              use torch
              double precision flux(2), sol, time(2), coords(3)
              character*80 sname
              print '(5I3, 6F4.0, 1X, A)', kstep, kinc, noel, npt, jltyp, sol, time, coords, trim(sname)
              flux = [power * flux(1), -1d0]
            end
            subroutine film(h, sink, temp, kstep, kinc, time, noel, npt, coords, jltyp, field, nfield, sname, node, area)
              double precision h(2), sink, temp, time(2), coords(3), field(nfield), area
              h = [h(1) + field(nfield), area]
              sink = sink + node
            end
            subroutine uinter(stress, ddsddr, dviscous, dstructural, flux, ddfddt, ddsddt, ddfddr, statev, sed, sfd, spd, svd, scd, &
                pnewdt, rdisp, drdisp, temp, dtemp, predef, dpred, time, dtime, freqr, ciname, slname, msname, props)
              implicit double precision (a-h, o-z)
              dimension stress(2), ddsddr(2, 2), flux(2), ddfddt(2, 2), ddsddt(2, 2), ddfddr(2, 2), statev(1), rdisp(2), drdisp(2)
              dimension temp(2), dtemp(2), predef(2, 1), props(2)
              stress = [rdisp(1), drdisp(2)]
              flux = [temp(2), dtemp(1)]
              ddsddr(2, 1) = 21; ddsddt(2, 1) = 22; ddfddr(1, 2) = 23; ddfddt(1, 2) = 24
              statev(1) = statev(1) + props(2); sfd = predef(2, 1) * dtime; pnewdt = 0.5
            end
            """);
        var output = new StringWriter();
        var time = new UserTime(1, 2, 8, 9, 10);
        var point = new UserLoadPoint(time, new Vec3(10, 11, 12), 7) { Element = 3, Point = 4, LoadType = 5, Surface = "TOP" };
        double[] state = [1];
        var contact = new UserContactPoint(
            time, "I", new("S", 1, 2, new[] { 3.0 }, new[] { 0.0 }), new(
                "M", 4, 5, new[] { 6.0 }, new[] { 0.0 }), new(7, 8, 0), new(9, 10, 0))
        {
            Directions = 2,
            Properties = new[] { 0.0, 4 },
            State = state,
        };

        using (var routines = FortranRoutines.Compile(source, output))
        {
            SolveOptions options = routines.AddTo(new SolveOptions());
            options.UserEvents.Notify(UserEvent.JobStarts, time);
            options.UserFlux.Evaluate(point, 3).ShouldBe(new UserHeat(21, -1));
            options.UserFilm.Evaluate(point with { Node = 5, Area = 6, Fields = new[] { 1.0, 2 } }, new UserFilm(10, 20))
                .ShouldBe(new UserFilm(12, 25, 6));
            options.UserInteraction.Evaluate(contact).ShouldBe(new UserContactResponse
            {
                Pressure = new(7),
                FirstShear = new(10, new Vec3(21, 0, 0), 22),
                IntoSecondary = new(4, new Vec3(0, 23, 0), 0, -24),
                IntoMain = new(2),
                FrictionalDissipation = 60,
                IncrementRatio = 0.5,
            });
        }

        state.ShouldBe([5]);
        output.ToString().ShouldContain("  1  2  3  4  5  7.  8.  9. 10. 11. 12. TOP");
    }

    /// <summary>
    /// The heat that has entered is the arc's, 720 W in the half that is meshed, as the integral of Goldak's source.
    /// </summary>
    [FactNeeding("gfortran")]
    public void The_weld_example_runs_without_a_finding_and_its_source_has_the_power_of_the_arc()
    {
        using var folder = new ScratchFolder();
        string deck =
            Solving.FixtureText("examples/bead-on-plate.inp").Replace("meshes/", Repository.Fixture("examples/meshes/"));
        string firstPass = deck[..deck.IndexOf("*STEP, NAME=PASS_2", StringComparison.Ordinal)].Replace("0.1, 2.", "0.1, 0.2");

        CommandResult result = Command.DeckTools.Run(
            "solve", folder.Write("weld.inp", firstPass), "--user", "fixtures/examples/bead-on-plate.f", "--format", "json");

        (result.ExitCode, result.Error).ShouldBe((0, ""));
        JsonElement frame = JsonDocument.Parse(result.Output).RootElement.GetProperty("steps")[1].GetProperty("frames")[0];
        frame.GetProperty("balance").GetProperty("fluxes").GetDouble().ShouldBe(720, 15);
    }
}
