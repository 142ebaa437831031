using DeckTools.Solver.Core;
using DeckTools.Solver.Interfaces;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// One value on the secondary side of a point less that on the main side, as a weighted sum of free and prescribed values.
/// </summary>
internal sealed class Difference
{
    private readonly ConstraintTerm[] terms;

    /// <param name="number">
    /// The degree of freedom. A node that lacks it counts as fixed. A shell has the temperature of its side.
    /// </param>
    public Difference(InterfacePoint point, int number, Elimination elimination)
    {
        List<ConstraintTerm> sums = [];
        AddSide(sums, point.Secondary, 1, number, elimination);
        AddSide(sums, point.Main, -1, number, elimination);
        terms = [.. sums];
    }

    public double Of(double[] values)
    {
        double sum = 0;
        foreach ((int dof, double coefficient) in terms)
        {
            sum += coefficient * values[dof];
        }

        return sum;
    }

    /// <summary>How much the difference yields to a unit that the secondary gains and the main loses.</summary>
    /// <param name="inverseMasses">By degree of freedom: the inverse mass or capacity, or zero where it is prescribed.</param>
    public double Compliance(double[] inverseMasses)
    {
        double sum = 0;
        foreach ((int dof, double coefficient) in terms)
        {
            sum += coefficient * coefficient * inverseMasses[dof];
        }

        return sum;
    }

    /// <summary>Changes the values by an amount that the secondary gains and the main loses.</summary>
    public void Apply(Impulse impulse, double amount)
    {
        (double[] values, double[] inverseMasses) = (impulse.State.Values, impulse.InverseMasses);
        foreach ((int dof, double coefficient) in amount == 0 ? [] : terms)
        {
            values[dof] += impulse.Scale * amount * coefficient * inverseMasses[dof];
        }
    }

    /// <summary>Adds what the secondary loses and the main gains to the residual.</summary>
    public void AddOutflow(Assembler assembler, double outflow)
    {
        foreach ((int dof, double coefficient) in terms)
        {
            assembler.Add(dof, coefficient * outflow);
        }
    }

    private static void AddSide(List<ConstraintTerm> sums, PointSide side, double sign, int number, Elimination elimination)
    {
        for (int i = 0; i < side.Nodes.Length; i++)
        {
            int dof = number == Dof.Temperature ? side.Dofs[i] : elimination.Dofs[side.Nodes[i], number];
            ReadOnlySpan<ConstraintTerm> parts =
                dof < 0 ? [] : elimination.IsDependent(dof) ? elimination.TermsOf(dof) : [new ConstraintTerm(dof, 1)];
            foreach (ConstraintTerm part in parts)
            {
                Add(sums, part.Dof, sign * side.Weights[i] * part.Coefficient);
            }
        }
    }

    private static void Add(List<ConstraintTerm> sums, int dof, double coefficient)
    {
        int known = sums.FindIndex(sum => sum.Dof == dof);
        if (known < 0)
        {
            sums.Add(new ConstraintTerm(dof, coefficient));
        }
        else
        {
            sums[known] = new ConstraintTerm(dof, sums[known].Coefficient + coefficient);
        }
    }
}
