using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Heat;

/// <summary>A distributed heat flux on a convection element.</summary>
/// <param name="Measures">The volume or the area on which it acts at each of the element's nodes.</param>
internal sealed record StreamSource(double[] Measures, Magnitude Magnitude);

/// <summary>The streams in the convection elements (DCC) of each step.</summary>
internal sealed class ForcedConvection(Analysis analysis) : IPhysics
{
    private readonly bool flows = analysis.Job.AllLoads().OfType<MassFlowRate>().Any();
    private readonly LoadTrack<int> bodyTrack = new();
    private readonly LoadTrack<Patch> faceTrack = new();

    public static bool Convects(ElementType type) => type.Name.StartsWith("DCC", StringComparison.Ordinal);

    public IEnumerable<Term> TermsOf(StepPlan plan)
    {
        if (!flows)
        {
            return [];
        }

        CellBlock[] blocks = [.. plan.Domain.BlocksWith(Unknowns.Temperature).Where(block => Convects(block.Type))];
        ILookup<int, StreamSource> sources =
            InBodies(blocks, plan.Timing).Concat(OnFaces(plan)).ToLookup(one => one.Element, one => one.Source);

        // Without a specific heat, the review has made sure that nothing flows through the block.
        return [.. blocks.Where(block => block.Material.SpecificHeat is not null)
            .Select(block => new Advection(analysis, block, plan.Domain.Positions, sources))];
    }

    private IEnumerable<(int Element, StreamSource Source)> InBodies(CellBlock[] blocks, StepTiming timing)
    {
        IEnumerable<LoadEntry<int>> entries =
            from load in timing.Step.Loads.OfType<BodyLoad>()
            where load.Kind == BodyLoadKind.Heat
            from element in load.Elements
            select new LoadEntry<int>(element, load.Origin, load.Value);
        Dictionary<int, Magnitude> fluxes = bodyTrack.Advance(timing, timing.RampsLoads, entries).ToDictionary();
        foreach (CellBlock block in blocks)
        {
            var cell = new ScalarCell(analysis, block, block.FullRule);
            foreach (int element in block.Elements.Where(fluxes.ContainsKey))
            {
                double[] volumes = new double[cell.Dofs.Length];
                cell.Load(element, analysis.Positions);
                cell.LumpVolume(volumes);
                yield return (element, new StreamSource(volumes, fluxes[element]));
            }
        }
    }

    private IEnumerable<(int Element, StreamSource Source)> OnFaces(StepPlan plan)
    {
        IEnumerable<LoadEntry<Patch>> entries =
            from load in plan.Step.Loads.OfType<FaceLoad>()
            where load.Kind == FaceLoadKind.HeatFlux
            from patch in Patch.Of(load.Region)
            where patch.Node < 0 && Convects(analysis.Mesh.TypeOf(patch.Face.Element))
            select new LoadEntry<Patch>(patch, load.Origin, load.Value);
        var sampler = new PatchSampler(analysis, analysis.Positions);
        foreach ((Patch patch, Magnitude magnitude) in faceTrack.Advance(plan.Timing, plan.Timing.RampsLoads, entries))
        {
            if (sampler.Sample(patch, Dof.Temperature) is { } face)
            {
                double AreaAt(int node) => Array.IndexOf(face.Nodes, node) is >= 0 and int place ? face.AreaOf(place) : 0;
                double[] areas = Array.ConvertAll(analysis.Mesh.NodesOf(patch.Face.Element).ToArray(), AreaAt);
                yield return (patch.Face.Element, new StreamSource(areas, magnitude));
            }
        }
    }
}
