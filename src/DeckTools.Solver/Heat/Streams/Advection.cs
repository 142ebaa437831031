using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Heat;

/// <summary>
/// The heat that a stream carries through the convection elements of one block: m · ∇h, with the mass flow m per area and the
/// enthalpy h per mass. Each edge is upwinded by exponential fitting. With its mass flow F and its conductance K, it adds the
/// diffusion ½ ξ F Δh, where ξ = coth Pe − 1 / Pe and Pe = F c / 2 K. That is exact at the nodes of a steady stream along one
/// direction, and makes no wiggles at any Peclet number. As in SUPG, the part ξ of a distributed flux moves downstream too.
/// </summary>
/// <remarks>
/// A. N. Brooks and T. J. R. Hughes, Streamline upwind/Petrov-Galerkin formulations for convection dominated flows, Computer
/// Methods in Applied Mechanics and Engineering 32, 1982.
/// </remarks>
/// <param name="sources">The distributed fluxes, by element.</param>
internal sealed class Advection(Analysis analysis, CellBlock block, Vec3[] positions, ILookup<int, StreamSource> sources) : Term
{
    private readonly StreamEdges stream = new(analysis, block, positions);
    private readonly Enthalpy enthalpy = new(block.Material.SpecificHeat!, null, block.Material.LatentHeat);

    public override Variability Variability => enthalpy.IsLinear ? Variability.Constant : Variability.Nonlinear;

    public override void Evaluate(State state, Assembler assembler)
    {
        Span<double> upwinding = stackalloc double[stream.Edges.Length];
        foreach (int element in block.Elements)
        {
            stream.Load(element, state);
            for (int index = 0; index < upwinding.Length; index++)
            {
                upwinding[index] = stream.Edges[index].MassFlow > 0 ? AddEdge(stream.Edges[index], state, assembler) : 0;
            }

            stream.LumpConduction(LumpedShare(element, state), state, assembler);
            foreach (StreamSource source in sources[element])
            {
                MoveDownstream(source, upwinding, state.Increment, assembler);
            }
        }
    }

    /// <summary>Newton's method would leap to and fro across a range of latent heat, in a steady stream too.</summary>
    public override void LimitStep(State state, Span<double> correction)
    {
        foreach (int element in enthalpy.ChangesPhase ? block.Elements : [])
        {
            foreach (int node in analysis.Mesh.NodesOf(element))
            {
                int dof = analysis.Dofs[node, Dof.Temperature];
                correction[dof] = enthalpy.LimitStep(state.Values[dof], correction[dof]);
            }
        }
    }

    /// <summary>ξ, and Pe dξ/dPe.</summary>
    private static (double Value, double Slope) Fitting(double peclet) => peclet switch
    {
        < 1e-3 => (peclet / 3, peclet / 3),
        < 20 => (1 / Math.Tanh(peclet) - 1 / peclet, 1 / peclet - peclet / Math.Pow(Math.Sinh(peclet), 2)),
        _ => (1 - 1 / peclet, 1 / peclet),
    };

    /// <summary>
    /// It grows with the element's Peclet number, so that still fluid conducts as a solid does. The specific heat is that at the
    /// initial temperature, so that the share does not depend on the guess.
    /// </summary>
    private double LumpedShare(int element, State state)
    {
        const double PecletOfWhole = 0.5;
        Span<double> fields = stackalloc double[enthalpy.FieldCount];
        state.Predefined.FieldsAt(analysis.Mesh.NodesOf(element)[..1], [1], fields);
        double capacity = enthalpy.Capacity(state.Initial[stream.Dofs[0]], fields);
        double peclet = stream.Edges.Max(edge => edge.MassFlow > 0 ? edge.MassFlow * capacity / (2 * edge.Conductance) : 0);
        return Math.Min(peclet / PecletOfWhole, 1);
    }

    /// <returns>The edge's ξ.</returns>
    private double AddEdge(in StreamEdge edge, State state, Assembler assembler)
    {
        (int from, int to) = (stream.Dofs[edge.From], stream.Dofs[edge.To]);
        (double upstream, double downstream) = (state.Values[from], state.Values[to]);
        Span<double> fields = stackalloc double[enthalpy.FieldCount];
        state.Predefined.FieldsAt([analysis.Dofs.NodeOf(from), analysis.Dofs.NodeOf(to)], [0.5, 0.5], fields);
        double gain = enthalpy.Change(upstream, downstream, fields);
        (double fromCapacity, double toCapacity) = (enthalpy.Capacity(upstream, fields), enthalpy.Capacity(downstream, fields));
        double meanCapacity = downstream == upstream ? fromCapacity : gain / (downstream - upstream);
        (double fitting, double slope) = Fitting(edge.MassFlow * meanCapacity / (2 * edge.Conductance));

        // Where the flow varies along the edge, the upstream part is the one that must be cancelled.
        double diffusion = Math.Max(edge.AtFrom, 0);
        assembler.Add([from, to], [edge.AtFrom - fitting * diffusion, edge.AtTo + fitting * diffusion], gain);
        if (assembler.WantsJacobian)
        {
            double byFrom = diffusion * (fitting * fromCapacity + slope * (fromCapacity - meanCapacity));
            double byTo = diffusion * (fitting * toCapacity + slope * (toCapacity - meanCapacity));
            assembler.AddJacobian([from], [from, to], [byFrom - edge.AtFrom * fromCapacity, edge.AtFrom * toCapacity - byTo]);
            assembler.AddJacobian([to], [from, to], [-edge.AtTo * fromCapacity - byFrom, edge.AtTo * toCapacity + byTo]);
        }

        double carried = edge.MassFlow * enthalpy.Change(0, upstream, fields);
        assembler.Streams.Carry(from, to, edge.MassFlow, carried, carried + edge.MassFlow * gain);
        return fitting;
    }

    /// <summary>A node's part of the flux is shared among the loaded edges that leave it, by their flows.</summary>
    private void MoveDownstream(StreamSource source, ReadOnlySpan<double> upwinding, in Increment increment, Assembler assembler)
    {
        bool IsLoaded(StreamEdge edge) => source.Measures[edge.From] != 0 && source.Measures[edge.To] != 0;
        double flux = source.Magnitude.At(increment);
        for (int index = 0; index < upwinding.Length; index++)
        {
            StreamEdge edge = stream.Edges[index];
            if (upwinding[index] > 0 && IsLoaded(edge))
            {
                double atNode =
                    stream.Edges.Where(other => other.From == edge.From || other.To == edge.From).Sum(other => other.MassFlow);
                double moved = upwinding[index] * edge.MassFlow / atNode * source.Measures[edge.From] * flux;
                assembler.Add([stream.Dofs[edge.From], stream.Dofs[edge.To]], [1, -1], moved);
            }
        }
    }
}
