using DeckTools.Geometry;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <param name="Span">The data line.</param>
/// <param name="StepIndex">The step that defines it, from 0, or -1 for model data.</param>
/// <param name="Amplitude">For a film it scales the sink temperature, and for radiation the ambient one.</param>
public sealed record LoadOrigin(Card Card, SourceSpan Span, int StepIndex, Amplitude? Amplitude)
{
    /// <summary>What the line of a load or a boundary condition acts on, in upper case: a set, a surface or a label.</summary>
    public string Target { get; init; } = "";

    /// <summary>True if that is the label of one node or element.</summary>
    public bool IsNumbered { get; init; }
}

/// <summary>One data line of a condition or a load. Degrees of freedom have the deck's numbers: 1 to 6, 9, 11 and up.</summary>
public abstract record Load(LoadOrigin Origin);

public enum BoundaryKind
{
    Value,
    Velocity,
    Acceleration,

    /// <summary>FIXED: held at the value that it has when the step starts.</summary>
    Held,
}

/// <summary>A named type such as XSYMM gives one for each degree of freedom.</summary>
public sealed record BoundaryCondition(
    LoadOrigin Origin,
    IReadOnlyList<int> Nodes,
    int FirstDof,
    int LastDof,
    Cell Value,
    BoundaryKind Kind
) : Load(Origin);

/// <summary>*CFLUX, *CLOAD or *CECURRENT, at each of the nodes.</summary>
public sealed record NodalLoad(LoadOrigin Origin, IReadOnlyList<int> Nodes, int Dof, double Value) : Load(Origin);

/// <summary>Where a distributed load acts: on element faces, or on nodes that each stand for an area.</summary>
/// <param name="Surface">Set where the deck names a surface.</param>
public sealed record LoadRegion(IReadOnlyList<Face> Faces, IReadOnlyList<SurfaceNode> Nodes, Surface? Surface = null)
{
    /// <summary>The temperature that a nodal film or radiation acts on.</summary>
    public int NodeDof { get; init; } = 11;
}

public enum FaceLoadKind
{
    HeatFlux,
    Pressure,
    Current,
}

/// <summary>Per area, and positive into the body.</summary>
public sealed record FaceLoad(LoadOrigin Origin, LoadRegion Region, FaceLoadKind Kind, double Value) : Load(Origin);

public enum BodyLoadKind
{
    /// <summary>Power per volume.</summary>
    Heat,

    /// <summary>Force per volume.</summary>
    Force,

    /// <summary>An acceleration.</summary>
    Gravity,

    /// <summary>Current per volume.</summary>
    Current,
}

/// <param name="Direction">A unit vector, for forces and gravity.</param>
public sealed record BodyLoad(
    LoadOrigin Origin,
    IReadOnlyList<int> Elements,
    BodyLoadKind Kind,
    double Value,
    Vec3 Direction = default
) : Load(Origin);

/// <param name="Property">*FILM PROPERTY, which replaces the coefficient.</param>
public sealed record Film(
    LoadOrigin Origin, LoadRegion Region, Cell Sink, double Coefficient, PropertyTable? Property, Amplitude? CoefficientAmplitude)
    : Load(Origin)
{
    /// <summary>FILM AMPLITUDE where it acts: not on a property that varies with temperature or fields.</summary>
    public Amplitude? ActingAmplitude => Property is { Rows.Count: > 1 } ? null : CoefficientAmplitude;
}

/// <summary>A heat flux that the subroutine DFLUX gives: on the faces of a region, or in the volume of some elements.</summary>
/// <param name="Region">Null for a body flux.</param>
/// <param name="Value">The magnitude that the subroutine is handed.</param>
public sealed record RoutineFlux(LoadOrigin Origin, LoadRegion? Region, IReadOnlyList<int> Elements, double Value) : Load(Origin);

/// <summary>A film that the subroutine FILM gives. It is handed the sink and the coefficient of the line.</summary>
public sealed record RoutineFilm(
    LoadOrigin Origin, LoadRegion Region, double Sink, double Coefficient, Amplitude? CoefficientAmplitude) : Load(Origin);

/// <summary>The first values of the state variables of a subroutine, at every point of the elements.</summary>
public sealed record InitialStateVariables(LoadOrigin Origin, IReadOnlyList<int> Elements, IReadOnlyList<double> Values)
    : Load(Origin);

public sealed record SinkRadiation(
    LoadOrigin Origin,
    LoadRegion Region,
    Cell Ambient,
    double Emissivity,
    Amplitude? EmissivityAmplitude
) : Load(Origin);

/// <summary>*FIELD, or an initial field. Variables count from 1.</summary>
public sealed record FieldValue(LoadOrigin Origin, IReadOnlyList<int> Nodes, int Variable, double Value) : Load(Origin);

/// <summary>*MASS FLOW RATE, or an initial one, per area.</summary>
public sealed record MassFlowRate(LoadOrigin Origin, IReadOnlyList<int> Nodes, Vec3 Rate) : Load(Origin);

/// <param name="Values">One, or one for each point through a shell from the bottom up.</param>
public sealed record InitialTemperature(LoadOrigin Origin, IReadOnlyList<int> Nodes, IReadOnlyList<Cell> Values) : Load(Origin);

public sealed record InitialVelocity(LoadOrigin Origin, IReadOnlyList<int> Nodes, int Dof, double Value) : Load(Origin);
