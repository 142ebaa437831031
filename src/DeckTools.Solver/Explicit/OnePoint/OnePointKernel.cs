using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Solids;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// Takes four elements of one point through an increment at once: f = V Bᵀ (σ + q I) with the mean gradients B of the current
/// shape and the pressure q of bulk viscosity, plus hourglass control. It bounds their frequencies by
/// ω² ≤ V (λ tr A + 2 G max eig A), with A = Σ b ⊗ b / m over the nodes. It is a buffer, so each thread has its own.
/// </summary>
/// <remarks>
/// D. P. Flanagan and T. Belytschko, Eigenvalues and stable time steps for the uniform strain hexahedron and quadrilateral,
/// Journal of Applied Mechanics 51, 1984.
/// </remarks>
internal sealed class OnePointKernel
{
    private const int Width = OnePointStore.Width;

    private readonly OnePointStore store;
    private readonly OnePointMaterial material;
    private readonly ModalLanes cell;
    private readonly HourglassLanes hourglass;
    private readonly double thickness;
    private readonly double heatFraction;
    private readonly bool needsTemperatures;

    public OnePointKernel(SolidBlock block, OnePointStore store)
    {
        (this.store, material) = (store, new OnePointMaterial(block, store));
        cell = new ModalLanes(store.Dimension, block.Cells.Type.Space);
        hourglass = new HourglassLanes(cell);
        thickness = store.Dimension == 2 && cell.Hoops.Length == 0 ? block.Cells.Section.Thickness : 1;
        (heatFraction, needsTemperatures) = (block.MakesHeat ? block.Law.HeatFraction : 0, block.Law.DependsOnTemperature);
        (Vectors, Scalars) = (new Vec3Lanes[store.NodeCount], new Lanes[store.NodeCount]);
    }

    /// <summary>By corner: its position. This and the next two are given divided by the number of corners.</summary>
    public Vec3Lanes[] Positions => cell.Shape;

    /// <summary>Gives the increments of the displacements, and takes the forces.</summary>
    public Vec3Lanes[] Vectors { get; }

    /// <summary>Gives the temperatures, and takes the heat per time if the block makes any.</summary>
    public Lanes[] Scalars { get; }

    /// <summary>Leaves the new state in the store.</summary>
    /// <returns>The first element that is inside out, if there is one.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Advance(State state, int group, BulkViscosity viscosity)
    {
        Span<Vec3Lanes> modal = Vectors;
        ModalLanes.ToModes(modal);
        ModalLanes.ToModes(cell.Shape);
        cell.Measure();
        if (!Vector256.GreaterThanAll(cell.Volume, Lanes.Zero))
        {
            return FirstInverted(group);
        }

        ref OnePointGroup own = ref store.Groups[group];
        TensorLanes gradient = cell.GradientOf(modal);
        Lanes dilatation = own.Point.Move(gradient), volume = thickness * cell.Volume;
        Lanes temperatures = needsTemperatures ? MeanTemperatures() : Lanes.Zero;
        material.Update(state, group, temperatures, ref own.Point.Strain, ref own.Material);
        double perTime = state.Increment.Length > 0 ? 1 / state.Increment.Length : 0;
        Lanes pressure = FindViscosity(ref store.Frequencies[group], volume * own.InverseMass, perTime * dilatation, viscosity);
        TensorLanes stress = own.Point.ToGlobal(own.Material.Stress).PlusDiagonal(pressure);
        hourglass.Resist(store.Springs(group), modal, gradient, own.Point.Frame, material, ref stress);
        volume *= own.Presence;
        cell.FindForces(modal, stress, volume);
        ModalLanes.ToPlaces(modal);
        if (heatFraction != 0)
        {
            ShareHeat(group, heatFraction * perTime * volume * material.Dissipation);
        }

        return null;
    }

    /// <summary>It is exact where the nodal values are equal.</summary>
    private Lanes MeanTemperatures()
    {
        Lanes excess = Lanes.Zero;
        foreach (Lanes share in Scalars)
        {
            excess += share - Scalars[0];
        }

        return Scalars.Length * Scalars[0] + excess;
    }

    /// <summary>Each node takes the share of its mass, so that even work warms a body evenly.</summary>
    private void ShareHeat(int group, Lanes heat)
    {
        ReadOnlySpan<Lanes> shares = store.MassShares(group);
        for (int corner = 0; corner < shares.Length; corner++)
        {
            Scalars[corner] = shares[corner] * heat;
        }
    }

    /// <summary>Finds the frequencies, and gives the stress of the bulk viscosity of <see cref="MovingElement"/>.</summary>
    /// <param name="perMass">The volume over the mass of a mode.</param>
    /// <param name="rate">That of the volumetric strain.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes FindViscosity(ref RingingLanes ringing, Lanes perMass, Lanes rate, BulkViscosity viscosity)
    {
        (Lanes dilatation, Lanes strain) = cell.GreatestSquares();
        Lanes lame = Vector256.MaxNative(material.Bulk - 2.0 / 3 * material.Shear, Lanes.Zero);
        Lanes unscaled = Vector256.Sqrt(perMass * (lame * dilatation + 2 * material.Shear * strain));
        Lanes compression = Vector256.MaxNative(-rate, Lanes.Zero);
        Lanes shock = 2 * viscosity.Quadratic * viscosity.Quadratic * compression * ringing.Slowing / unscaled;
        (ringing.Unscaled, ringing.Shock) = (unscaled, shock);
        return 2 * (Vector256.Create(viscosity.Linear) + shock) * unscaled * (ringing.Slowing * rate / (perMass * dilatation));
    }

    private int FirstInverted(int group) =>
        store.ElementAt(group * Width + Enumerable.Range(0, Width).First(lane => !(cell.Volume[lane] > 0))).Element;
}
