using System.Runtime.InteropServices;
using DeckTools.Syntax;

namespace DeckTools.Solver.Linear;

/// <summary>Makes a <see cref="SparsityPattern"/> from groups of unknowns that all touch each other.</summary>
internal sealed class PatternBuilder(int size)
{
    private readonly List<int> members = [];
    private readonly List<int> groupStarts = [0];
    private readonly bool[] isOnInterface = new bool[size];

    /// <summary>Couples the unknowns of one element or contact point. Negative ones and repeats are left out.</summary>
    public void Add(params ReadOnlySpan<int> unknowns)
    {
        foreach (int unknown in unknowns)
        {
            if (unknown >= 0)
            {
                members.Add(unknown);
            }
        }

        groupStarts.Add(members.Count);
    }

    /// <summary>Couples the unknowns of a point of contact, and marks them as such.</summary>
    public void AddInterface(params ReadOnlySpan<int> unknowns)
    {
        Add(unknowns);
        foreach (int unknown in CollectionsMarshal.AsSpan(members)[groupStarts[^2]..])
        {
            isOnInterface[unknown] = true;
        }
    }

    public SparsityPattern Build()
    {
        var neighbours = new NeighbourFinder(size, members, groupStarts);
        var rowStarts = new int[size + 1];
        for (int row = 0; row < size; row++)
        {
            rowStarts[row + 1] = checked(rowStarts[row] + neighbours.Of(row).Length);
        }

        // The pattern is symmetric, so filling it column by column leaves each row sorted.
        var columns = HugePages.Allocate<int>(rowStarts[size]);
        int[] next = rowStarts[..size];
        for (int column = 0; column < size; column++)
        {
            foreach (int row in neighbours.Of(column))
            {
                columns[next[row]++] = column;
            }
        }

        return new SparsityPattern(rowStarts, columns, isOnInterface);
    }

    private sealed class NeighbourFinder
    {
        private readonly List<int> members;
        private readonly List<int> groupStarts;
        private readonly int[] membershipStarts;
        private readonly int[] memberships;
        private readonly int[] lastSearch;
        private readonly int[] found;
        private int search;

        public NeighbourFinder(int size, List<int> members, List<int> groupStarts)
        {
            (this.members, this.groupStarts) = (members, groupStarts);
            (lastSearch, found) = (new int[size], new int[size + 1]);
            membershipStarts = new int[size + 1];
            foreach (int member in members)
            {
                membershipStarts[member + 1]++;
            }

            Vectors.Accumulate(membershipStarts);
            memberships = new int[members.Count];
            int[] next = membershipStarts[..size];
            for (int group = 0; group < groupStarts.Count - 1; group++)
            {
                foreach (int member in MembersOf(group))
                {
                    memberships[next[member]++] = group;
                }
            }
        }

        /// <summary>The unknown and all that share a group with it, once each. Valid until the next call.</summary>
        public ReadOnlySpan<int> Of(int unknown)
        {
            (int[] seen, int[] list, int stamp) = (lastSearch, found, ++search);
            (list[0], seen[unknown]) = (unknown, stamp);
            int count = 1;
            for (int membership = membershipStarts[unknown]; membership < membershipStarts[unknown + 1]; membership++)
            {
                foreach (int member in MembersOf(memberships[membership]))
                {
                    // Whether a member is new is too hard to predict for a branch.
                    list[count] = member;
                    count += seen[member] != stamp ? 1 : 0;
                    seen[member] = stamp;
                }
            }

            return list.AsSpan(0, count);
        }

        private ReadOnlySpan<int> MembersOf(int group) =>
            CollectionsMarshal.AsSpan(members)[groupStarts[group]..groupStarts[group + 1]];
    }
}
