using DeckTools.Contact;

namespace DeckTools.Tests.Contact;

public class LawTests
{
    private const double High = 1e9;
    private const string ByClearance = "*GAP CONDUCTANCE\n100., 0.\n60., 1.\n20., 3.\n";
    private const string ByPressure = "*GAP CONDUCTANCE, PRESSURE\n200., -10.\n400., 10.\n";
    private const string Radiation = "*GAP RADIATION\n0.8, 0.5\n1., 0.\n0.6, 2.\n";

    /// <summary>The curves have points of their own, so that no grid could hold them.</summary>
    private const string Ragged = """
        10., 0., 0.
        6., 1., 0.
        2., 2., 0.
        50., 0., 100.
        10., 4., 100.
        """;

    [Theory]
    [InlineData("", 0, High)]
    [InlineData(ByClearance, 80, High)]
    [InlineData(ByPressure, 0, 300)]
    [InlineData(ByClearance + ByPressure, 80, 300)]
    public void The_status_picks_a_table_or_a_default(string tables, double open, double closed)
    {
        ConductanceLaw law = LawOf(tables).Thermal;

        law.At(new GapState { Clearance = 0.5, HighConductance = High }).Value.ShouldBe(open, 1e-12);
        law.At(new GapState { IsClosed = true, HighConductance = High }).Value.ShouldBe(closed, 1e-12);
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData(ByClearance, 100)]
    [InlineData(ByClearance + ByPressure, 300)]
    public void The_older_rule_closes_with_the_first_value_of_a_clearance_table(string tables, double expected) =>
        LawOf(tables, ClosedGapRule.Table).Thermal.At(new GapState { IsClosed = true, Clearance = -0.1, HighConductance = High })
            .ShouldBe(new Conductance(expected, ByPressure: expected == 300 ? 10 : 0));

    [Theory]
    [InlineData(2, 40)]
    [InlineData(3, 20)]
    [InlineData(3 + 1e-12, 20)]
    [InlineData(3.001, 0)]
    public void A_clearance_table_drops_to_zero_past_its_last_point(double clearance, double expected) =>
        LawOf(ByClearance).Thermal.At(new GapState { Clearance = clearance }).Value.ShouldBe(expected, 1e-12);

    [Theory]
    [InlineData(-50, 200)]
    [InlineData(5, 350)]
    [InlineData(50, 400)]
    public void A_pressure_table_holds_its_end_values(double pressure, double expected) =>
        LawOf(ByPressure).Thermal.At(new GapState { IsClosed = true, Pressure = pressure }).Value.ShouldBe(expected, 1e-12);

    [Theory]
    [InlineData(1, 25, 0.75 * 6 + 0.25 * 40)]
    [InlineData(3, 25, 0.25 * 20)]
    [InlineData(1, -40, 6)]
    [InlineData(1, 900, 40)]
    public void Each_temperature_has_a_curve_of_its_own(double clearance, double temperature, double expected) =>
        LawOf("*GAP CONDUCTANCE\n" + Ragged).Thermal.At(new GapState { Clearance = clearance, Temperature = temperature })
            .Value.ShouldBe(expected, 1e-12);

    [Fact]
    public void A_product_of_linear_factors_is_exact_in_every_variable()
    {
        static double Exact(double d, double t, double m, double first, double sixth) =>
            (5 - d) * (1 + t) * (2 + m) * (3 + first) * (4 + sixth);
        double[] ends = [0, 2];
        IEnumerable<string> rows =
            from sixth in ends
            from first in ends
            from m in ends
            from t in ends
            from d in ends
            select $"{Exact(d, t, m, first, sixth)}, {d}, {t}, {m}, {first}, 0., 0., 0.\n0., {sixth}";
        ConductanceLaw law = LawOf("*GAP CONDUCTANCE, DEPENDENCIES=6\n" + string.Join('\n', rows)).Thermal;

        law.At(new GapState { Clearance = 0.5, Temperature = 1.5, MassFlow = 0.25, Fields = [1.75, 9, 9, 9, 9, 1.25] })
            .Value.ShouldBe(Exact(0.5, 1.5, 0.25, 1.75, 1.25), 1e-10);
        law.At(new GapState { Clearance = 0.5, MassFlow = 7, Fields = [-1] }).Value.ShouldBe(Exact(0.5, 0, 2, 0, 0), 1e-10);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(-0.1, 1)]
    [InlineData(1, 0.8)]
    [InlineData(2.001, 0)]
    public void Radiation_is_that_between_parallel_plates_times_the_view_factor(double clearance, double view)
    {
        double expected = view * 5.67e-8 / (1 / 0.8 + 1 / 0.5 - 1) * (Math.Pow(773.15, 4) - Math.Pow(293.15, 4));

        LawOf(Radiation).Radiation.Flux(clearance, 500, 20).Value.ShouldBe(expected, 1e-9);
    }

