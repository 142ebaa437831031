using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Heat;

/// <summary>Backward Euler with a lumped capacity: V (H − H₀) / Δt, for the volume V that sits at each node.</summary>
/// <remarks>T. J. R. Hughes, The Finite Element Method, Prentice-Hall, 1987.</remarks>
internal sealed class LumpedStorage(Analysis analysis, Enthalpy enthalpy, (int Dof, double Volume)[] volumes) : Term
{
    public override Variability Variability => enthalpy.IsLinear ? Variability.Constant : Variability.Nonlinear;

    /// <summary>First-order elements, whose volume is lumped at their nodes.</summary>
    public static LumpedStorage Of(Analysis analysis, CellBlock block) =>
        new(analysis, Enthalpy.Of(block.Material), NodalVolumes.Of(analysis, block, (cell, parts) => cell.LumpVolume(parts)));

    public static LumpedStorage Of(Analysis analysis, Domain domain, PointCapacity points) => new(
        analysis,
        new Enthalpy(points.Capacity),
        [.. points.Elements.Where(domain.Contains)
            .Select(element => (analysis.Dofs[analysis.Mesh.NodesOf(element)[0], Dof.Temperature], 1.0))]);

    public override void Evaluate(State state, Assembler assembler)
    {
        Span<double> fields = stackalloc double[enthalpy.FieldCount];
        foreach ((int dof, double volume) in volumes)
        {
            state.Predefined.FieldsAt([analysis.Dofs.NodeOf(dof)], [1], fields);
            double perTime = volume / state.Increment.Length;
            double stored = perTime * enthalpy.Change(state.Previous[dof], state.Values[dof], fields);
            assembler.Add(dof, stored);
            assembler.Book(HeatSource.Stored, stored);
            if (assembler.WantsJacobian)
            {
                assembler.AddJacobian(dof, dof, perTime * enthalpy.Capacity(state.Values[dof], fields));
            }
        }
    }

    /// <summary>Newton's method would leap to and fro across a range of latent heat, without ever feeling it.</summary>
    public override void LimitStep(State state, Span<double> correction)
    {
        foreach ((int dof, _) in enthalpy.ChangesPhase ? volumes : [])
        {
            correction[dof] = enthalpy.LimitStep(state.Values[dof], correction[dof]);
        }
    }
}
