namespace DeckTools.Solver.Materials;

/// <summary>
/// What a <see cref="MaterialLaw"/> is given at one point, and what it gives back, in the order of <see cref="Voigt"/>. It is a
/// buffer. The derivatives are set only where the tangent is wanted.
/// </summary>
internal sealed class MaterialPoint(int stateSize)
{
    /// <summary>Given: the total strain. In plane stress, the law finds that through the thickness.</summary>
    public double[] Strain { get; } = new double[Voigt.Size];

    /// <summary>Given: the state at the start of the increment.</summary>
    public double[] OldState { get; } = new double[stateSize];

    public double[] NewState { get; } = new double[stateSize];

    public double[] Stress { get; } = new double[Voigt.Size];

    /// <summary>The derivative of the stress by the strain, row after row.</summary>
    public double[] Tangent { get; } = new double[Voigt.MatrixSize];

    public double[] StressByTemperature { get; } = new double[Voigt.Size];

    /// <summary>In plane stress: the total strain through the thickness.</summary>
    public double ThicknessStrain { get; set; }

    public double[] ThicknessStrainByStrain { get; } = new double[Voigt.Size];

    public double ThicknessStrainByTemperature { get; set; }

    /// <summary>The work per volume that is lost in the increment.</summary>
    public double Dissipation { get; set; }

    public double[] DissipationByStrain { get; } = new double[Voigt.Size];

    public double DissipationByTemperature { get; set; }
}
