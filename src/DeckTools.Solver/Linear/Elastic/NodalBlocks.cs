using System.Runtime.InteropServices;
using DeckTools.Geometry;
using DeckTools.Syntax;

namespace DeckTools.Solver.Linear.Elastic;

/// <summary>
/// Lays a matrix of displacements out in a block for each pair of nodes. A prescribed direction gets a row of the identity.
/// </summary>
internal sealed class NodalBlocks
{
    /// <summary>A node with this many times the mean number of neighbours drives a rigid body, a coupling or a bolt.</summary>
    private const int HubNeighbours = 5;

    /// <summary>The first unknown of each node, and after the last their number.</summary>
    private readonly List<int> firstUnknowns = [];
    private readonly BlockRows matrix;
    private readonly Node[] nodes;

    public NodalBlocks(SparsityPattern pattern, Quantity[] quantities, Vec3[] positions)
    {
        (Pattern, Slots) = (pattern, new int[pattern.Size]);
        for (int unknown = 0; unknown < pattern.Size; unknown++)
        {
            if (unknown == 0 || quantities[unknown] <= quantities[unknown - 1] || positions[unknown] != positions[unknown - 1])
            {
                firstUnknowns.Add(unknown);
            }

            Slots[unknown] = Block3.Size * (firstUnknowns.Count - 1) + (quantities[unknown] - Quantity.DisplacementX);
        }

        firstUnknowns.Add(pattern.Size);
        matrix = FindStructure();
        nodes = DescribeNodes(positions);
    }

    public SparsityPattern Pattern { get; }

    /// <summary>Each unknown's place in a vector that has three numbers for every node.</summary>
    public int[] Slots { get; }

    public int NodeCount => firstUnknowns.Count - 1;

    /// <summary>The finest level of a matrix with this pattern. It overwrites the level that was loaded before.</summary>
    public ElasticLevel Load(CompressedRows entries)
    {
        matrix.ShareRows((first, end) =>
        {
            for (int node = first; node < end; node++)
            {
                LoadRow(entries, node);
            }
        });
        return new ElasticLevel(matrix, nodes);
    }

    private void LoadRow(CompressedRows entries, int node)
    {
        ReadOnlySpan<int> neighbours = matrix.ColumnsOf(node);
        Span<double> numbers = MemoryMarshal.Cast<Block3, double>(matrix.BlocksOf(node));
        numbers.Clear();
        for (int unknown = firstUnknowns[node]; unknown < firstUnknowns[node + 1]; unknown++)
        {
            ReadOnlySpan<int> columns = entries.ColumnsOf(unknown);
            ReadOnlySpan<double> values = entries.ValuesOf(unknown);
            int rowAxis = Slots[unknown] % Block3.Size;
            for (int k = 0, place = 0; k < columns.Length; k++)
            {
                (int neighbour, int axis) = Math.DivRem(Slots[columns[k]], Block3.Size);
                while (neighbours[place] != neighbour)
                {
                    place++;
                }

                numbers[(place * Block3.Size + axis) * Block3.ColumnStride + rowAxis] = values[k];
            }
        }
    }

    private BlockRows FindStructure()
    {
        (int[] starts, int[] lastRow, List<int> columns) = (new int[NodeCount + 1], new int[NodeCount], []);
        Array.Fill(lastRow, -1);
        for (int node = 0; node < NodeCount; node++)
        {
            Range entries = Pattern.RowStarts[firstUnknowns[node]]..Pattern.RowStarts[firstUnknowns[node + 1]];
            foreach (int column in Pattern.Columns.AsSpan(entries))
            {
                int neighbour = Slots[column] / Block3.Size;
                if (lastRow[neighbour] != node)
                {
                    lastRow[neighbour] = node;
                    columns.Add(neighbour);
                }
            }

            CollectionsMarshal.AsSpan(columns)[starts[node]..].Sort();
            starts[node + 1] = columns.Count;
        }

        return new BlockRows(starts, [.. columns], HugePages.Allocate<Block3>(columns.Count), NodeCount);
    }

    private Node[] DescribeNodes(Vec3[] positions)
    {
        Vec3 centre = positions.Aggregate((sum, position) => sum + position) / positions.Length;
        double reach = positions.Max(position => (position - centre).Length);
        var described = new Node[NodeCount];
        for (int node = 0; node < NodeCount; node++)
        {
            (Vec3 isFree, bool isOnInterface) = (Vec3.Zero, false);
            for (int unknown = firstUnknowns[node]; unknown < firstUnknowns[node + 1]; unknown++)
            {
                isFree += Block3.Identity[Slots[unknown] % Block3.Size];
                isOnInterface |= Pattern.IsOnInterface(unknown);
            }

            Vec3 position = positions[firstUnknowns[node]];
            bool isHub = matrix.ColumnsOf(node).Length > (double)HubNeighbours * matrix.Columns.Length / NodeCount;

            // A second block at one place holds the rotations of a node, which move with no rigid-body mode as displacements do.
            bool turns = node > 0 && position == described[node - 1].Position;
            var modes = RigidModes.At((position - centre) / reach, isFree);
            described[node] = new Node(position, modes, IsKept: isOnInterface || isHub || turns);
        }

        return described;
    }
}
