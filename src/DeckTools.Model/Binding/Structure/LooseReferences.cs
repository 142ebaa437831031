using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Looks up the amplitudes, sets and orientations that are named in places which the model does not hold.</summary>
internal sealed class LooseReferences(Reading reading, Scopes scopes, Definitions definitions)
{
    public void CheckAll()
    {
        foreach (Scope scope in reading.Findings.SeesWholeJob ? scopes.All : [])
        {
            foreach (Card card in scope.Cards.Where(card => card.Definition is not null))
            {
                Check(card, scope);
            }
        }
    }

    private void Check(Card card, Scope scope)
    {
        foreach (CardParameter parameter in card.Parameters)
        {
            switch (card.Keyword, parameter.Name, parameter.Value)
            {
                case (not "STEP", "AMPLITUDE", { IsEmpty: false } name):
                    CheckAmplitude(name);
                    break;
                case ("SPRING" or "DASHPOT" or "NONSTRUCTURAL MASS" or "UEL PROPERTY"
                    or "CONNECTOR SECTION" or "EULERIAN SECTION" or "INTERFACE", "NSET" or "ELSET", { IsEmpty: false } name):
                    CheckSet(name, scope, parameter.Name == "NSET" ? ItemKind.Node : ItemKind.Element);
                    break;
            }
        }

        foreach (Row row in card.Keyword == "CONTACT PAIR" ? card.Rows : [])
        {
            CheckOrientations(row);
        }

        foreach (Row row in card.Keyword == "TEMPERATURE" ? card.Rows : [])
        {
            if (row.Fields is [{ IsName: true } name, ..] && scopes.FindNumber(name, scope) is null)
            {
                CheckSet(name, scope, ItemKind.Node);
            }
        }
    }

    private void CheckOrientations(Row pair)
    {
        bool IsDefined(Field name) => reading.CardsOf("ORIENTATION").SelectMany(card => card.Parameters).Any(one =>
            one is { Name: "NAME", Value: { } given } && name.Name.EndsWith(given.Name, StringComparison.Ordinal));

        foreach (Field name in pair.Fields.Skip(2).Take(2).Where(field => field.IsName && !IsDefined(field)).Take(1))
        {
            reading.Findings.Warn(
                StructureRules.UndefinedReference, name.Span, $"orientation {name.Text} is not defined",
                "a line holds one pair of surfaces, and what follows them names orientations");
        }
    }

    private void CheckAmplitude(Field name)
    {
        NameTable<Amplitude> amplitudes = definitions.Amplitudes;
        if (amplitudes.Find(name.Name) is null && !amplitudes.HasNameless)
        {
            reading.Findings.Undefined(name, "amplitude", amplitudes.Names, Severity.Warning);
        }
    }

    private void CheckSet(Field name, Scope scope, ItemKind kind)
    {
        if (scopes.FindSet(name.Name, scope, kind) is null)
        {
            scopes.ReportUndefined(name, scope, kind, Severity.Warning);
        }
    }
}
