using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>The highest temperature of a frame, at whichever point through a shell.</summary>
internal sealed record HottestNode(int Node, double Temperature)
{
    /// <summary>Null for a frame without temperatures.</summary>
    public static HottestNode? Of(Frame frame)
    {
        Variable? layer = NodalField.InUse(frame)
            .Where(variable => variable.Name.StartsWith("NT", StringComparison.Ordinal))
            .MaxBy(variable => variable.Values.Max());
        if (layer is null)
        {
            return null;
        }

        // The first node that reads the same, since rounding decides which of several equal nodes is the hottest.
        double highest = layer.Values.Max();
        int place = Array.FindIndex(layer.Values, value => Facts.Cleaned(value - highest, highest) == 0);
        return new HottestNode(layer.Indices[place], highest);
    }
}
