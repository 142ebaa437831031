using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;

namespace DeckTools.Rules;

internal enum Motion
{
    /// <summary>The mesh stays as it is drawn.</summary>
    None,

    /// <summary>Only thermal expansion moves it, which may close a gap but takes no surface to another place.</summary>
    Expansion,
    Any,
}

/// <summary>What can move the nodes of a job. Whatever is not known to be harmless may move them.</summary>
internal sealed class PossibleMotion
{
    private const int LastMechanicalDof = 6;

    /// <summary>Keywords that move nothing, or whose data are judged as loads.</summary>
    private static readonly HashSet<string> Inert =
    [
        .. ("HEADING, PREPRINT, PARAMETER, INCLUDE, PART, END PART, ASSEMBLY, END ASSEMBLY, INSTANCE, END INSTANCE, SYSTEM, "
        + "NODE, NGEN, NFILL, NCOPY, ELEMENT, ELGEN, ELCOPY, NSET, ELSET, SURFACE, ORIENTATION, TRANSFORM, AMPLITUDE, "
        + "SOLID SECTION, SHELL SECTION, SECTION CONTROLS, MATERIAL, CONDUCTIVITY, DENSITY, SPECIFIC HEAT, LATENT HEAT, ELASTIC, "
        + "PLASTIC, EXPANSION, INELASTIC HEAT FRACTION, ELECTRICAL CONDUCTIVITY, JOULE HEAT FRACTION, PHYSICAL CONSTANTS, "
        + "HEATCAP, MASS, ROTARY INERTIA, RIGID BODY, TIE, EQUATION, COUPLING, KINEMATIC, DISTRIBUTING, SURFACE INTERACTION, "
        + "SURFACE BEHAVIOR, FRICTION, CHANGE FRICTION, GAP, GAP CONDUCTANCE, GAP RADIATION, GAP HEAT GENERATION, "
        + "GAP ELECTRICAL CONDUCTANCE, CONTACT PAIR, CLEARANCE, CONTACT, CONTACT INCLUSIONS, CONTACT EXCLUSIONS, "
        + "CONTACT PROPERTY ASSIGNMENT, CONTACT FORMULATION, CONTACT CONTROLS, MODEL CHANGE, INITIAL CONDITIONS, STEP, END STEP, "
        + "FIXED MASS SCALING, VARIABLE MASS SCALING, BULK VISCOSITY, CONTROLS, RESTART, MONITOR, TIME POINTS, FILE FORMAT, "
        + "BOUNDARY, CLOAD, DLOAD, DSLOAD, CFLUX, DFLUX, DSFLUX, FILM, SFILM, CFILM, FILM PROPERTY, RADIATE, SRADIATE, CRADIATE, "
        + "CECURRENT, DECURRENT, DSECURRENT, FIELD, MASS FLOW RATE, SURFACE PROPERTY ASSIGNMENT, ADAPTIVE MESH").Split(", "),
    ];

    private readonly Job job;
    private readonly int firstMovingStep;
    private HashSet<(int Body, int Dof)>? held;

    private PossibleMotion(RuleContext context)
    {
        job = context.Job;
        firstMovingStep = job.Steps.FirstOrDefault(MayMove)?.Index ?? int.MaxValue;
        Level = job.IsIncomplete ? Motion.Any
            : firstMovingStep == int.MaxValue ? Motion.None
            : IsDriven() ? Motion.Any
            : job.Materials.Any(material => material.Card.Options.Any(option => option.Keyword == "EXPANSION")) ? Motion.Expansion
            : HasInterference(MeasuredJoints.Of(context).Model) ? Motion.Expansion
            : Motion.None;
    }

    public Motion Level { get; }

    /// <summary>Whether a surface may come to point another way.</summary>
    public bool MayTurn => Level == Motion.Any
        && (!job.KnowsEveryProcedure() || job.Steps.Any(step => step.IsGeometricallyNonlinear));

    public static PossibleMotion Of(RuleContext context) => context.Shared(_ => new PossibleMotion(context));

    /// <summary>Whether the gaps throughout a step are those of the mesh.</summary>
    public bool IsAsMeshed(Step step) => Level == Motion.None || (step.Index < firstMovingStep && !job.IsIncomplete);

    /// <summary>
    /// Whether the parts of a joint have supports of their own in every step. One that has none is meant to rest on the other.
    /// </summary>
    public bool IsSupported(ContactInterface joint)
    {
        Bodies bodies = job.Mesh.BodiesWith(Unknowns.Displacement);
        held ??= HeldThroughout(bodies);
        IEnumerable<int> dofs = job.Mesh.Blocks.FirstOrDefault(block => block.Type.Shape?.Dimension() > 1)?.Type.Space switch
        {
            ElementSpace.Axisymmetric => [2],
            ElementSpace.ThreeDimensional or null => [1, 2, 3],
            _ => [1, 2],
        };
        bool HasSupports(ContactSide side) =>
            side.Faces is [var face, ..] && dofs.All(dof => held.Contains((bodies.OfElement(face.Element), dof)));
        return HasSupports(joint.Secondary) && HasSupports(joint.Main);
    }

    private static bool MayMove(Step step) =>
        step.Procedure.Kind == ProcedureKind.Unknown || step.Procedure.Has(Unknowns.Displacement);

    private static bool Drives(Load load) => load switch
    {
        BoundaryCondition { FirstDof: <= LastMechanicalDof } held => held.Value.Value != 0
            || held.Origin.Amplitude is { IsAbsolute: true }
            || held.Origin.Card.Parameters.Any(parameter => parameter.Name is "USER" or "SUBMODEL" or "FILE"),
        NodalLoad { Dof: <= LastMechanicalDof } or FaceLoad { Kind: FaceLoadKind.Pressure } or InitialVelocity or InitialSpin =>
            true,
        BodyLoad { Kind: BodyLoadKind.Force or BodyLoadKind.Gravity } => true,
        _ => false,
    };

    private HashSet<(int Body, int Dof)> HeldThroughout(Bodies bodies) => job.Steps.Where(MayMove)
        .Select(step => (
            from support in step.Loads.OfType<BoundaryCondition>()
            from body in support.Nodes.Select(bodies.OfNode).Distinct()
            from dof in Enumerable.Range(1, 3)
            where body != Bodies.None && support.FirstDof <= dof && dof <= support.LastDof
            select (body, dof)).ToHashSet())
        .DefaultIfEmpty([])
        .Aggregate((always, now) => [.. always.Intersect(now)]);

    private bool IsDriven()
    {
        bool IsInert(Card card) => Inert.Contains(card.Keyword) || card.Keyword.EndsWith("OUTPUT", StringComparison.Ordinal)
            || card.Keyword.EndsWith("PRINT", StringComparison.Ordinal) || card.Keyword.EndsWith("FILE", StringComparison.Ordinal)
            || (card.Parent?.Keyword == "STEP" && job.Steps.Any(step => step.Procedure.Card == card));
        return !job.KnowsEveryProcedure() || job.Omissions.Count > 0 || !job.Cards.All(IsInert)
            || job.Steps.SelectMany(step => step.Loads).Concat(job.InitialConditions).Any(Drives);
    }

    /// <summary>An interference fit strains its parts, much as expansion does.</summary>
    private bool HasInterference(ContactModel model) => job.ContactPairs.Select(model.Of).Concat(job.Gaps.Select(model.Of)).Any(
        joint => !joint.CanBeMeasured
            || model.Search(joint).InitialPoints(0).Any(point => point.Clearance < -FaceOverlaps.HairShare * point.Size));
}
