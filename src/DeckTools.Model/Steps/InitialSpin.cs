using DeckTools.Geometry;

namespace DeckTools.Model;

/// <summary>*INITIAL CONDITIONS, TYPE=ROTATING VELOCITY: a turn about the axis through a point, and a translation.</summary>
public sealed record InitialSpin(LoadOrigin Origin, IReadOnlyList<int> Nodes, Vec3 AngularVelocity, Vec3 OnAxis, Vec3 Velocity)
    : Load(Origin);
