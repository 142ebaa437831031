using DeckTools.Contact;
using DeckTools.Model;

namespace DeckTools.Solver.Interfaces;

/// <summary>Warns of the parts of an interface or a tie that join less than their surfaces suggest.</summary>
internal static class InterfaceDoubts
{
    /// <summary>Rules that may have said the same of a joint already.</summary>
    public const string NoHeatCrosses = "no-heat-crosses", PartsNotJoined = "parts-not-joined", FacetedGap = "faceted-gap";

    public static void WarnOfBuriedNodes(Analysis analysis, ContactInterface joint)
    {
        if (analysis.Contact.Search(joint).UnpairedOverclosures() is not [_, ..] buried)
        {
            return;
        }

        BuriedNode deepest = buried.MaxBy(node => node.Depth);
        analysis.Warn(
            SolverRules.DoubtfulResult,
            joint.Span,
            $"nothing crosses where {joint.Secondary} starts too deep inside the body of {joint.Main}: node "
                + $"{analysis.Mesh.NodeLabel(deepest.Node)} is overclosed by {deepest.Depth:G3}",
            deepest.IsInterference
                ? "general contact leaves out a deep overclosure: give these surfaces a *CONTACT PAIR"
                : "the bodies overlap by much of their thickness: check their positions, and the faces of the surfaces");
    }

    /// <summary>For an interface that heat may cross in the step.</summary>
    public static void WarnOfLostHeat(Analysis analysis, InterfaceState joint, Step step)
    {
        WarnOfMissingTemperatures(analysis, joint);
        bool IsKnown(string rule) => analysis.IsReported(rule, joint.Interface.Span);
        if (!step.Procedure.Has(Unknowns.Displacement) && joint.Interface.Gap is null
            && !IsKnown(PartsNotJoined) && !IsKnown(FacetedGap))
        {
            WarnOfHairlineGaps(analysis, joint);
            WarnOfRoundedGaps(analysis, joint);
        }

        WarnOfShellEdges(analysis, joint.Interface, [joint.Interface.Secondary, joint.Interface.Main]);
    }

    /// <param name="sides">Those whose edges take part by one temperature.</param>
    public static void WarnOfShellEdges(Analysis analysis, ContactInterface joint, IEnumerable<ContactSide> sides)
    {
        bool IsLayeredEdge(Face face) => face.Kind == FaceKind.Edge
            && analysis.Job.SectionOf(face.Element) is { Kind: SectionKind.Shell, TemperatureCount: > 1 };
        if (sides.FirstOrDefault(side => side.Faces.Any(IsLayeredEdge)) is { } edge)
        {
            analysis.Warn(
                SolverRules.DoubtfulResult,
                joint.Span,
                $"heat crosses the shell's edge {edge} by its bottom temperature alone, which adds a resistance",
                "a *TIE with the edge as its secondary surface joins all its temperatures");
        }
    }

    public static void WarnOfMissingTemperatures(Analysis analysis, InterfaceState joint)
    {
        if (joint.Interface.Interaction is { } property && analysis.IsReported("thermal-property-unused", property.Card.Span))
        {
            return;
        }

        bool isMeantToConduct =
            joint.Interface.Interaction is { Conductances.Count: > 0 } or { Radiation: not null } or { IsUser: true };
        if (Array.Find(joint.Points, point => isMeantToConduct ? !point.HasTemperatures : !point.Secondary.HasTemperature)
            is { } bare)
        {
            string which = bare.Secondary.HasTemperature ? "whose partner" : "which";
            analysis.Warn(
                SolverRules.NoEffect,
                joint.Interface.Span,
                $"no heat crosses at node {analysis.Mesh.NodeLabel(bare.Contact.Node)}, {which} has no temperature",
                "a node has one if it belongs to an element that conducts heat, or to a rigid body with ISOTHERMAL=YES");
        }
    }

    /// <summary>Coordinates of seven digits open a slanting joint in patches, which then follow another law.</summary>
    private static void WarnOfRoundedGaps(Analysis analysis, InterfaceState joint)
    {
        const double RoundingByPosition = 1e-6;
        static double Rounding(ContactPoint point) =>
            Math.Min(RoundingByPosition * point.Position.Length, FaceOverlaps.HairShare * point.Size);

        ConductanceLaw law = joint.Interface.Law.Thermal;
        if (law.OpenSource != law.ClosedSource && HairGap.Among(joint.Current.Pairing.Points, Rounding) is { } hair)
        {
            analysis.Warn(
                SolverRules.DoubtfulResult,
                joint.Interface.Span,
                $"{100 * hair.Share:F0}% of {joint.Interface} is open by only {hair.Widest:G3} or less, "
                    + "which may be the rounding of coordinates, and conducts by another law than the closed parts",
                "if that gap is an error of the mesh, close it: ADJUST on a pair, or SEARCH ABOVE in general contact");
        }
    }

    /// <summary>
    /// Curved meshes that do not match are closed in patches, and open between them by the error of their facets.
    /// </summary>
    private static void WarnOfHairlineGaps(Analysis analysis, InterfaceState joint)
    {
        const double HairlineBySize = 0.05;
        if (joint.Interface.Law.Thermal.Reach == 0
            && HairGap.Among(joint.Current.Pairing.Points, point => HairlineBySize * point.Size) is { } hair)
        {
            analysis.Warn(
                SolverRules.DoubtfulResult,
                joint.Interface.Span,
                $"{100 * hair.Share:F0}% of {joint.Interface} conducts no heat, since it is open by up to "
                    + $"{hair.Widest:G3}, while other parts touch",
                "if that gap is an error of the mesh, close it: ADJUST on a pair, or SEARCH ABOVE in general contact");
        }
    }
}
