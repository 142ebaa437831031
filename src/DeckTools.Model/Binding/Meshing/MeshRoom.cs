using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>Makes room for all of a mesh before any of it is read, so that its lists are never copied as they grow.</summary>
internal static class MeshRoom
{
    /// <summary>It is only a guess from line ends and commas, so a mesh past this makes its own room as it is read.</summary>
    private const int MostEntries = 1 << 26;

    /// <summary>A node's line is longer than this, so a card of shorter ones is mostly empty.</summary>
    private const int ShortestNodeLine = 8;

    public static void Reserve(Mesh mesh, IEnumerable<Card> cards)
    {
        (long nodes, long elements, long corners) = (0, 0, 0);
        foreach (Card card in cards.Where(card => card.Keyword is "NODE" or "ELEMENT"))
        {
            foreach (SourceSpan body in card.Bodies)
            {
                int lines = body.Bytes.Count((byte)'\n') + 1;
                int commas = card.Keyword == "ELEMENT" ? body.Bytes.Count((byte)',') : 0;
                nodes += card.Keyword == "NODE" && lines <= body.Length / ShortestNodeLine ? lines : 0;
                (elements, corners) = (elements + Math.Min(lines, commas), corners + commas);
            }
        }

        if (Math.Max(nodes, corners) <= MostEntries)
        {
            mesh.Reserve((int)nodes, (int)elements, (int)corners);
        }
    }
}
