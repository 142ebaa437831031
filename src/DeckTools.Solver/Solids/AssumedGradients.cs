using DeckTools.Geometry;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Solids;

/// <summary>
/// The gradients of an element's shape functions at its points, with the hoop strains N / r, and their means by volume. Or the
/// variations of all these. The assumed gradient is ḡ + s (g − ḡ), where s is that of <see cref="BBar"/>.
/// </summary>
internal sealed class AssumedGradients(int pointCount, int nodeCount, double stabilization, bool averagesHoop)
{
    private readonly Vec3[] gradients = new Vec3[pointCount * nodeCount];
    private readonly double[] hoops = new double[pointCount * nodeCount];
    private readonly double[] meanHoops = new double[nodeCount];

    /// <summary>Each point's share of the element's volume.</summary>
    private readonly double[] shares = new double[pointCount];

    /// <summary>By node.</summary>
    public Vec3[] Means { get; } = new Vec3[nodeCount];

    public Vec3 GradientAt(int point, int node) => stabilization == 1
        ? gradients[point * nodeCount + node]
        : Means[node] + stabilization * (gradients[point * nodeCount + node] - Means[node]);

    public double HoopAt(int point, int node) => averagesHoop ? meanHoops[node] : hoops[point * nodeCount + node];

    /// <summary>δV / V at a point, for a displacement of one node.</summary>
    public double DilatationAt(int point, int node, Vec3 move) =>
        gradients[point * nodeCount + node].Dot(move) + hoops[point * nodeCount + node] * move.X;

    /// <summary>The same for the whole element.</summary>
    public double MeanDilatation(int node, Vec3 move) => Means[node].Dot(move) + meanHoops[node] * move.X;

    /// <param name="perRadius">Zero in an element that is not axisymmetric.</param>
    public void SetPoint(int point, ReadOnlySpan<Vec3> atPoint, ReadOnlySpan<double> values, double perRadius)
    {
        atPoint.CopyTo(gradients.AsSpan(point * nodeCount));
        for (int node = 0; node < nodeCount; node++)
        {
            hoops[point * nodeCount + node] = values[node] * perRadius;
        }
    }

    public void Average(double[] volumes)
    {
        double total = volumes.Sum();
        Array.Clear(Means);
        Array.Clear(meanHoops);
        for (int point = 0; point < pointCount; point++)
        {
            shares[point] = volumes[point] / total;
            for (int node = 0; node < nodeCount; node++)
            {
                Means[node] += shares[point] * gradients[point * nodeCount + node];
                meanHoops[node] += shares[point] * hoops[point * nodeCount + node];
            }
        }
    }

    /// <summary>Becomes the variation of other gradients, as one node moves: δg = −(g · δx) g of that node.</summary>
    public void Vary(AssumedGradients of, int moved, Vec3 move)
    {
        double mean = of.MeanDilatation(moved, move);
        Array.Clear(Means);
        Array.Clear(meanHoops);
        for (int point = 0; point < pointCount; point++)
        {
            int first = point * nodeCount;
            (double share, double growth) = (of.shares[point], of.DilatationAt(point, moved, move) - mean);
            (Vec3 ofMoved, double hoopOfMoved) = (of.gradients[first + moved], of.hoops[first + moved] * move.X);
            for (int node = 0; node < nodeCount; node++)
            {
                (Vec3 gradient, double hoop) = (of.gradients[first + node], of.hoops[first + node]);
                gradients[first + node] = -gradient.Dot(move) * ofMoved;
                hoops[first + node] = -hoop * hoopOfMoved;
                Means[node] += share * (gradients[first + node] + growth * gradient);
                meanHoops[node] += share * (hoops[first + node] + growth * hoop);
            }
        }
    }

    /// <summary>The assumed gradient of the nodes' motions at a point.</summary>
    public Tensor GradientOf(ReadOnlySpan<Vec3> moves, int point)
    {
        (Tensor sum, double hoop) = (default, 0);
        for (int node = 0; node < nodeCount; node++)
        {
            sum += Tensor.Outer(moves[node] - moves[0], GradientAt(point, node));
            hoop += moves[node].X * HoopAt(point, node);
        }

        return sum.PlusHoop(hoop);
    }

    /// <summary>ln(V / V₀), where V₀ is the element's volume before the nodes made these motions.</summary>
    public double VolumeStrainOf(ReadOnlySpan<Vec3> moves)
    {
        double excess = 0;
        for (int point = 0; point < pointCount; point++)
        {
            (Tensor back, double hoop) = (default, 0);
            for (int node = 0; node < nodeCount; node++)
            {
                back += Tensor.Outer(moves[0] - moves[node], gradients[point * nodeCount + node]);
                hoop -= moves[node].X * hoops[point * nodeCount + node];
            }

            excess += shares[point] * back.PlusHoop(hoop).Dilatation();
        }

        // This form of −ln(1 + x) keeps the digits of a small x.
        return -2 * Math.Atanh(excess / (2 + excess));
    }

    /// <summary>Adds the nodal forces of a stress times a volume.</summary>
    /// <param name="pressureDirections">Those whose mean stress works on the mean gradient. Zero without mean dilatation.</param>
    public void AddForces(Span<Vec3> forces, int point, in Tensor stress, int pressureDirections)
    {
        double mean = pressureDirections switch
        {
            3 => stress.Trace / 3,
            2 => (stress.X.X + stress.Y.Y) / 2,
            _ => 0,
        };
        Tensor deviator = stress.Plus(-mean);
        for (int node = 0; node < nodeCount; node++)
        {
            var hoop = new Vec3(stress.Z.Z * HoopAt(point, node), 0, 0);
            forces[node] += deviator * GradientAt(point, node) + mean * Means[node] + hoop;
        }
    }
}
