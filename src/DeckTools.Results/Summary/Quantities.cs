using DeckTools.Solver;

namespace DeckTools.Results;

/// <param name="Key">Its name in JSON and CSV.</param>
/// <param name="Title">Its name for people.</param>
internal sealed record Quantity<T>(string Key, string Title, Func<T, double> Of);

/// <summary>The figures of a whole interface or model, listed once so that every format has the same ones.</summary>
internal static class Quantities
{
    public static Quantity<InterfaceSummary>[] OfInterface { get; } =
    [
        new("area", "area", joint => joint.Area),
        new("closedShare", "closed share", joint => joint.ClosedShare),
        new("clearance", "clearance", joint => joint.Clearance),
        new("pressure", "contact pressure", joint => joint.Pressure),
        new("temperature", "mean temperature", joint => joint.Temperature),
        new("conductance", "conductance k", joint => joint.Conductance),
        new("temperatureJump", "temperature jump", joint => joint.TemperatureJump),
        new("heatFlow", "heat flow", joint => joint.HeatFlow),
        new("conduction", "by conduction", joint => joint.Conduction),
        new("radiation", "by radiation", joint => joint.Radiation),
        new("frictionHeat", "heat from friction", joint => joint.FrictionHeat),
        new("jouleHeat", "heat from current", joint => joint.JouleHeat),
    ];

    public static Quantity<HeatBalance> Stored { get; } = new("stored", "their sum, stored", balance => balance.Stored);

    /// <summary>The sources, positive into the model, and then what is stored.</summary>
    public static Quantity<HeatBalance>[] BalanceTerms { get; } =
    [
        new("prescribedIn", "held nodes, in", balance => balance.PrescribedIn),
        new("prescribedOut", "held nodes, out", balance => balance.PrescribedOut),
        new("fluxes", "applied fluxes", balance => balance.Fluxes),
        new("films", "films", balance => balance.Films),
        new("radiation", "ambient radiation", balance => balance.Radiation),
        new("streamIn", "carried in by streams", balance => balance.StreamIn),
        new("streamOut", "carried out by streams", balance => balance.StreamOut),
        new("generated", "generated", balance => balance.Generated),
        new("constraints", "equations", balance => balance.Constraints),
        Stored,
    ];

    public static Quantity<HeatBalance>[] OfBalance { get; } =
        [.. BalanceTerms, new("imbalance", "imbalance", balance => balance.Imbalance)];
}
