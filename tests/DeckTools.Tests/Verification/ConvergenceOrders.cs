using DeckTools.Geometry;
using DeckTools.Solver;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.Verification;

internal static class ConvergenceOrders
{
    public static Chapter InSpaceAndTime { get; } = new(
        "Orders of convergence",
        """
        The order is log₂ of the ratio of two errors, as the size of the elements or of the increment is halved. In space, the
        error is that of the heat flow through a quarter of a thick tube, which converges as the square of the error in energy.
        In time, it is that of the temperature of a single capacity that is heated, and cools through a link.
        """,
        Rows);

    private static IEnumerable<Benchmark> Rows()
    {
        foreach (object[] row in BoxMesh.SolidTypes)
        {
            (string type, Shape shape) = ((string)row[0], (Shape)row[1]);
            int coarse = shape is Shape.Tet10 or Shape.Wedge15 or Shape.Hex20 ? 3 : 4;
            double order = Math.Log2(TubeError(type, shape, coarse) / TubeError(type, shape, 2 * coarse));
            yield return Row($"{type}, {coarse} and {2 * coarse} divisions", shape.IsQuadratic() ? 4 : 2, order);
        }

        yield return Row("Backward Euler, 40 and 80 increments", 1, Math.Log2(TimeError(40) / TimeError(80)));
    }

    private static Benchmark Row(string name, int theory, double order) =>
        new(name, "order", "theory", theory, Math.Round(order, 2), 0.03);

    private static double TubeError(string type, Shape shape, int divisions)
    {
        var mesh = new BoxMesh("TUBE", type, shape, divisions)
        {
            Place = p => new Vec3((1 + p.X) * double.CosPi(p.Y / 2), (1 + p.X) * double.SinPi(p.Y / 2), p.Z),
        };
        Solution solution = Solving.Solve($"""
            {mesh}
            *MATERIAL, NAME=M
            *CONDUCTIVITY
            1.
            {ElementTests.Steady}
            *BOUNDARY
            TUBE_X0, 11, 11, 1.
            TUBE_X1, 11, 11, 0.
            *END STEP
            """);
        return Math.Abs(solution.LastFrame().Nodes.Named("RFL11").Values.Zip(solution.LastFrame().Nodes.Named("NT11").Values)
            .Sum(node => node.First * node.Second) - Math.PI / 2 / Math.Log(2));
    }

    private static double TimeError(int increments) =>
        Math.Abs(
            Solving.Solve(StepTests.Link + StepTests.Transient("", $"{1.0 / increments}, 1.")).Node(2) - 8 * (1 - Math.Exp(-1)));
}
