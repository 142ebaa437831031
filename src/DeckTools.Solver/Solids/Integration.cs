using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Solids;

/// <summary>
/// How an element is integrated at finite strain, so that plastic flow can neither lock it nor make it hourglass.
/// </summary>
/// <param name="Stabilization">The s of <see cref="BBar"/>.</param>
/// <param name="Note">For the summary, where the element is not integrated as its name says.</param>
internal sealed record Integration(QuadratureRule Rule, bool HasMeanDilatation, double Stabilization, string? Note = null)
{
    /// <summary>
    /// The hourglass resistance of a reduced element that can flow, against that of a full one. It falls with the stiffness as
    /// the material yields, so it must start higher than an elastic element's.
    /// </summary>
    private const double PlasticHourglassStiffness = 0.2;

    public static Integration Of(Job job, CellBlock block)
    {
        var plain = new Integration(block.GradientRule, BBar.Serves(block.Shape), BBar.StabilizationOf(block));
        if (block.Material.Plasticity is null)
        {
            return plain;
        }

        if (!block.Shape.IsQuadratic() || !ElementNotes.CanLock(block.Type))
        {
            return plain with { Stabilization = Math.Max(plain.Stabilization, Math.Sqrt(PlasticHourglassStiffness)) };
        }

        // A step of small strain has left its state at the points of the plain rule.
        bool isAlwaysFinite = job.Steps.All(step => step.IsGeometricallyNonlinear || !step.Procedure.Has(Unknowns.Displacement));
        string NoteOf(string remedy) => $"{block.Type.Name} is solved with {remedy}, so that plastic flow does not lock it.";
        return block.Shape is Shape.Quad8 or Shape.Hex20 && isAlwaysFinite
            ? plain with { Rule = Quadrature.Reduced(block.Shape), Note = NoteOf("reduced integration") }
            : plain with { HasMeanDilatation = true, Note = NoteOf("one pressure") };
    }
}
