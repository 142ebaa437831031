using System.Collections.Immutable;

namespace DeckTools.Model;

public enum LoadVariation
{
    Ramp,
    Step,
}

/// <summary>A step, with all that is in force in it: its own definitions, and what carries over from before.</summary>
/// <param name="Index">From 0.</param>
/// <param name="Name">As written, or Step-1, Step-2 and so on.</param>
public sealed record Step(int Index, string Name, Card Card, Procedure Procedure)
{
    /// <summary>INC.</summary>
    public int? MaxIncrements { get; init; }

    /// <summary>NLGEOM, which stays on once it is set, and is on by default in Explicit.</summary>
    public bool IsGeometricallyNonlinear { get; init; }

    /// <summary>UNSYMM, which holds in later steps too. Null if no step so far has given it.</summary>
    public bool? IsUnsymmetric { get; init; }

    public bool IsPerturbation { get; init; }

    /// <summary>AMPLITUDE=RAMP or STEP. Null leaves it to the procedure.</summary>
    public LoadVariation? Variation { get; init; }

    /// <summary>
    /// Every condition and load so far that OP=NEW has not dropped, oldest first. Where two of one keyword meet on a node or a
    /// face, that of the later step replaces the other.
    /// </summary>
    public IReadOnlyList<Load> Loads { get; init; } = [];

    /// <summary>The pairs that are active, in the order of the deck.</summary>
    public IReadOnlyList<ContactPair> ContactPairs { get; init; } = [];

    public GeneralContact? GeneralContact { get; init; }

    /// <summary>The elements that *MODEL CHANGE has removed, in this step or before, and has not added again.</summary>
    public IReadOnlySet<int> RemovedElements { get; init; } = ImmutableHashSet<int>.Empty;

    /// <summary>The elements that this step brings back with ADD=WITH STRAIN. All others return free of strain.</summary>
    public IReadOnlySet<int> ReturnedWithStrain { get; init; } = ImmutableHashSet<int>.Empty;

    /// <summary>Every one so far that OP=NEW has not dropped, oldest first.</summary>
    public IReadOnlyList<Interference> Interferences { get; init; } = [];

    /// <summary>What *CHANGE FRICTION has put in place of an interaction's own friction, by the interaction's name.</summary>
    public IReadOnlyDictionary<string, Friction> ChangedFriction { get; init; } = new Dictionary<string, Friction>();

    /// <summary>The requests that this step itself makes.</summary>
    public IReadOnlyList<ContactOutputRequest> ContactOutput { get; init; } = [];

    /// <summary>The history requests in force, oldest first.</summary>
    public IReadOnlyList<HistoryRequest> Histories { get; init; } = [];

    /// <summary>The output requests in force whose times the increments must end on.</summary>
    public IReadOnlyList<TimeMarkRequest> TimeMarks { get; init; } = [];

    public IReadOnlyList<AdaptiveMesh> AdaptiveMeshes { get; init; } = [];

    /// <summary>This step's own *FIXED MASS SCALING. A step with none keeps the masses of the one before.</summary>
    public IReadOnlyList<MassScaling> MassScalings { get; init; } = [];

    /// <summary>The *VARIABLE MASS SCALING of the last step that has any.</summary>
    public IReadOnlyList<MassScaling> VariableMassScalings { get; init; } = [];

    /// <summary>That of the last step that gives one.</summary>
    public BulkViscosity BulkViscosity { get; init; } = BulkViscosity.Default;
}

public sealed record BulkViscosity(double Linear, double Quadratic)
{
    public static BulkViscosity Default { get; } = new(0.06, 1.2);
}

/// <summary>*CONTACT OUTPUT, *CONTACT PRINT or *CONTACT FILE.</summary>
/// <param name="Pairs">The active pairs that it selects: all of them, unless it names some.</param>
public sealed record ContactOutputRequest(
    Card Card, IReadOnlyList<Field> Variables, IReadOnlyList<ContactPair> Pairs, bool CoversGeneralContact);

public sealed record AdaptiveMesh(Card Card, IReadOnlyList<int> Elements);

public enum MassScalingKind
{
    BelowMin,
    Uniform,
    SetEqual,
}

/// <param name="Elements">Null for the whole model.</param>
public sealed record MassScaling(
    Card Card,
    IReadOnlyList<int>? Elements,
    double? Factor,
    double? Increment,
    MassScalingKind Kind);
