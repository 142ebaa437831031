using System.Collections.Immutable;

namespace DeckTools.Model;

/// <summary>Reads conditions and loads, and keeps the list of those in force.</summary>
internal sealed class LoadReader(Reading reading, Scopes scopes, Surfaces surfaces, Definitions definitions)
{
    private readonly NodalLoadReader nodal = new(reading, scopes);
    private readonly SectionPointRows points = new(reading.Job);
    private readonly DistributedLoadReader distributed = new(reading, scopes, surfaces, definitions);

    /// <summary>What OP=NEW has dropped in each step: once is enough.</summary>
    private readonly HashSet<(int Step, string Keyword, int Variable)> renewed = [];

    /// <summary>Immutable, so that a thousand steps share what they have in common.</summary>
    public ImmutableList<Load> InForce { get; set; } = [];

    public static bool Reads(Card card) =>
        card.Keyword is "BOUNDARY" or "CFLUX" or "CLOAD" or "CECURRENT" or "FIELD" or "MASS FLOW RATE"
            or "DFLUX" or "DSFLUX" or "DLOAD" or "DSLOAD" or "DECURRENT" or "DSECURRENT"
            or "FILM" or "SFILM" or "CFILM" or "RADIATE" or "SRADIATE" or "CRADIATE";

    public void Read(Card card, int stepIndex)
    {
        if (reading.Values.Choice(card, "OP", "MOD", "NEW") == "NEW")
        {
            DropEarlier(card, stepIndex);
        }

        Amplitude? amplitude = definitions.ResolveAmplitude(
            card.Value("AMPLITUDE") ?? card.Value("SINK AMPLITUDE") ?? card.Value("AMBIENT AMPLITUDE"));
        bool callsOtherRoutine = card.Keyword != "CFILM" && reading.OmitParameters(card, "USER");
        if (!reading.OmitParameters(card, "FILE", "SUBMODEL", "PHANTOM", "NUMBER") && !callsOtherRoutine)
        {
            IEnumerable<Row> rows = card.Rows.Where(row => row.Count > 0);
            rows = card.Keyword == "FIELD" ? points.Join(rows) : rows;
            LoadOrigin OriginOf(Row row) => new(card, row.Span, stepIndex, amplitude)
            {
                Target = row.Fields[0].Name,
                IsNumbered = scopes.FindNumber(row.Fields[0], scopes.Model) is not null,
            };
            InForce = InForce.AddRange(rows.SelectMany(row => LoadsOf(OriginOf(row), row)));
        }
    }

    private void DropEarlier(Card card, int stepIndex)
    {
        int variable = card.Keyword == "FIELD" ? nodal.VariableOf(card) : 0;
        if (renewed.Add((stepIndex, card.Keyword, variable)))
        {
            InForce = InForce.RemoveAll(load =>
                load.Origin.StepIndex < stepIndex
                && load.Origin.Card.Keyword == card.Keyword
                && ((load as FieldValue)?.Variable ?? 0) == variable);
        }
    }

    private IEnumerable<Load> LoadsOf(LoadOrigin origin, Row row) => origin.Card.Keyword switch
    {
        "BOUNDARY" => nodal.Boundary(origin, row),
        "CFLUX" or "CLOAD" or "CECURRENT" => nodal.Concentrated(origin, row) is { } load ? [load] : [],
        "FIELD" => [nodal.Field(origin, row)],
        "MASS FLOW RATE" => [nodal.MassFlow(origin, row)],
        _ => distributed.Read(origin, row) is { } load ? [load] : [],
    };
}
