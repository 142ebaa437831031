using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Interfaces;

/// <summary>An interface through the whole job: how its surfaces are paired, and its part in the current step.</summary>
internal sealed class InterfaceState
{
    private readonly Analysis analysis;

    /// <summary>The interface without the faces of removed elements.</summary>
    private ContactInterface present;

    public InterfaceState(Analysis analysis, ContactInterface contact)
    {
        (this.analysis, Interface, present) = (analysis, contact, contact);
        PairAtStart = () => new PairedPoints(analysis, Search.Facing(), Domain, point => new PointStart(point.Clearance));
        Accepted = Current = PairAtStart();
        InterfaceDoubts.WarnOfBuriedNodes(analysis, contact);
    }

    public ContactInterface Interface { get; }

    /// <summary>It pairs the faces that the current step has.</summary>
    public ContactSearch Search => analysis.Contact.Search(present);

    /// <summary>Pairs those faces where the mesh puts them.</summary>
    public Func<PairedPoints> PairAtStart { get; set; }

    /// <summary>That of the current step. Null before the first.</summary>
    public Domain? Domain { get; private set; }

    /// <summary>The pairing of the current guess. It is replaced as the surfaces slide.</summary>
    public PairedPoints Current { get; private set; }

    /// <summary>The pairing of the last accepted increment.</summary>
    public PairedPoints Accepted { get; private set; }

    public InterfacePoint[] Points => Current.Points;

    public PointResult[] Results => Current.Results;

    public bool IsActive { get; private set; }

    /// <summary>False where a documented limit of Abaqus lets no heat cross, and none be generated.</summary>
    public bool IsThermal { get; private set; }

    /// <summary>Sentences for the summary of the current step.</summary>
    public IReadOnlyList<string> Notes { get; private set; } = [];

    public void BeginStep(Domain domain, bool isActive)
    {
        bool keepsElements = Domain?.Absent.SetEquals(domain.Absent) ?? domain.Absent.Count == 0;
        ThermalLimit limit = Interface.LimitIn(domain.Step);
        (Domain, IsActive) = (domain, isActive);
        Accepted = Current = keepsElements ? Accepted : PairWithin(domain);
        IsThermal = isActive && domain.Step.Procedure.Has(Unknowns.Temperature) && limit == ThermalLimit.None;
        Notes = isActive ? [.. NoteOn(limit), .. Interface.Notes] : [];
        foreach (ref PointResult result in Results.AsSpan())
        {
            result = new PointResult(result.Contact with { Pressure = isActive ? result.Contact.Pressure : 0 });
        }
    }

    public void Follow(PairedPoints paired) => Current = paired;

    public void Restore() => Current = Accepted;

    public void Accept() => Accepted = Current;

    public void AddNote(string note) => Notes = [.. Notes, note];

    /// <summary>A point stands for all the facets around its node, so a surface that has lost some is paired anew.</summary>
    private PairedPoints PairWithin(Domain domain)
    {
        (ContactInterface before, present) = (present, analysis.Contact.Without(Interface, domain.Absent));
        return present == before ? Accepted.Within(domain) : PairAtStart().Succeeding(Accepted);
    }

    private static string[] NoteOn(ThermalLimit limit) => limit switch
    {
        ThermalLimit.NodeBasedInCoupledStep =>
            ["As in Abaqus/Standard, no heat crosses a node-based surface in a step with displacements, and none is generated."],
        ThermalLimit.AnalyticalInStandard =>
            ["As in Abaqus/Standard, no heat crosses to an analytical surface, and none is generated."],
        _ => [],
    };
}
