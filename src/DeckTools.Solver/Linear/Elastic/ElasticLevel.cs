using System.Runtime.InteropServices;
using DeckTools.Geometry;

namespace DeckTools.Solver.Linear.Elastic;

/// <summary>
/// Three unknowns of a level: the displacements of a node, or the translations or the rotations of an aggregate.
/// </summary>
/// <param name="IsKept">It passes unchanged to the next level, and so in the end to the direct solver.</param>
/// <param name="IsRotation">It belongs with the block before it.</param>
internal readonly record struct Node(Vec3 Position, RigidModes Modes, bool IsKept, bool IsRotation = false);

/// <summary>One matrix of the multigrid hierarchy for displacements, with its block Gauss-Seidel smoother.</summary>
internal sealed class ElasticLevel
{
    private const int PowerIterations = 8;

    private readonly int[] diagonals;
    private readonly Block3[] inverses;
    private readonly double largestEntry = double.Epsilon;

    public ElasticLevel(BlockRows matrix, Node[] nodes)
    {
        (Matrix, Nodes) = (matrix, nodes);
        (diagonals, inverses) = (new int[Size], new Block3[Size]);
        for (int row = 0; row < Size; row++)
        {
            diagonals[row] = matrix.Starts[row] + matrix.ColumnsOf(row).IndexOf(row);
            largestEntry = Math.Max(largestEntry, Math.Abs(Diagonal(row).Trace));
            matrix.Blocks[diagonals[row]] = Diagonal(row).WithoutEmptyRows();
            inverses[row] = Diagonal(row).Inverse();
            KeptCount += nodes[row].IsKept ? 1 : 0;
        }
    }

    public BlockRows Matrix { get; }

    public Node[] Nodes { get; }

    public int KeptCount { get; }

    public int Size => Nodes.Length;

    public Block3 Diagonal(int row) => Matrix.Blocks[diagonals[row]];

    public Block3 InverseDiagonal(int row) => inverses[row];

    private RoundedRows Lower => field ??= new RoundedRows(Matrix, row => Matrix.Starts[row]..diagonals[row], largestEntry);

    private RoundedRows Upper =>
        field ??= new RoundedRows(Matrix, row => (diagonals[row] + 1)..Matrix.Starts[row + 1], largestEntry);

    /// <summary>A forward sweep from zero, which needs only the lower triangle.</summary>
    public void SweepForward(Vec3[] load, Vec3[] solution)
    {
        RoundedRows lower = Lower;
        for (int row = 0; row < diagonals.Length; row++)
        {
            solution[row] = inverses[row] * (load[row] - lower.Dot(row, solution));
        }
    }

    /// <summary>The residual after a forward sweep, which comes from the upper triangle alone.</summary>
    public void FindResidual(Vec3[] solution, Vec3[] residual)
    {
        Array.Clear(residual);
        Upper.AddProduct(solution, residual, -1);
    }

    /// <summary>The lower triangle meets only values that the sweep has yet to reach, so all cores take that first.</summary>
    /// <param name="work">Is overwritten.</param>
    public void SweepBack(Vec3[] load, Vec3[] solution, Vec3[] work)
    {
        load.CopyTo(work, 0);
        Lower.AddProduct(solution, work, -1);
        RoundedRows upper = Upper;
        for (int row = diagonals.Length - 1; row >= 0; row--)
        {
            solution[row] = inverses[row] * (work[row] - upper.DotBackwards(row, solution));
        }
    }

    /// <summary>That of D⁻¹ A among the unknowns that are not kept, by power iteration.</summary>
    public double EstimateSpectralRadius()
    {
        var random = new Random(1);
        Vec3 Noise() => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
        Vec3[] vector = Array.ConvertAll(Nodes, node => node.IsKept ? Vec3.Zero : Noise());
        var image = new Vec3[Size];
        double radius = 1;
        for (int iteration = 0; iteration < PowerIterations; iteration++)
        {
            Array.Clear(image);
            Lower.AddProduct(vector, image);
            Upper.AddProduct(vector, image);
            double length = Length(vector);
            for (int row = 0; row < Size; row++)
            {
                vector[row] = Nodes[row].IsKept ? Vec3.Zero : (vector[row] + inverses[row] * image[row]) / length;
            }

            radius = Length(vector);
        }

        return radius;
    }

    private static double Length(Vec3[] vector) => Vectors.Norm(MemoryMarshal.Cast<Vec3, double>(vector));
}
