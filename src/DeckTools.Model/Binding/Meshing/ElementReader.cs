using System.Runtime.InteropServices;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Reads the rows of one *ELEMENT.</summary>
internal sealed class ElementReader
{
    /// <summary>A line this long may be continued even where the type does not say how many nodes to expect.</summary>
    private const int LongLine = 8;

    private readonly Reading reading;
    private readonly ElementTable table;
    private readonly Card card;
    private readonly ElementOrigin origin;
    private readonly SetPiece set;

    /// <summary>The element's number, then its nodes so far, as <see cref="ElementTable"/> encodes them.</summary>
    private readonly List<int> entries = [];
    private readonly int[] plainRow;
    private SourceSpan firstLine;
    private bool isUnreadable;
    private bool hasReportedShortRow;
    private bool hasReportedSurplus;

    public ElementReader(Reading reading, ElementTable table, Card card)
    {
        this.reading = reading;
        this.table = table;
        this.card = card;
        origin = new ElementOrigin(TypeOf(card), card, table.Scope.Prefix);
        set = SetReader.Open(card, "ELSET", table.Scope, ItemKind.Element);
        plainRow = new int[NodeCount + 1 ?? 0];

        // OFFSET makes the nodes of the top face. A comment with one star takes the rows after it for its own.
        table.Scope.Nodes.HasGaps |= card.Has("OFFSET");
        table.Scope.Elements.HasGaps |= card.IsCutShort;
    }

    private int? NodeCount => origin.Type.NodeCount;

    public void Read()
    {
        foreach (SourceSpan body in card.Bodies)
        {
            foreach (SyntaxLine line in new LineEnumerator(body))
            {
                if (line.Kind == LineKind.Data && !TryReadPlain(line))
                {
                    ReadLine(line);
                }
            }
        }

        Finish();
    }

    private ElementType TypeOf(Card element)
    {
        string name = element.Value("TYPE")?.Name ?? "";
        if (reading.OmitParameters(element, "OFFSET", "SOLID ELEMENT NUMBERING"))
        {
            return ElementCatalogue.Other(name);
        }

        ElementType type = ElementCatalogue.Classify(name);
        bool isUserType = name is ['U', ..] or ['V', 'U', ..];
        Card? user = isUserType ? reading.CardsOf("USER ELEMENT").FirstOrDefault(one => one.Value("TYPE")?.Name == name) : null;
        int? count = user is null ? null : reading.Values.Integer(user, "NODES");
        return count is > 0 and < 10_000 ? type with { NodeCount = count } : type;
    }

    /// <summary>The common line, of one whole element in plain numbers, is read in a single pass.</summary>
    private bool TryReadPlain(SyntaxLine line)
    {
        if (entries.Count > 0 || plainRow.Length == 0 || !PlainLabels.TryRead(line.Span.Bytes, plainRow))
        {
            return false;
        }

        foreach (ref int node in plainRow.AsSpan(1))
        {
            node = table.Encode(node);
        }

        table.Add(origin, plainRow[0], plainRow.AsSpan(1), line.Span);
        set.Add(table.Scope, plainRow[0]);
        return true;
    }

    private void ReadLine(SyntaxLine line)
    {
        int before = entries.Count;
        firstLine = before == 0 ? line.Span : firstLine;
        bool endsInComma = false;
        for (FieldEnumerator fields = line.Fields; fields.MoveNext();)
        {
            if (entries.Count > NodeCount)
            {
                CheckSurplus(line, fields);
                break;
            }

            endsInComma = fields.CurrentBytes.IsEmpty;
            if (FortranNumber.TryParseDigits(fields.CurrentBytes, out int number))
            {
                entries.Add(entries.Count == 0 ? number : table.Encode(number));
            }
            else if (!endsInComma)
            {
                Array.ForEach(card.FieldsOf(fields.Current), ReadUncommon);
            }
        }

        if (!Continues(endsInComma, entries.Count - before))
        {
            Finish();
        }
    }

    /// <param name="fields">At the first one after the last node. Zeros there are padding.</param>
    private void CheckSurplus(SyntaxLine line, FieldEnumerator fields)
    {
        List<SourceSpan>? dropped = null;
        do
        {
            if (FortranNumber.TryParseDigits(fields.CurrentBytes, out int number) && number != 0)
            {
                (dropped ??= []).Add(fields.Current);
            }
        }
        while (!hasReportedSurplus && fields.MoveNext());

        if (dropped is not null && !hasReportedSurplus && !isUnreadable && MeshRows.HasFixedNodeCount(origin.Type))
        {
            hasReportedSurplus = true;
            MeshRows.ReportElement(reading, origin.Type, entries[0], card.RowOf(line), dropped);
        }
    }

    private void ReadUncommon(Field field)
    {
        if (entries.Count > 0 && table.TryEncodeQualified(field) is { } node)
        {
            entries.Add(node);
            return;
        }

        int faults = reading.Values.Faults;
        int number = isUnreadable ? 0 : reading.Values.Integer(field) ?? 0;
        isUnreadable |= reading.Values.Faults > faults;
        entries.Add(entries.Count == 0 ? number : table.Encode(number));
    }

    private bool Continues(bool endsInComma, int entriesOnLine)
    {
        if (NodeCount is { } count)
        {
            bool isFullLine = entriesOnLine >= LongLine && count > LongLine;
            return entries.Count <= count && (endsInComma || isFullLine || reading.IsCalculix);
        }

        // A trailing comma may be a stray one, so it is not certain which numbers are elements.
        table.Scope.Elements.HasGaps |= endsInComma;
        return endsInComma && entriesOnLine >= LongLine;
    }

    private void Finish()
    {
        if (entries.Count == 0)
        {
            return;
        }

        if (isUnreadable)
        {
            table.Scope.Elements.HasGaps = true;
        }
        else if (origin.Type.Shape is not null && entries.Count <= NodeCount)
        {
            ReportShortRow();
        }
        else
        {
            table.Add(origin, entries[0], CollectionsMarshal.AsSpan(entries)[1..], firstLine);
            set.Add(table.Scope, entries[0]);
        }

        entries.Clear();
        isUnreadable = false;
    }

    private void ReportShortRow()
    {
        table.Scope.Elements.HasGaps = true;
        reading.Job.HasReliableMesh = false;
        reading.Findings.Omit(card.Span, "elements with too few nodes");
        if (!hasReportedShortRow && !card.LacksData)
        {
            hasReportedShortRow = true;
            reading.Findings.Warn(
                StructureRules.InvalidValue,
                firstLine.Trim(),
                $"element {entries[0]} has {entries.Count - 1} nodes, but {origin.Type.Name} has {NodeCount}",
                "check the TYPE; to go on in the next line, end this one with a comma");
        }
    }
}
