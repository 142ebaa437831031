using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Domains;

/// <summary>A part of a shell's thickness over which the temperature is one parabola, or one value.</summary>
/// <param name="FirstDof">The number of its lowest temperature.</param>
/// <param name="Points">3 or 1.</param>
internal readonly record struct ShellSlice(int FirstDof, int Points, double Thickness, double TurnDegrees);

/// <summary>Elements of one type and one material. A shell is in one block for each slice of its thickness.</summary>
/// <param name="Elements">Ascending.</param>
internal sealed record CellBlock(ElementType Type, Unknowns Fields, Section Section, Material Material, int[] Elements)
{
    public Orientation? Orientation { get; init; } = Section.Orientation;

    public ShellSlice? Slice { get; init; }

    /// <summary>The elements of a rigid body, and all shells, have mass and conduct heat, but have no strain.</summary>
    public bool IsRigid { get; init; }

    public Shape Shape => Type.Shape!.Value;

    public QuadratureRule FullRule => Quadrature.Full(Shape);

    /// <summary>
    /// For products of gradients. First-order quadrilaterals and bricks are never reduced, so they cannot hourglass.
    /// </summary>
    public QuadratureRule GradientRule =>
        Shape is Shape.Tri3 or Shape.Tet4 or Shape.Line2 || (Type.IsReduced && Shape is Shape.Quad8 or Shape.Hex20)
            ? Quadrature.Reduced(Shape)
            : FullRule;

    public static List<CellBlock> Of(Job job)
    {
        List<CellBlock> blocks = [];
        HashSet<int> rigid = [.. job.RigidBodies.SelectMany(body => body.Elements)];
        foreach (Section section in job.Sections)
        {
            IEnumerable<int> elements = section.Elements.Where(element => ReferenceEquals(job.SectionOf(element), section));
            foreach (var group in elements.GroupBy(element => (job.Mesh.TypeOf(element).Name, IsRigid: rigid.Contains(element))))
            {
                IEnumerable<CellBlock> alike = Of(job, section, [.. group.Order().Distinct()]);
                blocks.AddRange(alike.Select(block => block with { IsRigid = group.Key.IsRigid || block.Slice is not null }));
            }
        }

        return blocks;
    }

    public bool Has(Unknowns field) => (Fields & field) != 0;

    private static IEnumerable<CellBlock> Of(Job job, Section section, int[] elements)
    {
        ElementType type = job.Mesh.TypeOf(elements[0]);
        Unknowns fields = ElementDofs.FieldsOf(type, job.Dialect);
        if (section is { Kind: SectionKind.Solid, Material: { } material })
        {
            yield return new CellBlock(type, fields, section, material, elements);
        }

        int firstDof = Dof.Temperature;
        foreach (ShellLayer layer in section.Layers)
        {
            int slices = Math.Max(layer.Points / 2, 1);
            for (int slice = 0; slice < slices; slice++)
            {
                yield return new CellBlock(type, fields, section, layer.Material!, elements)
                {
                    Orientation = layer.Orientation ?? section.Orientation,
                    Slice = new ShellSlice(
                        firstDof + 2 * slice, Math.Min(layer.Points, 3), layer.Thickness / slices, layer.TurnDegrees),
                };
            }

            firstDof += layer.Points - 1;
        }
    }
}
