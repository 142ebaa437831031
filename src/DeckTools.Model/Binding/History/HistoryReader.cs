using System.Collections.Immutable;

namespace DeckTools.Model;

/// <summary>Reads the model's conditions and contact, then each step, carrying over what stays in force.</summary>
internal sealed class HistoryReader
{
    private readonly Reading reading;
    private readonly Scopes scopes;
    private readonly Definitions definitions;
    private readonly LoadReader loads;
    private readonly ContactPairReader pairs;
    private readonly GeneralContactReader generalContactReader;
    private readonly ElementChangeReader elementChanges;
    private readonly OutputReader output;
    private readonly StepOutputReader stepOutput;
    private GeneralContact? generalContact;
    private ImmutableDictionary<string, Friction> changedFriction = ImmutableDictionary<string, Friction>.Empty;
    private ImmutableList<AdaptiveMesh> adaptiveMeshes = [];

    public HistoryReader(Reading reading, Scopes scopes, Surfaces surfaces, Definitions definitions)
    {
        this.reading = reading;
        this.scopes = scopes;
        this.definitions = definitions;
        loads = new LoadReader(reading, scopes, surfaces, definitions);
        pairs = new ContactPairReader(reading, scopes, surfaces, definitions);
        generalContactReader = new GeneralContactReader(reading, surfaces, definitions, pairs);
        elementChanges = new ElementChangeReader(reading, scopes);
        output = new OutputReader(reading, scopes, surfaces, pairs);
        stepOutput = new StepOutputReader(reading, scopes, output);
    }

    public void ReadAll()
    {
        Job job = reading.Job;
        var initialConditions = new InitialConditionReader(reading, scopes);
        job.InitialConditions = [.. scopes.Model.CardsOf("INITIAL CONDITIONS").SelectMany(initialConditions.Read)];
        OmitWhatPartsCannotHold();
        ReadDefinitions([.. scopes.Model.Cards.Where(card => card.Enclosing("STEP") is null)], stepIndex: -1);
        job.GeneralContact = generalContact;
        List<Step> steps = [];
        foreach (Card card in reading.CardsOf("STEP"))
        {
            steps.Add(ReadStep(card, steps.Count, steps.LastOrDefault()));
        }

        job.Steps = steps;
        job.ContactPairs = pairs.All;
    }

    private void OmitWhatPartsCannotHold()
    {
        static bool IsOfWholeModel(Card card) =>
            LoadReader.Reads(card) || card.Keyword is "INITIAL CONDITIONS" or "CONTACT PAIR" or "CONTACT";

        IEnumerable<Card> inParts = reading.Job.Cards.Where(card => card.Parent?.Keyword is "PART" or "INSTANCE");
        foreach (Card card in inParts.Where(IsOfWholeModel))
        {
            reading.Findings.Omit(card.Span, $"{card} inside a part or an instance");
        }
    }

    private Step ReadStep(Card card, int index, Step? previous)
    {
        ImmutableList<Load> before = loads.InForce;
        Card[] contents = [.. card.Options.SelectMany(option => option.Options.Prepend(option))];
        ReadDefinitions(contents, index);
        Procedure procedure = Procedures.Read(card, reading);
        string name = card.Value("NAME") is { } given ? Syntax.Names.Unquote(given.Text) : $"Step-{index + 1}";
        MassScaling[] Scalings(string keyword) => [.. contents.Where(one => one.Keyword == keyword).Select(ReadMassScaling)];
        Step step = WithParameters(new Step(index, name, card, procedure), previous) with
        {
            Loads = loads.InForce,
            ContactPairs = pairs.Active,
            Interferences = pairs.Interferences,
            GeneralContact = generalContact,
            ChangedFriction = changedFriction,
            ContactOutput = [.. contents.Where(OutputReader.IsContactOutput).Select(output.Read)],
            AdaptiveMeshes = adaptiveMeshes,
            MassScalings = Scalings("FIXED MASS SCALING"),
            VariableMassScalings =
                Scalings("VARIABLE MASS SCALING") is [_, ..] own ? own : previous?.VariableMassScalings ?? [],
            BulkViscosity = contents.LastOrDefault(one => one.Keyword == "BULK VISCOSITY") is { } viscosity
                ? ReadBulkViscosity(viscosity.FirstRow)
                : previous?.BulkViscosity ?? BulkViscosity.Default,
        };
        loads.InForce = step.IsPerturbation ? before : loads.InForce;
        return stepOutput.WithOutput(elementChanges.WithChanges(step), previous);
    }

