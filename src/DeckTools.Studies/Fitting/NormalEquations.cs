using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace DeckTools.Studies;

/// <summary>
/// JᵀJ d = Jᵀr, without the directions that the data cannot see. Those are found from the eigenvalues of JᵀJ with its diagonal
/// scaled to one, so that they do not depend on units. See Bates and Watts, Nonlinear Regression Analysis and Its Applications
/// (1988), chapters 2 and 3.
/// </summary>
internal sealed class NormalEquations
{
    /// <summary>The square of the relative error of the differences in J.</summary>
    private const double LeastEigenvalue = 1e-6;

    public NormalEquations(Matrix<double> jacobian)
    {
        Vector<double> lengths = jacobian.ColumnNorms(2);
        HasEffect = [.. lengths.Select(length => length > 0)];
        Matrix<double> scaling = Matrix<double>.Build.DenseOfDiagonalVector(lengths.Map(length => length > 0 ? 1 / length : 0));
        Matrix<double> unit = jacobian * scaling;
        Evd<double> eigen = unit.TransposeThisAndMultiply(unit).Evd(Symmetricity.Symmetric);
        Vector<double> values = eigen.D.Diagonal();
        Matrix<double> Weighted(Func<double, double> weight) => eigen.EigenVectors
            * Matrix<double>.Build.DenseOfDiagonalVector(values.Map(weight, Zeros.Include))
            * eigen.EigenVectors.Transpose();

        Rank = values.Count(value => value > LeastEigenvalue);
        Unseen = Weighted(value => value > LeastEigenvalue ? 0 : 1);
        Inverse = scaling * Weighted(value => value > LeastEigenvalue ? 1 / value : 0) * scaling;
        Jacobian = (unit - unit * Unseen) * Matrix<double>.Build.DenseOfDiagonalVector(lengths);
    }

    public IReadOnlyList<bool> HasEffect { get; }

    public int Rank { get; }

    /// <summary>J without the directions that the data cannot see, along which a search would only wander.</summary>
    public Matrix<double> Jacobian { get; }

    /// <summary>The projection on those directions.</summary>
    public Matrix<double> Unseen { get; }

    /// <summary>A generalised inverse of JᵀJ. Times the variance of a reading, it is the covariance of the parameters.</summary>
    public Matrix<double> Inverse { get; }

    /// <summary>The Gauss-Newton step.</summary>
    public Vector<double> StepFor(Vector<double> residuals) => Inverse * Jacobian.TransposeThisAndMultiply(residuals);

    /// <summary>The equations with some parameters held.</summary>
    public static NormalEquations Without(Matrix<double> jacobian, Func<int, bool> isHeld) =>
        new(jacobian.MapIndexed((_, column, value) => isHeld(column) ? 0 : value));
}
