namespace DeckTools.Results;

/// <summary>Words for the Abaqus names of variables. A variable that is not listed is shown by its name alone.</summary>
internal static class VariableTitles
{
    public static string Of(FieldPlace place, string name)
    {
        string? words = place == FieldPlace.Joints ? OnJoint(name) : InBody(name);
        return words is null ? name : name is "DT" or "GAP" ? words : $"{words}, {name}";
    }

    private static string? InBody(string name)
    {
        string stem = name.TrimEnd("0123456789".ToCharArray());
        string? words = stem switch
        {
            "NT" => "Temperature",
            "RFL" => "Reaction heat flow",
            "EPOT" => "Potential",
            "RECUR" => "Reaction current",
            "U" => "Displacement",
            "UR" => "Rotation",
            "VR" => "Angular velocity",
            "V" => "Velocity",
            "RF" => "Reaction force",
            "RM" => "Reaction moment",
            "HFL" => "Heat flux",
            "ECD" => "Current density",
            "S" => "Stress",
            "SDV" => "State variable",
            "MISES" => "Mises stress",
            "PEEQ" => "Equivalent plastic strain",
            _ => null,
        };
        return Components.IsVector(name) ? $"{words} magnitude" : words;
    }

    private static string? OnJoint(string name) => name switch
    {
        "GAP" => "Gap at the start",
        "DT" => "Temperature jump",
        "COPEN" => "Clearance",
        "CPRESS" => "Contact pressure",
        "WEIGHT" => "Secondary's share of generated heat",
        "HFL" => "Heat flux across the joint",
        "HTL" => "Energy passed per area",
        "ECD" => "Current density across the joint",
        "ECDT" => "Charge passed per area",
        "SJD" => "Heat flux from current",
        "SJDT" => "Energy from current per area",
        "SFDR" => "Heat flux from friction",
        "SFDRT" => "Energy from friction per area",
        "HFLA" => "Heat flow at the node",
        "HTLA" => "Energy passed at the node",
        "ECDA" => "Current at the node",
        "ECDTA" => "Charge passed at the node",
        "SJDA" => "Heat from current at the node",
        "SJDTA" => "Energy from current at the node",
        "SFDRA" => "Heat from friction at the node",
        "SFDRTA" => "Energy from friction at the node",
        _ => null,
    };
}
