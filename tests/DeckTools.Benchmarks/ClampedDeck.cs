namespace DeckTools.Benchmarks;

/// <summary>
/// Two cubes are squeezed and heated, and their conductance follows the pressure. One is clamped at its foot and the other at its
/// head, so their faces rub as they grow.
/// </summary>
internal sealed record ClampedDeck(int Divisions, bool HasFriction) : IProbedDeck
{
    public string Work => $"Coupled contact{(HasFriction ? " with friction" : "")}, {Lower.NodeCount + Upper.NodeCount:N0} nodes";

    public int Probe => Lower.Node(Divisions / 2, Divisions / 2, Divisions);

    private Cube Lower => new("LOWER", Divisions, Floor: 0, First: 1);

    private Cube Upper => new("UPPER", Divisions - 1, Floor: 1, First: Lower.NodeCount + 1);

    public void Write(TextWriter deck, bool isForCalculix)
    {
        string type = isForCalculix ? "C3D8" : "C3D8T";
        Lower.Write(deck, type);
        Upper.Write(deck, type);
        deck.WriteLine("""
            *MATERIAL, NAME=STEEL
            *CONDUCTIVITY
            50.
            *ELASTIC
            200000., 0.3
            *EXPANSION
            1.2E-5
            *SURFACE INTERACTION, NAME=JOINT
            *SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR
            1.E8
            *GAP CONDUCTANCE, PRESSURE
            50., 0.
            150., 1000.
            """);
        if (HasFriction)
        {
            // CalculiX needs the stiffness of sticking.
            deck.WriteLine(isForCalculix ? "*FRICTION\n0.1, 1.E7" : "*FRICTION\n0.1");
        }

        deck.WriteLine($"""
            *CONTACT PAIR, INTERACTION=JOINT, TYPE=SURFACE TO SURFACE, ADJUST=0.001
            LOWER_TOP, UPPER_BOTTOM
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            NALL, 0.
            *NSET, NSET=PROBE
            {Probe}
            *BOUNDARY
            LOWER_BOTTOM_NODES, 1, 3
            UPPER_TOP_NODES, 1, 2
            *STEP
            *COUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE
            0.5, 1.
            *BOUNDARY
            LOWER_BOTTOM_NODES, 11, 11, 100.
            UPPER_TOP_NODES, 11, 11, 0.
            UPPER_TOP_NODES, 3, 3, -0.002
            *NODE PRINT, NSET=PROBE
            NT
            *END STEP
            """);
    }
}
