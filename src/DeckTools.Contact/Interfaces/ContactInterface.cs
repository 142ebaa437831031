using DeckTools.Model;
using DeckTools.Syntax;

namespace DeckTools.Contact;

public enum InterfaceKind
{
    Pair,

    /// <summary>The part of general contact that lies between two bodies, or within one, and has one property.</summary>
    General,
    GapElements,
    Tie,
}

/// <summary>A documented case in which no heat crosses an interface, and none is generated there.</summary>
public enum ThermalLimit
{
    None,
    NodeBasedInCoupledStep,
    AnalyticalInStandard,
}

/// <summary>Whether a facet of the secondary side takes one of the main side as its partner.</summary>
internal enum Partnership
{
    Never,
    Always,

    /// <summary>Each facet is on both sides, so only one of the two may take the other.</summary>
    OneWay,
}

/// <summary>Two sides, and the law between them.</summary>
public sealed class ContactInterface
{
    internal ContactInterface(
        Job job, InterfaceKind kind, SourceSpan span, ContactSide secondary, ContactSide main, InterfaceLaw law)
    {
        Job = job;
        Kind = kind;
        Span = span;
        Secondary = secondary;
        Main = main;
        Law = law;
    }

    public InterfaceKind Kind { get; }

    /// <summary>The line that sets it up.</summary>
    public SourceSpan Span { get; }

    public ContactSide Secondary { get; private set; }

    public ContactSide Main { get; private set; }

    /// <summary>Its heat shares are already those of <see cref="Secondary"/>.</summary>
    public InterfaceLaw Law { get; }

    /// <summary>Null for the default property.</summary>
    public SurfaceInteraction? Interaction { get; internal init; }

    public ContactPair? Pair { get; internal init; }

    public GapSection? Gap { get; internal init; }

    public Tie? Tie { get; internal init; }

    /// <summary>
    /// True for a TIED pair of Abaqus, which ties the temperature and the potential of the nodes that start closed, whatever its
    /// interaction says. One of CalculiX keeps its conductance.
    /// </summary>
    public bool IsTiedPair => Law.Thermal.ClosedSource == ConductanceSource.Tied;

    /// <summary>What takes the place of the measured gap. A later entry wins.</summary>
    public IReadOnlyList<GivenClearance> Clearances { get; internal init; } = [];

    /// <summary>The one that is asked for. A side without faces is always paired node by node.</summary>
    public Discretization Discretization { get; internal init; }

    /// <summary>Whether a shell's surface lies half its thickness from its middle, or at its nodes.</summary>
    public bool CountsShellThickness { get; internal init; } = true;

    /// <summary>Whether a shell exchanges heat through its bottom temperature, whichever side touches.</summary>
    public bool UsesBottomTemperature { get; internal init; }

    /// <summary>A noun phrase for what the pairing lacks to treat this interface. A solver must then refuse it.</summary>
    public string? Unsupported => Refusal ?? InterfaceRemarks.Unsupported(this);

    /// <summary>Sentences on what the deck leaves to defaults that a user may not expect.</summary>
    public IReadOnlyList<string> Notes => [.. InterfaceRemarks.Notes(this)];

    /// <summary>
    /// False if the mesh or a surface could not be read whole, or cannot be paired, so that a gap proves nothing.
    /// </summary>
    public bool CanBeMeasured =>
        Job.HasReliableMesh && Secondary.Surface is not { IsWhole: false } && Main.Surface is not { IsWhole: false }
        && Gap is not { IsReadable: false } && InterfaceRemarks.Unsupported(this) is null;

    internal Job Job { get; }

    internal string? Refusal { get; init; }

    internal Adjustment? Adjustment { get; init; }

    /// <summary>What replaces the section's thickness in a plane model, or its area at the end of a link.</summary>
    internal double? Width { get; init; }

    /// <summary>Null pairs any two facets.</summary>
    internal Func<Face, Face, Partnership>? Partners { get; init; }

    /// <summary>Third bodies, which hide the main side where they lie in front of it.</summary>
    internal IReadOnlyList<ContactSide> Screens { get; set; } = [];

    public ThermalLimit LimitIn(Step step)
    {
        if (Kind == InterfaceKind.Tie || Job.Dialect == Dialect.CalculiX || step.Procedure.Product == Products.Explicit)
        {
            return ThermalLimit.None;
        }

        if (Secondary.IsAnalytical || Main.IsAnalytical)
        {
            return ThermalLimit.AnalyticalInStandard;
        }

        bool isCoupled =
            step.Procedure.Kind is ProcedureKind.TemperatureDisplacement or ProcedureKind.ThermalElectricalStructural;
        return isCoupled && !IsTiedPair && (Secondary.IsNodeBased || Main.IsNodeBased)
            ? ThermalLimit.NodeBasedInCoupledStep
            : ThermalLimit.None;
    }

    /// <summary>The temperature that a face exchanges heat through: 11, or the last one on top of a shell.</summary>
    public int TemperatureDof(Face face) =>
        face.Kind == FaceKind.Top && !UsesBottomTemperature && Job.SectionOf(face.Element) is { Kind: SectionKind.Shell } shell
            ? NodeWeight.FirstTemperature + shell.TemperatureCount - 1
            : NodeWeight.FirstTemperature;

    public override string ToString() => Kind == InterfaceKind.GapElements ? Secondary.Name : $"{Secondary} to {Main}";

    /// <summary>The same interface between other sides, such as parts of its own.</summary>
    internal ContactInterface Between(ContactSide secondary, ContactSide main, ContactSide[]? screens = null)
    {
        var copy = (ContactInterface)MemberwiseClone();
        (copy.Secondary, copy.Main, copy.Screens) = (secondary, main, screens ?? Screens);
        return copy;
    }

    /// <summary>The area that a node of a node-based secondary surface stands for.</summary>
    internal double AreaOf(SurfaceNode node) =>
        Job.Product == Products.Explicit ? 1 : node.Area ?? Interaction?.ThicknessOrArea ?? 1;
}
