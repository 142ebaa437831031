using DeckTools.Geometry;

namespace DeckTools.Model;

internal sealed class OrientationReader(Reading reading, Scopes scopes)
{
    private readonly ValueReader values = reading.Values;

    /// <summary>Its frame has no axes where the definition is one that is not read.</summary>
    public Orientation Read(Card card, Scope scope)
    {
        string? system = card.Value("SYSTEM") is null
            ? "RECTANGULAR"
            : card.Parameter("SYSTEM")!.Choice("RECTANGULAR", "Z RECTANGULAR", "CYLINDRICAL", "SPHERICAL");
        Row turn = card.Rows.Skip(1).FirstOrDefault() ?? new Row(card.Span, []);
        Placement frame =
            system is not null && PointsOf(card, scope) is var (a, b, origin) ? FrameOf(system, a, b, origin) : Degenerate;
        OrientationSystem kind = system switch
        {
            "CYLINDRICAL" => OrientationSystem.Cylindrical,
            "SPHERICAL" => OrientationSystem.Spherical,
            _ => OrientationSystem.Rectangular,
        };
        bool isPlainTurn = turn[1].IsEmpty || turn[1].TryGetNumber(out _);
        int axis = values.Integer(turn[0]) is >= 1 and <= 3 and var given ? given - 1 : 0;
        double degrees = isPlainTurn ? values.Number(turn[1]) ?? 0 : 0;
        string name = scope.Prefix + card.Value("NAME")?.Name;
        return new Orientation(name, card, kind, isPlainTurn ? frame : Degenerate, axis, degrees);
    }

    public static bool IsUsable(Orientation orientation) => orientation.Frame.ZAxis != Vec3.Zero;

    private static Placement Degenerate => new(Vec3.Zero, Vec3.Zero, Vec3.Zero, Vec3.Zero);

    private (Vec3 A, Vec3 B, Vec3 Origin)? PointsOf(Card card, Scope scope)
    {
        Row row = card.FirstRow;
        string? definition = card.Value("DEFINITION") is null
            ? "COORDINATES"
            : card.Parameter("DEFINITION")!.Choice("COORDINATES", "NODES");
        if (definition == "NODES")
        {
            Vec3 PositionOf(Field node) =>
                !node.IsEmpty && scopes.Nodes(node, scope) is [var index, ..]
                    ? reading.Mesh.Positions[index]
                    : scope.Placement.Origin;
            return (PositionOf(row[0]), PositionOf(row[1]), PositionOf(row[2]));
        }

        // A single name is that of a distribution.
        Vec3 PointAt(int column) => scope.Placement.Point(values.Point(row, column));
        return definition is null || row.Count <= 1 ? null : (PointAt(0), PointAt(3), PointAt(6));
    }

    public static Placement FrameOf(string system, Vec3 a, Vec3 b, Vec3 origin)
    {
        if (system == "RECTANGULAR")
        {
            return Placement.FromDirections(origin, a - origin, b - origin);
        }

        bool isPolar = system != "Z RECTANGULAR";
        Vec3 z = (isPolar ? b - a : a - origin).Normalized();
        Vec3 inXzPlane = isPolar ? (Math.Abs(z.X) < 0.9 ? Vec3.UnitX : Vec3.UnitY) : b - origin;
        Vec3 y = z.Cross(inXzPlane);
        return Placement.FromDirections(isPolar ? a : origin, y.Cross(z), y);
    }
}