    [Fact]
    public void A_surface_that_does_not_emit_exchanges_nothing() =>
        LawOf("*GAP RADIATION\n0., 0.\n1., 0.\n1., 2.").Radiation.Flux(1, 500, 20).Value.ShouldBe(0);

    [Theory]
    [InlineData("", 0)]
    [InlineData(ByPressure, 0)]
    [InlineData(ByClearance, 3)]
    [InlineData(Radiation, 2)]
    [InlineData("*GAP CONDUCTANCE\n9., 0.\n0., 1.\n0., 1000.", 1)]
    [InlineData("*GAP CONDUCTANCE, USER", double.PositiveInfinity)]
    public void The_reach_is_the_clearance_past_which_nothing_crosses(string tables, double reach) =>
        LawOf(tables).ThermalReach.ShouldBe(reach);

    [Theory]
    [InlineData("", 0.5, 0.5)]
    [InlineData("*GAP HEAT GENERATION", 0.5, 0.5)]
    [InlineData("*GAP HEAT GENERATION\n, 0.2", 0.2, 0.8)]
    [InlineData("*GAP HEAT GENERATION\n4., 0.25", 1, 3)]
    public void Generated_heat_is_split_between_the_sides(string option, double secondary, double main)
    {
        InterfaceLaw law = LawOf(option);

        (law.FrictionHeat.ToSecondary, law.FrictionHeat.ToMain).ShouldBe((secondary, main));
        law.JouleHeat.ShouldBe(law.FrictionHeat);
    }

    [Fact]
    public void Electrical_conductance_follows_the_same_rules_without_a_column_for_mass_flow()
    {
        ConductanceLaw law = LawOf("*GAP ELECTRICAL CONDUCTANCE, DEPENDENCIES=1\n8., 0., 0., 0.\n4., 1., 0., 0.\n"
            + "16., 0., 0., 2.\n8., 1., 0., 2.").Electrical;

        law.At(new GapState { Clearance = 0.5, Fields = [1] }).Value.ShouldBe(9, 1e-12);
        law.At(new GapState { Clearance = 1.5 }).Value.ShouldBe(0);
    }

    [Theory]
    [InlineData("*GAP CONDUCTANCE\n" + Ragged, false)]
    [InlineData("*GAP CONDUCTANCE, PRESSURE\n" + Ragged, true)]
    [InlineData(Radiation, false)]
    [InlineData(Radiation + "*GAP CONDUCTANCE\n" + Ragged, false)]
    public void Each_derivative_of_the_flux_matches_its_difference_quotient(string tables, bool isClosed)
    {
        const double Step = 1e-6;
        InterfaceLaw law = LawOf(tables);
        GapFlux Flux(double[] at)
        {
            GapState state =
                new() { IsClosed = isClosed, Temperature = at[..2].Average(), Clearance = at[2], Pressure = at[3] };
            return law.Thermal.At(state).Flux(at[0], at[1]) + (law.Radiation?.Flux(at[2], at[0], at[1]) ?? default);
        }

        double Quotient(double[] at, int variable) =>
            (Flux(Shifted(at, variable, Step)).Value - Flux(Shifted(at, variable, -Step)).Value) / (2 * Step);

        var random = new Random(1);
        for (int trial = 0; trial < 100; trial++)
        {
            double[] at = [.. new double[] { 150, 150, 5, 5 }.Select(range => range * random.NextDouble())];
            GapFlux flux = Flux(at);
            new[] { flux.BySecondary, flux.ByMain, flux.ByClearance, flux.ByPressure }
                .ShouldBe(Enumerable.Range(0, at.Length).Select(variable => Quotient(at, variable)), 5e-6);
        }
    }

    [Fact]
    public void Friction_and_current_may_each_have_a_split_of_their_own()
    {
        InterfaceLaw law = LawOf("*GAP HEAT GENERATION\n1., 0.5, 0.9, 0.25, , 0.75");

        (law.FrictionHeat, law.JouleHeat).ShouldBe((new HeatShares(0.9, 0.25), new HeatShares(1, 0.75)));
    }

    private static double[] Shifted(double[] at, int variable, double step) =>
        [.. at.Select((value, index) => index == variable ? value + step : value)];

    private static InterfaceLaw LawOf(string properties, ClosedGapRule closedGap = ClosedGapRule.High)
    {
        ContactModel model = Joints.ModelOf(Joints.Body('A', "DC2D4", 1).ToString(), properties, closedGap);
        return model.LawOf(model.Job.Interactions[0]);
    }
}
