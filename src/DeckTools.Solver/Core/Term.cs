namespace DeckTools.Solver.Core;

/// <summary>What makes the Jacobian of a term change, from least to most.</summary>
internal enum Variability
{
    /// <summary>Only the length of the increment, or a predefined field.</summary>
    Constant,

    /// <summary>The time too. The term is still linear in the unknowns.</summary>
    WithTime,

    /// <summary>The unknowns.</summary>
    Nonlinear,
}

/// <summary>One part of the equations of a step, such as conduction, a film or an interface.</summary>
internal abstract class Term
{
    public abstract Variability Variability { get; }

    /// <summary>
    /// Whether only a predefined field can change its Jacobian, which is then worth keeping in a nonlinear step.
    /// </summary>
    public virtual bool HasFixedJacobian => false;

    /// <summary>Sentences for the summary of the step, asked for when it ends.</summary>
    public virtual IEnumerable<string> Notes => [];

    /// <summary>Asked for when an increment has converged. A value below 1 has it repeated, shorter by that factor.</summary>
    public virtual double IncrementRatio => 1;

    /// <summary>Names each group of degrees of freedom that the Jacobian joins. Leaving one out only costs time.</summary>
    public virtual void Couple(Couplings couplings)
    {
    }

    /// <summary>Called before each attempt at an increment, when the prescribed values have been set.</summary>
    public virtual void Begin(State state)
    {
    }

    /// <summary>
    /// Called before each Jacobian, and before each explicit increment: the one place to choose which points count as closed or
    /// as sticking, or any other state of the iterations.
    /// </summary>
    public virtual void UpdateActiveSet(State state)
    {
    }

    /// <summary>
    /// Adds to the residual and, if it is wanted, to the Jacobian, which goes by the active set. It writes only trial state, so
    /// evaluating twice gives the same.
    /// </summary>
    public abstract void Evaluate(State state, Assembler assembler);

    /// <summary>
    /// May shorten a correction, by degree of freedom, that would carry the guess past where the Jacobian holds.
    /// </summary>
    public virtual void LimitStep(State state, Span<double> correction)
    {
    }

    /// <summary>
    /// Called when the equations balance. True says that the term has changed them, and needs more iterations.
    /// </summary>
    public virtual bool Revise(State state) => false;

    /// <summary>Keeps the trial state of the last evaluation, as each increment is accepted.</summary>
    public virtual void Commit(State state)
    {
    }

    /// <summary>
    /// Looks at a committed increment that enters the history, and may warn of it. An explicit step records only a sample.
    /// </summary>
    public virtual void Review(State state)
    {
    }

    /// <summary>
    /// Gives the output of the last committed increment, even if an abandoned attempt has been evaluated since.
    /// </summary>
    public virtual void Report(State state, Output output)
    {
    }
}
