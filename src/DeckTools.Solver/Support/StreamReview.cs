using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Heat;

namespace DeckTools.Solver.Support;

/// <summary>Refuses the streams that cannot be solved as they are written.</summary>
internal static class StreamReview
{
    public static void Run(Job job, Refusals refusals)
    {
        MassFlowRate[] flows = [.. job.AllLoads().OfType<MassFlowRate>().Distinct().Where(flow => flow.Rate != Vec3.Zero)];
        if (flows.Length == 0)
        {
            return;
        }

        HashSet<int> moving = [.. flows.SelectMany(flow => flow.Nodes)];
        int[] elements =
        [
            .. job.Mesh.Blocks.Where(block => ForcedConvection.Convects(block.Type))
                .SelectMany(block => Enumerable.Range(block.First, block.Count))
                .Where(element => moving.Overlaps(job.Mesh.NodesOf(element).ToArray())),
        ];
        foreach (Material material in elements.Select(element => job.SectionOf(element)?.Material).OfType<Material>().Distinct())
        {
            ReviewMaterial(material, refusals);
        }

        ReviewLines(job, flows, elements, refusals);
    }

    private static void ReviewMaterial(Material material, Refusals refusals)
    {
        if (material.SpecificHeat is not { Rows.Count: > 0 } specificHeat)
        {
            refusals.Add(
                SolverRules.MissingProperty,
                material.Card.Span,
                $"material {material.Name} flows through convection elements, but has no *SPECIFIC HEAT",
                "a stream carries its mass flow times its specific heat, in a steady step too");
            return;
        }

        PropertyReview.ReviewRows(
            specificHeat, row => row[0] > 0, $"the specific heat of {material.Name} is not positive", refusals);
        if (material.LatentHeat is { } latent)
        {
            PropertyReview.ReviewRows(latent, row => row[2] > row[1], "the liquidus is not above the solidus", refusals);
        }
    }

    /// <summary>A vector that is meant to follow a pipe would otherwise be cut down to its first component, in silence.</summary>
    private static void ReviewLines(Job job, MassFlowRate[] flows, int[] elements, Refusals refusals)
    {
        HashSet<int> onLines =
        [
            .. elements.Where(element => job.Mesh.TypeOf(element).Family == ElementFamily.Link)
                .SelectMany(element => job.Mesh.NodesOf(element).ToArray()),
        ];
        if (Array.Find(flows, flow => (flow.Rate.Y != 0 || flow.Rate.Z != 0) && onLines.Overlaps(flow.Nodes)) is { } vector)
        {
            refusals.Add(
                SolverRules.InvalidProperty,
                vector.Origin.Span,
                "a line of convection elements takes one mass flow rate, and this is a vector",
                "give only the flow through the whole section: it is positive from an element's first node to its second");
        }
    }
}
