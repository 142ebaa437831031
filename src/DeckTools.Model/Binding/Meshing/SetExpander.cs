using System.Runtime.InteropServices;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Turns a set into indices, each once. A number that the mesh does not have is left out, as Abaqus leaves it.</summary>
internal sealed class SetExpander(Mesh mesh, IReadOnlyList<Scope> scopes)
{
    private long visited;

    public int[] Expand(ItemSet set, SourceSpan use)
    {
        // Most sets are in order already, and their keys would take twice the memory of their members.
        long visitedBefore = visited;
        Walk walk = WalkOver(set, use, keys: null);
        if (set.IsUnsorted || walk.IsAscending)
        {
            return walk.IsAscending ? [.. walk.Members] : [.. walk.Members.Distinct()];
        }

        visited = visitedBefore;
        List<long> keys = new(walk.Members.Count);
        return Sorted(keys, WalkOver(set, use, keys).Members);
    }

    /// <summary>Counts work towards the limit on set members, which bounds the time that a job's sets can take.</summary>
    public void Spend(long members, SourceSpan use) =>
        Limits.Require(visited += members, Limits.SetMembers, use, "members in the sets and surfaces that it uses");

    private Walk WalkOver(ItemSet set, SourceSpan use, List<long>? keys)
    {
        var walk = new Walk(this, mesh, use, keys);
        walk.Add(set, int.MaxValue, set.Kind, depth: 0);
        return walk;
    }

    /// <summary>The scope that defines a node. An element of the assembly may join nodes of several.</summary>
    private Scope OwnerOf(int node, Scope likeliest, SourceSpan use)
    {
        if (likeliest.Order != 0 || scopes.Count == 1)
        {
            return likeliest;
        }

        int number = mesh.NodeNumber(node);
        Scope owner = likeliest;
        for (int next = 0; next < scopes.Count && owner.Nodes.Indices[number] != node; next++)
        {
            Spend(1, use);
            owner = scopes[next];
        }

        return owner;
    }

    private static int[] Sorted(List<long> keyList, List<int> memberList)
    {
        Span<long> keys = CollectionsMarshal.AsSpan(keyList);
        Span<int> members = CollectionsMarshal.AsSpan(memberList);
        keys.Sort(members);
        int count = 0;
        for (int i = 0; i < members.Length; i++)
        {
            if (i == 0 || keys[i] != keys[i - 1])
            {
                members[count++] = members[i];
            }
        }

        return members[..count].ToArray();
    }

    /// <param name="keys">Takes the key by which each member is sorted.</param>
    private sealed class Walk(SetExpander expander, Mesh mesh, SourceSpan use, List<long>? keys)
    {
        private readonly HashSet<SetPiece> seen = [];
        private long lastKey = long.MinValue;

        /// <summary>Whether the members came in order, and none twice.</summary>
        public bool IsAscending { get; private set; } = true;

        public List<int> Members { get; } = [];

        /// <param name="wanted">Nodes may be wanted of a set of elements.</param>
        public void Add(ItemSet set, int pieceCount, ItemKind wanted, int depth)
        {
            Limits.Require(depth, Limits.SetDepth, use, "sets inside one another");
            expander.Spend(Math.Min(pieceCount, set.Pieces.Count), use);
            foreach (SetPiece piece in set.Pieces.Take(pieceCount).Where(seen.Add))
            {
                int next = 0;
                foreach ((SetInclusion inclusion, int position) in piece.Inclusions)
                {
                    piece.Ranges[next..position].ForEach(range => Add(range, set.Kind, wanted));
                    next = position;
                    if (inclusion.Set is { } included)
                    {
                        Add(included, inclusion.PieceCount, wanted, depth + 1);
                    }
                }

                piece.Ranges[next..].ForEach(range => Add(range, set.Kind, wanted));
            }
        }

        private void Add(NumberRange range, ItemKind kind, ItemKind wanted)
        {
            NumberMap indices = range.Scope.Of(kind).Indices;
            long length = ((long)range.Last - range.First) / range.Step + 1;
            int most = (int)Math.Min(length, indices.Count);
            expander.Spend(most, use);
            Members.EnsureCapacity(Members.Count + most);
            IEnumerable<int> numbers = length <= 4L * indices.Count
                ? Enumerable.Range(0, (int)length).Select(position => range.First + position * range.Step)
                : indices.Numbers.Where(range.Contains).Order();
            foreach (int number in numbers)
            {
                if (indices[number] is not NumberMap.Absent and int index)
                {
                    AddMember(range.Scope, number, index, nodesOfElement: kind != wanted);
                }
            }
        }

        private void AddMember(Scope scope, int number, int index, bool nodesOfElement)
        {
            if (!nodesOfElement)
            {
                long key = ((long)scope.Order << 32) + number;
                (IsAscending, lastKey) = (IsAscending && key > lastKey, key);
                keys?.Add(key);
                Members.Add(index);
                return;
            }

            foreach (int node in mesh.NodesOf(index))
            {
                if (node >= 0)
                {
                    AddMember(expander.OwnerOf(node, scope, use), mesh.NodeNumber(node), node, nodesOfElement: false);
                }
            }
        }
    }
}
