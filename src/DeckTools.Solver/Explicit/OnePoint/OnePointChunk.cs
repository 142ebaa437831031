using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Solids;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// A run of groups that one thread takes through an increment. At each of its nodes, a vector and a scalar fill one register: the
/// position and the temperature on the way in, and the force and the heat on the way out.
/// </summary>
internal sealed class OnePointChunk
{
    private const int Width = OnePointStore.Width;

    private readonly SolidBlock block;
    private readonly OnePointKernel kernel;
    private readonly (int First, int Count) groups;
    private readonly Node[] nodes;

    /// <summary>Indices into those: by group, corner in the order of <see cref="ModalLanes.PlaceOf"/>, and lane.</summary>
    private readonly int[] corners;
    private readonly Lanes[] results;

    public OnePointChunk(SolidBlock block, OnePointStore store, int firstGroup, int groupCount)
    {
        (this.block, kernel, groups) = (block, new OnePointKernel(block, store), (firstGroup, groupCount));
        corners = new int[groupCount * store.NodeCount * Width];
        Dictionary<int, int> indexOf = [];
        for (int i = 0; i < corners.Length; i++)
        {
            (int group, int corner) = Math.DivRem(i / Width, store.NodeCount);
            int element = store.ElementAt((firstGroup + group) * Width + i % Width).Element;
            int node = block.Analysis.Mesh.NodesOf(element)[ModalLanes.PlaceOf(corner)];
            corners[i] = indexOf.TryAdd(node, indexOf.Count) ? indexOf.Count - 1 : indexOf[node];
        }

        (nodes, results) = (new Node[indexOf.Count], new Lanes[indexOf.Count]);
        foreach ((int node, int index) in indexOf)
        {
            nodes[index] = Describe(node, store.Dimension);
        }
    }

    /// <exception cref="SolveException">An element has turned inside out.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(State state, BulkViscosity viscosity)
    {
        Lanes[] buffer = ArrayPool<Lanes>.Shared.Rent(2 * nodes.Length);
        Span<Lanes> places = buffer.AsSpan(0, nodes.Length), moves = buffer.AsSpan(nodes.Length, nodes.Length);
        ReadNodes(state, places, moves);
        Array.Clear(results);
        for (int group = 0, size = corners.Length / groups.Count; group < groups.Count; group++)
        {
            ReadOnlySpan<int> own = corners.AsSpan(group * size, size);

            // The second call leaves the temperatures in the scalars.
            Gather(own, moves, kernel.Vectors, kernel.Scalars);
            Gather(own, places, kernel.Positions, kernel.Scalars);
            if (kernel.Advance(state, groups.First + group, viscosity) is { } inverted)
            {
                throw Inversion.Of(block.Analysis, inverted);
            }

            Scatter(own, kernel.Vectors, kernel.Scalars);
        }

        ArrayPool<Lanes>.Shared.Return(buffer);
    }

    /// <returns>The heat per time that the elements make.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double AddTo(double[] residual)
    {
        (double heat, bool makesHeat) = (0, block.MakesHeat);
        for (int i = 0; i < nodes.Length; i++)
        {
            ref readonly Node node = ref nodes[i];
            Lanes result = results[i];
            residual[node.X] += result[0];
            residual[node.Y] += result[1];
            if (node.Z >= 0)
            {
                residual[node.Z] += result[2];
            }

            if (makesHeat)
            {
                residual[node.Temperature] -= result[3];
                heat += result[3];
            }
        }

        return heat;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Gather(ReadOnlySpan<int> own, ReadOnlySpan<Lanes> nodal, Span<Vec3Lanes> vectors, Span<Lanes> scalars)
    {
        for (int corner = 0; corner < vectors.Length; corner++)
        {
            ReadOnlySpan<int> at = own.Slice(corner * Width, Width);
            (Lanes x, Lanes y, Lanes z, scalars[corner]) =
                LaneTranspose.Of(nodal[at[0]], nodal[at[1]], nodal[at[2]], nodal[at[3]]);
            vectors[corner] = new Vec3Lanes(x, y, z);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scatter(ReadOnlySpan<int> own, ReadOnlySpan<Vec3Lanes> forces, ReadOnlySpan<Lanes> heats)
    {
        Span<Lanes> sums = results;
        for (int corner = 0; corner < forces.Length; corner++)
        {
            ReadOnlySpan<int> at = own.Slice(corner * Width, Width);
            ref readonly Vec3Lanes force = ref forces[corner];
            (Lanes a, Lanes b, Lanes c, Lanes d) = LaneTranspose.Of(force.X, force.Y, force.Z, heats[corner]);
            sums[at[0]] += a;
            sums[at[1]] += b;
            sums[at[2]] += c;
            sums[at[3]] += d;
        }
    }

    /// <summary>Both are divided by the number of corners, as the kernel wants them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadNodes(State state, Span<Lanes> places, Span<Lanes> moves)
    {
        (double[] values, double[] previous, double share) = (state.Values, state.Previous, 1.0 / kernel.Vectors.Length);
        for (int i = 0; i < nodes.Length; i++)
        {
            ref readonly Node node = ref nodes[i];
            Lanes now = node.In(values);
            places[i] = share * (node.Origin + now);
            moves[i] = share * (now - node.In(previous));
        }
    }

    private Node Describe(int node, int dimension)
    {
        (DofMap dofs, Vec3 position) = (block.Analysis.Dofs, block.Analysis.Positions[node]);
        bool hasTemperature = block.Cells.Has(Unknowns.Temperature);
        Lanes origin = Vector256.Create(
            position.X, position.Y, dimension == 3 ? position.Z : 0, hasTemperature ? 0 : block.Initial.Temperatures[node]);
        int temperature = hasTemperature ? dofs[node, Dof.Temperature] : -1;
        return new Node(origin, dofs[node, 1], dofs[node, 2], dimension == 3 ? dofs[node, 3] : -1, temperature);
    }

    /// <summary>The degrees of freedom of a node, with -1 for one that the block lacks.</summary>
    /// <param name="Origin">The position and the temperature that their values add to.</param>
    private readonly record struct Node(Lanes Origin, int X, int Y, int Z, int Temperature)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes In(double[] values) =>
            Vector256.Create(values[X], values[Y], Z < 0 ? 0 : values[Z], Temperature < 0 ? 0 : values[Temperature]);
    }
}
