using DeckTools.Geometry;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>
/// The objective update of one point. The increment's deformation gradient is split as ΔF = ΔV ΔR. The point's frame turns by ΔR,
/// and ln ΔV is added to the strain in that frame. This integrates the Jaumann rate, and a rigid rotation of any size adds no
/// strain. The logarithm is the series 2 (Z + Z³ / 3), with Z = (ΔV − I) (ΔV + I)⁻¹.
/// </summary>
/// <remarks>
/// M. M. Rashid, Incremental kinematics for finite element applications, International Journal for Numerical Methods in
/// Engineering 36, 1993.
/// </remarks>
internal struct CorotatedPoint
{
    /// <summary>The strain in the frame, then the frame's rotation less the identity.</summary>
    public const int StateSize = Voigt.Size + Tensor.Size;

    /// <summary>Of ΔF⁻¹ = ΔRᵀ ΔV⁻¹, which needs gradients on the current shape only.</summary>
    private PolarDecomposition inverse;
    private Tensor divisor;
    private Tensor ratio;

    /// <summary>The rotation of the material since the start of the job.</summary>
    public Tensor Frame { get; private set; }

    /// <summary>ln ΔV, in global directions.</summary>
    public Tensor Increment { get; private set; }

    /// <summary>Turns the frame, and finds the increment of strain.</summary>
    /// <param name="gradient">That of the increment's displacement, on the current shape: I − ΔF⁻¹.</param>
    public void Move(in Tensor gradient, ReadOnlySpan<double> oldState, Span<double> newState)
    {
        inverse = new PolarDecomposition(-1 * gradient);
        divisor = inverse.Stretch.Plus(2).Inverse();
        ratio = inverse.Stretch * divisor;
        Increment = -2 * (ratio * (1.0 / 3 * (ratio * ratio)).Plus(1));
        (Tensor before, Tensor turn) = (Tensor.Read(oldState[Voigt.Size..]), inverse.Turn.Transposed());
        Tensor turned = before + turn + turn * before;
        turned.Write(newState[Voigt.Size..]);
        Frame = turned.Plus(1);
        oldState[..Voigt.Size].CopyTo(newState);
        Increment.Into(Frame).AddTo(newState, shear: 2);
    }

    /// <summary>Adds the change of the strain that a variation of the gradient makes.</summary>
    /// <returns>The spin of the frame.</returns>
    public readonly Vec3 Vary(in Tensor variation, Span<double> strain)
    {
        (Tensor stretch, Vec3 spin) = inverse.Vary(-1 * variation);
        Tensor ofRatio = 2 * (divisor * stretch * divisor);
        Tensor product = ratio * ofRatio;
        Tensor ofCube = 2 * (ratio * product) + product * ratio;
        (Increment.TurnedBy(spin) - 2 * (ofRatio + 1.0 / 3 * ofCube)).Into(Frame).AddTo(strain, shear: 2);
        return -spin;
    }

    /// <summary>In global directions.</summary>
    public readonly Tensor CauchyStress(ReadOnlySpan<double> inFrame) => Tensor.OfStress(inFrame).OutOf(Frame);
}
