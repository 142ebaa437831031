using System.Buffers;
using DeckTools.Solver.Core;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Elements;

/// <summary>An element's part of the equations. It may keep buffers, but must only read what it shares with others.</summary>
internal interface IElementIntegrand
{
    /// <summary>Those of the loaded element. Every element has as many.</summary>
    int[] Dofs { get; }

    /// <summary>So many of the first degrees of freedom have a residual. The others only enter it.</summary>
    int RowCount => Dofs.Length;

    void Load(int element);

    /// <summary>
    /// Fills in the loaded element's residual and, unless it is empty, its Jacobian, row after row. Both start at zero.
    /// </summary>
    /// <returns>The heat per time that the element generates or stores, for the balance.</returns>
    double Integrate(State state, Span<double> residual, Span<double> jacobian);
}

/// <summary>
/// Integrates elements on all cores, a chunk at a time. Each thread adds its own chunk to the equations while that is in its
/// cache, but only after the chunk before it. So the number of threads changes no digit, nor which faulty element is named.
/// </summary>
internal sealed class ElementLoop(int[] elements, Func<IElementIntegrand> makeIntegrand)
{
    /// <summary>About a tenth of a millisecond of work, whose results fit a core's own cache.</summary>
    private const int ChunkEntries = 1 << 14;

    /// <summary>Fewer are over before another thread could help.</summary>
    private const int ChunksPerThread = 4;

    /// <summary>One for each thread.</summary>
    private readonly List<Chunk> chunks = [];

    public void Couple(Couplings couplings)
    {
        foreach (int element in elements)
        {
            IElementIntegrand integrand = ChunksFor(1)[0].Integrand;
            integrand.Load(element);
            couplings.Add(integrand.Dofs);
        }
    }

    /// <returns>The sum of what the integrands return.</returns>
    public double Evaluate(State state, Assembler assembler)
    {
        int size = elements.Length == 0 ? 1 : ChunksFor(1)[0].Capacity, count = (elements.Length + size - 1) / size;
        int threads = Math.Min((count + ChunksPerThread - 1) / ChunksPerThread, Environment.ProcessorCount);
        List<Chunk> own = ChunksFor(threads);
        ReadOnlySpan<int> ElementsOf(int index) => elements.AsSpan(index * size, Math.Min(size, elements.Length - index * size));

        double heat = 0;
        OrderedLoop.Run(
            count,
            threads,
            prepare: (thread, index) => own[thread].Integrate(ElementsOf(index), state, assembler.WantsJacobian),
            finish: (thread, _) => own[thread].AddTo(assembler, ref heat));
        return heat;
    }

    private List<Chunk> ChunksFor(int threads)
    {
        while (chunks.Count < threads)
        {
            chunks.Add(new Chunk(makeIntegrand()));
        }

        return chunks;
    }

    /// <summary>
    /// The elements that one thread integrates in one go. For each it holds the heat, the residual and the Jacobian.
    /// </summary>
    private sealed class Chunk(IElementIntegrand integrand)
    {
        private readonly int rows = integrand.RowCount;
        private readonly int columns = integrand.Dofs.Length;
        private int count;
        private int stride;
        private int[] dofs = [];
        private double[] values = [];

        public IElementIntegrand Integrand => integrand;

        /// <summary>In elements.</summary>
        public int Capacity => Math.Max(ChunkEntries / (rows * Math.Max(columns, 8)), 1);

        public void Integrate(ReadOnlySpan<int> elements, State state, bool wantsJacobian)
        {
            (count, stride) = (elements.Length, 1 + rows + (wantsJacobian ? rows * columns : 0));
            (dofs, values) = (ArrayPool<int>.Shared.Rent(columns * count), ArrayPool<double>.Shared.Rent(stride * count));
            Array.Clear(values, 0, stride * count);
            for (int place = 0; place < count; place++)
            {
                Span<double> own = values.AsSpan(place * stride, stride);
                integrand.Load(elements[place]);
                integrand.Dofs.CopyTo(dofs.AsSpan(place * columns));
                own[0] = integrand.Integrate(state, own.Slice(1, rows), own[(1 + rows)..]);
            }
        }

        public void AddTo(Assembler assembler, ref double heat)
        {
            for (int place = 0; place < count; place++)
            {
                ReadOnlySpan<int> ownDofs = dofs.AsSpan(place * columns, columns);
                ReadOnlySpan<double> own = values.AsSpan(place * stride, stride);
                heat += own[0];
                assembler.Add(ownDofs[..rows], own.Slice(1, rows));
                if (assembler.WantsJacobian)
                {
                    assembler.AddJacobian(ownDofs[..rows], ownDofs, own[(1 + rows)..]);
                }
            }

            ArrayPool<int>.Shared.Return(dofs);
            ArrayPool<double>.Shared.Return(values);
            (dofs, values) = ([], []);
        }
    }
}
