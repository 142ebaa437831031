using System.Runtime.CompilerServices;

namespace DeckTools.Syntax;

/// <summary>Finds line ends of every kind: LF, CR LF and a bare CR.</summary>
public static class LineScanner
{
    /// <summary>Blanks and tabs, and the form feeds, end-of-file marks and padding that old editors leave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBlank(byte value) => value is (byte)' ' or (byte)'\t' or 0x0C or 0x1A or 0;

    public static int EndOfLine(ReadOnlySpan<byte> content, int start)
    {
        int length = content[start..].IndexOfAny((byte)'\n', (byte)'\r');
        return length < 0 ? content.Length : start + length;
    }

    public static int StartOfNextLine(ReadOnlySpan<byte> content, int endOfLine) => content[endOfLine..] switch
    {
        [] => endOfLine,
        [(byte)'\r', (byte)'\n', ..] => endOfLine + 2,
        _ => endOfLine + 1,
    };
}
