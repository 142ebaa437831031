using DeckTools.Contact;
using DeckTools.Model;

namespace DeckTools.Solver.Interfaces;

/// <summary>A value per area at a point.</summary>
internal delegate double SurfaceValue(InterfaceLaw law, InterfacePoint point, in PointResult result);

/// <summary>An output variable of an interface.</summary>
/// <param name="Needs">The fields that a step must have for it.</param>
/// <param name="Value">As the secondary side sees it.</param>
internal sealed record SurfaceVariable(string Name, Unknowns Needs, SurfaceValue Value)
{
    public static IReadOnlyList<SurfaceVariable> All { get; } =
    [
        new("HFL", Unknowns.Temperature, LeavingSecondary) { Integral = "HTL", OnMain = LeavingMain },
        new("ECD", Unknowns.Potential, (_, _, in result) => result.Current) { Integral = "ECDT" },
        new("SJD", Unknowns.Potential, (_, _, in result) => result.JouleHeat) { Integral = "SJDT" },
        new("WEIGHT", Unknowns.Potential, (law, _, in _) => law.JouleHeat.SecondaryShare),
        new("WEIGHT", Unknowns.Displacement, (law, _, in _) => law.FrictionHeat.SecondaryShare)
        {
            IsOnlyFor = ProcedureKind.TemperatureDisplacement,
        },
        new("SFDR", Unknowns.Displacement, (_, _, in result) => result.FrictionHeat + result.Contact.RoutineDissipation)
        {
            Integral = "SFDRT",
        },
        new("CPRESS", Unknowns.Displacement, (_, _, in result) => result.Contact.Pressure),
        new("COPEN", Unknowns.None, (_, _, in result) => result.Contact.Clearance) { NeedsPartner = true },
    ];

    /// <summary>For a flux, the name of its integral over time. Both then come times the nodal area too, with an A.</summary>
    public string? Integral { get; init; }

    public ProcedureKind? IsOnlyFor { get; init; }

    /// <summary>As the main side sees it, where that differs.</summary>
    public SurfaceValue? OnMain { get; init; }

    /// <summary>True where zero would mislead, so that a node without a partner has no value.</summary>
    public bool NeedsPartner { get; init; }

    public bool IsIn(Procedure procedure) => procedure.Has(Needs) && (IsOnlyFor ?? procedure.Kind) == procedure.Kind;

    /// <summary>A user interaction shares its heat itself.</summary>
    public bool IsAt(ContactInterface joint) => Name != "WEIGHT" || joint.Interaction is not { IsUser: true };

    private static double LeavingSecondary(InterfaceLaw law, InterfacePoint point, in PointResult result) =>
        result.HeatFlux - (point.Secondary.HasTemperature ? GeneratedInSecondary(law, result) : 0);

    private static double LeavingMain(InterfaceLaw law, InterfacePoint point, in PointResult result) =>
        0 - result.HeatFlux
        - (point.Main.HasTemperature ? result.FrictionHeat + result.JouleHeat - GeneratedInSecondary(law, result) : 0);

    private static double GeneratedInSecondary(InterfaceLaw law, in PointResult result) =>
        law.FrictionHeat.SecondaryShare * result.FrictionHeat + law.JouleHeat.SecondaryShare * result.JouleHeat;
}
