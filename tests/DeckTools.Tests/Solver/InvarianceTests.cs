using CsCheck;
using DeckTools.Geometry;
using DeckTools.Solver;

namespace DeckTools.Tests.Solver;

public class InvarianceTests
{
    [Theory]
    [InlineData(0.001, "DC3D8", Shape.Hex8)]
    [InlineData(0.001, "DC3D10", Shape.Tet10)]
    [InlineData(0, "DC3D8", Shape.Hex8)]
    public void The_heat_balance_closes_in_every_increment(double gap, string type, Shape shape)
    {
        Solution solution = Solving.Solve(new JointModel { Gap = gap, Secondary = (type, shape) }.ToString());

        foreach (HeatBalance balance in solution.Steps[0].History.Select(point => point.Balance))
        {
            new[] { balance.PrescribedIn, balance.Fluxes, -balance.Films, -balance.Radiation, balance.Stored }
                .ShouldAllBe(rate => rate > 0.1);
            balance.Imbalance.ShouldBe(0, 2e-10 * balance.Throughput);
        }
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0)]
    public void Renumbering_changes_nothing(double gap)
    {
        int[] labels = [.. Enumerable.Range(1, 1000).Select(label => 7 * label)];
        new Random(5).Shuffle(labels);

        ShouldAgreeWithSi(new JointModel { Gap = gap, Label = index => labels[index] });
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0)]
    public void Moving_and_turning_change_nothing(double gap) =>
        Gen.Double[-3, 3].Array[4].ForSeeded(
            3,
            random =>
            {
                var centre = new Vec3(random[0], random[1], random[2]);
                ShouldAgreeWithSi(
                    new JointModel { Gap = gap, Placement = Placement.Rotation(centre, new Vec3(4, 1, 2), 60 * random[3]) });
            });

    [Theory]
    [InlineData(0.001, 1e3, 1e3, 1, 1, -273.15)]
    [InlineData(0, 1e6, 1e12, 1e3, 1, 0)]
    [InlineData(0, 39.37, 9.478e-4, 1 / 3600.0, 1.8, -459.67)]
    [InlineData(0.001, 1e-3, 1e-15, 1e-6, 1, 0)]
    public void Units_change_nothing(double gap, double length, double power, double time, double degree, double zero) =>
        ShouldAgreeWithSi(
            new JointModel { Gap = gap, Length = length, Power = power, Time = time, Degree = degree, Zero = zero });

    private static void ShouldAgreeWithSi(JointModel model)
    {
        Frame expected = Solving.Solve(new JointModel { Gap = model.Gap }.ToString()).LastFrame();

        Frame found = Solving.Solve(model.ToString()).LastFrame();

        found.Nodes.Named("NT11").Values.Select(value => (value - model.Zero) / model.Degree)
            .ShouldBe(expected.Nodes.Named("NT11").Values, 1e-6);
        double flow = expected.Interfaces[0].Summary.HeatFlow;
        (found.Interfaces[0].Summary.HeatFlow / model.Power).ShouldBe(flow, 1e-9 * flow);
    }
}
