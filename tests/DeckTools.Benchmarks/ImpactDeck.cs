namespace DeckTools.Benchmarks;

/// <summary>A plastic cube of reduced bricks hits a wall, in an explicit step with NLGEOM.</summary>
internal sealed record ImpactDeck(int Divisions) : IProbedDeck
{
    public string Work => $"Plastic impact, {Divisions * Divisions * Divisions:N0} elements";

    public int Probe => Body.Node(Divisions / 2, Divisions / 2, Divisions);

    public string Variable => "U3";

    /// <summary>The two programs damp the shock and the hourglass modes in different ways.</summary>
    public double Tolerance => 0.03;

    private Cube Body => new("BODY", Divisions, Floor: 0, First: 1);

    public void Write(TextWriter deck, bool isForCalculix)
    {
        Body.Write(deck, isForCalculix ? "C3D8R" : "C3D8RT");
        string step = isForCalculix
            ? "*STEP, NLGEOM, INC=100000\n*DYNAMIC, EXPLICIT\n1E-6, 0.001"
            : "*STEP, NLGEOM\n*DYNAMIC TEMPERATURE-DISPLACEMENT, EXPLICIT\n, 0.001";
        deck.WriteLine($"""
            *MATERIAL, NAME=STEEL
            *CONDUCTIVITY
            50.
            *SPECIFIC HEAT
            460.
            *DENSITY
            7800.
            *ELASTIC
            2E11, 0.3
            *PLASTIC
            4E8, 0.
            1.4E9, 1.
            *INITIAL CONDITIONS, TYPE=VELOCITY
            NALL, 3, -60.
            *BOUNDARY
            BODY_BOTTOM_NODES, 3, 3
            *NSET, NSET=PROBE
            {Probe}
            {step}
            *NODE PRINT, NSET=PROBE
            U
            *END STEP
            """);
    }
}
