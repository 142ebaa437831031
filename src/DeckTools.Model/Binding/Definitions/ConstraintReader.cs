using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Reads *TIE, *EQUATION, *MPC, *PRE-TENSION SECTION and *RIGID BODY.</summary>
internal sealed class ConstraintReader(Reading reading, Scopes scopes, Surfaces surfaces)
{
    private readonly ValueReader values = reading.Values;

    public void ReadAll()
    {
        Job job = reading.Job;
        job.Ties = Each("TIE", ReadTies);
        job.Equations = Each("EQUATION", ReadEquations);
        job.NodeTies = Each("MPC", ReadNodeTies);
        job.PreTensions = Each("PRE-TENSION SECTION", ReadPreTension);
        job.RigidBodies = Each<RigidBody>("RIGID BODY", (card, scope) => [ReadRigidBody(card, scope)]);
    }

    private List<T> Each<T>(string keyword, Func<Card, Scope, IEnumerable<T>> read) =>
        [.. scopes.All.SelectMany(scope => scope.CardsOf(keyword).SelectMany(card => read(card, scope)))];

    private IEnumerable<Tie> ReadTies(Card card, Scope scope)
    {
        if (reading.OmitParameters(card, "CYCLIC SYMMETRY", "MULTISTAGE", "FLUIDPERIODIC", "FLUIDCYCLIC"))
        {
            return [];
        }

        // CalculiX ties each secondary node to the face opposite it, and so does Explicit unless it is told otherwise.
        string? type = reading.IsCalculix ? null : values.Choice(card, "TYPE", "SURFACE TO SURFACE", "NODE TO SURFACE");
        bool isNodeToSurface =
            type is null ? reading.IsCalculix || reading.Product == Products.Explicit : type == "NODE TO SURFACE";
        Discretization discretization = isNodeToSurface ? Discretization.NodeToSurface : Discretization.SurfaceToSurface;
        Unknowns Untied(string parameter, Unknowns unknowns) => card.Has(parameter) ? unknowns : Unknowns.None;
        return card.Rows.Where(row => row.Count > 0).Select(row =>
            new Tie(card, row.Span, surfaces.Resolve(row[0], scope), surfaces.Resolve(row[1], scope), discretization)
            {
                PositionTolerance = ToleranceOf(card),
                TiedNodes = scopes.SetOf(card, "TIED NSET", ItemKind.Node, scope),
                Adjusts = values.Switch(card, "ADJUST") ?? true,
                IgnoresThickness = card.Has("NO THICKNESS"),
                Untied = Untied("NO TEMPERATURE", Unknowns.Temperature) | Untied("NO ROTATION", Unknowns.Rotation)
                    | Untied("NO ELECTRIC POTENTIAL", Unknowns.Potential) | Untied("NO PORE", Unknowns.PorePressure),
            });
    }

    /// <summary>CalculiX takes one that is next to zero for its default.</summary>
    private double? ToleranceOf(Card card) =>
        values.Number(card, "POSITION TOLERANCE") is { } tolerance && !(reading.IsCalculix && tolerance < 1e-10)
            ? tolerance
            : null;

    private IEnumerable<Equation> ReadEquations(Card card, Scope scope)
    {
        // CalculiX's REMOVE lists nodes, not equations.
        bool isChange = reading.OmitParameters(card, "REMOVE", "REMOVEALL");
        using IEnumerator<Row> rows = card.Rows.Where(row => row.Count > 0 && !isChange).GetEnumerator();
        while (rows.MoveNext())
        {
            Row head = rows.Current;
            int count = head.Count == 1 ? values.Integer(head[0]) ?? 0 : 0;
            List<Term> terms = [];
            while (terms.Count < count && rows.MoveNext())
            {
                terms.AddRange(TermsOf(rows.Current, scope).Take(count - terms.Count));
            }

            if (count <= 0 || terms.Count < count)
            {
                reading.Findings.Omit(head.Span, "an equation whose number of terms does not match its lines");
                yield break;
            }

            foreach (Equation equation in Expand(card, head.Span, terms))
            {
                yield return equation;
            }
        }
    }

