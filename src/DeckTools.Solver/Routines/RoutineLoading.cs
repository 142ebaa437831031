using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Loading;

namespace DeckTools.Solver.Routines;

/// <summary>
/// The fluxes and films of each step that routines give. On one face or element, the lines of one step add up, and replace those
/// of earlier steps. They add to the plain loads there, which are of another type.
/// </summary>
internal sealed class RoutineLoading(Analysis analysis) : IPhysics
{
    private const int BodyType = 1;
    private const int FirstFaceType = 11;

    private readonly HeatPoints sampler = new(analysis);

    public IEnumerable<Term> TermsOf(StepPlan plan)
    {
        SolveOptions options = analysis.Options;
        if (!plan.Step.Procedure.Has(Unknowns.Temperature) || options is { UserFlux: null, UserFilm: null })
        {
            return [];
        }

        RoutineFlux[] fluxes = [.. plan.Step.Loads.OfType<RoutineFlux>()];
        var onFaces =
            OnPatches(plan.Domain, fluxes.Where(flux => flux.Region is not null).Select(flux => ((Load)flux, flux.Region!)));
        var films = OnPatches(plan.Domain, plan.Step.Loads.OfType<RoutineFilm>().Select(film => ((Load)film, film.Region)));
        var fields = new RoutineFields(analysis);
        return
        [
            .. Batches(onFaces.Concat(InBodies(plan.Domain, fluxes)), plan, fields)
                .Select(points => new RoutineFluxes(analysis, points, options.UserFlux!)),
            .. Batches(films, plan, fields).Select(points => new RoutineFilms(analysis, points, options.UserFilm!, plan.Timing)),
        ];
    }

    private static int TypeOf(Patch patch) => patch switch
    {
        { Surface: not null } or { Node: >= 0 } => 0,
        { Face.Kind: FaceKind.Top } => FirstFaceType + 1,
        _ => FirstFaceType + patch.Face.Side,
    };

    /// <summary>At each place, the lines of the last step that has any.</summary>
    private static IEnumerable<(TPlace Place, Load Load)> Latest<TPlace>(IEnumerable<(TPlace Place, Load Load)> lines)
        where TPlace : notnull
    {
        (TPlace Place, Load Load)[] all = [.. lines];
        Dictionary<TPlace, int> lastStep = [];
        Array.ForEach(all, line => lastStep[line.Place] = line.Load.Origin.StepIndex);
        return all.Where(line => line.Load.Origin.StepIndex == lastStep[line.Place]);
    }

    private IEnumerable<Site> OnPatches(Domain domain, IEnumerable<(Load Load, LoadRegion Region)> loads)
    {
        var patches = new PatchSampler(analysis, domain.Positions);
        return
            from line in Latest(loads.SelectMany(one => Patch.Of(one.Region), (one, patch) => (patch, one.Load)))
            let sampled = line.Place.IsIn(domain) ? patches.Sample(line.Place, Dof.Temperature) : null
            where sampled is not null
            from point in sampler.On(sampled, line.Place.Node < 0 ? line.Place.Face.Element : -1)
            select new Site(point, new PointLoad(line.Load, TypeOf(line.Place)), line.Place.Surface);
    }

    private IEnumerable<Site> InBodies(Domain domain, RoutineFlux[] fluxes)
    {
        ILookup<int, Load> loadsOn = Latest(fluxes.SelectMany(flux => flux.Elements, (flux, element) => (element, (Load)flux)))
            .ToLookup(line => line.Place, line => line.Load);
        return
            from block in loadsOn.Count == 0 ? [] : domain.BlocksWith(Unknowns.Temperature)
            from point in sampler.In(block, block.Elements.Where(loadsOn.Contains))
            from load in loadsOn[point.Element]
            select new Site(point, new PointLoad(load, BodyType), null);
    }

    private IEnumerable<LoadedPoints> Batches(IEnumerable<Site> sites, StepPlan plan, RoutineFields fields) =>
        from site in sites
        group site by (site.Load.Load.Origin.Card, site.Surface) into batch
        select new LoadedPoints(
            batch.Key.Surface is { } surface ? RoutineArguments.NameOf(surface, analysis.Job) : "",
            [.. batch.Select(site => site.Point)],
            [.. batch.Select(site => site.Load with { Meter = plan.Meters.MeterOf(site.Load.Load.Origin) })],
            plan.Domain.Positions,
            fields);

    private sealed record Site(HeatPoint Point, PointLoad Load, Surface? Surface);
}
