using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Walks a deck and its includes into one list of cards, running *PARAMETER on the way.</summary>
internal sealed class CardCollector
{
    /// <summary>The keywords whose INPUT names a file of data lines that is read. Others name results or matrices.</summary>
    private static readonly string[] TakeDataFiles =
    [
        "NODE", "ELEMENT", "AMPLITUDE", "EQUATION", "MPC", "INITIAL CONDITIONS", "FIELD", "TEMPERATURE", "MASS FLOW RATE",
        "CLEARANCE", "TIME POINTS",
    ];

    private readonly IncludeReader includes;

    /// <summary>An abbreviated or unknown keyword costs a pass over the catalogue.</summary>
    private readonly Dictionary<string, KeywordDefinition?> definitions = [];

    /// <summary>The card that further data lines belong to. An *INCLUDE does not take its place.</summary>
    private Card? current;

    public CardCollector(SyntaxTree root, ReadOptions options, Findings findings, TextBudget budget)
    {
        includes = new IncludeReader(root, options, findings, budget);
        Parameters = new ParameterEvaluator(findings, Placeholders, options.Parameters);
    }

    public List<Card> Cards { get; } = [];

    public Placeholders Placeholders { get; } = new();

    public ParameterEvaluator Parameters { get; }

    public ConsumptionGate Gate { get; } = new();

    public IReadOnlyList<SyntaxTree> Files => includes.Files;

    public void Collect(SyntaxTree tree)
    {
        foreach (SyntaxBlock block in tree.Blocks)
        {
            if (block.Keyword is { } keyword)
            {
                Limits.Require(Cards.Count + 1, Limits.Keywords, keyword.Span, "keywords");
                Add(new Card(block, DefinitionOf(keyword.Name), Placeholders, Gate));
            }
            else
            {
                Continue(block.Body);
            }
        }
    }

    private KeywordDefinition? DefinitionOf(string written) =>
        definitions.GetOrAdd(written, name => KeywordCatalogue.Find(name) ?? NearMisses.Keyword(name));

    private void Add(Card card)
    {
        Cards.Add(card);
        if (card.Keyword == "INCLUDE")
        {
            // The lines under it continue the card before it.
            card.Consumption.TakeAllData();
            Splice(card);
            Continue(card.Block.Body);
            return;
        }

        current?.PrecedesUnknown = card.Definition is null;
        current?.IsCutShort = card.Definition is null && card.Rows.Any();
        current = card;
        if (card.Keyword == "PARAMETER")
        {
            card.Consumption.TakeAllData();
            Parameters.Run(card);
        }

        if (TakeDataFiles.Contains(card.Keyword) && card.Value("INPUT") is not null)
        {
            Splice(card);
        }
    }

    private void Splice(Card card)
    {
        if (!includes.Visit(card, Collect))
        {
            card.LacksData = true;
            current?.LacksData = true;
        }

        // The name of a file may be a placeholder, so the parameters were read before every assignment had run.
        card.ForgetParameters();
    }

    private void Continue(SourceSpan body)
    {
        if (body.IsEmpty || current is null)
        {
            return;
        }

        current.AddBody(body);
        if (current.Keyword == "PARAMETER")
        {
            Parameters.Run(body);
        }
    }
}
