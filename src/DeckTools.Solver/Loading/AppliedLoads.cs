using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Loading;

/// <summary>Concentrated loads of every field, and the surface and body sources of heat and of current.</summary>
internal sealed class AppliedLoads(Analysis analysis) : IPhysics
{
    private readonly LoadTrack<int> nodalTrack = new();
    private readonly LoadTrack<(Patch Patch, FaceLoadKind Kind)> faceTrack = new();
    private readonly LoadTrack<(int Element, BodyLoadKind Kind)> bodyTrack = new();

    public IEnumerable<Term> TermsOf(StepPlan plan)
    {
        bool averagesHeat = plan.Step.Procedure.AveragesFluxes(analysis.Job.Dialect);
        (var loads, var following) =
            (new FixedLoads(analysis.Dofs, averagesHeat), new FollowerFluxes(analysis.Dofs, averagesHeat));
        AddNodal(loads, plan);
        AddFaces(loads, following, plan);
        AddBodies(loads, plan);
        Term[] terms = following.IsEmpty ? [loads] : [loads, following];
        return plan.Step.Procedure.IsSteady ? terms : [.. terms, new SkippedPeaks(analysis, plan.Timing)];
    }

    private void AddNodal(FixedLoads loads, StepPlan plan)
    {
        (Domain domain, StepTiming timing, _) = plan;
        IEnumerable<LoadEntry<int>> entries =
            from load in timing.Step.Loads.OfType<NodalLoad>()
            from node in load.Nodes
            let dof = analysis.Axes[node, load.Dof]
            where dof >= 0 && !analysis.Corners.Interpolates(dof)
            select new LoadEntry<int>(dof, load.Origin, load.Value);
        foreach ((int dof, LoadOrigin? origin, Magnitude magnitude) in
            nodalTrack.AdvanceByLine(timing, timing.RampsLoads, entries))
        {
            if (domain.ContainsNode(analysis.Dofs.NodeOf(dof)))
            {
                loads.Add(dof, 1, magnitude, origin, plan.Meters);
            }
        }
    }

    private void AddFaces(FixedLoads loads, FollowerFluxes following, StepPlan plan)
    {
        (Domain domain, StepTiming timing, _) = plan;
        IEnumerable<LoadEntry<(Patch, FaceLoadKind)>> entries =
            from load in timing.Step.Loads.OfType<FaceLoad>()
            where load.Kind is FaceLoadKind.HeatFlux or FaceLoadKind.Current
            from patch in Patch.Of(load.Region)
            select new LoadEntry<(Patch, FaceLoadKind)>((patch, load.Kind), load.Origin, load.Value);
        var sampler = new PatchSampler(analysis, domain.Positions);
        foreach (((Patch patch, FaceLoadKind kind), LoadOrigin? origin, Magnitude magnitude) in
            faceTrack.AdvanceByLine(timing, timing.RampsLoads, entries))
        {
            int number = kind == FaceLoadKind.Current ? Dof.Potential : Dof.Temperature;
            SampledPatch? sampled = patch.IsIn(domain) ? sampler.Sample(patch, number) : null;
            if (sampled?.Moving is not null)
            {
                following.Add(sampled, magnitude, origin, plan.Meters);
            }
            else if (sampled is not null)
            {
                for (int node = 0; node < sampled.Dofs.Length; node++)
                {
                    loads.Add(sampled.Dofs[node], sampled.AreaOf(node), magnitude, origin, plan.Meters);
                }
            }
        }
    }

    private void AddBodies(FixedLoads loads, StepPlan plan)
    {
        StepTiming timing = plan.Timing;
        IEnumerable<LoadEntry<(int, BodyLoadKind)>> entries =
            from load in timing.Step.Loads.OfType<BodyLoad>()
            where load.Kind is BodyLoadKind.Heat or BodyLoadKind.Current
            from element in load.Elements
            select new LoadEntry<(int, BodyLoadKind)>((element, load.Kind), load.Origin, load.Value);
        List<LoadPart<(int Element, BodyLoadKind Kind)>> parts = bodyTrack.AdvanceByLine(timing, timing.RampsLoads, entries);
        foreach (var ofKind in parts.GroupBy(part => part.Place.Kind))
        {
            int number = ofKind.Key == BodyLoadKind.Current ? Dof.Potential : Dof.Temperature;
            AddBodies(loads, plan, ofKind.ToLookup(part => part.Place.Element, part => (part.Origin, part.Magnitude)), number);
        }
    }

    private void AddBodies(FixedLoads loads, StepPlan plan, ILookup<int, (LoadOrigin?, Magnitude)> partsOfElement, int number)
    {
        Span<double> volumes = stackalloc double[ScalarCell.MaxDofs];
        foreach (CellBlock block in plan.Domain.Blocks.Where(block => block.Has(Dof.FieldOf(number))))
        {
            var cell = new ScalarCell(analysis, block, block.FullRule, number);
            foreach (int element in block.Elements)
            {
                foreach ((LoadOrigin? origin, Magnitude magnitude) in partsOfElement[element])
                {
                    cell.Load(element, analysis.Positions);
                    cell.LumpVolume(volumes);
                    for (int i = 0; i < cell.Dofs.Length; i++)
                    {
                        loads.Add(cell.Dofs[i], volumes[i], magnitude, origin, plan.Meters);
                    }
                }
            }
        }
    }
}
