namespace DeckTools.Benchmarks;

/// <summary>A hot cube radiates from one face for forty increments, and its conductivity follows its temperature.</summary>
internal sealed record CoolingDeck(int Divisions) : IProbedDeck
{
    public string Work => $"Nonlinear transient, {Body.NodeCount:N0} nodes";

    public int Probe => Body.Node(0, 0, 0);

    private Cube Body => new("BODY", Divisions, Floor: 0, First: 1);

    public void Write(TextWriter deck, bool isForCalculix)
    {
        Body.Write(deck, "DC3D8");
        deck.WriteLine($"""
            *MATERIAL, NAME=STEEL
            *CONDUCTIVITY
            50., 0.
            25., 1000.
            *DENSITY
            100.
            *SPECIFIC HEAT
            5.
            *PHYSICAL CONSTANTS, ABSOLUTE ZERO=-273.15, STEFAN BOLTZMANN=5.67E-8
            *INITIAL CONDITIONS, TYPE=TEMPERATURE
            NALL, 900.
            *NSET, NSET=PROBE
            {Probe}
            *STEP, AMPLITUDE=STEP
            *HEAT TRANSFER{(isForCalculix ? ", DIRECT" : "")}
            0.25, 10.
            *RADIATE
            BODY_TOP_LAYER, R2, 20., 0.8
            *NODE PRINT, NSET=PROBE
            NT
            *END STEP
            """);
    }
}
