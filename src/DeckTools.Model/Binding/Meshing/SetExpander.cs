using System.Runtime.InteropServices;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Turns a set into indices, each once. A number that the mesh does not have is left out, as Abaqus leaves it.</summary>
internal sealed class SetExpander(Mesh mesh, IReadOnlyList<Scope> scopes)
{
    private long visited;

    public int[] Expand(ItemSet set, SourceSpan use)
    {
        var walk = new Walk(this, mesh, use);
        walk.Add(set, int.MaxValue, set.Kind, depth: 0);
        return set.IsUnsorted ? [.. walk.Members.Distinct()] : Sorted(walk.Keys, walk.Members);
    }

    /// <summary>Counts work towards the limit on set members, which bounds the time that a job's sets can take.</summary>
    public void Spend(long members, SourceSpan use) =>
        Limits.Require(visited += members, Limits.SetMembers, use, "members in the sets and surfaces that it uses");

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
        if (!IsAscending(keys))
        {
            keys.Sort(members);
        }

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

    private static bool IsAscending(ReadOnlySpan<long> keys)
    {
        int i = 1;
        while (i < keys.Length && keys[i - 1] <= keys[i])
        {
            i++;
        }

        return i >= keys.Length;
    }

    private sealed class Walk(SetExpander expander, Mesh mesh, SourceSpan use)
    {
        private readonly HashSet<SetPiece> seen = [];

        public List<long> Keys { get; } = [];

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
            Keys.EnsureCapacity(Keys.Count + most);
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
                Keys.Add(((long)scope.Order << 32) + number);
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
