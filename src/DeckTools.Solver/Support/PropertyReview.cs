using DeckTools.Model;
using DeckTools.Rules;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Support;

/// <summary>
/// Refuses a model that lacks a section or a property, also where the rules cannot be sure that Abaqus would, and one whose
/// sections or tables the solver cannot use. Values with no physical meaning are the rules' to find.
/// </summary>
internal static class PropertyReview
{
    public static void Run(Job job, Refusals refusals)
    {
        if (job.Mesh.ElementCount == 0)
        {
            refusals.Add(SolverRules.MissingProperty, job.Steps[0].Card.Span, "the model has no elements");
        }

        foreach (Lack lack in Lack.AllIn(job))
        {
            refusals.Add(lack.Finding);
        }

        List<Section> sections = [.. job.Sections.Where(section => section.Elements.Count > 0)];
        sections.ForEach(section => ReviewSection(section, refusals));
        IEnumerable<PropertyTable?> tables =
        [
            .. sections.SelectMany(section => section.Materials()).SelectMany(material => TablesOf(material, job)),
            .. job.AllLoads().OfType<Film>().Select(film => film.Property),
            .. job.PointCapacities.Select(points => points.Capacity),
        ];
        foreach (PropertyTable table in tables.OfType<PropertyTable>().Distinct())
        {
            ReviewRows(table, _ => true, "", refusals);
        }
    }

    private static PropertyTable?[] TablesOf(Material material, Job job) =>
    [
        material.Conductivity,
        job.SolvedFields().HasFlag(Unknowns.Potential) ? material.ElectricalConductivity : null,
        .. job.Steps.All(
            step => step.Procedure.IsSteady) ? [] : new[] { material.Density, material.SpecificHeat, material.LatentHeat },
    ];

    /// <summary>The first row that gives other values at the variables of an earlier one.</summary>
    private static TableRow? FindContradiction(PropertyTable table)
    {
        static string Key(IEnumerable<Cell> cells) => string.Join(' ', cells.Select(cell => cell.Value));
        HashSet<string> places = [];
        return table.Rows.DistinctBy(row => Key(row.Cells))
            .FirstOrDefault(row => table.Variables.Count > 0 && !places.Add(Key(row.Cells.Skip(table.ValueCount))));
    }

    private static void ReviewSection(Section section, Refusals refusals)
    {
        if (section.Layers.Any(layer => layer.Material is null) || (section.Layers.Count == 0 && section.Material is null))
        {
            refusals.Add(SolverRules.MissingProperty, section.Card.Span, $"this {section.Card} has no material");
        }

        if (!(section.Thickness > 0) || section.Layers.Any(layer => !(layer.Thickness > 0)))
        {
            refusals.Add(
                SolverRules.InvalidProperty, section.Card.Span, $"the thickness or area of this {section.Card} is not positive");
        }

        const int MaxPoints = DofMap.MaxNumber - Dof.Temperature + 1;
        if (section.Layers.Any(layer => layer.Points is < 1 or > MaxPoints || layer.Points % 2 == 0)
            || section.TemperatureCount > MaxPoints)
        {
            refusals.Add(
                SolverRules.InvalidProperty,
                section.Card.Span,
                $"a shell needs an odd number of points through each layer, and at most {MaxPoints} temperatures in all");
        }
    }

    public static void ReviewRows(PropertyTable table, Func<TableRow, bool> isValid, string message, Refusals refusals)
    {
        if (!table.IsReadable)
        {
            refusals.Add(SolverRules.InvalidProperty, table.Card.Span, $"a value of this {table.Card} could not be read");
        }
        else if (table.Rows.FirstOrDefault(row => !isValid(row)) is { } wrong)
        {
            refusals.Add(SolverRules.InvalidProperty, wrong.Span, message);
        }
        else if (FindContradiction(table) is { } repeat)
        {
            string variable = table.Variables[0] switch
            {
                TableVariable.PlasticStrain => "plastic strain",
                TableVariable.PlasticStrainRate => "strain rate",
                _ => "temperature",
            };
            refusals.Add(
                SolverRules.InvalidProperty,
                repeat.Span,
                $"this {table.Card} has two values at the same {variable}, {repeat[table.ValueCount]:G6}",
                $"give each row its own {variable} after the values, and spread a jump over a small range");
        }
    }
}
