using DeckTools.Contact;
using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>The names that every format gives to the same thing.</summary>
internal static class Words
{
    public static string Of(SolveOutcome outcome) => outcome switch
    {
        SolveOutcome.Solved => "solved",
        SolveOutcome.Refused => "refused",
        SolveOutcome.Failed => "failed",
        _ => "interrupted",
    };

    public static string Of(InterfaceSource source) => source switch
    {
        InterfaceSource.ContactPair => "contact pair",
        InterfaceSource.GeneralContact => "general contact",
        _ => "gap elements",
    };

    public static string Of(InterfaceKind kind) => kind switch
    {
        InterfaceKind.Pair => Of(InterfaceSource.ContactPair),
        InterfaceKind.General => Of(InterfaceSource.GeneralContact),
        InterfaceKind.GapElements => Of(InterfaceSource.GapElements),
        _ => "tie",
    };

    public static string Of(InterfaceStatus status) => status switch
    {
        InterfaceStatus.Inactive => "inactive",
        InterfaceStatus.Unpaired => "unpaired",
        InterfaceStatus.Open => "open",
        InterfaceStatus.PartlyClosed => "partly closed",
        _ => "closed",
    };

    public static string Of(BoundarySource source) => source switch
    {
        BoundarySource.Held => "held",
        BoundarySource.Flux => "flux",
        BoundarySource.Film => "film",
        _ => "radiation",
    };

    public static string Of(BoundaryIdentity boundary) =>
        $"{Of(boundary.Source)} {(boundary.Source == BoundarySource.Held ? "" : "on ")}{boundary.Name}";

    public static string Of(InterfaceIdentity joint) => joint.Source switch
    {
        InterfaceSource.ContactPair => $"{joint.Secondary} to {joint.Main}",
        InterfaceSource.GeneralContact => $"{joint.Secondary} to {joint.Main}, by general contact",
        _ => $"gap elements {joint.Secondary}",
    };
}
