using DeckTools.Model;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Support;

/// <summary>Refuses the thermal loads, amplitudes and fields that cannot be applied as they are written.</summary>
internal static class LoadReview
{
    public static void Review(Job job, Load load, Refusals refusals)
    {
        (LoadRegion? region, Amplitude? second) = load switch
        {
            FaceLoad { Kind: not FaceLoadKind.Pressure } flux => (flux.Region, null),
            Film film => (film.Region, film.CoefficientAmplitude),
            RoutineFlux flux => (flux.Region, null),
            RoutineFilm film => (film.Region, film.CoefficientAmplitude),
            SinkRadiation radiation => (radiation.Region, radiation.EmissivityAmplitude),
            _ => default((LoadRegion?, Amplitude?)),
        };
        Amplitude?[] amplitudes = [load.Origin.Amplitude, second];
        foreach (Amplitude amplitude in amplitudes.OfType<Amplitude>().Where(one => !one.CanEvaluate))
        {
            refusals.Unsupported(amplitude.Card.Span, $"the definition of amplitude {amplitude.Name}");
        }

        if (region is not null
            && (region.Faces.Any(face => !CanLoad(job.Mesh, face)) || region.Surface?.Kind == SurfaceKind.Analytical))
        {
            refusals.Unsupported(
                load.Origin.Span, $"{load.Origin.Card} on anything but the sides of a solid, or SPOS or SNEG of a shell");
        }

        ReviewValues(job, load, refusals);
    }

    /// <summary>
    /// A field has one value at a node. That is all that an interface uses, but not all that a shell's material would.
    /// </summary>
    public static void ReviewFieldsThroughShells(Job job, Refusals refusals)
    {
        bool shellsUseFields = job.Sections.Where(section => section.Kind == SectionKind.Shell)
            .SelectMany(section => section.Materials())
            .Any(material => material.Conductivity?.FieldCount > 0 || material.SpecificHeat?.FieldCount > 0
                || material.Density?.FieldCount > 0);
        IEnumerable<Card> cards = job.AllLoads().OfType<FieldValue>().Select(field => field.Origin.Card).Distinct();
        if (shellsUseFields && cards.SelectMany(card => card.Rows).FirstOrDefault(row => row.Count > 2) is { } varying)
        {
            refusals.Unsupported(varying.Span, "a field variable that varies through a shell");
        }
    }

    private static void ReviewValues(Job job, Load load, Refusals refusals)
    {
        if (load is SinkRadiation && job.Constants is not { AbsoluteZero: not null, StefanBoltzmann.Value: > 0 })
        {
            refusals.Add(
                SolverRules.MissingProperty,
                load.Origin.Card.Span,
                $"{load.Origin.Card} needs the absolute zero and the Stefan-Boltzmann constant",
                "in SI with Celsius: *PHYSICAL CONSTANTS, ABSOLUTE ZERO=-273.15, STEFAN BOLTZMANN=5.67E-8");
        }

        if (load is SinkRadiation { Emissivity: < 0 })
        {
            refusals.Add(SolverRules.InvalidProperty, load.Origin.Span, $"a coefficient of {load.Origin.Card} is negative");
        }

        if (load is FieldValue { Variable: < 1 or > SolverLimits.FieldVariables } field)
        {
            refusals.Add(
                SolverRules.LimitExceeded,
                load.Origin.Card.Span,
                $"field variable {field.Variable} is outside the solver's limit of 1 to {SolverLimits.FieldVariables}");
        }
    }

    private static bool CanLoad(Mesh mesh, Face face) =>
        mesh.TypeOf(face.Element).Family == ElementFamily.Shell
            ? face.Kind is FaceKind.Top or FaceKind.Bottom
            : face.Kind == FaceKind.Side;
}
