using System.Globalization;
using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Studies;
using DeckTools.Syntax;
using static DeckTools.Tests.Studies.StudyDecks;

namespace DeckTools.Tests.Studies;

public class FitTests
{
    private static readonly string Exact = Table(time => Cooled(200, time));

    /// <summary>Readings that are 0.05 too high and too low by turns.</summary>
    private static readonly string Noisy = Table(time => Cooled(200, time) + (time % 1 == 0 ? 0.05 : -0.05));

    [Theory]
    [InlineData("k = 10.", "k")]
    [InlineData("k = 5000", "k")]
    [InlineData("k = 1e-6", "k")]
    [InlineData("k = 1e11", "k")]
    [InlineData("k = 0.", "k")]
    [InlineData("k = -1.", "k=0..1e4")]
    [InlineData("k = 10.", "k=10...1000.")]
    public void A_conductance_is_found_from_any_start(string start, string varied)
    {
        Fit fit = FitOf(Squares(Transient, start), Exact, varied);

        fit.Estimates.All[0].Value.ShouldBe(200, 1e-3);
        fit.IsComplete.ShouldBeTrue();
        fit.Solves.ShouldBeLessThan(45);
    }

    [Fact]
    public void A_linear_fit_has_the_value_and_the_standard_error_of_a_regression()
    {
        (double X, double Y)[] points = [.. Enumerable.Range(1, 20).Select(row => row / 2.0)
            .Select(time => (Cooled(200, time, hot: 1), Cooled(200, time, hot: -40) + (time % 1 == 0 ? 0.05 : -0.05)))];
        double squares = points.Sum(point => point.X * point.X);
        double slope = points.Sum(point => point.X * point.Y) / squares;
        double cost = points.Sum(point => Math.Pow(point.Y - slope * point.X, 2));

        Fit fit = FitOf(Squares(Transient, "k = 200."), Table(time => points[(int)(2 * time) - 1].Y), "hot=-500..500");

        fit.Estimates.All[0].Value.ShouldBe(slope, 2e-4);
        fit.Estimates.All[0].StandardError.Value.ShouldBe(Math.Sqrt(cost / 19 / squares), 2e-7);
        fit.Rms.ShouldBe(Math.Sqrt(cost / 20), 5e-7);
    }

    [Fact]
    public void Two_parameters_are_found_together()
    {
        Fit fit = FitOf(Squares(Transient), Table(time => Cooled(300, time, hot: 80)), "k", "hot");

        fit.Estimates.All.Select(estimate => estimate.Value).ShouldBe([300, 80], 3e-3);
        fit.Warnings.ShouldAllBe(warning => warning.Contains("time increments"));
    }

    [Fact]
    public void Parameters_that_act_only_as_a_ratio_trade_off_and_a_third_is_still_found()
    {
        Fit fit = FitOf(Squares(Transient), Noisy, "k", "c", "hot");

        (fit.Estimates.All[0].Value / fit.Estimates.All[1].Value).ShouldBe(0.2, 5e-4);
        fit.Estimates.All.Select(estimate => estimate.StandardError is null).ShouldBe([true, true, false]);
        fit.Warnings[0].ShouldStartWith("The data cannot determine k and c apart: they trade off");
    }

    [Fact]
    public void Late_readings_of_a_slow_decay_leave_its_rate_and_its_start_correlated()
    {
        string late = "time,HOT\n" + string.Join('\n', Table(time => Cooled(10, time)).Split('\n')[16..]);

        Fit fit = FitOf(Squares(Transient, "k = 12."), late, "k", "hot");

        fit.Estimates.Correlations.Single().Coefficient.ShouldBeInRange(0.99, 1);
        fit.Warnings[0].ShouldContain("a higher k with a higher hot fits nearly as well");
    }

    [Fact]
    public void A_parameter_without_effect_keeps_its_value_and_is_named()
    {
        Fit fit = FitOf(Squares(Transient, "k = 100.\nidle = 3."), Noisy, "idle", "k");

        fit.Estimates.All[0].ShouldBe(fit.Estimates.All[0] with { Value = 3, StandardError = null, HasEffect = false });
        fit.Estimates.All[1].Value.ShouldBe(200, 5e-4);
        fit.Warnings[0].ShouldStartWith("The data cannot determine idle");
    }

    [Theory]
    [InlineData("8,49.95\n9,50.1\n9.5,49.96\n10,49.9\n", "The data cannot determine k")]
    [InlineData("8,50.1\n9,49.95\n9.5,50.09\n10,50.02\n", "fits nearly as well")]
    public void Readings_taken_after_all_has_settled_do_not_determine_the_conductance(string rows, string warning)
    {
        Fit fit = FitOf(Squares(Transient, "k = 300."), "time,HOT\n" + rows, "k");

        fit.Estimates.All[0].IsDetermined.ShouldBeFalse();
        fit.Warnings[0].ShouldContain(warning);
    }

