using DeckTools.Model;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Core;

/// <summary>A term that may be far stiffer along a correction than at its start, as a plastic solid that unloads.</summary>
internal interface IStiffening
{
    bool CanStiffen { get; }
}

/// <summary>
/// A line search on the solids alone. A correction that unloads a plastic point, or crushes an element, meets far more stiffness
/// than its Jacobian had. With b(s) = δx · f(x + s δx) for their forces f, it is shortened to where b(s) − b(0) is near b′(0),
/// the change that the Jacobian expects of the whole. That is a search on the Lagrangian, with the contact forces held at their
/// new values, so a stiff contact can neither hide an overshoot nor stop the search.
/// </summary>
/// <remarks>J. Nocedal and S. J. Wright, Numerical Optimization, 2nd ed., Springer, 2006.</remarks>
internal sealed class OvershootSearch
{
    /// <summary>The multiples of the expected change from which a search starts, and between which it ends.</summary>
    private const double Overshoot = 3;
    private const double Least = 0.6;
    private const double Most = 2;

    /// <summary>A correction below this fraction of the one before shows that the iterations converge.</summary>
    private const double Converging = 0.2;

    /// <summary>The step of the difference that gives b′(0), and the change of the forces below which that is rounding.</summary>
    private const double Probe = 1e-5;
    private const double Rounding = 1e-6;

    /// <summary>The part of a step that is tried next, where the whole turns an element inside out.</summary>
    private const double ShareAfterInversion = 0.4;

    /// <summary>An attempt that needs more is better cut back, so it is let run into its end.</summary>
    private const int MaxSearches = 6;

    private readonly Equations solids;
    private readonly int[] motions;
    private readonly double[] start;
    private double lastSize;
    private int searches;

    private OvershootSearch(Equations solids)
    {
        (this.solids, start) = (solids, new double[solids.State.Values.Length]);
        motions = Array.FindAll(solids.Elimination.Free, dof => solids.Elimination.Dofs.FieldOf(dof) == Unknowns.Displacement);
    }

    /// <returns>Null where no term can stiffen.</returns>
    public static OvershootSearch? For(Equations equations) =>
        Array.FindAll(equations.Terms, term => term is IStiffening { CanStiffen: true }) is [_, ..] terms
            ? new OvershootSearch(new Equations(equations.State, equations.Elimination, terms))
            : null;

    public void BeginAttempt() => (lastSize, searches) = (0, 0);

    /// <param name="correction">By degree of freedom.</param>
    /// <returns>The factor by which it has been scaled.</returns>
    public double Shorten(double[] correction)
    {
        double before = lastSize;
        lastSize = Math.Sqrt(motions.Sum(dof => correction[dof] * correction[dof]));
        if (lastSize <= Converging * before || searches == MaxSearches)
        {
            return 1;
        }

        solids.State.Values.CopyTo(start, 0);
        double length = FindLength(correction);
        start.CopyTo(solids.State.Values, 0);
        Vectors.Scale(correction, length);
        lastSize *= length;
        return length;
    }

    private double FindLength(double[] correction)
    {
        double initial = WorkAt(0, correction);
        double noise = Rounding * motions.Sum(dof => Math.Abs(correction[dof]) * solids.Assembler.ResidualScale[dof]);
        double change = WorkAt(1, correction) - initial;
        double expected = change > noise ? Math.Abs(WorkAt(Probe, correction) - initial) / Probe : double.PositiveInfinity;
        if (!(change > Overshoot * expected))
        {
            return 1;
        }

        searches++;
        var bracket = new SecantBracket(-expected, change - expected);
        for (int trial = 0; trial < SecantBracket.MaxTrials; trial++)
        {
            double length = bracket.Next(ShareAfterInversion);
            change = WorkAt(length, correction) - initial;
            if (change >= Least * expected && change <= Most * expected)
            {
                return length;
            }

            bracket.Narrow(length, change - expected);
        }

        return double.IsFinite(bracket.Over.Value) ? bracket.Over.Length : bracket.Under.Length > 0 ? bracket.Under.Length : 1;
    }

    /// <summary>It is infinite where an element is inside out.</summary>
    private double WorkAt(double length, double[] correction)
    {
        double[] values = solids.State.Values;
        foreach (int dof in solids.Elimination.Free)
        {
            values[dof] = start[dof] + length * correction[dof];
        }

        solids.Elimination.Distribute(values);
        try
        {
            solids.Evaluate();
            return motions.Sum(dof => correction[dof] * solids.Assembler.Residual[dof]);
        }
        catch (SolveException fault) when (fault.IsOfGuess)
        {
            return double.PositiveInfinity;
        }
    }
}
