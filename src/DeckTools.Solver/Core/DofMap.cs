using System.Numerics;
using System.Runtime.CompilerServices;
using DeckTools.Model;

namespace DeckTools.Solver.Core;

/// <summary>Gives each degree of freedom of each node an index, node after node. The indices hold for the whole job.</summary>
internal sealed class DofMap
{
    /// <summary>The highest number that a degree of freedom may have, so that a node's fit one mask.</summary>
    public const int MaxNumber = 63;

    private readonly ulong[] masks;
    private readonly int[] starts;
    private readonly int[] nodes;
    private readonly byte[] numbers;

    /// <param name="masks">For each node, a bit at the number of each degree of freedom that it has.</param>
    /// <param name="inner">Values that follow the nodal ones, and that no node and number lead to.</param>
    public DofMap(ulong[] masks, params IReadOnlyList<(int Node, int Number)> inner)
    {
        this.masks = masks;
        starts = new int[masks.Length];
        NodalCount = masks.Sum(BitOperations.PopCount);
        Count = NodalCount + inner.Count;
        nodes = new int[Count];
        numbers = new byte[Count];
        int dof = 0;
        for (int node = 0; node < masks.Length; node++)
        {
            starts[node] = dof;
            for (ulong left = masks[node]; left != 0; left &= left - 1)
            {
                nodes[dof] = node;
                numbers[dof++] = (byte)BitOperations.TrailingZeroCount(left);
            }
        }

        foreach ((int node, int number) in inner)
        {
            (nodes[dof], numbers[dof]) = (node, (byte)number);
            dof++;
        }
    }

    public int Count { get; }

    /// <summary>Without the <see cref="InnerDofs"/>.</summary>
    public int NodalCount { get; }

    public static ulong Mask(int first, int count = 1) => ((1UL << count) - 1) << first;

    /// <summary>The index of a degree of freedom, or -1 if the node has none of that number.</summary>
    public int this[int node, int number] => IndexOf(node, BitOf(number));

    public int NodeOf(int dof) => nodes[dof];

    public int NumberOf(int dof) => numbers[dof];

    /// <inheritdoc cref="Dof.StepFieldOf"/>
    public Unknowns FieldOf(int dof) => Dof.StepFieldOf(numbers[dof]);

    /// <summary>Whether it is a length: a displacement, and not a rotation.</summary>
    public bool IsTranslation(int dof) => numbers[dof] < Dof.Rotation;

    /// <param name="first">The number of the first component.</param>
    public VectorDofs VectorAt(int node, int first) => new(this[node, first], this[node, first + 1], this[node, first + 2]);

    public DofMap With(IReadOnlyList<(int Node, int Number)> inner) => inner.Count == 0 ? this : new DofMap(masks, inner);

    /// <summary>Every degree of freedom of a node.</summary>
    public IEnumerable<int> At(int node) => Enumerable.Range(starts[node], BitOperations.PopCount(masks[node]));

    /// <summary>The same degree of freedom at each of the nodes.</summary>
    public int[] At(ReadOnlySpan<int> atNodes, int number)
    {
        int[] dofs = new int[atNodes.Length];
        Find(atNodes, number, dofs);
        return dofs;
    }

    /// <inheritdoc cref="At(ReadOnlySpan{int}, int)"/>
    public void Find(ReadOnlySpan<int> atNodes, int number, Span<int> dofs)
    {
        ulong bit = BitOf(number);
        for (int i = 0; i < atNodes.Length; i++)
        {
            dofs[i] = IndexOf(atNodes[i], bit);
        }
    }

    private static ulong BitOf(int number) => (uint)number <= MaxNumber ? Mask(number) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(int node, ulong bit) =>
        masks[node] is var mask && (mask & bit) != 0 ? starts[node] + BitOperations.PopCount(mask & (bit - 1)) : -1;
}
