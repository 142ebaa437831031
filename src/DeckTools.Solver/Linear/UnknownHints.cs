using System.Runtime.InteropServices;
using DeckTools.Geometry;

namespace DeckTools.Solver.Linear;

/// <summary>What an unknown measures.</summary>
internal enum Quantity : byte
{
    Temperature,
    Potential,
    DisplacementX,
    DisplacementY,
    DisplacementZ,
}

/// <summary>What the caller knows of each unknown.</summary>
/// <param name="Quantities">Give these for a coupled system, so that each field is solved to its own scale.</param>
/// <param name="Positions">Where each unknown's node is. They make the factors of a 3D model several times cheaper.</param>
internal sealed record UnknownHints(Quantity[]? Quantities = null, Vec3[]? Positions = null)
{
    public const int FieldCount = (int)Quantity.DisplacementX + 1;

    public int DisplacementCount => Quantities?.Count(each => each >= Quantity.DisplacementX) ?? 0;

    /// <summary>Whether the displacements are those of a 3D model. A few of the third kind may be rotations in a plane.</summary>
    public bool IsSolid => Quantities.AsSpan().Count(Quantity.DisplacementZ) > DisplacementCount / 10;

    public bool HasSeveralFields
    {
        get
        {
            var first = (Quantity)(Quantities is [_, ..] ? FieldOf(0) : 0);
            Quantity last = first == Quantity.DisplacementX ? Quantity.DisplacementZ : first;
            return MemoryMarshal.AsBytes(Quantities.AsSpan()).ContainsAnyExceptInRange((byte)first, (byte)last);
        }
    }

    public bool IsDisplacement(int unknown) => Quantities?[unknown] >= Quantity.DisplacementX;

    /// <summary>The hints of some of the unknowns.</summary>
    public UnknownHints Of(int[] unknowns) => new(
        Quantities is null ? null : Array.ConvertAll(unknowns, unknown => Quantities[unknown]),
        Positions is null ? null : Array.ConvertAll(unknowns, unknown => Positions[unknown]));

    /// <summary>Unknowns of one field share a unit: the displacements are one field.</summary>
    public int FieldOf(int unknown) => Quantities is null ? 0 : Math.Min((int)Quantities[unknown], FieldCount - 1);
}
