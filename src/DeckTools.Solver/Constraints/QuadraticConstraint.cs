using DeckTools.Solver.Core;
using DeckTools.Syntax;

namespace DeckTools.Solver.Constraints;

internal readonly record struct ProductTerm(int First, int Second, double Coefficient);

/// <summary>
/// c = Σ b x + Σ q x x′ = 0. A constraint along a direction that turns has this form, in the displacements and the columns of the
/// rotation.
/// </summary>
internal sealed class QuadraticConstraint
{
    private readonly double[] coefficients;

    /// <summary>By place in <see cref="Dofs"/>.</summary>
    private readonly ProductTerm[] products;

    public QuadraticConstraint(SourceSpan span, IEnumerable<ConstraintTerm> linear, IEnumerable<ProductTerm> products)
    {
        Dictionary<int, int> places = [];
        int PlaceOf(int dof) => places.TryAdd(dof, places.Count) ? places.Count - 1 : places[dof];

        ConstraintTerm[] placed = [.. linear.Select(term => term with { Dof = PlaceOf(term.Dof) })];
        this.products =
            [.. products.Select(term => new ProductTerm(PlaceOf(term.First), PlaceOf(term.Second), term.Coefficient))];
        (Span, Dofs, coefficients) =
            (span, [.. places.OrderBy(place => place.Value).Select(place => place.Key)], new double[places.Count]);
        Array.ForEach(placed, term => coefficients[term.Dof] += term.Coefficient);
    }

    public SourceSpan Span { get; }

    public int[] Dofs { get; }

    /// <summary>The force per c of the elements that it acts on.</summary>
    public double Stiffness { get; init; }

    public double ValueAt(double[] values)
    {
        double sum = 0;
        for (int place = 0; place < Dofs.Length; place++)
        {
            sum += coefficients[place] * values[Dofs[place]];
        }

        foreach ((int first, int second, double coefficient) in products)
        {
            sum += coefficient * values[Dofs[first]] * values[Dofs[second]];
        }

        return sum;
    }

    /// <summary>The derivative by each of <see cref="Dofs"/>.</summary>
    public void GradientAt(double[] values, Span<double> gradient)
    {
        coefficients.CopyTo(gradient);
        foreach ((int first, int second, double coefficient) in products)
        {
            gradient[first] += coefficient * values[Dofs[second]];
            gradient[second] += coefficient * values[Dofs[first]];
        }
    }

    /// <summary>Adds the second derivatives, times a factor, to a square block.</summary>
    public void AddCurvature(Span<double> block, double factor)
    {
        foreach ((int first, int second, double coefficient) in products)
        {
            block[first * Dofs.Length + second] += factor * coefficient;
            block[second * Dofs.Length + first] += factor * coefficient;
        }
    }

    /// <summary>The same constraint, on the values that the dependent ones are made of.</summary>
    public QuadraticConstraint Without(Elimination elimination) => new(
        Span,
        Dofs.Zip(coefficients).SelectMany(term => elimination.Expand(new ConstraintTerm(term.First, term.Second))),
        from product in products
        from first in elimination.Expand(new ConstraintTerm(Dofs[product.First], product.Coefficient))
        from second in elimination.Expand(new ConstraintTerm(Dofs[product.Second], first.Coefficient))
        select new ProductTerm(first.Dof, second.Dof, second.Coefficient));
}
