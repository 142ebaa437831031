using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Materials;
using DeckTools.Solver.Solids;

namespace DeckTools.Solver.Support;

/// <summary>Refuses the elastic properties and the mechanical loads that cannot be solved as they are written.</summary>
internal static class MechanicalReview
{
    /// <summary>The Poisson's ratio above which a hybrid or modified element does better than its plain kin.</summary>
    private const double NearlyIncompressible = 0.48;

    public static void Run(Job job, Refusals refusals)
    {
        if (!job.SolvedFields().HasFlag(Unknowns.Displacement))
        {
            return;
        }

        HashSet<int> rigid = [.. job.RigidBodies.SelectMany(body => body.Elements)];
        IEnumerable<(Material, ElementType)> uses =
            from section in job.Sections
            where section.Material is not null
            from type in section.Elements.Where(element => !rigid.Contains(element)).Select(job.Mesh.TypeOf).Distinct()
            where type.Has(Unknowns.Displacement)
            select (section.Material!, type);
        foreach ((Material material, ElementType type) in uses)
        {
            ReviewElasticity(material, type, refusals);
            ReviewExpansion(material, refusals);
            PlasticityReview.Run(job, material, refusals);
        }

        foreach (PreTension bolt in job.PreTensions.Where(bolt => !CanCut(job, bolt)))
        {
            refusals.Unsupported(bolt.Card.Span, "a pre-tension section in Explicit, or on anything but the sides of solids");
        }

        foreach (Load load in job.Steps.SelectMany(step => step.Loads).Distinct<Load>(ReferenceEqualityComparer.Instance))
        {
            ReviewLoad(job, load, refusals);
        }
    }

    private static bool IsSolid(Mesh mesh, Face face) =>
        face.Kind == FaceKind.Side && mesh.TypeOf(face.Element).Family == ElementFamily.Continuum;

    private static bool CanCut(Job job, PreTension bolt) =>
        job.Product != Products.Explicit && bolt.Surface.Faces.Count > 0
        && bolt.Surface.Faces.All(face => IsSolid(job.Mesh, face));

    private static void ReviewElasticity(Material material, ElementType type, Refusals refusals)
    {
        if (material.Elasticity is not { Rows.Count: > 0 } table)
        {
            return;
        }

        PropertyReview.ReviewRows(
            table,
            row => ElasticConstants.AreStable(
                [.. row.Cells.Take(table.ValueCount).Select(cell => cell.Value)], material.HasStiffnessTerms),
            $"the elasticity of material {material.Name} is not stable: moduli must be positive, and Poisson's ratio under 0.5",
            refusals);
        if ((type.IsHybrid || type.IsModified) && ElementNotes.CanLock(type) && table.ValueCount == 2
            && table.Rows.FirstOrDefault(row => row[1] > NearlyIncompressible) is { } soft)
        {
            refusals.Unsupported(
                soft.Span,
                $"a Poisson's ratio above {NearlyIncompressible} in {type.Name}",
                "it is solved as the plain element, which would lock; use first-order bricks or reduced integration");
        }
    }

    private static void ReviewExpansion(Material material, Refusals refusals)
    {
        if (material.Expansion is { ValueCount: > 3 } anisotropic)
        {
            refusals.Unsupported(anisotropic.Card.Span, "*EXPANSION, TYPE=ANISO", "give TYPE=ORTHO, with an *ORIENTATION");
        }
        else if (material.Expansion is { } table)
        {
            PropertyReview.ReviewRows(table, _ => true, "", refusals);
        }
    }

    private static void ReviewLoad(Job job, Load load, Refusals refusals)
    {
        if (load is FaceLoad { Kind: FaceLoadKind.Pressure, Region: var region }
            && (region.Nodes.Count > 0 || !region.Faces.All(face => IsSolid(job.Mesh, face))))
        {
            refusals.Unsupported(load.Origin.Span, "a pressure on anything but the sides of a solid");
        }

        if (load is BodyLoad { Kind: BodyLoadKind.Gravity } gravity
            && (gravity.Direction == Vec3.Zero || gravity.Origin.Amplitude is { IsAbsolute: true }))
        {
            refusals.Unsupported(load.Origin.Span, "gravity without a direction, or with an absolute amplitude");
        }
    }
}
