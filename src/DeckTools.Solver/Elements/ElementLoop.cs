using System.Buffers;
using DeckTools.Solver.Core;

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
/// Integrates elements on all cores, a round of chunks at a time. Meanwhile one core adds up the round before, in the order of
/// the elements. So the number of threads changes no digit.
/// </summary>
internal sealed class ElementLoop(int[] elements, Func<IElementIntegrand> makeIntegrand)
{
    /// <summary>About a millisecond of work, against which waking a thread is cheap.</summary>
    private const int ChunkEntries = 1 << 16;

    /// <summary>Enough to keep the other cores busy while one adds up.</summary>
    private static readonly int ChunksPerRound = Environment.ProcessorCount == 1 ? 1 : 2 * Environment.ProcessorCount;

    /// <summary>Those of two rounds, which take turns.</summary>
    private readonly List<Chunk> chunks = [];

    public void Couple(Couplings couplings)
    {
        foreach (int element in elements)
        {
            IElementIntegrand integrand = ChunkAt(0).Integrand;
            integrand.Load(element);
            couplings.Add(integrand.Dofs);
        }
    }

    /// <returns>The sum of what the integrands return.</returns>
    public double Evaluate(State state, Assembler assembler)
    {
        double heat = 0;
        List<Chunk> integrated = [];
        void AddUp() => integrated.ForEach(chunk => chunk.AddTo(assembler, ref heat));

        for (int start = 0, turn = 0; start < elements.Length; turn = 1 - turn)
        {
            List<Chunk> round = [];
            while (round.Count < ChunksPerRound && start < elements.Length)
            {
                round.Add(ChunkAt(turn * ChunksPerRound + round.Count));
                start += round[^1].Take(elements.AsMemory(start), assembler.WantsJacobian);
            }

            Integrate(round, state, meanwhile: AddUp);
            round.ForEach(chunk => chunk.ThrowIfFailed());
            integrated = round;
        }

        AddUp();
        return heat;
    }

    private static void Integrate(List<Chunk> round, State state, Action meanwhile)
    {
        if (round.Count == 1)
        {
            meanwhile();
            round[0].Integrate(state);
            return;
        }

        int taken = -1;
        Parallel.For(0, Math.Min(round.Count, Environment.ProcessorCount), worker =>
        {
            if (worker == 0)
            {
                meanwhile();
            }

            while (Interlocked.Increment(ref taken) is var index && index < round.Count)
            {
                round[index].Integrate(state);
            }
        });
    }

    private Chunk ChunkAt(int index)
    {
        if (index == chunks.Count)
        {
            chunks.Add(new Chunk(makeIntegrand()));
        }

        return chunks[index];
    }

    /// <summary>
    /// The elements that one thread integrates in one go. For each it holds the heat, the residual and the Jacobian.
    /// </summary>
    private sealed class Chunk(IElementIntegrand integrand)
    {
        private readonly int rows = integrand.RowCount;
        private readonly int columns = integrand.Dofs.Length;
        private ReadOnlyMemory<int> elements;
        private int stride;
        private int[] dofs = [];
        private double[] values = [];
        private SolveException? failure;

        public IElementIntegrand Integrand => integrand;

        /// <returns>How many of the first elements it has taken.</returns>
        public int Take(ReadOnlyMemory<int> left, bool wantsJacobian)
        {
            elements = left[..Math.Min(left.Length, ChunkEntries / (rows * Math.Max(columns, 8)))];
            (stride, failure) = (1 + rows + (wantsJacobian ? rows * columns : 0), null);
            dofs = ArrayPool<int>.Shared.Rent(columns * elements.Length);
            values = ArrayPool<double>.Shared.Rent(stride * elements.Length);
            return elements.Length;
        }

        public void Integrate(State state)
        {
            try
            {
                for (int place = 0; place < elements.Length; place++)
                {
                    Span<double> own = values.AsSpan(place * stride, stride);
                    own.Clear();
                    integrand.Load(elements.Span[place]);
                    integrand.Dofs.CopyTo(dofs.AsSpan(place * columns));
                    own[0] = integrand.Integrate(state, own.Slice(1, rows), own[(1 + rows)..]);
                }
            }
            catch (SolveException fault)
            {
                // It waits for its turn, so that the first faulty element is the one that is named.
                failure = fault;
            }
        }

        public void ThrowIfFailed()
        {
            if (failure is not null)
            {
                throw failure;
            }
        }

        public void AddTo(Assembler assembler, ref double heat)
        {
            for (int place = 0; place < elements.Length; place++)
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
