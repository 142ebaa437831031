using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Solids;

/// <summary>Pressures, body forces and gravity. With NLGEOM the pressures follow their faces.</summary>
internal sealed class MechanicalLoads(Analysis analysis) : IPhysics
{
    private readonly LoadTrack<Patch> pressureTrack = new();
    private readonly LoadTrack<BodyPlace> bodyTrack = new();

    private InitialState Initial => field ??= InitialState.Of(analysis);

    public IEnumerable<Term> TermsOf(StepPlan plan)
    {
        var loads = new FixedLoads(analysis.Dofs);
        List<(MovingFace, Magnitude)> following = [];
        AddPressures(loads, following, plan.Domain, plan.Timing);
        AddBodyForces(loads, plan.Domain, plan.Timing);
        return !plan.Step.Procedure.Has(Unknowns.Displacement) ? []
            : following.Count > 0 ? [loads, new FollowerPressures(following)]
            : [loads];
    }

    private void AddPressures(FixedLoads loads, List<(MovingFace, Magnitude)> following, Domain domain, StepTiming timing)
    {
        IEnumerable<LoadEntry<Patch>> entries =
            from load in timing.Step.Loads.OfType<FaceLoad>()
            where load.Kind == FaceLoadKind.Pressure && analysis.Job.Steps.Any(step => step.Procedure.Has(Unknowns.Displacement))
            from patch in Patch.Of(load.Region)
            select new LoadEntry<Patch>(patch, load.Origin, load.Value);
        var geometry = new CellGeometry(analysis);
        List<(Patch Place, Magnitude)> pressures = pressureTrack.Advance(timing, timing.RampsLoads, entries);
        foreach ((Patch patch, Magnitude magnitude) in pressures.Where(pressure => pressure.Place.IsIn(domain)))
        {
            if (MovingFace.Of(analysis, patch.Face, domain.Positions, geometry) is { } moving)
            {
                following.Add((moving, magnitude));
                continue;
            }

            int[] nodes = analysis.Mesh.NodesOf(patch.Face);
            QuadratureRule rule = Quadrature.Full(analysis.Mesh.ShapeOf(patch.Face));
            geometry.Load(patch.Face.Element, nodes, domain.Positions);
            for (int point = 0; point < rule.Count; point++)
            {
                geometry.MoveTo(rule, point);
                Vec3 inward = -geometry.Outward;
                for (int i = 0; i < 3 * nodes.Length; i++)
                {
                    (int node, int axis) = Math.DivRem(i, 3);
                    Add(loads, nodes[node], axis, geometry.Measure * rule.Values(point)[node] * inward[axis], magnitude);
                }
            }
        }
    }

    private void AddBodyForces(FixedLoads loads, Domain domain, StepTiming timing)
    {
        IEnumerable<LoadEntry<BodyPlace>> entries =
            from load in timing.Step.Loads.OfType<BodyLoad>()
            where load.Kind is BodyLoadKind.Force or BodyLoadKind.Gravity
            from axis in Enumerable.Range(0, 3)
            where load.Kind == BodyLoadKind.Gravity || load.Direction[axis] != 0
            from element in load.Elements
            select new LoadEntry<BodyPlace>(new(element, load.Kind, axis), load.Origin, load.Value * load.Direction[axis]);
        ILookup<int, (BodyPlace Place, Magnitude)> parts =
            bodyTrack.Advance(timing, timing.RampsLoads, entries).ToLookup(part => part.Place.Element);
        AddWeightsOfPoints(loads, parts.Where(part => domain.Contains(part.Key)).SelectMany(part => part));
        foreach (CellBlock block in domain.Blocks.Where(block => block.Has(Unknowns.Displacement) && parts.Count > 0))
        {
            AddForcesOfBlock(loads, block, parts);
        }
    }

    private void AddForcesOfBlock(FixedLoads loads, CellBlock block, ILookup<int, (BodyPlace, Magnitude)> partsOfElements)
    {
        var cell = new ScalarCell(analysis, block, block.FullRule);
        double[] volumes = new double[cell.Dofs.Length];
        TableFunction? density = block.Material.Density is { } table ? TableFunction.Of(table) : null;
        foreach (int element in block.Elements.Where(partsOfElements.Contains))
        {
            cell.Load(element, analysis.Positions);
            cell.LumpVolume(volumes);
            ReadOnlySpan<int> nodes = analysis.Mesh.NodesOf(element);
            foreach ((BodyPlace place, Magnitude magnitude) in partsOfElements[element])
            {
                double factor = place.Kind == BodyLoadKind.Gravity ? Initial.DensityOf(density, nodes) : 1;

                // A shell has a volume for each point through its thickness.
                for (int i = 0; i < volumes.Length; i++)
                {
                    Add(loads, nodes[i % nodes.Length], place.Axis, factor * volumes[i], magnitude);
                }
            }
        }
    }

    private void AddWeightsOfPoints(FixedLoads loads, IEnumerable<(BodyPlace, Magnitude)> parts)
    {
        ILookup<int, double> masses = analysis.Job.PointMasses
            .SelectMany(points => points.Elements, (points, element) => (element, points.Mass))
            .ToLookup(point => point.element, point => point.Mass);
        foreach ((BodyPlace place, Magnitude magnitude) in parts)
        {
            if (place.Kind == BodyLoadKind.Gravity && masses.Contains(place.Element))
            {
                Add(loads, analysis.Mesh.NodesOf(place.Element)[0], place.Axis, masses[place.Element].Last(), magnitude);
            }
        }
    }

    private void Add(FixedLoads loads, int node, int axis, double weight, Magnitude magnitude)
    {
        if (analysis.Dofs[node, axis + 1] is >= 0 and int dof)
        {
            loads.Add(dof, weight, magnitude);
        }
    }

    private readonly record struct BodyPlace(int Element, BodyLoadKind Kind, int Axis);
}
