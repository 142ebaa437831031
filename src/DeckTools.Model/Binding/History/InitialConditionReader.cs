using DeckTools.Geometry;

namespace DeckTools.Model;

internal sealed class InitialConditionReader(Reading reading, Scopes scopes)
{
    private readonly NodalLoadReader nodal = new(reading, scopes);
    private readonly SectionPointRows points = new(reading.Job);

    public IEnumerable<Load> Read(Card card)
    {
        if (reading.Job.Materials.Any(material => material.HeatGeneration is not null)
            && card.Choice("TYPE", "SOLUTION") is not null)
        {
            return reading.OmitParameters(card, "FILE", "USER") ? [] : StateVariables(card);
        }

        string? type = card.Choice("TYPE", "TEMPERATURE", "FIELD", "MASS FLOW RATE", "VELOCITY", "ROTATING VELOCITY");
        if (type is null)
        {
            reading.Findings.Omit(card.Span, $"initial conditions of type {card.Value("TYPE")?.Text}");
            return [];
        }

        IEnumerable<Row> rows = reading.OmitParameters(card, "FILE", "USER") ? [] : card.Rows.Where(row => row.Count > 0);
        LoadOrigin OriginOf(Row row) => new(card, row.Span, -1, null);
        return type switch
        {
            "TEMPERATURE" => points.Join(rows).Select(row => Temperature(OriginOf(row), row)),
            "FIELD" => points.Join(rows).Select(row => nodal.Field(OriginOf(row), row)),
            "MASS FLOW RATE" => rows.Select(row => nodal.MassFlow(OriginOf(row), row)),
            "ROTATING VELOCITY" => rows.Chunk(2).SelectMany(pair => Spin(OriginOf(pair[0]), pair)),
            _ => rows.Select(row => Velocity(OriginOf(row), row)),
        };
    }

    private InitialTemperature Temperature(LoadOrigin origin, Row row)
    {
        Field[] temperatures = [row[1], .. row.From(2)];
        return new InitialTemperature(origin, scopes.Nodes(row[0]), [.. temperatures.Select(one => reading.Values.Cell(one))]);
    }

    /// <summary>
    /// The material tells how many lines belong to one set: seven values stand on the first, and eight on the others.
    /// </summary>
    private List<InitialStateVariables> StateVariables(Card card)
    {
        List<InitialStateVariables> read = [];
        Row[] rows = [.. card.Rows];
        for (int first = 0; first < rows.Length;)
        {
            IReadOnlyList<int> elements = scopes.Elements(rows[first][0]);
            int count = CommonStateCount(elements);
            if (count <= 0)
            {
                reading.Findings.Omit(rows[first].Span, "initial state variables of anything but solids with one *DEPVAR");
                break;
            }

            Row[] lines = [.. rows.Skip(first).Take(count / RowLayout.EntriesPerLine + 1)];
            IEnumerable<Field> fields =
                lines.SelectMany(line => Enumerable.Range(0, RowLayout.EntriesPerLine).Select(i => line[i]));
            double[] values = [.. fields.Skip(1).Take(count).Select(field => reading.Values.Number(field) ?? 0)];
            read.Add(new InitialStateVariables(new LoadOrigin(card, lines[0].Span, -1, null), elements, values));
            first += lines.Length;
        }

        return read;
    }

    private int CommonStateCount(IReadOnlyList<int> elements)
    {
        IEnumerable<int> counts = elements.Select(reading.Job.SectionOf)
            .Select(section => section is { Kind: SectionKind.Solid, Material: { } material } ? material.StateVariableCount : 0);
        return counts.Distinct().ToArray() is [int count] ? count : 0;
    }

    private InitialVelocity Velocity(LoadOrigin origin, Row row) =>
        new(origin, scopes.Nodes(row[0]), reading.Values.Integer(row[1]) ?? 0, reading.Values.Number(row[2]) ?? 0);

    private IEnumerable<Load> Spin(LoadOrigin origin, Row[] rows)
    {
        ValueReader values = reading.Values;
        if (origin.Card.Choice("DEFINITION", "COORDINATES") is null && reading.OmitParameters(origin.Card, "DEFINITION"))
        {
            return [];
        }

        (Vec3 first, Vec3 second) = rows is [_, var axis] ? (values.Point(axis, 0), values.Point(axis, 3)) : default;
        if (first == second)
        {
            reading.Findings.Omit(origin.Span, "a rotating velocity without two points on its axis", Unknowns.Displacement);
            return [];
        }

        Vec3 spin = (values.Number(rows[0][1]) ?? 0) * (second - first).Normalized();
        return [new InitialSpin(origin, scopes.Nodes(rows[0][0]), spin, first, values.Point(rows[0], 2))];
    }
}
