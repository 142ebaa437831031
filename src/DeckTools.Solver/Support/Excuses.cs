using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Support;

/// <summary>
/// All that the solver passes over without having read it, with the reason. Where a reason rests on something that the solver
/// lacks, its condition says so, and the value is refused as soon as it could matter.
/// </summary>
internal static class Excuses
{
    private const string ImplicitProcedures = "HEAT TRANSFER, COUPLED TEMPERATURE-DISPLACEMENT, STATIC";

    /// <summary>Names, and settings for something that the job does not have.</summary>
    public static IReadOnlyList<Excuse> WithoutEffect { get; } =
    [
        new("TIE, BOUNDARY", "NAME", "It is a label."),
        new("STEP", "", "They describe the step.") { CoversAllData = true },
        new("SHELL SECTION", "LAYUP", "They name a layup and its plies.") { Columns = [5] },
        new("NSET, ELSET, SURFACE", "INTERNAL", "It hides a name in Abaqus/CAE."),
        new("RESTART", "WRITE, FREQUENCY, NUMBER INTERVAL, TIME MARKS, OVERLAY, SINGLE", "They write files for a later job."),
        new(
            "PHYSICAL CONSTANTS",
            "UNIVERSAL GAS CONSTANT, BOLTZMANN, AVOGADRO NUMBER, ELEMENTARY CHARGE, FARADAY CONSTANT, SPL REFERENCE PRESSURE",
            "No law that is solved has these constants."),
        new("PHYSICAL CONSTANTS", "NEWTON GRAVITY", "It is CalculiX's, for a load type that is refused."),
        new("NGEN", "SYSTEM", "They give the third point of a curve, and the line is straight or a node gives that point.")
        {
            Columns = [4, 5, 6, 7, 8, 9, 10],
        },
        new("SURFACE", "TRIM=NO", "Surfaces are not trimmed."),
        new("SURFACE", "TRIM", "Every row has a face label or a node, and only generated free faces are trimmed.")
        {
            When = at => at.Card.Parameter("TYPE")?.Choice("NODE") is not null || at.Card.Rows.All(row => row.Count > 1),
        },
        new("SURFACE", "PROPERTY", "The job has no *SURFACE PROPERTY for it to name.")
        {
            When = at => at.Lacks("SURFACE PROPERTY"),
        },
        new("SOLID SECTION", "", "A solid of three dimensions has no thickness or area.")
        {
            CoversAllData = true,
            When = IsOfBricks,
        },
        new("SHELL SECTION", "POISSON", "It thins a shell that stretches, and nothing moves.") { When = at => !at.Moves },
        new("SHELL SECTION", "SECTION INTEGRATION=SIMPSON", "It is the rule that is used."),
        new("SHELL SECTION", "TEMPERATURE", "It counts the values of a field through the shell, which must all be equal."),
        new("MATERIAL", "STRAIN RATE INTERPOLATION", "The material is not plastic.")
        {
            When = at => !at.Moves || !IsPlastic(at.Card),
        },
        new("INELASTIC HEAT FRACTION", "", "The material is not plastic and none creeps, so there is no such work.")
        {
            CoversAllData = true,
            When = at => at.Lacks("CREEP") && !IsPlastic(at.Card.Parent),
        },
        new("ELASTIC", "MODULI", "No material in use is viscoelastic.") { When = at => at.Lacks("VISCOELASTIC") },
        new("STATIC", "LONG TERM", "No material in use is viscoelastic.") { When = at => at.Lacks("VISCOELASTIC") },
        new("COUPLED TEMPERATURE-DISPLACEMENT", "CREEP", "No material in use creeps.") { When = at => at.Lacks("CREEP") },
        new("SECTION CONTROLS", "ELEMENT DELETION, MAX DEGRADATION", "No material in use can fail.")
        {
            When = at => at.Lacks("DAMAGE EVOLUTION", "SHEAR FAILURE", "TENSILE FAILURE"),
        },
        new("HEAT TRANSFER, COUPLED THERMAL-ELECTRICAL", "MXDEM", "The job has no cavity radiation.")
        {
            When = at => at.Lacks("CAVITY DEFINITION"),
        },
        new("AMPLITUDE", "SMOOTH", "Standard smooths only the rates of an amplitude, and only a dynamic step uses those.")
        {
            When = at => !at.IsExplicit,
        },
        new("AMPLITUDE", "SMOOTH=0", "It smooths nothing."),
        new("GAP CONDUCTANCE", "DEPENDENCIES", "With USER, the subroutine is given every field.")
        {
            When = at => at.Card.Has("USER"),
        },
        new("GAP CONDUCTANCE", "PRESSURE", "In CalculiX the table is always by pressure.") { When = at => at.IsCalculix },
        new("TIE", "TYPE", "CalculiX has one kind of tie.") { When = at => at.IsCalculix },
        new("CONTACT PAIR", "", "They turn the axes of slip, and friction is the same in every direction.")
        {
            Columns = [3, 4],
            When = at => at.Job.UsedInteractions().All(one => one.Friction is not { Kind: FrictionKind.Other }),
        },
        new("CONTACT PAIR", "INTERACTION, CPSET, MECHANICAL CONSTRAINT, TYPE, WEIGHT", "With OP=DELETE, the rows name the pairs.")
        {
            When = at => at.Card.Parameter("OP")?.Choice("DELETE") is not null,
        },
        new("CONTACT PAIR", "EXTENSION ZONE=0.1", "It is the value that is used."),
        new("CONTACT PAIR", "EXTENSION ZONE", "Only node-to-surface contact extends its main surface.")
        {
            When = at => at.Card.Parameter("TYPE")?.Choice("SURFACE TO SURFACE") is not null,
        },
        new("CONTACT FORMULATION", "TYPE=EDGE TO EDGE, FORMULATION", "Edges pass no heat, and nothing moves or they are off.")
        {
            When = at => !at.Moves || at.Card.Parameter("FORMULATION")?.Choice("NO") is not null,
        },
        new("CLOAD, PRE-TENSION SECTION", "FOLLOWER", "No step has NLGEOM, so no load turns.")
        {
            When = at => !at.HasFiniteRotations,
        },
        new("DLOAD, DSLOAD", "FOLLOWER, CONSTANT RESULTANT", "They are for tractions, and no row has one.")
        {
            When = at => at.Card.Rows.All(row => !row[1].Name.StartsWith("TR", StringComparison.Ordinal)),
        },
        new("CONTACT DAMPING", "TANGENT FRACTION", "It damps the elastic slip, and friction in an explicit step has none."),
        new("COUPLING", "CONSTRAINT NAME", "It is a label."),
        new("DISTRIBUTING", "COUPLING, ROTATIONAL COUPLING", "They differ only at nodes with rotations, as those of shells.")
        {
            When = at => at.Job.Mesh.Blocks.All(block => block.Type.Family != ElementFamily.Shell),
        },
    ];

