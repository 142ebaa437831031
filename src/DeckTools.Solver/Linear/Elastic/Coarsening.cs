using DeckTools.Geometry;
using DeckTools.Syntax;

namespace DeckTools.Solver.Linear.Elastic;

/// <summary>
/// The next level's nodes, and the interpolation from them: P = (I − ω D⁻¹ A) P₀, where P₀ moves each aggregate as a rigid body
/// and ω = 4 / (3 ρ(D⁻¹ A)). The kept nodes come first, and their rows of P are those of the identity. Past the finest level the
/// rows beside them are not smoothed either, since that would join each kept node to ever more of the others.
/// </summary>
internal sealed class Coarsening
{
    private const double Damping = 4.0 / 3;

    private readonly ElasticLevel level;
    private readonly List<Node> nodes = [];
    private readonly BlockRows tentative;
    private readonly bool[] isSmoothed;

    public Coarsening(ElasticLevel level, List<int>[] aggregates, bool isFinest)
    {
        this.level = level;
        isSmoothed = [.. level.Nodes.Select((node, row) => !node.IsKept && (isFinest || !BordersKept(row)))];
        int[] starts = [0, .. level.Nodes.Select(node => node.IsKept ? 1 : 2)];
        Vectors.Accumulate(starts);
        tentative = new BlockRows(starts, new int[starts[^1]], new Block3[starts[^1]], level.KeptCount + 2 * aggregates.Length);
        for (int row = 0; row < level.Size; row++)
        {
            if (level.Nodes[row].IsKept)
            {
                (tentative.Columns[starts[row]], tentative.Blocks[starts[row]]) = (nodes.Count, Block3.Identity);
                nodes.Add(level.Nodes[row]);
            }
        }

        Array.ForEach(aggregates, AddAggregate);
    }

    public Node[] Nodes => [.. nodes];

    public BlockRows Interpolation()
    {
        BlockRows forces = level.Matrix.Times(tentative);
        int[] starts = [0, .. isSmoothed.Select((smooths, row) => (smooths ? forces : tentative).ColumnsOf(row).Length)];
        Vectors.Accumulate(starts);
        var smoothed = new BlockRows(starts, new int[starts[^1]], HugePages.Allocate<Block3>(starts[^1]), tentative.ColumnCount);
        double step = Damping / level.EstimateSpectralRadius();
        for (int row = 0; row < level.Size; row++)
        {
            ReadOnlySpan<int> columns = (isSmoothed[row] ? forces : tentative).ColumnsOf(row);
            columns.CopyTo(smoothed.Columns.AsSpan(starts[row]));
            Span<Block3> blocks = smoothed.BlocksOf(row);
            tentative.BlocksOf(row).CopyTo(blocks[columns.IndexOf(tentative.ColumnsOf(row)[0])..]);
            Block3 relaxation = -step * level.InverseDiagonal(row);
            for (int k = 0; isSmoothed[row] && k < blocks.Length; k++)
            {
                blocks[k] += relaxation * forces.BlocksOf(row)[k];
            }
        }

        return smoothed;
    }

    /// <summary>For a coarse level, whose kept nodes come first.</summary>
    private bool BordersKept(int row) => level.Matrix.ColumnsOf(row)[0] < level.KeptCount;

    private void AddAggregate(List<int> members)
    {
        RigidModes[] modes = [.. members.Select(row => level.Nodes[row].Modes)];
        (RigidModes translations, RigidModes rotations) = RigidModes.Orthonormalise(modes);
        Vec3 centre = Vec3.Zero;
        foreach ((int member, int row) in members.Index())
        {
            int entry = tentative.Starts[row];
            (tentative.Columns[entry], tentative.Blocks[entry]) = (nodes.Count, modes[member].Translations);
            (tentative.Columns[entry + 1], tentative.Blocks[entry + 1]) = (nodes.Count + 1, modes[member].Rotations);
            centre += level.Nodes[row].Position / members.Count;
        }

        nodes.Add(new Node(centre, translations, IsKept: false));
        nodes.Add(new Node(centre, rotations, IsKept: false, IsRotation: true));
    }
}
