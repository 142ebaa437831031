using DeckTools.Geometry;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>
/// An element formulation: the strains that an element's motion gives its points, and the nodal forces of their stresses. It is
/// a buffer, loaded with one element after another. Strains and stresses stand point after point, in a frame of its own choice.
/// </summary>
internal interface IKinematics
{
    /// <summary>The numbers that an element carries from one increment to the next.</summary>
    int StateSize { get; }

    /// <summary>Whether the strain is linear in the displacements.</summary>
    bool IsLinear { get; }

    /// <summary>Whether the strains on which the stresses do work differ from the derivatives of the strain.</summary>
    bool HasVirtualStrains => false;

    /// <summary>The volume that each point stands for.</summary>
    double[] Volumes { get; }

    /// <summary>Where each point lay at the start of the job, which decides the axes of its material.</summary>
    Vec3[] Positions { get; }

    /// <summary>The shape function of each node at a point.</summary>
    ReadOnlySpan<double> ShapeValues(int point);

    /// <summary>Loads an element, and finds its total strains.</summary>
    void FindStrains(SolidElement element, ReadOnlySpan<double> oldState, Span<double> newState, Span<double> strains);

    /// <summary>A column of the matrix B: the derivative of the strains by one of the element's displacements.</summary>
    void FindUnitStrains(int index, Span<double> strains);

    /// <summary>The strains through which the stresses do work on one of the element's displacements.</summary>
    void FindVirtualStrains(int index, Span<double> strains) => FindUnitStrains(index, strains);

    /// <summary>The derivative of the logarithm of a point's volume by one of the element's displacements.</summary>
    double UnitDilatation(int point, int index) => 0;

    /// <summary>Sees what the law has made of the strains, before any force is asked for.</summary>
    void FollowMaterial(ReadOnlySpan<MaterialPoint> materials, Span<double> newState)
    {
    }

    /// <summary>∫ Bᵀ σ dV, with any force that resists hourglassing.</summary>
    void FindForces(ReadOnlySpan<double> stresses, Span<double> forces);

    /// <summary>Adds the part of the stiffness that ∫ Bᵀ C B dV leaves out, such as that of the initial stress.</summary>
    void AddOwnStiffness(ReadOnlySpan<double> stresses, Span<double> stiffness);

    /// <summary>In global directions.</summary>
    void FindMeanStress(ReadOnlySpan<double> stresses, Span<double> mean);
}
