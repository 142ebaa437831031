using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>Solid elements of one type and one material, with all that their threads share.</summary>
/// <param name="Cuts">By element.</param>
internal sealed record SolidBlock(
    Analysis Analysis,
    CellBlock Cells,
    MaterialLaw Law,
    InitialState Initial,
    Dictionary<int, BoltCut> Cuts,
    HistoryStore History)
{
    /// <summary>Whether the step has NLGEOM.</summary>
    public bool HasFiniteStrain { get; init; }

    /// <summary>Whether its elements change their thickness, as those in plane stress do at finite strain.</summary>
    public bool ChangesThickness => HasFiniteStrain && Cells.Type.Space == ElementSpace.PlaneStress;

    public bool MakesHeat => Cells.Has(Unknowns.Temperature) && Law.HeatFraction != 0;

    /// <summary>Whether the temperatures of its nodes enter its equations.</summary>
    public bool IsCoupled => MakesHeat || (Cells.Has(Unknowns.Temperature) && Law.DependsOnTemperature);

    /// <summary>The formulation of the block's elements. Each thread needs its own.</summary>
    public IKinematics CreateKinematics() => Formulations.Of(this);
}