    /// <summary>Settings of how Abaqus approximates equations that the solver approximates in its own way.</summary>
    public static IReadOnlyList<Excuse> OfNumericalMethod { get; } =
    [
        new("STEP", "EXTRAPOLATION, CONVERT SDI, SOLVER, INCF", "They steer the iterations."),
        new(ImplicitProcedures, "SOLVER, DIRECT=NO STOP", "They steer the iterations, which converge here in any case."),
        new("SURFACE INTERACTION", "UNSYMM", "The derivatives are exact with or without it."),
        new(
            "STATIC, COUPLED TEMPERATURE-DISPLACEMENT",
            "STABILIZE, FACTOR, ALLSDTOL, CONTINUE",
            "They add a damping that is meant to be negligible. The solver finds the undamped equilibrium, or fails."),
        new(
            "CONTACT STABILIZATION",
            "RANGE, REDUCTION PER INCREMENT, RESET, SCALE FACTOR, TANGENT FRACTION",
            "They add a damping that fades out within the step.")
        {
            CoversAllData = true,
        },
        new(
            "CONTACT CONTROLS",
            "MAIN, SECONDARY, MASTER, SLAVE, RESET, STABILIZE, TANGENT FRACTION",
            "They add a damping that fades out within the step. Column 2, which would keep some, is refused.")
        {
            Columns = [1, 3],
        },
        new(
            "CONTACT CONTROLS",
            "STIFFNESS SCALE FACTOR, ABSOLUTE PENETRATION TOLERANCE, RELATIVE PENETRATION TOLERANCE",
            "They set how closely hard contact is met. A scale factor is refused beside a stiffness that the deck gives.")
        {
            When = at => !at.Card.Has("STIFFNESS SCALE FACTOR") || !HasGivenStiffness(at.Job),
        },
        new("CONTACT CONTROLS", "CPSET, SCALE PENALTY", "They set how closely hard contact is met in an explicit step.")
        {
            When = at => at.IsExplicit,
        },
        new("SURFACE BEHAVIOR", "DIRECT, AUGMENTED LAGRANGE", "They are ways to enforce the same law of pressure."),
        new("SURFACE BEHAVIOR", "", "They shape a nonlinear penalty, which is one more way to enforce hard contact.")
        {
            Columns = [4, 5, 6],
            When = at => at.Card.Parameter("PENALTY")?.Choice("NONLINEAR") is not null,
        },
        new(
            "CONTACT PAIR",
            "SMOOTH, HCRIT, TRACKING, SLIDING TRANSITION, SUPPLEMENTARY CONSTRAINTS, MIDFACE NODES, MINIMUM DISTANCE",
            "They tune the search for partners and the rounding of facets."),
        new("CONTACT FORMULATION", "TYPE=SLIDING TRANSITION", "It tunes the rounding of facets.")
        {
            CoversAllData = true,
            When = at => at.Card.Parameter("TYPE")?.Choice("SLIDING TRANSITION") is not null,
        },
        new("CONTACT INITIALIZATION DATA", "ADJUST", "The gap is closed either way. The nodes stay, as with NO."),
        new("MATERIAL", "SRATE FACTOR, SRATE TIME",
            "They filter the plastic strain rate. It is solved for with the stress, unfiltered."),
        new("MATERIAL", "RTOL", "It bounds the error with which Explicit resamples a table. Tables are used as given."),
        new(
            "SECTION CONTROLS",
            "HOURGLASS, DISTORTION CONTROL, LENGTH RATIO, KINEMATIC SPLIT, SECOND ORDER ACCURACY",
            "They tune elements of one integration point, and scale their hourglass stiffness.")
        {
            Columns = [1, 2, 3],
        },
        new(
            "DYNAMIC TEMPERATURE-DISPLACEMENT",
            "ELEMENT BY ELEMENT, FIXED TIME INCREMENTATION, IMPROVED DT METHOD",
            "They choose how the stable increment is estimated."),
        new("VARIABLE MASS SCALING", "FREQUENCY, NUMBER INTERVAL", "They say how often the masses are scaled again to meet DT."),
    ];

    private static ILookup<string, Excuse> ByKeyword { get; } = WithoutEffect.Concat(OfNumericalMethod)
        .SelectMany(excuse => Excuse.Split(excuse.Keywords), (excuse, keyword) => (excuse, keyword))
        .ToLookup(entry => entry.keyword, entry => entry.excuse);

    /// <summary>Those whose reason holds for a card.</summary>
    public static List<Excuse> For(Situation situation) =>
        [.. ByKeyword[situation.Card.Keyword].Where(excuse => excuse.When?.Invoke(situation) ?? true)];

    private static bool HasGivenStiffness(Job job) =>
        job.UsedInteractions().Any(one => one.Behavior is { Law: OverclosureLaw.Hard, Rows: [var row, ..] } && row[0] > 0);

    private static bool IsPlastic(Card? material) => material?.Options.Any(option => option.Keyword == "PLASTIC") == true;

    private static bool IsOfBricks(Situation at) => at.Job.Sections.Where(section => section.Card == at.Card)
        .SelectMany(section => section.Elements).All(element => at.Job.Mesh.TypeOf(element).Shape?.Dimension() == 3);
}
