using DeckTools.Model;

namespace DeckTools.Solver.Core;

/// <summary>The numbers that a deck gives to the degrees of freedom of a node.</summary>
internal static class Dof
{
    /// <summary>The first of three, as is the next.</summary>
    public const int Displacement = 1;
    public const int Rotation = 4;
    public const int LastMotion = 6;
    public const int Potential = 9;

    /// <summary>A shell has more, from this one upward.</summary>
    public const int Temperature = 11;

    public static Unknowns FieldOf(int number) => number switch
    {
        >= 1 and <= 3 => Unknowns.Displacement,
        >= 4 and <= 6 => Unknowns.Rotation,
        Potential => Unknowns.Potential,
        >= Temperature => Unknowns.Temperature,
        _ => Unknowns.None,
    };

    public static bool IsMotion(int number) => number is >= Displacement and <= LastMotion;

    /// <summary>The field that a step must have to solve for it. Rotations come with the displacements.</summary>
    public static Unknowns StepFieldOf(int number) => IsMotion(number) ? Unknowns.Displacement : FieldOf(number);

    /// <summary>The output variables of the value and of its reaction.</summary>
    public static (string Value, string Reaction) NamesOf(int number) => FieldOf(number) switch
    {
        Unknowns.Displacement => ($"U{number}", $"RF{number}"),
        Unknowns.Rotation => ($"UR{number - 3}", $"RM{number - 3}"),
        Unknowns.Potential => ("EPOT", "RECUR"),
        _ => ($"NT{number}", $"RFL{number}"),
    };

    public static string Describe(int number) => FieldOf(number) switch
    {
        Unknowns.Temperature => "temperature",
        Unknowns.Potential => "electric potential",
        Unknowns.Rotation => $"rotation about axis {number - Rotation + 1}",
        _ => $"position in direction {number}",
    };
}