    private Step WithParameters(Step step, Step? previous)
    {
        ValueReader values = reading.Values;
        bool isExplicit = step.Procedure.Product == Products.Explicit;
        return step with
        {
            MaxIncrements = values.Integer(step.Card, "INC"),
            IsGeometricallyNonlinear = (values.Switch(step.Card, "NLGEOM") ?? previous?.IsGeometricallyNonlinear ?? isExplicit)
                || previous?.IsGeometricallyNonlinear == true,
            IsUnsymmetric = values.Switch(step.Card, "UNSYMM") ?? previous?.IsUnsymmetric,
            IsPerturbation = step.Card.Has("PERTURBATION"),
            Variation = values.Choice(step.Card, "AMPLITUDE", "RAMP", "STEP") is { } variation
                ? Enum.Parse<LoadVariation>(variation, ignoreCase: true)
                : null,
        };
    }

    private void ReadDefinitions(Card[] cards, int stepIndex)
    {
        // *CLEARANCE and *MODEL CHANGE may stand above the pairs that they name.
        foreach (Card card in cards.OrderBy(card => card.Keyword != "CONTACT PAIR"))
        {
            Action<Card> read = card.Keyword switch
            {
                "CONTACT PAIR" => pairs.ReadPairs,
                "MODEL CHANGE" => pairs.ReadModelChange,
                "CONTACT INTERFERENCE" => _ => pairs.ReadInterference(card, stepIndex),
                "CLEARANCE" => pairs.ReadClearance,
                "CONTACT" => _ => generalContact = generalContactReader.Read(card, generalContact),
                "CHANGE FRICTION" => ReadFrictionChange,
                "ADAPTIVE MESH" => ReadAdaptiveMesh,
                _ when LoadReader.Reads(card) => _ => loads.Read(card, stepIndex),
                _ => output.CheckSets,
            };
            read(card);
        }
    }

    private void ReadFrictionChange(Card card)
    {
        if (reading.OmitParameters(card, "ELSET")
            || definitions.ResolveInteraction(card.Value("INTERACTION"), card) is not { } interaction)
        {
            return;
        }

        Card? friction = card.Has("RESET") ? null : card.Options.FirstOrDefault(option => option.Keyword == "FRICTION");
        changedFriction = friction is null
            ? changedFriction.Remove(interaction.Name)
            : changedFriction.SetItem(interaction.Name, new InteractionReader(reading).ReadFriction(friction));
    }

    private void ReadAdaptiveMesh(Card card)
    {
        if (reading.Values.Choice(card, "OP", "MOD", "NEW") == "NEW")
        {
            adaptiveMeshes = adaptiveMeshes.RemoveAll(mesh => mesh.Card.Parent != card.Parent);
        }

        if (scopes.SetOf(card, "ELSET", ItemKind.Element) is { } elements)
        {
            adaptiveMeshes = adaptiveMeshes.Add(new AdaptiveMesh(card, elements));
        }
    }

    private BulkViscosity ReadBulkViscosity(Row row) => new(
        reading.Values.Number(row[0]) ?? BulkViscosity.Default.Linear,
        reading.Values.Number(row[1]) ?? BulkViscosity.Default.Quadratic);

    private MassScaling ReadMassScaling(Card card)
    {
        ValueReader values = reading.Values;
        MassScalingKind kind = card.Choice("TYPE", "BELOW MIN", "UNIFORM", "SET EQUAL DT") switch
        {
            "UNIFORM" => MassScalingKind.Uniform,
            "SET EQUAL DT" => MassScalingKind.SetEqual,
            _ => MassScalingKind.BelowMin,
        };
        int[]? elements = scopes.SetOf(card, "ELSET", ItemKind.Element);
        double? factor = card.Keyword == "FIXED MASS SCALING" ? values.Number(card, "FACTOR") : null;
        return new MassScaling(card, elements, factor, values.Number(card, "DT"), kind);
    }
}
