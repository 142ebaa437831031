using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Heat;
using DeckTools.Syntax;

namespace DeckTools.Solver.Support;

/// <summary>Refuses each element type that the solver lacks.</summary>
internal static class ElementReview
{
    public static void Run(Job job, Refusals refusals)
    {
        Unknowns solved = job.SolvedFields();
        bool isExplicit = job.Steps.Any(step => step.Procedure.Kind == ProcedureKind.ExplicitTemperatureDisplacement);
        bool hasFlow = job.AllLoads().OfType<MassFlowRate>().Any();

        // Where nothing flows, a convection element of any shape only conducts.
        ElementType Effective(ElementType type) =>
            ForcedConvection.Convects(type) && (!hasFlow || type.Shape is Shape.Line2 or Shape.Quad4 or Shape.Hex8)
                ? type with { IsSpecial = false }
                : type;
        foreach (ElementBlock block in job.Mesh.Blocks)
        {
            SourceSpan span = block.Card.Parameter("TYPE")?.Span ?? block.Card.Span;
            if (!IsSupported(Effective(block.Type), job.Dialect, solved) && !(isExplicit && IsExplicitShell(block.Type)))
            {
                refusals.Unsupported(span, $"the element type {block.Type.Name}", HelpFor(block.Type, job.Dialect, solved));
            }
            else if (isExplicit && !SuitsExplicit(block.Type))
            {
                refusals.Unsupported(
                    span,
                    $"the element type {block.Type.Name} in an explicit step",
                    "it takes solids such as C3D8RT, CPE4RT, CAX4RT and C3D10MT");
            }
        }
    }

    private static string? HelpFor(ElementType type, Dialect dialect, Unknowns solved)
    {
        bool conducts = ElementDofs.FieldsOf(type, dialect).HasFlag(Unknowns.Temperature);
        return !conducts && type.Family == ElementFamily.Continuum && !solved.HasFlag(Unknowns.Displacement)
            ? "it has no temperature: heat transfer takes types such as DC3D8 and DC2D4 (or pass --dialect calculix)"
            : null;
    }

    private static bool SuitsExplicit(ElementType type) => type.Family switch
    {
        ElementFamily.Continuum => type.Has(Unknowns.Displacement) && (type.IsModified || type.Shape?.IsQuadratic() != true),
        ElementFamily.Rigid or ElementFamily.Point => true,
        _ => IsExplicitShell(type),
    };

    /// <summary><see cref="ShellReview"/> sees to it that such a shell cannot deform.</summary>
    private static bool IsExplicitShell(ElementType type) =>
        type is { Family: ElementFamily.Shell, IsSpecial: false, Shape: Shape.Line2 or Shape.Tri3 or Shape.Quad4 }
        && type.Has(Unknowns.Displacement);

    private static bool IsSupported(ElementType type, Dialect dialect, Unknowns solved)
    {
        Unknowns fields = ElementDofs.FieldsOf(type, dialect);
        bool conducts = fields.HasFlag(Unknowns.Temperature) && !fields.HasFlag(Unknowns.PorePressure);
        return type is { Shape: not null, IsSpecial: false } && type.Family switch
        {
            ElementFamily.Continuum when (fields & solved).HasFlag(Unknowns.Displacement) => !type.HasIncompatibleModes,
            ElementFamily.Continuum => conducts,
            ElementFamily.Link => conducts && (fields & solved & Unknowns.Displacement) == 0,
            ElementFamily.Shell => fields == Unknowns.Temperature,
            ElementFamily.Gap => conducts,
            ElementFamily.Point or ElementFamily.Rigid => true,
            _ => false,
        };
    }
}
