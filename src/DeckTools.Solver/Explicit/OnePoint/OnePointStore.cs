using System.Runtime.Intrinsics;
using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Solids;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Explicit;

/// <summary>What four elements of one point carry from one increment to the next, besides their springs.</summary>
internal struct OnePointGroup()
{
    public CorotatedLanes Point = new();
    public MaterialLanes Material;

    /// <summary>The mean of the inverse masses of the nodes, over their number: that of a mode.</summary>
    public Lanes InverseMass;

    /// <summary>One, or zero in a lane that only fills up the group.</summary>
    public Lanes Presence;
}

/// <summary>
/// The state of a block of one-point elements, in groups of four. Copies of the last element fill up the last group. An explicit
/// increment is never repeated, so there is no trial state.
/// </summary>
internal sealed class OnePointStore
{
    public const int Width = 4;

    private readonly MovingElement[] elements;
    private readonly int springCount;
    private readonly Vec3Lanes[] springs;
    private readonly Lanes[] massShares;

    public OnePointStore(SolidBlock block, MovingElement[] elements)
    {
        (this.elements, Dimension) = (elements, block.Cells.Shape.Dimension());
        (NodeCount, springCount) = (1 << Dimension, HourglassLanes.CountIn(Dimension));
        Groups = new OnePointGroup[(elements.Length + Width - 1) / Width];
        Array.Fill(Groups, new OnePointGroup());
        (springs, massShares) = (new Vec3Lanes[Groups.Length * springCount], new Lanes[Groups.Length * NodeCount]);
        InitialTemperatures = new double[Groups.Length * Width];
        Frequencies = new OnePointFrequencies(this);
        for (int place = 0; place < InitialTemperatures.Length; place++)
        {
            Enter(block, place);
        }
    }

    public int Dimension { get; }

    public int NodeCount { get; }

    public int Count => elements.Length;

    public OnePointGroup[] Groups { get; }

    public OnePointFrequencies Frequencies { get; }

    /// <summary>By place: the mean of the element's nodes.</summary>
    public double[] InitialTemperatures { get; }

    public MovingElement ElementAt(int place) => elements[Math.Min(place, elements.Length - 1)];

    public Span<Vec3Lanes> Springs(int group) => springs.AsSpan(group * springCount, springCount);

    /// <summary>Each node's fraction of its element's mass, in the order of <see cref="ModalLanes.PlaceOf"/>.</summary>
    public ReadOnlySpan<Lanes> MassShares(int group) => massShares.AsSpan(group * NodeCount, NodeCount);

    private void Enter(SolidBlock block, int place)
    {
        (int group, int lane) = Math.DivRem(place, Width);
        MovingElement element = ElementAt(place);
        double inverseMass = 0;
        for (int node = 0; node < NodeCount; node++)
        {
            double mass = element.Masses[node * Dimension];
            ref Lanes share = ref massShares[group * NodeCount + ModalLanes.PlaceOf(node)];
            share = share.WithElement(lane, mass / element.Mass);
            inverseMass += 1 / mass;
        }

        Span<double> weights = stackalloc double[NodeCount];
        weights.Fill(1.0 / NodeCount);
        InitialTemperatures[place] =
            State.Interpolate(block.Initial.Temperatures, block.Analysis.Mesh.NodesOf(element.Element), weights);
        ref OnePointGroup own = ref Groups[group];
        own.InverseMass = own.InverseMass.WithElement(lane, inverseMass / (NodeCount * NodeCount));
        own.Presence = own.Presence.WithElement(lane, place < Count ? 1 : 0);
    }
}