    /// <summary>Lazy, so that padding after an equation's last term is never looked up.</summary>
    private IEnumerable<Term> TermsOf(Row row, Scope scope)
    {
        for (int column = 0; column < row.Count; column += 3)
        {
            if (!row[column].IsEmpty)
            {
                int[]? nodes = scopes.Resolve(row[column], scope, ItemKind.Node);
                yield return new Term(nodes, reading.Dof(row[column + 1]) ?? 0, values.Number(row[column + 2]) ?? 0);
            }
        }
    }

    /// <summary>Sets are matched node by node, and a single node stands in every equation.</summary>
    private IEnumerable<Equation> Expand(Card card, SourceSpan span, List<Term> terms)
    {
        int count = terms[0].Nodes?.Length ?? 0;
        if (terms.Any(term => term.Nodes is null || (term.Nodes.Length != 1 && term.Nodes.Length != count)))
        {
            reading.Findings.Omit(span, "an equation between sets of different sizes");
            return [];
        }

        scopes.Expander.Spend(4L * count * terms.Count, span);
        return Enumerable.Range(0, count).Select(index => new Equation(card, span, [.. terms.Select(term => term.At(index))]));
    }

    private IEnumerable<NodeTie> ReadNodeTies(Card card, Scope scope)
    {
        foreach (Row row in card.Rows.Where(row => row.Count > 0))
        {
            if (row[0].Name != "TIE" || card.Has("USER"))
            {
                reading.Findings.Omit(row.Span, $"*MPC of type {row[0].Text}");
                continue;
            }

            var dependent = new Term(scopes.Resolve(row[1], scope, ItemKind.Node), 0, 1);
            var independent = new Term(scopes.Resolve(row[2], scope, ItemKind.Node), 0, -1);
            foreach (Equation pair in Expand(card, row.Span, [dependent, independent]))
            {
                yield return new NodeTie(card, row.Span, pair.Terms[0].Node, pair.Terms[1].Node);
            }
        }
    }

    private IEnumerable<PreTension> ReadPreTension(Card card, Scope scope)
    {
        if (card.Value("SURFACE") is { } surface && card.Value("NODE") is { } name && scopes.Nodes(name, scope) is [int node])
        {
            return [new PreTension(card, node, surfaces.Resolve(surface, scope), values.Point(card.FirstRow, 0).Normalized())];
        }

        reading.Findings.Omit(card.Span, "a pre-tension section that is not a surface with one node", Unknowns.Displacement);
        return [];
    }

    private RigidBody ReadRigidBody(Card card, Scope scope)
    {
        int[] NodesOf(string parameter) => scopes.SetOf(card, parameter, ItemKind.Node, scope) ?? [];
        IReadOnlyList<int> reference = card.Value("REF NODE") is { } name ? scopes.Nodes(name, scope) : [];
        return new RigidBody(card, reference is [var node, ..] ? node : null)
        {
            Elements = scopes.SetOf(card, "ELSET", ItemKind.Element, scope) ?? [],
            Nodes = [.. NodesOf("PIN NSET").Union(NodesOf("TIE NSET")).Union(NodesOf("NSET"))],
            PinnedNodes = [.. NodesOf("PIN NSET").Union(NodesOf("NSET"))],
            IsAtCentreOfMass = card.Choice("POSITION", "INPUT", "CENTER OF MASS") == "CENTER OF MASS",
            AnalyticalSurface = card.Value("ANALYTICAL SURFACE") is { } surface ? surfaces.Resolve(surface, scope) : null,
            IsIsothermal = values.Switch(card, "ISOTHERMAL") ?? false,
        };
    }

    /// <param name="Nodes">Null if they are not defined.</param>
    private sealed record Term(int[]? Nodes, int Dof, double Coefficient)
    {
        public EquationTerm At(int index) => new(Nodes![Nodes.Length == 1 ? 0 : index], Dof, Coefficient);
    }
}
