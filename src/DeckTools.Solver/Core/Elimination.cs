namespace DeckTools.Solver.Core;

/// <summary>
/// Elimination of constraints, x = T x̂. It sorts the degrees of freedom of one step into the unknown, the prescribed, and those
/// that depend on others. Those outside its domain are none of these, and keep their values.
/// The columns of a finite rotation follow its angles, which is all that is not linear: T then depends on the guess.
/// </summary>
/// <remarks>R. D. Cook and others, Concepts and Applications of Finite Element Analysis, 4th ed., Wiley, 2002.</remarks>
internal sealed class Elimination
{
    private const double Agreement = 1e-9;

    private readonly int[] unknownOfDof;
    private readonly ConstraintTerm[]?[] termsOfDof;
    private readonly int[] dependents;
    private readonly int[] dependentAngles;
    private readonly Dictionary<int, (FiniteRotation Rotation, int Column, int Row)> entryOfDof;
    private readonly ILookup<bool, LinearConstraint> leftOver;

    /// <param name="solves">Whether the step has a degree of freedom.</param>
    public Elimination(
        DofMap dofs, Func<int, bool> solves, int[] prescribed, IEnumerable<LinearConstraint> constraints,
        FiniteRotation[] rotations)
    {
        Dofs = dofs;
        Prescribed = prescribed;
        Rotations = rotations;
        entryOfDof = rotations.SelectMany(rotation => rotation.Dofs.Entries, (rotation, entry) => (rotation, entry))
            .ToDictionary(one => one.entry.Dof, one => (one.rotation, one.entry.Column, one.entry.Row));
        bool[] isKnown = [.. Enumerable.Range(0, dofs.Count).Select(dof => !solves(dof) || IsTurned(dof))];
        Array.ForEach(prescribed, dof => isKnown[dof] = true);

        var reduction = new ConstraintReduction(isKnown);
        foreach (LinearConstraint constraint in constraints.Where(one => solves(one.Terms[0].Dof)))
        {
            reduction.Add(constraint);
        }

        termsOfDof = new ConstraintTerm[]?[dofs.Count];
        reduction.Resolve().ForEach(dependent => termsOfDof[dependent.Dof] = dependent.Terms);
        dependents = [.. Enumerable.Range(0, dofs.Count).Where(IsDependent)];
        Free = [.. Enumerable.Range(0, dofs.Count).Where(dof => !isKnown[dof] && !IsDependent(dof))];
        unknownOfDof = new int[dofs.Count];
        Array.Fill(unknownOfDof, -1);
        for (int unknown = 0; unknown < Free.Length; unknown++)
        {
            unknownOfDof[Free[unknown]] = unknown;
        }

        dependentAngles = [.. rotations.SelectMany(DependentAnglesOf)];
        leftOver =
            reduction.AmongPrescribed.ToLookup(constraint => Array.Exists(constraint.Terms, term => TurnsFreely(term.Dof)));
    }

    public DofMap Dofs { get; }

    /// <summary>The degree of freedom of each unknown.</summary>
    public int[] Free { get; }

    public int[] Prescribed { get; }

    public int UnknownCount => Free.Length;

    public FiniteRotation[] Rotations { get; }

    /// <summary>The constraints that only a free finite rotation can meet. They are not eliminated.</summary>
    public IEnumerable<LinearConstraint> OnRotations => leftOver[true];

    /// <summary>One in which each degree of freedom is an unknown, under its own index.</summary>
    public static Elimination Unconstrained(DofMap dofs) => new(dofs, _ => true, [], [], []);

    /// <summary>The row of the linear system, or -1.</summary>
    public int UnknownOf(int dof) => unknownOfDof[dof];

    public bool IsDependent(int dof) => termsOfDof[dof] is not null;

    /// <summary>The free and prescribed values that a dependent one is made of. Empty for any other.</summary>
    public ReadOnlySpan<ConstraintTerm> TermsOf(int dof) => termsOfDof[dof];

    /// <summary>A term, in the values that depend on no others linearly.</summary>
    public ConstraintTerm[] Expand(ConstraintTerm term) => termsOfDof[term.Dof] is { } parts
        ? Array.ConvertAll(parts, part => part with { Coefficient = term.Coefficient * part.Coefficient })
        : [term];

