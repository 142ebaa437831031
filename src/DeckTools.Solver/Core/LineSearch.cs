using DeckTools.Model;

namespace DeckTools.Solver.Core;

/// <summary>
/// A line search for the step length s at which δx · r(x + s δx) is near zero. It moves the guess there, and leaves its residual
/// in the assembler.
/// </summary>
/// <remarks>M. A. Crisfield, Non-linear Finite Element Analysis of Solids and Structures, volume 1, Wiley, 1991.</remarks>
internal sealed class LineSearch(Equations equations)
{
    private const double Enough = 0.5;

    private readonly double[] start = new double[equations.Elimination.UnknownCount];

    /// <summary>Takes the whole correction, unless it overshoots the point where the residual is at right angles to it.</summary>
    /// <param name="correction">By degree of freedom.</param>
    /// <param name="watched">The field whose overshoot counts. None always takes the whole correction.</param>
    /// <returns>The step length: the fraction of the correction that was taken.</returns>
    public double Advance(double[] correction, Unknowns watched)
    {
        int[] free = equations.Elimination.Free;
        for (int unknown = 0; unknown < free.Length; unknown++)
        {
            start[unknown] = equations.State.Values[free[unknown]];
        }

        double initialSlope = Slope(correction, watched);
        double slope = MoveTo(1, correction, watched);
        if (initialSlope >= 0 || slope <= -Enough * initialSlope)
        {
            return 1;
        }

        var bracket = new SecantBracket(initialSlope, slope);
        double length = 1;
        for (int trial = 0; trial < SecantBracket.MaxTrials && !(Math.Abs(slope) <= -Enough * initialSlope); trial++)
        {
            length = bracket.Next();
            slope = MoveTo(length, correction, watched);
            bracket.Narrow(length, slope);
        }

        return length;
    }

    private double MoveTo(double length, double[] correction, Unknowns watched)
    {
        int[] free = equations.Elimination.Free;
        for (int unknown = 0; unknown < free.Length; unknown++)
        {
            equations.State.Values[free[unknown]] = start[unknown] + length * correction[free[unknown]];
        }

        equations.Elimination.Distribute(equations.State.Values);
        equations.Evaluate();
        return Slope(correction, watched);
    }

    private double Slope(double[] correction, Unknowns watched)
    {
        double slope = 0;
        foreach (int dof in equations.Elimination.Free)
        {
            slope += equations.Elimination.Dofs.FieldOf(dof) == watched ? correction[dof] * equations.Assembler.Residual[dof] : 0;
        }

        return slope;
    }
}
