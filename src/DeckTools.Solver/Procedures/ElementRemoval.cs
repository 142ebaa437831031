using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Heat;
using DeckTools.Solver.Loading;
using DeckTools.Solver.Solids;

namespace DeckTools.Solver.Procedures;

/// <summary>
/// What removed elements leave behind. The heat that they conducted into the remaining nodes, and the forces of their stresses,
/// stay as loads that fall to zero over the step of the removal, as in Abaqus. CalculiX drops them at once.
/// </summary>
internal sealed class ElementRemoval(Analysis analysis)
{
    private (Domain Domain, Equations Equations)? before;

    /// <summary>
    /// To be called before any term of the step is made, while the state is that which the step before has left.
    /// </summary>
    public Term[] TermsOf(Domain domain)
    {
        if (analysis.Job.Steps.All(step => step.RemovedElements.Count == 0))
        {
            return [];
        }

        var loads = new FixedLoads(analysis.Dofs);
        if (before is (Domain earlier, Equations equations) && analysis.Job.Dialect == Dialect.Abaqus)
        {
            CellBlock Leaving(CellBlock block) => block with { Elements = Array.FindAll(block.Elements, domain.Absent.Contains) };
            IEnumerable<Term> conduction = earlier.BlocksWith(Unknowns.Temperature).Select(Leaving)
                .Where(block => block.Elements.Length > 0).Select(block => new Conduction(analysis, block, earlier.Positions));
            IEnumerable<Term> stresses = equations.Terms.OfType<SolidForces>()
                .Select(solid => solid.Block with { Cells = Leaving(solid.Block.Cells) })
                .Where(block => block.Cells.Elements.Length > 0).Select(block => new SolidForces(block));
            Keep([.. conduction], Unknowns.Temperature, equations.Elimination, domain, loads);
            Keep([.. stresses], Unknowns.Displacement, equations.Elimination, domain, loads);
        }

        return [loads, new ElementStatus(analysis, domain)];
    }

    public void Remember(Domain domain, Equations equations) => before = (domain, equations);

    /// <param name="elimination">That of the step before, which passes on what the elements did through ties.</param>
    private void Keep(Term[] leaving, Unknowns fields, Elimination elimination, Domain domain, FixedLoads loads)
    {
        if (leaving.Length == 0)
        {
            return;
        }

        // In no time, a stress that depends on the rate cannot relax.
        State state = analysis.State;
        (Increment last, var assembler) = (state.Increment, new Assembler(elimination));
        state.Increment = last with { Length = 0 };
        assembler.Evaluate(leaving, state, null);
        state.Increment = last;
        foreach (int dof in elimination.Free.Concat(elimination.Prescribed))
        {
            if ((analysis.Dofs.FieldOf(dof) & fields) != 0 && assembler.Residual[dof] != 0 && domain.Solves(dof))
            {
                loads.Add(dof, 1, new Magnitude(-assembler.Residual[dof], 0));
            }
        }
    }

    /// <summary>The output STATUS: 1 for an element that is there, and 0 for one that is removed.</summary>
    private sealed class ElementStatus(Analysis analysis, Domain domain) : Term
    {
        public override Variability Variability => Variability.Constant;

        public override void Evaluate(State state, Assembler assembler)
        {
        }

        public override void Report(State state, Output output)
        {
            int[] elements = [.. Enumerable.Range(0, analysis.Mesh.ElementCount)];
            output.Elements.Add(
                new Variable("STATUS", elements, Array.ConvertAll(elements, element => domain.Contains(element) ? 1.0 : 0)));
        }
    }
}
