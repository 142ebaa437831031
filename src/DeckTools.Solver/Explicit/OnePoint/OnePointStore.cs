using System.Runtime.Intrinsics;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Solids;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Explicit;

/// <summary>What four elements of one point carry from one increment to the next, besides their modes.</summary>
internal struct OnePointGroup
{
    public CorotatedLanes Point;
    public MaterialLanes Material;

    /// <summary>The mean of the inverse masses of the nodes, over their number: that of a mode.</summary>
    public Lanes InverseMass;

    /// <summary>The work that was lost in the last increment.</summary>
    public Lanes Dissipated;
}

/// <summary>
/// The numbering and the state of a block of one-point elements, in groups of four. The last element, at rest, fills up the last
/// group. An explicit increment is never repeated, so there is no trial state.
/// </summary>
internal sealed class OnePointStore
{
    public const int Width = 4;

    private readonly MovingElement[] elements;
    private readonly int[] temperatureDofs;
    private readonly int temperatureCount;
    private readonly int lawStateSize;
    private readonly double[] lawStates;

    /// <summary>For each group: the modes of its initial shape and of its displacements, and its springs.</summary>
    private readonly Vec3Lanes[] vectors;
    private readonly int stride;

    public OnePointStore(SolidBlock block, MovingElement[] elements)
    {
        (this.elements, Dimension, lawStateSize) = (elements, block.Cells.Shape.Dimension(), block.Law.StateSize);
        NodeCount = 1 << Dimension;
        temperatureCount = block.Cells.Has(Unknowns.Temperature) ? NodeCount : 0;
        stride = 2 * NodeCount + HourglassLanes.CountIn(Dimension);
        Groups = new OnePointGroup[(elements.Length + Width - 1) / Width];
        int places = Groups.Length * Width;
        temperatureDofs = new int[places * temperatureCount];
        (lawStates, InitialTemperatures) = (new double[places * lawStateSize], new double[places]);
        vectors = new Vec3Lanes[Groups.Length * stride];
        for (int place = 0; place < places; place++)
        {
            Enter(block, place);
        }

        for (int group = 0; group < Groups.Length; group++)
        {
            Groups[group].Point = new CorotatedLanes();
            ModalLanes.ToModes(InitialShape(group));
        }
    }

    public int Dimension { get; }

    public int NodeCount { get; }

    public int Count => elements.Length;

    public OnePointGroup[] Groups { get; }

    /// <summary>By place: the mean of the element's nodes.</summary>
    public double[] InitialTemperatures { get; }

    public MovingElement ElementAt(int place) => elements[Math.Min(place, elements.Length - 1)];

    public Span<double> LawStateAt(int place) => lawStates.AsSpan(place * lawStateSize, lawStateSize);

    public ReadOnlySpan<int> TemperatureDofsAt(int place) => temperatureDofs.AsSpan(place * temperatureCount, temperatureCount);

    public Span<Vec3Lanes> InitialShape(int group) => vectors.AsSpan(group * stride, NodeCount);

    public Span<Vec3Lanes> Displacements(int group) => vectors.AsSpan(group * stride + NodeCount, NodeCount);

    public Span<Vec3Lanes> Springs(int group) => vectors.AsSpan(group * stride + 2 * NodeCount, stride - 2 * NodeCount);

    private void Enter(SolidBlock block, int place)
    {
        (int group, int lane) = Math.DivRem(place, Width);
        MovingElement element = ElementAt(place);
        ReadOnlySpan<int> nodes = block.Analysis.Mesh.NodesOf(element.Element);
        Span<double> weights = stackalloc double[NodeCount];
        double inverseMass = 0;
        for (int node = 0; node < NodeCount; node++)
        {
            int corner = ModalLanes.PlaceOf(node);
            Vec3 position = block.Analysis.Positions[nodes[node]];
            ref Vec3Lanes shape = ref InitialShape(group)[corner];
            shape = shape.With(lane, Dimension == 3 ? position : position with { Z = 0 });
            if (temperatureCount > 0)
            {
                temperatureDofs[place * NodeCount + node] = block.Analysis.Dofs[nodes[node], Dof.Temperature];
            }

            inverseMass += 1 / element.Masses[node * Dimension];
        }

        weights.Fill(1.0 / NodeCount);
        InitialTemperatures[place] = State.Interpolate(block.Initial.Temperatures, nodes, weights);
        Groups[group].InverseMass = Groups[group].InverseMass.WithElement(lane, inverseMass / (NodeCount * NodeCount));
    }
}
