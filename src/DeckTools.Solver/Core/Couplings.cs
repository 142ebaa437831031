using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Core;

/// <summary>Collects the pattern of the Jacobian from groups of degrees of freedom.</summary>
internal sealed class Couplings(Elimination elimination)
{
    private readonly PatternBuilder pattern = new(elimination.UnknownCount);
    private readonly Expansion group = new(elimination);

    public void Add(ReadOnlySpan<int> dofs) => pattern.Add(UnknownsOf(dofs));

    /// <summary>A group that a point of contact presses together. Multigrid leaves those to the direct solver.</summary>
    public void AddContact(ReadOnlySpan<int> dofs) => pattern.AddInterface(UnknownsOf(dofs));

    public SparsityPattern Build() => pattern.Build();

    private ReadOnlySpan<int> UnknownsOf(ReadOnlySpan<int> dofs)
    {
        if (!group.TryLoadPlain(dofs))
        {
            group.Load(dofs);
        }

        return group.Unknowns;
    }
}
