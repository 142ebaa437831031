using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Materials;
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

    public OnePointKernel(SolidBlock block, OnePointStore store, IsotropicElasticity elasticity)
    {
        (this.store, material) = (store, new OnePointMaterial(block, store, elasticity));
        cell = new ModalLanes(store.Dimension, block.Cells.Type.Space);
        hourglass = new HourglassLanes(cell);
        thickness = store.Dimension == 2 && cell.Hoops.Length == 0 ? block.Cells.Section.Thickness : 1;
    }

    /// <summary>Leaves the new state in the store.</summary>
    /// <param name="modal">Gives the displacements of the nodes, and takes their forces.</param>
    /// <returns>The first element that is inside out, if there is one.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Advance(State state, int group, Span<Vec3Lanes> modal, BulkViscosity viscosity)
    {
        Deform(group, modal);
        if (!Vector256.GreaterThanAll(cell.Volume, Lanes.Zero))
        {
            return FirstInverted(group);
        }

        ref OnePointGroup own = ref store.Groups[group];
        TensorLanes gradient = cell.GradientOf(modal);
        Lanes dilatation = own.Point.Move(gradient), volume = thickness * cell.Volume;
        material.Update(state, group, own.Point.Strain, ref own.Material);
        own.Dissipated = volume * own.Material.Dissipation;
        double length = state.Increment.Length;
        Lanes pressure = FindViscosity(group, volume, length > 0 ? 1 / length * dilatation : Lanes.Zero, viscosity);
        TensorLanes moment = hourglass.Resist(store.Springs(group), modal, gradient, own.Point.Frame, own.Material);
        TensorLanes stress = own.Point.ToGlobal(own.Material.Stress).PlusDiagonal(pressure);
        cell.AddForces(modal, new TensorLanes(stress.X + moment.X, stress.Y + moment.Y, stress.Z + moment.Z));
        for (int mode = 0; mode < modal.Length; mode++)
        {
            modal[mode] = volume * modal[mode];
        }

        ModalLanes.ToPlaces(modal);
        return null;
    }

    /// <summary>Measures the current shape, and turns the displacements of the nodes into the modes of their increment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Deform(int group, Span<Vec3Lanes> modal)
    {
        ModalLanes.ToModes(modal);
        Span<Vec3Lanes> initial = store.InitialShape(group), last = store.Displacements(group);
        for (int mode = 0; mode < modal.Length; mode++)
        {
            Vec3Lanes displacement = modal[mode];
            cell.Shape[mode] = initial[mode] + displacement;
            modal[mode] = displacement.Minus(last[mode]);
            last[mode] = displacement;
        }

        cell.Measure();
    }

    /// <summary>
    /// Tells each element its frequency, and gives the stress of the bulk viscosity of <see cref="MovingElement"/>.
    /// </summary>
    /// <param name="rate">That of the volumetric strain.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes FindViscosity(int group, Lanes volume, Lanes rate, BulkViscosity viscosity)
    {
        ref OnePointGroup own = ref store.Groups[group];
        (Lanes dilatation, Lanes strain) = cell.GreatestSquares();
        Lanes lame = Vector256.Max(own.Material.Bulk - 2.0 / 3 * own.Material.Shear, Lanes.Zero);
        Lanes perMass = volume * own.InverseMass;
        Lanes unscaled = Vector256.Sqrt(perMass * (lame * dilatation + 2 * own.Material.Shear * strain));
        int first = group * Width;
        (MovingElement a, MovingElement b) = (store.ElementAt(first), store.ElementAt(first + 1));
        (MovingElement c, MovingElement d) = (store.ElementAt(first + 2), store.ElementAt(first + 3));
        Lanes slowing = Vector256.Sqrt(Vector256.Create(a.Scale, b.Scale, c.Scale, d.Scale));
        Lanes shock = 2 * viscosity.Quadratic * viscosity.Quadratic * Vector256.Max(-rate, Lanes.Zero) * slowing / unscaled;

        // The first goes last, since lanes that only fill up a group repeat an element at rest.
        d.Follow(unscaled[3], shock[3]);
        c.Follow(unscaled[2], shock[2]);
        b.Follow(unscaled[1], shock[1]);
        a.Follow(unscaled[0], shock[0]);
        return 2 * (Vector256.Create(viscosity.Linear) + shock) * unscaled * slowing * rate / (perMass * dilatation);
    }

    private int FirstInverted(int group) =>
        store.ElementAt(group * Width + Enumerable.Range(0, Width).First(lane => !(cell.Volume[lane] > 0))).Element;
}
