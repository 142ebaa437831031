namespace DeckTools.Model;

/// <summary>Reads a line of labels as meshers write it: blanks, one to nine digits and a comma, over and over.</summary>
internal static class PlainLabels
{
    private const int MostDigits = 9;

    /// <summary>False for a line of any other form, or with more or fewer labels. That is left to the general reader.</summary>
    public static bool TryRead(ReadOnlySpan<byte> line, Span<int> labels)
    {
        int at = 0;
        for (int index = 0; index < labels.Length; index++)
        {
            if (index > 0 && (at == line.Length || line[at++] != ','))
            {
                return false;
            }

            while ((uint)at < (uint)line.Length && line[at] == ' ')
            {
                at++;
            }

            (int first, int label) = (at, 0);
            for (; (uint)at < (uint)line.Length && char.IsAsciiDigit((char)line[at]); at++)
            {
                label = unchecked(10 * label + (line[at] - '0'));
            }

            if (at - first is 0 or > MostDigits)
            {
                return false;
            }

            labels[index] = label;
        }

        return at == line.Length;
    }
}
