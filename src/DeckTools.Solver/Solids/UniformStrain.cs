using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>
/// Finite strain in a quadrilateral or a brick of one point, for explicit steps: the mean gradient drives one
/// <see cref="CorotatedPoint"/>, and <see cref="HourglassControl"/> resists the rest of the motion. Its stiffness only serves the
/// stable increment, so it has no geometric part.
/// </summary>
internal sealed class UniformStrain : IKinematics
{
    /// <summary>The state is the point's, the shear modulus, the hourglass forces, and the modes of the displacement.</summary>
    private const int ModulusAt = CorotatedPoint.StateSize;
    private const int HourglassAt = ModulusAt + 1;

    private readonly Analysis analysis;
    private readonly HookeLaw hooke;
    private readonly ModalCell cell;
    private readonly HourglassControl hourglass;
    private readonly int dimension;
    private readonly int displacementsAt;
    private readonly double thickness;
    private readonly double[] centreValues;
    private readonly Vec3[] modal;
    private CorotatedPoint point;
    private Tensor cauchy;

    public UniformStrain(Analysis analysis, CellBlock block)
    {
        (this.analysis, dimension) = (analysis, block.Shape.Dimension());
        (hooke, cell) = (new HookeLaw(block.Material, isPlaneStress: false), new ModalCell(dimension, block.Type.Space));
        hourglass = new HourglassControl(cell, dimension);
        (displacementsAt, modal) = (HourglassAt + hourglass.StateSize, new Vec3[cell.Shape.Length]);
        thickness = dimension == 2 && block.Type.Space != ElementSpace.Axisymmetric ? block.Section.Thickness : 1;
        centreValues = Array.ConvertAll(modal, _ => 1.0 / modal.Length);
    }

    public int StateSize => displacementsAt + modal.Length * dimension;

    public bool IsLinear => false;

    public double[] Volumes { get; } = new double[1];

    public Vec3[] Positions { get; } = new Vec3[1];

    public ReadOnlySpan<double> ShapeValues(int point) => centreValues;

    public void FindStrains(SolidElement element, ReadOnlySpan<double> oldState, Span<double> newState, Span<double> strains)
    {
        Load(element);
        (Tensor gradient, double hoop) = (default, 0);
        for (int mode = 0; mode < modal.Length; mode++)
        {
            NodalVectors.Set(newState[displacementsAt..], mode, dimension, modal[mode]);
            Vec3 move = modal[mode] -= NodalVectors.At(oldState[displacementsAt..], mode, dimension);
            gradient += Tensor.Outer(move, cell.Gradients[mode]);
            hoop += move.X * cell.Hoops[mode];
        }

        point.Move(gradient.PlusHoop(hoop), oldState, newState);
        newState[..Voigt.Size].CopyTo(strains);
        hourglass.ShearModulus = newState[ModulusAt] = oldState[ModulusAt] > 0 ? oldState[ModulusAt] : ShearModulusOf(element);
        hourglass.Stretch(modal, gradient, point.Frame, oldState[HourglassAt..]);
    }

    public void FollowMaterial(ReadOnlySpan<MaterialPoint> materials, Span<double> newState)
    {
        cauchy = point.CauchyStress(materials[0].Stress);
        hourglass.Relax(materials[0], point.Frame, newState[HourglassAt..]);
    }

    public void FindUnitStrains(int index, Span<double> strains)
    {
        (int node, Vec3 unit) = NodalVectors.Locate(index, dimension);
        (Vec3 gradient, double hoop) = GradientOf(node);
        strains.Clear();
        Voigt.AddStrain(strains, unit * point.Frame, gradient * point.Frame);
        strains[2] += unit.X * hoop;
    }

    public void FindForces(ReadOnlySpan<double> stresses, Span<double> forces)
    {
        Array.Clear(modal);
        Tensor stress = Volumes[0] * (cauchy - hourglass.AddForces(modal, Volumes[0]));
        for (int mode = 0; mode < modal.Length; mode++)
        {
            modal[mode] += stress * cell.Gradients[mode] + new Vec3(stress.Z.Z * cell.Hoops[mode], 0, 0);
        }

        ModalCell.ToPlaces(modal);
        for (int node = 0; node < modal.Length; node++)
        {
            NodalVectors.Set(forces, node, dimension, modal[ModalCell.PlaceOf(node)]);
        }
    }

    public void AddOwnStiffness(ReadOnlySpan<double> stresses, Span<double> stiffness)
    {
        Span<Vec3> gradients = stackalloc Vec3[modal.Length];
        for (int node = 0; node < gradients.Length; node++)
        {
            gradients[node] = GradientOf(node).Gradient;
        }

        hourglass.AddStiffness(stiffness, gradients, Volumes[0]);
    }

    public void FindMeanStress(ReadOnlySpan<double> stresses, Span<double> mean)
    {
        mean.Clear();
        cauchy.AddTo(mean, shear: 1);
    }

    /// <summary>Measures the current shape, and leaves the modes of the displacement in the buffer.</summary>
    private void Load(SolidElement element)
    {
        for (int node = 0; node < modal.Length; node++)
        {
            int place = ModalCell.PlaceOf(node);
            modal[place] = NodalVectors.At(element.Displacements, node, dimension);
            Vec3 position = element.Coordinates[node] + modal[place];
            cell.Shape[place] = dimension == 3 ? position : position with { Z = 0 };
        }

        ModalCell.ToModes(modal);
        ModalCell.ToModes(cell.Shape);
        cell.Measure();
        (Volumes[0], Positions[0]) = (thickness * cell.Volume, cell.Shape[0] - modal[0]);
        if (!(cell.Volume > 0))
        {
            throw Inversion.Of(analysis, element.Index);
        }
    }

    private (Vec3 Gradient, double Hoop) GradientOf(int node)
    {
        (Vec3 gradient, double hoop) = (Vec3.Zero, 0);
        for (int mode = 0; mode < modal.Length; mode++)
        {
            double weight = (double)ModalCell.SignOf(mode, node) / modal.Length;
            gradient += weight * cell.Gradients[mode];
            hoop += weight * cell.Hoops[mode];
        }

        return (gradient, hoop);
    }

    /// <summary>The mean of the three, at the temperature and the fields with which the element starts.</summary>
    private double ShearModulusOf(SolidElement element)
    {
        Span<double> stiffness = stackalloc double[Voigt.MatrixSize];
        var conditions = new MaterialConditions
        {
            Temperature = element.InitialTemperatures.Average(),
            Fields = Array.ConvertAll(element.InitialFields, values => values.Average()),
            Axes = (Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ),
        };
        hooke.Find(conditions, stiffness, []);
        return (stiffness[3 * Voigt.Size + 3] + stiffness[4 * Voigt.Size + 4] + stiffness[5 * Voigt.Size + 5]) / 3;
    }
}
