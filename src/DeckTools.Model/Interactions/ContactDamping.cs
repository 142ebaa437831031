namespace DeckTools.Model;

/// <summary>*CONTACT DAMPING: a pressure against the speed at which closed surfaces approach or part.</summary>
/// <param name="IsFraction">Whether the value is a fraction of critical damping, or a pressure per speed.</param>
public sealed record ContactDamping(Card Card, bool IsFraction, double Value);