    [Theory]
    [InlineData("k=..150", 150, "upper")]
    [InlineData("k=250..900", 250, "lower")]
    public void A_best_value_on_a_bound_is_that_bound_and_the_others_are_fitted_with_it(string varied, double bound, string side)
    {
        double[] times = [.. Enumerable.Range(1, 20).Select(row => row / 2.0)];
        double hot = times.Sum(time => Cooled(bound, time, 1) * Cooled(200, time))
            / times.Sum(time => Math.Pow(Cooled(bound, time, 1), 2));

        Fit fit = FitOf(Squares(Transient), Exact, varied, "hot");

        fit.Estimates.All[0].Value.ShouldBe(bound);
        fit.Estimates.All[1].Value.ShouldBe(hot, 5e-3);
        fit.Warnings[0].ShouldStartWith($"The best k lies on its {side} bound, {bound}.");
        fit.Warnings[1].ShouldStartWith("The residuals follow a pattern");
    }

    [Fact]
    public void A_joint_that_passes_nothing_ends_on_zero()
    {
        Fit fit = FitOf(Squares(Transient), Table(time => time % 1 == 0 ? 100.05 : 99.98), "k");

        fit.Estimates.All[0].Value.ShouldBe(0);
        fit.Warnings[0].ShouldBe("The best k lies on its lower bound, 0. If k may be negative, give it bounds that allow that.");
    }

    [Fact]
    public void A_search_that_runs_into_values_that_cannot_be_solved_says_so()
    {
        Fit fit = FitOf(Squares(Transient, "a = 30.\nk = a - 20"), Table(time => 100 + time), "a");

        fit.IsComplete.ShouldBeFalse();
        fit.Warnings[0].ShouldContain("where the deck cannot be solved: the conductance table of JOINT has the negative value");
    }

    [Fact]
    public void The_bias_of_long_increments_is_estimated()
    {
        // Backward Euler matches exp(-2 k t / c) with (1 + k' / 1000)^2 = exp(0.2), so k' = 105.17 for k = 100.
        Fit fit = FitOf(Squares(Transient), Table(time => 50 + 50 * Math.Exp(-0.2 * time)), "k");

        fit.Estimates.All[0].Value.ShouldBe(1000 * (Math.Exp(0.1) - 1), 5e-4);
        string corrected = fit.Warnings.ShouldHaveSingleItem().Split("with very short ones, k would be about ")[1];
        double.Parse(corrected.TrimEnd('.'), CultureInfo.InvariantCulture).ShouldBe(100, 0.5);
    }

    [Fact]
    public void Automatic_increments_and_readings_between_them_give_the_true_value()
    {
        string deck = Squares("*HEAT TRANSFER, DELTMX=0.4\n0.01, 10., 1e-6, 0.1");

        Fit fit = FitOf(deck, Table(time => 50 + 50 * Math.Exp(-0.2 * time)), "k");

        fit.Estimates.All[0].Value.ShouldBe(100, 1);
        fit.IsComplete.ShouldBeTrue();
    }

    [Fact]
    public void A_reading_between_increments_is_compared_with_the_line_between_them()
    {
        double between = 0.8 * Cooled(200, 1) + 0.2 * Cooled(200, 1.5);

        Fit fit = FitOf(Squares(Transient, "k = 150."), FormattableString.Invariant($"time,HOT\n1.1,{between}\n"), "k");

        fit.Estimates.All[0].Value.ShouldBe(200, 2e-3);
    }

    [Fact]
    public void Derivatives_are_taken_with_the_increments_held()
    {
        List<double[]> times = [];
        var runner = new StudyRunner(RunnerOf(Squares("*HEAT TRANSFER, DELTMX=5.\n0.1, 10.")).Deck)
        {
            Solver = (job, options, token) =>
            {
                Solution solution = JobSolver.Solve(job, options, token);
                times.Add([.. solution.Steps[0].History.Select(point => point.StepTime)]);
                return solution;
            },
        };
        Job job = runner.Deck.First.Job;
        Measurements measured = MeasuredFile.Read(SourceFile.FromText("m.csv", Exact), job);
        var model = new FitModel(runner, [FittedParameter.Parse("k").StartingFrom(job)], measured);

        model.Jacobian(model.Solve([200]));

        times[1].ShouldBe(times[0], 1e-14);
    }

    [Fact]
    public void One_steady_reading_at_any_time_gives_a_value_without_a_standard_error()
    {
        string deck = Squares("*HEAT TRANSFER, STEADY STATE\n*BOUNDARY\nCOLD, 11, 11, 0.\n*DFLUX\n1, BF, 500.");

        Fit fit = FitOf(deck, "time,3\n3600,4\n", "k");

        fit.Estimates.All[0].Value.ShouldBe(125, 1e-5);
        fit.Estimates.All[0].StandardError.ShouldBeNull();
        fit.Warnings.ShouldHaveSingleItem().ShouldStartWith("There are no more readings than parameters");
    }

    [Fact]
    public void Readings_outside_the_solve_are_left_out_and_a_glitch_is_named()
    {
        string table = Table(time => Cooled(200, time) + (time == 7 ? 3 : 0)) + "-1,100\n11,0\n";

        Fit fit = FitOf(Squares(Transient, "k = 190."), table, "k");

        fit.Measured.Notes.ShouldBe(["Left out: 2 readings outside the deck's total time, which runs from 0 to 10."]);
        fit.Warnings[0].ShouldStartWith("A reading at time 7 (mean of HOT) is 2.9");
        Should.Throw<StudyException>(() => FitOf(Squares(Transient), "time,1\n60,5\n", "k"))
            .Message.ShouldContain("times are 60");
    }
}
