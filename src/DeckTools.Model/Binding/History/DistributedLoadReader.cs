using DeckTools.Geometry;

namespace DeckTools.Model;

/// <summary>Reads the data lines of loads per area or per volume, in their element, surface and node forms.</summary>
internal sealed class DistributedLoadReader(Reading reading, Scopes scopes, Surfaces surfaces, Definitions definitions)
{
    private readonly ValueReader values = reading.Values;
    private readonly FaceReader faceReader = new(reading, scopes.Expander);
    private bool? isAxisymmetric;

    /// <summary>Null, with an omission, for a load type that is not read.</summary>
    public Load? Read(LoadOrigin origin, Row row) => (origin.Card.Keyword, row[1].Name) switch
    {
        ("DFLUX", "BF") => Body(origin, row, BodyLoadKind.Heat, Vec3.Zero),
        ("DECURRENT", "CBF") => Body(origin, row, BodyLoadKind.Current, Vec3.Zero),
        ("DLOAD", "BX" or "BR") => Body(origin, row, BodyLoadKind.Force, Vec3.UnitX),
        ("DLOAD", "BY") => Body(origin, row, BodyLoadKind.Force, Vec3.UnitY),
        ("DLOAD", "BZ") => Body(origin, row, BodyLoadKind.Force, IsAxisymmetric ? Vec3.UnitY : Vec3.UnitZ),
        ("DLOAD", "GRAV") => Body(origin, row, BodyLoadKind.Gravity, values.Point(row, 3).Normalized()),
        ("DFLUX", "BFNU") => new RoutineFlux(origin, null, scopes.Elements(row[0]), Magnitude(row[2])),
        ("DFLUX" or "DSFLUX", [.., 'N', 'U']) => RoutineFluxOnFaces(origin, row),
        ("FILM" or "SFILM", [.., 'N', 'U']) => RoutineFilmOn(origin, row),
        ("CFILM", _) when origin.Card.Has("USER") => RoutineFilmOn(origin, row),
        ("DFLUX" or "DSFLUX", _) => OnFaces(origin, row, "S", FaceLoadKind.HeatFlux),
        ("DLOAD" or "DSLOAD", _) => OnFaces(origin, row, "P", FaceLoadKind.Pressure),
        ("DECURRENT" or "DSECURRENT", _) => OnFaces(origin, row, "CS", FaceLoadKind.Current),
        ("FILM" or "SFILM" or "CFILM", _) => RegionOf(origin.Card, row, "F") is { } region ? FilmOn(region, origin, row) : null,
        _ => RegionOf(origin.Card, row, "R") is { } region ? RadiationFrom(region, origin, row) : null,
    };

    private bool IsAxisymmetric =>
        isAxisymmetric ??= reading.Mesh.Blocks.Any(block => block.Type.Space == ElementSpace.Axisymmetric);

    private BodyLoad Body(LoadOrigin origin, Row row, BodyLoadKind kind, Vec3 direction)
    {
        bool isWholeModel = kind == BodyLoadKind.Gravity && row[0].IsEmpty;
        scopes.Expander.Spend(isWholeModel ? reading.Mesh.ElementCount : 0, row.Span);
        IReadOnlyList<int> elements = isWholeModel
            ? [.. Enumerable.Range(0, reading.Mesh.ElementCount)]
            : scopes.Elements(row[0]);
        return new BodyLoad(origin, elements, kind, Magnitude(row[2]), direction);
    }

    private FaceLoad? OnFaces(LoadOrigin origin, Row row, string letter, FaceLoadKind kind) =>
        RegionOf(origin.Card, row, letter) is { } region ? new FaceLoad(origin, region, kind, Magnitude(row[2])) : null;

    private Film FilmOn(LoadRegion region, LoadOrigin origin, Row row)
    {
        bool isNamed = row[3].IsName
            && (!values.IsMistypedNumber(row[3]) || definitions.FilmProperties.Find(row[3].Name) is not null);
        Amplitude? amplitude = definitions.ResolveAmplitude(origin.Card.Value("FILM AMPLITUDE"));
        PropertyTable? property = isNamed ? definitions.FilmProperties.Resolve(row[3]) : null;
        return new Film(origin, region, values.Cell(row[2]), isNamed ? 0 : values.Number(row[3]) ?? 0, property, amplitude);
    }

    private RoutineFlux? RoutineFluxOnFaces(LoadOrigin origin, Row row) =>
        RegionOf(origin.Card, row, "S", "NU") is { } region ? new RoutineFlux(origin, region, [], Magnitude(row[2])) : null;

    private RoutineFilm? RoutineFilmOn(LoadOrigin origin, Row row)
    {
        Amplitude? amplitude = definitions.ResolveAmplitude(origin.Card.Value("FILM AMPLITUDE"));
        return RegionOf(origin.Card, row, "F", "NU") is { } region
            ? new RoutineFilm(origin, region, Magnitude(row[2]), Magnitude(row[3]), amplitude)
            : null;
    }

    private SinkRadiation RadiationFrom(LoadRegion region, LoadOrigin origin, Row row)
    {
        Amplitude? amplitude = definitions.ResolveAmplitude(origin.Card.Value("RADIATION AMPLITUDE"));
        return new SinkRadiation(origin, region, values.Cell(row[2]), values.Number(row[3]) ?? 0, amplitude);
    }

    /// <summary>A magnitude may be the name of a distribution.</summary>
    private double Magnitude(Field field)
    {
        if (!field.IsName)
        {
            return values.Number(field) ?? 0;
        }

        values.OmitNamedValue(field);
        return 0;
    }

    /// <param name="ending">What the label has after its face.</param>
    private LoadRegion? RegionOf(Card card, Row row, string letter, string ending = "")
    {
        if (card.Keyword is "CFILM" or "CRADIATE")
        {
            double area = values.Number(row[1]) ?? 1;
            return new LoadRegion([], [.. scopes.Nodes(row[0]).Select(node => new SurfaceNode(node, area))]);
        }

        string label = row[1].Name[..^ending.Length];
        string? side = label.StartsWith(letter, StringComparison.Ordinal) ? label[letter.Length..] : null;
        if (LoadLabels.ActsOnSurfaces(card.Keyword) || IsCalculixSurface(row[0].Name))
        {
            Surface surface = surfaces.Resolve(row[0]);
            return side == "" && surface.Kind != SurfaceKind.Analytical
                ? new LoadRegion(surface.Faces, surface.Nodes, surface)
                : Omit(row[1], card);
        }

        IReadOnlyList<int> elements = row[0].IsEmpty ? [] : scopes.Elements(row[0]);
        List<Face> faces = [];
        bool isPlain = side is "POS" or "NEG" or [>= '1' and <= '9'] && !row[0].IsEmpty;
        return isPlain && faceReader.TryAdd(elements, "S" + side, row[1], faces) ? new LoadRegion(faces, []) : Omit(row[1], card);
    }

    /// <summary>CalculiX takes a surface where Abaqus takes only elements.</summary>
    private bool IsCalculixSurface(string name) =>
        reading.IsCalculix
        && surfaces.Find(name, scopes.Model) is not null
        && scopes.FindSet(name, scopes.Model, ItemKind.Element) is null;

    private LoadRegion? Omit(Field label, Card card)
    {
        reading.Findings.Omit(label.Span, $"the load type {label.Text} of {card}");
        return null;
    }
}
