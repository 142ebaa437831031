using DeckTools.Geometry;

namespace DeckTools.Model;

/// <summary>*ROTARY INERTIA: the tensor of inertia of each of its elements, about the element's node.</summary>
/// <param name="Moments">I11, I22 and I33.</param>
/// <param name="Products">I12, I13 and I23: components of the tensor, such as −∫ρ x y dV.</param>
/// <param name="Axes">Those of the components: an *ORIENTATION, or else the axes of the part.</param>
public sealed record RotaryInertia(Card Card, IReadOnlyList<int> Elements, Vec3 Moments, Vec3 Products, Orientation Axes);