    /// <summary>Whether it belongs to a column of a finite rotation.</summary>
    public bool IsTurned(int dof) => dof >= Dofs.NodalCount && entryOfDof.ContainsKey(dof);

    public (FiniteRotation Rotation, int Column, int Row) EntryOf(int dof) => entryOfDof[dof];

    /// <summary>Sets the dependent values from the others.</summary>
    public void Distribute(Span<double> values)
    {
        DistributeRotations(values);
        Combine(dependents, values);
    }

    /// <summary>Sets only the columns of the finite rotations, and their angles.</summary>
    public void DistributeRotations(Span<double> values)
    {
        Combine(dependentAngles, values);
        foreach (FiniteRotation rotation in Rotations)
        {
            rotation.Distribute(values);
        }
    }

    /// <summary>Sets the dependent parts of a correction or a velocity from the others: x = T x̂.</summary>
    public void DistributeChange(Span<double> values)
    {
        Combine(dependentAngles, values);
        foreach (FiniteRotation rotation in Rotations)
        {
            rotation.DistributeChange(values);
        }

        Combine(dependents, values);
    }

    /// <summary>Hands the residual of each dependent value to those that it depends on: r̂ = Tᵀ r.</summary>
    /// <returns>The heat that this brings into the model: none where coefficients sum to one, as in a tie.</returns>
    public double Condense(Span<double> residual, Span<double> scale)
    {
        double heat = HandOn(dependents, residual, scale);
        foreach (FiniteRotation rotation in Rotations)
        {
            rotation.Condense(residual, scale);
        }

        HandOn(dependentAngles, residual, scale);
        return heat;
    }

    /// <summary>The first constraint that the prescribed values break.</summary>
    public LinearConstraint? FindConflict(double[] values)
    {
        foreach (LinearConstraint constraint in leftOver[false])
        {
            (double sum, double size) = (0, 0);
            foreach (ConstraintTerm term in constraint.Terms)
            {
                sum += term.Coefficient * values[term.Dof];
                size += Math.Abs(term.Coefficient * (IsTurned(term.Dof) ? 1 : values[term.Dof]));
            }

            if (Math.Abs(sum) > Agreement * size)
            {
                return constraint;
            }
        }

        return null;
    }

    private IEnumerable<int> DependentAnglesOf(FiniteRotation rotation)
    {
        int[] angles = [.. rotation.Dofs.Angles.Parts.Select(part => part.Dof).Where(IsDependent)];
        return angles.SelectMany(angle => termsOfDof[angle]!).Any(term => IsTurned(term.Dof))
            ? throw new SolveException(
                SolverRules.Unsupported,
                rotation.Span,
                "the solver does not support an equation that sets this rotation from a point which turns, with NLGEOM",
                "write the equation between reference nodes")
            : angles;
    }

    private bool TurnsFreely(int dof) => IsTurned(dof) && EntryOf(dof).Rotation.Dofs.Angles.Parts
        .SelectMany(angle => Expand(new ConstraintTerm(angle.Dof, 1))).Any(term => UnknownOf(term.Dof) >= 0);

    private void Combine(int[] dofs, Span<double> values)
    {
        foreach (int dof in dofs)
        {
            double value = 0;
            foreach (ConstraintTerm term in TermsOf(dof))
            {
                value += term.Coefficient * values[term.Dof];
            }

            values[dof] = value;
        }
    }

    private double HandOn(int[] dofs, Span<double> residual, Span<double> scale)
    {
        double heat = 0;
        foreach (int dof in dofs)
        {
            double kept = 1;
            foreach (ConstraintTerm term in TermsOf(dof))
            {
                residual[term.Dof] += term.Coefficient * residual[dof];
                scale[term.Dof] += Math.Abs(term.Coefficient) * scale[dof];
                kept -= term.Coefficient;
            }

            heat += Dofs.NumberOf(dof) >= Dof.Temperature && Math.Abs(kept) > Agreement ? kept * residual[dof] : 0;
            residual[dof] = 0;
        }

        return heat;
    }
}
