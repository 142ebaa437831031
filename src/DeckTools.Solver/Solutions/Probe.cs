using DeckTools.Model;

namespace DeckTools.Solver;

/// <summary>A variable to follow through time, at one node or element or as the mean over a set.</summary>
/// <param name="Label">That of the node or the element, or the name of the set.</param>
/// <param name="Indices">In the mesh.</param>
/// <param name="Variable">Its name in Abaqus. In a request, a name without digits, such as U, takes each component.</param>
public sealed record Probe(string Label, IReadOnlyList<int> Indices, string Variable = Probe.Temperature)
{
    public const string Temperature = "NT11";

    public OutputPlace Place { get; init; }

    /// <summary>True for the mean over the members of a set that have the variable, each with the same weight.</summary>
    public bool IsMean { get; init; }

    /// <summary>True for one that an output request of the deck asks for, and the caller does not.</summary>
    public bool IsFromDeck { get; internal init; }

    /// <summary>The joint of a contact variable.</summary>
    public InterfaceIdentity? Interface { get; init; }

    /// <summary>The probes of `--probe`: one for a node, and for a node set one for each member and one for their mean.</summary>
    /// <param name="name">Such as 7, BLOCK-1.7 or SENSORS for the temperature, or 7:U2 for another variable.</param>
    /// <exception cref="ArgumentException">The job has no such node, set or variable. The message says so in full.</exception>
    public static IReadOnlyList<Probe> At(Job job, string name) => ProbeNames.Resolve(job, name);
}

/// <summary>
/// The course of a probe through one step. A nodal value or a reaction is given from the start of the step, and any other
/// variable from the end of its first increment.
/// </summary>
public sealed record ProbeHistory(Probe Probe, IReadOnlyList<double> TotalTimes, IReadOnlyList<double> Values);
