using DeckTools.Geometry;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Reads *NODE and *SYSTEM for one scope.</summary>
internal sealed class NodeReader(Reading reading, Scope scope)
{
    private const int Overlong = 5;
    private const int Uncommon = 6;

    private readonly Mesh mesh = reading.Mesh;
    private Placement system = Placement.Identity;

    /// <summary>The local system's axes, which *NGEN needs for its arcs.</summary>
    public Placement System => system;

    public void ReadSystem(Card card)
    {
        Row[] rows = [.. card.Rows.Take(2)];
        system = rows.Length == 0 ? Placement.Identity : Placement.Translation(reading.Values.Point(rows[0], 0));
        Vec3 alongX = rows.Length > 0 && rows[0].Count > 3 ? reading.Values.Point(rows[0], 3) - system.Origin : Vec3.Zero;
        if (alongX == Vec3.Zero)
        {
            return;
        }

        // With two points alone, the local z axis is the global one, and x is the projection of the line between them.
        system = rows.Length > 1 && rows[1].Count > 0
            ? Placement.FromDirections(system.Origin, alongX, reading.Values.Point(rows[1], 0) - system.Origin)
            : Placement.FromDirections(system.Origin, alongX with { Z = 0 }, Vec3.UnitZ.Cross(alongX));
        if (system.ZAxis == Vec3.Zero)
        {
            reading.Job.HasReliableMesh = false;
            reading.Findings.Omit(card.Span, "a *SYSTEM whose points lie on one line");
        }
    }

    public void Read(Card card)
    {
        SetPiece set = SetReader.Open(card, "NSET", scope, ItemKind.Node);
        string? coordinates = CoordinatesOf(card);
        scope.Nodes.HasGaps |= card.IsCutShort;
        int lengthsSeen = 0;
        foreach (SourceSpan body in card.Bodies)
        {
            foreach (SyntaxLine line in new LineEnumerator(body))
            {
                if (line.Kind != LineKind.Data)
                {
                    continue;
                }

                int length = ReadPlain(line, out int number, out Vec3 given);
                lengthsSeen |= 1 << length;
                if (length != Uncommon || TryRead(card.RowOf(line), out number, out given))
                {
                    Define(number, ToGlobal(given, coordinates));
                    set.Add(scope, number);
                }
            }
        }

        // Rows that are all plain and equally long hold no surplus value, and need no second look.
        if (!int.IsPow2(lengthsSeen) || lengthsSeen >= 1 << Overlong)
        {
            MeshRows.CheckNodes(reading, card);
        }
    }

    public string? CoordinatesOf(Card card) =>
        reading.Values.Choice(card, "SYSTEM", "R", "C", "S", "RC", "RECTANGULAR", "CYLINDRICAL", "SPHERICAL");

    /// <summary>A later definition of a number moves the node.</summary>
    public void Define(int number, Vec3 position)
    {
        int node = scope.Nodes.Indices[number];
        if (node == NumberMap.Absent)
        {
            scope.Nodes.Indices[number] = mesh.AddNode(scope.Prefix, number, position);
        }
        else
        {
            mesh.WritablePositions[node] = position;
        }
    }

    public Vec3 ToGlobal(Vec3 given, string? coordinates)
    {
        if (coordinates is ['C' or 'S', ..])
        {
            (double sin, double cos) = double.SinCosPi(given.Y / 180);
            (double rise, double run) = double.SinCosPi(given.Z / 180);
            given = coordinates[0] == 'C'
                ? new Vec3(given.X * cos, given.X * sin, given.Z)
                : given.X * new Vec3(run * cos, run * sin, rise);
        }

        return ReferenceEquals(system, Placement.Identity) ? given : system.Point(given);
    }

    /// <summary>The common line of plain numbers, read without allocating.</summary>
    /// <returns>The number of its values up to <see cref="Overlong"/>, or <see cref="Uncommon"/> if it was not read.</returns>
    private static int ReadPlain(SyntaxLine line, out int number, out Vec3 position)
    {
        position = default;
        FieldEnumerator fields = line.Fields;
        fields.MoveNext();
        if (!FortranNumber.TryParseDigits(fields.CurrentBytes, out number))
        {
            return Uncommon;
        }

        Span<double> values = [0, 0, 0];
        int length = 1;
        for (int axis = 0; axis < 3 && fields.MoveNext(); axis++)
        {
            ReadOnlySpan<byte> text = fields.CurrentBytes;
            if (text.IsEmpty)
            {
                continue;
            }

            // A spare zero, as in 0,01, is a sign of a decimal comma.
            bool hasSpareZero = text is [(byte)'0', >= (byte)'0' and <= (byte)'9', ..];
            if (hasSpareZero || !FortranNumber.TryParseWithoutBlanks(text, out values[axis]))
            {
                return Uncommon;
            }

            length = axis + 2;
        }

        while (length < Overlong && fields.MoveNext())
        {
            length = fields.CurrentBytes.IsEmpty ? length : Overlong;
        }

        position = new Vec3(values[0], values[1], values[2]);
        return length;
    }

    private bool TryRead(Row row, out int number, out Vec3 position)
    {
        int faults = reading.Values.Faults;
        int? given = reading.Values.Integer(row[0]);
        scope.Nodes.HasGaps |= reading.Values.Faults > faults;
        if (row[0].IsEmpty && row.Count > 0)
        {
            scope.Nodes.HasGaps = true;
            reading.Findings.Warn(StructureRules.InvalidValue, row.Span, "this node has no number", "start the line with one");
        }

        number = given ?? 0;
        position = given is null ? default : reading.Values.Point(row, 1);
        return given is not null;
    }
}
