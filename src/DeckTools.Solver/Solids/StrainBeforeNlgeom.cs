using DeckTools.Geometry;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>
/// Small strain in the steps before the first with NLGEOM. It leaves the state that <see cref="FiniteStrain"/> goes on from.
/// </summary>
/// <param name="size">The number of an element's displacements.</param>
internal sealed class StrainBeforeNlgeom(SmallStrain small, int size) : IKinematics
{
    public int StateSize => FiniteStrain.StateSizeOf(size, Volumes.Length);

    public bool IsLinear => true;

    public double[] Volumes => small.Volumes;

    public Vec3[] Positions => small.Positions;

    public ReadOnlySpan<double> ShapeValues(int point) => small.ShapeValues(point);

    public void FindStrains(SolidElement element, ReadOnlySpan<double> oldState, Span<double> newState, Span<double> strains)
    {
        small.FindStrains(element, [], [], strains);
        newState.Clear();
        element.Displacements.CopyTo(newState);
        for (int point = 0; point < Volumes.Length; point++)
        {
            strains.Slice(point * Voigt.Size, Voigt.Size).CopyTo(newState[FiniteStrain.StateSizeOf(size, point)..]);
        }
    }

    public void FindUnitStrains(int index, Span<double> strains) => small.FindUnitStrains(index, strains);

    public void FindForces(ReadOnlySpan<double> stresses, Span<double> forces) => small.FindForces(stresses, forces);

    public void AddOwnStiffness(ReadOnlySpan<double> stresses, Span<double> stiffness) =>
        small.AddOwnStiffness(stresses, stiffness);

    public void FindMeanStress(ReadOnlySpan<double> stresses, Span<double> mean) => small.FindMeanStress(stresses, mean);
}
