using DeckTools.Geometry;

namespace DeckTools.Solver.Interfaces;

/// <summary>How one Jacobian departs from what the guess says of a point. The default departs in nothing.</summary>
/// <param name="IsKeptClosed">It is taken as closed, since it was before the guess was disturbed.</param>
/// <param name="LagsPressure">Friction and conductance go without its pressure.</param>
/// <param name="IsKeptStuck">It is taken as sticking.</param>
internal readonly record struct PointStatus(bool IsKeptClosed, bool LagsPressure, bool IsKeptStuck)
{
    /// <summary>Whether it is taken as active, where the last correction has decided that and not the guess.</summary>
    public bool? Anticipated { get; init; }
}

/// <summary>
/// The active set of an interface: which points each Jacobian takes as closed, and which as sticking. It follows the guess, as in
/// a semi-smooth Newton method, but for three cases in which the guess misleads.
/// <list type="bullet">
/// <item>
/// The first guess of an increment, or of a pairing, is out of balance. So the points that were active are kept closed.
/// </item>
/// <item>A point that was taken as open has passed through unopposed, and the penalty makes that a pressure far beyond the
/// answer. So the other laws go without it for one iteration, unless the body has no other seat.</item>
/// <item>
/// Corrections leap to and fro over the narrow range in which a point sticks. So one whose slip has turned round sticks.
/// </item>
/// </list>
/// Where solids flow or deform far, a first correction on the wrong set would wreck their shape. The set is then anticipated from
/// that correction, which is found again until the two agree, as in the subproblem of sequential quadratic programming.
/// </summary>
/// <remarks>
/// P. Alart and A. Curnier, A mixed formulation for frictional contact problems prone to Newton like solution methods, Computer
/// Methods in Applied Mechanics and Engineering 92, 1991.
/// </remarks>
internal sealed class ActiveSet
{
    private Entry[] entries = [];
    private bool isSeeded;
    private bool sticksFirst;

    public PointStatus this[int index] => entries[index].Status;

    /// <param name="sticks">Whether the first Jacobian takes every point as sticking, as at the start of a step.</param>
    public void Seed(IEnumerable<bool> areActive, bool sticks)
    {
        entries = [.. areActive.Select(isActive => new Entry(default, isActive, Vec3.Zero))];
        (isSeeded, sticksFirst) = (true, sticks);
    }

    /// <param name="outcome">Whether a point would be active after the correction, and by a margin that matters.</param>
    /// <returns>Whether such a point differs from what the Jacobian took.</returns>
    public bool Anticipate(Func<int, (bool IsActive, bool IsClear)> outcome)
    {
        bool differs = false;
        foreach ((int index, Entry entry) in entries.Index())
        {
            (bool isActive, bool isClear) = outcome(index);
            differs |= isClear && isActive != entry.IsActive;
            entries[index] = entry with { Next = isActive };
        }

        return differs;
    }

    /// <summary>
    /// The same as an update, for a guess that has not moved since the last. Only the anticipated points change.
    /// </summary>
    public void Amend(Action<int, PointStatus> probe)
    {
        foreach ((int index, Entry last) in entries.Index())
        {
            bool isActive = last.Next ?? last.IsActive;
            PointStatus status = isActive == last.IsActive ? last.Status : new PointStatus(false, LagsPressure: true, false);
            entries[index] = last with { Status = status with { Anticipated = isActive }, IsActive = isActive, Next = null };
            probe(index, entries[index].Status);
        }
    }

    /// <param name="probe">Whether a point would be active at the guess under a status, and the direction of its slip.</param>
    public void Update(Func<int, PointStatus, (bool IsActive, Vec3 Slip)> probe)
    {
        bool isSeated = Array.Exists(entries, entry => entry.IsActive);
        foreach ((int index, Entry last) in entries.Index())
        {
            var status = new PointStatus(isSeeded && last.IsActive, isSeated && !last.IsActive, IsKeptStuck: false);
            (bool isActive, Vec3 slip) = probe(index, status);
            bool sticks = slip != Vec3.Zero && ((isSeeded && sticksFirst) || slip.Dot(last.Slip) < 0);
            entries[index] = new Entry(status with { IsKeptStuck = sticks }, isActive, sticks ? Vec3.Zero : slip);
        }

        isSeeded = false;
    }

    private readonly record struct Entry(PointStatus Status, bool IsActive, Vec3 Slip, bool? Next = null);
}
