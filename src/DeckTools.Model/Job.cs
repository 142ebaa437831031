using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>A deck with its includes, resolved. It is as complete as the input allows, whatever faults that has.</summary>
public sealed class Job
{
    private Section?[]? sectionOfElement;

    internal Job(SyntaxTree root) => Root = root;

    public SyntaxTree Root { get; }

    /// <summary>The root, and each file that was included, once.</summary>
    public IReadOnlyList<SyntaxTree> Files { get; internal set; } = [];

    public Dialect Dialect { get; internal set; }

    /// <summary>The release that is to run the job. Null if it is not known, and for CalculiX.</summary>
    public AbaqusRelease? Release { get; internal set; }

    /// <summary>True for a piece of a job, which has no step or no mesh. Its other pieces may define anything.</summary>
    public bool IsFragment { get; internal set; }

    /// <summary>
    /// True if some of the job is out of sight, as behind a missing include or in a restart. Absence proves nothing.
    /// </summary>
    public bool IsIncomplete { get; internal set; }

    /// <summary>False if a node or an element could not be read or placed, so that measuring the mesh proves nothing.</summary>
    public bool HasReliableMesh { get; internal set; } = true;

    /// <summary>Every keyword, in the order in which the job reads them.</summary>
    public IReadOnlyList<Card> Cards { get; internal set; } = [];

    /// <summary>The faults of structure that reading found, under the names in <see cref="StructureRules"/>.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; internal set; } = [];

    /// <summary>Valid input under the keywords that are read, which this model cannot hold. A solver must refuse it.</summary>
    public IReadOnlyList<Omission> Omissions { get; internal set; } = [];

    /// <summary>What *PARAMETER assigns, in the order of the deck.</summary>
    public IReadOnlyList<JobParameter> Parameters { get; internal set; } = [];

    public Mesh Mesh { get; internal set; } = new();

    /// <summary>The numbering and the sets, for a job that is to share the mesh. Null if reading that found a fault.</summary>
    internal IReadOnlyList<Scope>? SoundScopes { get; set; }

    /// <summary>Every set of nodes or elements, used or not: those of the model or its assembly, then each instance's.</summary>
    public IReadOnlyList<NamedSet> Sets { get; internal set; } = [];

    public IReadOnlyList<Surface> Surfaces { get; internal set; } = [];

    public IReadOnlyList<Material> Materials { get; internal set; } = [];

    public IReadOnlyList<Section> Sections { get; internal set; } = [];

    public IReadOnlyList<PointCapacity> PointCapacities { get; internal set; } = [];

    public IReadOnlyList<PointMass> PointMasses { get; internal set; } = [];

    public IReadOnlyList<RotaryInertia> RotaryInertias { get; internal set; } = [];

    public PhysicalConstants Constants { get; internal set; } = new(null, null, null);

    /// <summary>Every set of contact properties, used or not, whatever it stands under.</summary>
    public IReadOnlyList<SurfaceInteraction> Interactions { get; internal set; } = [];

    /// <summary>Every pair of the model and of the steps, in the order of the deck.</summary>
    public IReadOnlyList<ContactPair> ContactPairs { get; internal set; } = [];

    /// <summary>General contact as the model data define it. Each step has the one in force there.</summary>
    public GeneralContact? GeneralContact { get; internal set; }

    public IReadOnlyList<GapSection> Gaps { get; internal set; } = [];

    public IReadOnlyList<Tie> Ties { get; internal set; } = [];

    public IReadOnlyList<Equation> Equations { get; internal set; } = [];

    public IReadOnlyList<NodeTie> NodeTies { get; internal set; } = [];

    public IReadOnlyList<RigidBody> RigidBodies { get; internal set; } = [];

    public IReadOnlyList<Coupling> Couplings { get; internal set; } = [];

    public IReadOnlyList<Transform> Transforms { get; internal set; } = [];

    public IReadOnlyList<PreTension> PreTensions { get; internal set; } = [];

    /// <summary>Temperatures, fields, mass flow rates and velocities, in the deck's order. A later one wins.</summary>
    public IReadOnlyList<Load> InitialConditions { get; internal set; } = [];

    public IReadOnlyList<Step> Steps { get; internal set; } = [];

    /// <summary>Standard or Explicit where the steps agree on one; otherwise None.</summary>
    public Products Product
    {
        get
        {
            Products all = Steps.Aggregate(Products.None, (sum, step) => sum | step.Procedure.Product);
            return all is Products.Standard or Products.Explicit ? all : Products.None;
        }
    }

    /// <summary>The last section that names the element.</summary>
    public Section? SectionOf(int element)
    {
        sectionOfElement ??= MapSections();
        return sectionOfElement[element];
    }

    private Section?[] MapSections()
    {
        var map = new Section?[Mesh.ElementCount];
        foreach (Section section in Sections)
        {
            foreach (int element in section.Elements)
            {
                map[element] = section;
            }
        }

        return map;
    }
}

/// <param name="What">A noun phrase that names it, such as "the load type CENTRIF".</param>
public sealed record Omission(SourceSpan Span, string What);
