using DeckTools.Solver.Core;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Solids;

/// <summary>Pressures that follow their faces, f = −∫ p N n dA on the current shape, with their load stiffness.</summary>
/// <remarks>
/// H. D. Hibbitt, Some follower forces and load stiffness, International Journal for Numerical Methods in Engineering 14, 1979.
/// </remarks>
internal sealed class FollowerPressures(List<(MovingFace Face, Magnitude Pressure)> loads) : Term
{
    /// <summary>Those of a face of eight nodes.</summary>
    private const int MaxDofs = 24;

    public override Variability Variability => Variability.Nonlinear;

    public override void Evaluate(State state, Assembler assembler)
    {
        Span<double> buffer = stackalloc double[MaxDofs * (1 + MaxDofs)];
        foreach ((MovingFace face, Magnitude magnitude) in loads)
        {
            int size = face.Dofs.Length;
            Span<double> forces = buffer[..size];
            Span<double> stiffness = buffer.Slice(size, assembler.WantsJacobian ? size * size : 0);
            buffer[..(size + stiffness.Length)].Clear();
            double pressure = magnitude.At(state.Increment);
            for (int point = 0; point < face.Rule.Count; point++)
            {
                face.MoveTo(point);
                face.AddPressure(point, pressure, forces, stiffness);
            }

            assembler.Add(face.Dofs, forces);
            if (assembler.WantsJacobian)
            {
                assembler.AddJacobian(face.Dofs, face.Dofs, stiffness);
            }
        }
    }
}
