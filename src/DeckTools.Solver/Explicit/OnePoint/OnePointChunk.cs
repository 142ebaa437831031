using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Explicit;

/// <summary>A run of groups that one thread takes through an increment. It sums their forces at its own nodes.</summary>
internal sealed class OnePointChunk
{
    private const int Width = OnePointStore.Width;

    private readonly OnePointKernel kernel;
    private readonly (int First, int Count) groups;
    private readonly int dimension;

    /// <summary>Each once.</summary>
    private readonly int[] dofs;

    /// <summary>Indices into those: by group, node in the order of <see cref="ModalLanes.PlaceOf"/>, axis and lane.</summary>
    private readonly int[] slots;
    private readonly double[] displacements;

    /// <summary>It has a last entry for the lanes that only fill up a group.</summary>
    private readonly double[] forces;
    private readonly Vec3Lanes[] nodal;

    public OnePointChunk(OnePointStore store, OnePointKernel kernel, int firstGroup, int groupCount)
    {
        (this.kernel, groups, dimension) = (kernel, (firstGroup, groupCount), store.Dimension);
        int size = store.NodeCount * dimension;
        (slots, nodal) = (new int[groupCount * size * Width], new Vec3Lanes[store.NodeCount]);
        Dictionary<int, int> slotOf = [];
        for (int i = 0; i < slots.Length; i++)
        {
            int place = (firstGroup + i / (size * Width)) * Width + i % Width;
            (int corner, int axis) = Math.DivRem(i / Width % size, dimension);
            int dof = store.ElementAt(place).Dofs[ModalLanes.PlaceOf(corner) * dimension + axis];
            slotOf.TryAdd(dof, slotOf.Count);
            slots[i] = place < store.Count ? slotOf[dof] : -1;
        }

        dofs = [.. slotOf.OrderBy(pair => pair.Value).Select(pair => pair.Key)];
        slots.AsSpan().Replace(-1, dofs.Length);
        (displacements, forces) = (new double[dofs.Length + 1], new double[dofs.Length + 1]);
    }

    /// <summary>The first element that has turned inside out, if one has.</summary>
    public int? Inverted { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(State state, BulkViscosity viscosity)
    {
        double[] values = state.Values;
        for (int slot = 0; slot < dofs.Length; slot++)
        {
            displacements[slot] = values[dofs[slot]];
        }

        Array.Clear(forces);
        for (int group = 0, size = slots.Length / groups.Count; group < groups.Count && Inverted is null; group++)
        {
            ReadOnlySpan<int> own = slots.AsSpan(group * size, size);
            Gather(own);
            Inverted = kernel.Advance(state, groups.First + group, nodal, viscosity);
            Scatter(own);
        }
    }

    public void AddForces(double[] residual)
    {
        for (int slot = 0; slot < dofs.Length; slot++)
        {
            residual[dofs[slot]] += forces[slot];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(ReadOnlySpan<int> own)
    {
        Span<Lanes> components = MemoryMarshal.Cast<Vec3Lanes, Lanes>(nodal.AsSpan());
        double[] values = displacements;
        for (int i = 0; i < components.Length; i++)
        {
            if (dimension == 2 && i % 3 == 2)
            {
                components[i] = Lanes.Zero;
                continue;
            }

            components[i] = Vector256.Create(values[own[0]], values[own[1]], values[own[2]], values[own[3]]);
            own = own[Width..];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scatter(ReadOnlySpan<int> own)
    {
        Span<double> components = MemoryMarshal.Cast<Vec3Lanes, double>(nodal.AsSpan());
        double[] sums = forces;
        for (int node = 0, size = dimension * Width; node < nodal.Length; node++)
        {
            ReadOnlySpan<int> ofNode = own.Slice(node * size, size);
            ReadOnlySpan<double> force = components.Slice(node * 3 * Width, ofNode.Length);
            for (int i = 0; i < ofNode.Length; i++)
            {
                sums[ofNode[i]] += force[i];
            }
        }
    }
}
