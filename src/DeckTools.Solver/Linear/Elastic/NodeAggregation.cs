namespace DeckTools.Solver.Linear.Elastic;

/// <summary>
/// Groups a level's nodes: each root with its neighbours, and each node that is left with the group that holds it best.
/// </summary>
internal sealed class NodeAggregation
{
    /// <summary>A block below this share of the two diagonal ones joins a soft material to a stiff one.</summary>
    private const double WeakLink = 0.01;

    private const int Unassigned = -1;

    private readonly ElasticLevel level;
    private readonly double[] sizes;
    private readonly int[] groups;
    private int count;

    private NodeAggregation(ElasticLevel level)
    {
        this.level = level;
        sizes = [.. Enumerable.Range(0, level.Size).Select(row => Math.Sqrt(level.Diagonal(row).NormSquared))];
        groups = new int[level.Size];
        Array.Fill(groups, Unassigned);
    }

    /// <summary>The rows of each aggregate. A kept row is in none.</summary>
    public static List<int>[] Of(ElasticLevel level)
    {
        var aggregation = new NodeAggregation(level);
        aggregation.GatherAroundFreeRoots();
        return aggregation.JoinStrongestNeighbours();
    }

    private bool IsOpen(int row) => level.Nodes[row] is { IsKept: false, IsRotation: false };

    private void GatherAroundFreeRoots()
    {
        BlockRows matrix = level.Matrix;
        for (int row = 0; row < level.Size; row++)
        {
            if (groups[row] != Unassigned || !IsOpen(row) || StrongestGroup(row) != Unassigned)
            {
                continue;
            }

            groups[row] = count++;
            for (int entry = matrix.Starts[row]; entry < matrix.Starts[row + 1]; entry++)
            {
                if (IsOpen(matrix.Columns[entry]) && Strength(row, entry) > WeakLink * WeakLink)
                {
                    groups[matrix.Columns[entry]] = groups[row];
                }
            }
        }
    }

    private List<int>[] JoinStrongestNeighbours()
    {
        List<int>[] members = [.. Enumerable.Range(0, count).Select(_ => new List<int>())];
        for (int row = 0, group = Unassigned; row < level.Size; row++)
        {
            if (IsOpen(row))
            {
                group = groups[row] != Unassigned ? groups[row] : StrongestGroup(row);
            }

            if (!level.Nodes[row].IsKept)
            {
                members[group].Add(row);
            }
        }

        return members;
    }

    private int StrongestGroup(int row)
    {
        BlockRows matrix = level.Matrix;
        (int group, double strongest) = (Unassigned, WeakLink * WeakLink);
        for (int entry = matrix.Starts[row]; entry < matrix.Starts[row + 1]; entry++)
        {
            if (groups[matrix.Columns[entry]] != Unassigned && Strength(row, entry) is var strength && strength > strongest)
            {
                (group, strongest) = (groups[matrix.Columns[entry]], strength);
            }
        }

        return group;
    }

    /// <summary>|Aij|² / (|Aii| |Ajj|).</summary>
    private double Strength(int row, int entry) =>
        level.Matrix.Blocks[entry].NormSquared / (sizes[row] * sizes[level.Matrix.Columns[entry]]);
}
