using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Syntax;

namespace DeckTools.Solver;

/// <summary>What every part of one solve shares: the job, its numbering and its state.</summary>
internal sealed class Analysis
{
    private readonly List<Diagnostic> diagnostics;

    public Analysis(ContactModel contact, SolveOptions options, List<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        Job job = Job = contact.Job;
        Options = options;
        Cancellation = cancellation;
        this.diagnostics = diagnostics;
        Contact = contact;
        Positions = Contact.Positions;
        var inner = new InnerDofs(ElementDofs.Map(job));
        (Axes, Hubs) = (new LocalAxes(job, inner), new Hubs(job, Positions, inner));
        (Dofs, Extent) = (inner.ToMap(), Extents.Diagonal(Positions));
        Corners = new CornerFields(job, Dofs);
        Blocks = CellBlock.Of(job);
        State = new State(Dofs, new PredefinedFields(job.Mesh.NodeCount));
        SetInitialTemperatures();
        RigidBodies.LevelInitialTemperatures(this);
        foreach ((int middle, int first, int second) in Corners.Means())
        {
            State.Values[middle] = (State.Values[first] + State.Values[second]) / 2;
        }

        State.Values.CopyTo(State.Initial, 0);
    }

    public Job Job { get; }

    public Mesh Mesh => Job.Mesh;

    public SolveOptions Options { get; }

    public CancellationToken Cancellation { get; }

    public ContactModel Contact { get; }

    /// <summary>Where the nodes start, once contact pairs and ties have adjusted them.</summary>
    public Vec3[] Positions { get; }

    /// <summary>The size of the model at the start.</summary>
    public double Extent { get; }

    public DofMap Dofs { get; }

    public LocalAxes Axes { get; }

    public Hubs Hubs { get; }

    public CornerFields Corners { get; }

    /// <summary>The elements that have a material.</summary>
    public IReadOnlyList<CellBlock> Blocks { get; }

    public State State { get; }

    /// <summary>What the caller has been told by the rules, which the solver does not say again.</summary>
    public IReadOnlyList<Diagnostic> Reported { get; init; } = [];

    /// <summary>The values in the probes' histories of the steps so far.</summary>
    public long ProbeValues { get; set; }

    public bool IsReported(string rule, SourceSpan span) => Reported.Any(known => known.Rule == rule && known.Span == span);

    /// <summary>Adds a warning, unless that line has one under the same rule.</summary>
    public void Warn(string rule, SourceSpan span, string message, string? help = null)
    {
        if (!IsReported(rule, span) && !diagnostics.Exists(known => known.Rule == rule && known.Span == span))
        {
            diagnostics.Add(new Diagnostic(rule, Severity.Warning, span, message) { Help = help });
        }
    }

    private void SetInitialTemperatures()
    {
        foreach (InitialTemperature initial in Job.InitialConditions.OfType<InitialTemperature>())
        {
            foreach (int dof in initial.Nodes.SelectMany(Dofs.At))
            {
                // Points through a shell that the line leaves out take its last value.
                int point = Dofs.NumberOf(dof) - Dof.Temperature;
                if (point >= 0)
                {
                    State.Values[dof] = initial.Values.Count == 0
                        ? 0
                        : initial.Values[Math.Min(point, initial.Values.Count - 1)].Value;
                }
            }
        }
    }
}
