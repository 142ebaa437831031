using DeckTools.Solver.Core;

namespace DeckTools.Solver.Interfaces;

/// <summary>
/// How one step finds the gap, the pressure and the shear at the points of an interface. It is all that implicit and explicit
/// contact differ in. What it shares with <see cref="Term"/> is called at the same times.
/// </summary>
internal abstract class ContactEnforcement
{
    /// <summary>Whether the gap follows the displacements.</summary>
    public virtual bool Moves => true;

    public virtual IEnumerable<string> Notes => [];

    public virtual double IncrementRatio => 1;

    public virtual void Begin(State state)
    {
    }

    public virtual void UpdateActiveSet(State state)
    {
    }

    /// <summary>The gap and the pressure of each point.</summary>
    /// <param name="isLinearized">True goes by the active set, as a Jacobian does. False goes by the guess alone.</param>
    public abstract void FindContact(State state, bool isLinearized, Span<ContactState> contacts);

    /// <summary>The force at each active point. False if the forces are not found from the guess.</summary>
    public virtual bool TryFindForces(
        State state, bool isLinearized, ReadOnlySpan<ContactState> contacts, Span<ContactForce> forces) =>
        false;

    public virtual bool Anticipate(State state, ReadOnlySpan<double> correction) => false;

    public virtual void LimitStep(Span<double> correction)
    {
    }

    public virtual bool Revise(State state) => false;

    public virtual void Commit(State state)
    {
    }

    public virtual void Review(State state)
    {
    }
}

/// <summary>Where nothing moves, each point keeps the gap and the pressure that it has.</summary>
internal sealed class FrozenContact(InterfaceState joint) : ContactEnforcement
{
    public override bool Moves => false;

    public override void FindContact(State state, bool isLinearized, Span<ContactState> contacts)
    {
        for (int index = 0; index < contacts.Length; index++)
        {
            contacts[index] = joint.Results[index].Contact with { ClearanceByMotion = default };
        }
    }
}
