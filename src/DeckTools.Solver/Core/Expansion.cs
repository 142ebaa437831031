using System.Runtime.InteropServices;

namespace DeckTools.Solver.Core;

/// <summary>The unknowns behind a short list of degrees of freedom. It is a buffer, loaded anew for each list.</summary>
/// <param name="isVirtual">Whether it is for the rows, whose turns are about fixed axes.</param>
internal sealed class Expansion(Elimination elimination, bool isVirtual = false)
{
    private readonly List<int> unknowns = [];
    private readonly List<(int Position, int Place, double Coefficient)> entries = [];
    private int[]? placeOfUnknown;

    public ReadOnlySpan<int> Unknowns => CollectionsMarshal.AsSpan(unknowns);

    /// <summary>How much the unknown at each place in <see cref="Unknowns"/> counts at each position of the list.</summary>
    public ReadOnlySpan<(int Position, int Place, double Coefficient)> Entries => CollectionsMarshal.AsSpan(entries);

    /// <summary>
    /// Loads the unknowns one for one, with -1 for a prescribed value and no <see cref="Entries"/>. False if a degree of freedom
    /// stands for others, so that the list needs <see cref="Load"/>.
    /// </summary>
    public bool TryLoadPlain(ReadOnlySpan<int> dofs)
    {
        CollectionsMarshal.SetCount(unknowns, dofs.Length);
        Span<int> own = CollectionsMarshal.AsSpan(unknowns);
        for (int i = 0; i < dofs.Length; i++)
        {
            own[i] = elimination.UnknownOf(dofs[i]);
            if (own[i] < 0 && (elimination.IsDependent(dofs[i]) || elimination.IsTurned(dofs[i])))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Loads the list with <see cref="Entries"/>, and with each unknown once.</summary>
    public void Load(ReadOnlySpan<int> dofs)
    {
        unknowns.Clear();
        entries.Clear();
        for (int position = 0; position < dofs.Length; position++)
        {
            AddWithTerms(position, dofs[position], 1);
        }
    }

    private void AddWithTerms(int position, int dof, double coefficient)
    {
        Add(position, dof, coefficient);
        foreach (ConstraintTerm term in elimination.TermsOf(dof))
        {
            Add(position, term.Dof, coefficient * term.Coefficient);
        }
    }

    private void Add(int position, int dof, double coefficient)
    {
        int unknown = elimination.UnknownOf(dof);
        if (unknown < 0)
        {
            AddAngles(position, dof, coefficient);
            return;
        }

        ref int place = ref (placeOfUnknown ??= new int[elimination.UnknownCount])[unknown];
        if (place >= unknowns.Count || unknowns[place] != unknown)
        {
            place = unknowns.Count;
            unknowns.Add(unknown);
        }

        entries.Add((position, place, coefficient));
    }

    /// <summary>An entry of a finite rotation stands for its angles.</summary>
    private void AddAngles(int position, int dof, double coefficient)
    {
        if (!elimination.IsTurned(dof))
        {
            return;
        }

        (FiniteRotation rotation, int column, int row) = elimination.EntryOf(dof);
        for (int axis = 0; axis < 3; axis++)
        {
            if (rotation.Dofs.Angles[axis] is >= 0 and int angle)
            {
                AddWithTerms(position, angle, coefficient * rotation.Slope(column, row, axis, isVirtual));
            }
        }
    }
}
