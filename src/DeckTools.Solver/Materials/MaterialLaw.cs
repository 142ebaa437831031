using DeckTools.Geometry;
using DeckTools.Model;

namespace DeckTools.Solver.Materials;

/// <summary>What some points of a material share at the end of an increment.</summary>
internal readonly ref struct MaterialConditions
{
    public double Temperature { get; init; }

    /// <summary>From the first field variable upward.</summary>
    public ReadOnlySpan<double> Fields { get; init; }

    /// <summary>That at which the material is free of thermal strain, as are the initial fields.</summary>
    public double InitialTemperature { get; init; }

    public ReadOnlySpan<double> InitialFields { get; init; }

    /// <summary>The directions along which the material is given, in the frame of the strain.</summary>
    public (Vec3 First, Vec3 Second, Vec3 Third) Axes { get; init; }

    /// <summary>Zero asks for the instant response, in which nothing has time to flow.</summary>
    public double TimeIncrement { get; init; }

    public bool WantsTangent { get; init; }
}

/// <summary>
/// A constitutive law: a function from strain, temperature and old state to stress, new state, dissipation and, on request, the
/// consistent tangent. It knows no mesh and keeps nothing between calls, so threads may share it.
/// </summary>
/// <remarks>J. C. Simo and T. J. R. Hughes, Computational Inelasticity, Springer, 1998.</remarks>
internal abstract class MaterialLaw
{
    /// <summary>The numbers that a point carries from one increment to the next. They start at zero.</summary>
    public virtual int StateSize => 0;

    /// <summary>The field variables that it reads.</summary>
    public virtual int FieldCount => 0;

    /// <summary>The fraction of the dissipation that becomes heat.</summary>
    public virtual double HeatFraction => 0;

    public virtual bool HasSymmetricTangent => true;

    public abstract bool DependsOnTemperature { get; }

    /// <summary>Whether the stress is linear in the strain and the temperature together.</summary>
    public abstract bool IsLinear { get; }

    /// <summary>The law of a material of the deck.</summary>
    public static MaterialLaw Of(Material material, bool isPlaneStress, bool isExplicit = false) =>
        material.Plasticity is not { } plasticity ? new Thermoelasticity(material, isPlaneStress)
        : isPlaneStress ? new PlaneStress(new MisesPlasticity(material, plasticity, isExplicit))
        : new MisesPlasticity(material, plasticity, isExplicit);

    /// <summary>The equivalent plastic strain of a point in that state.</summary>
    public virtual double PlasticStrainOf(ReadOnlySpan<double> state) => 0;

    /// <summary>Sets the results of each point. The points share their conditions, so tables are looked up once.</summary>
    public abstract void Update(in MaterialConditions conditions, ReadOnlySpan<MaterialPoint> points);
}
