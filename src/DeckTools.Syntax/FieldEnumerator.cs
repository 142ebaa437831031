namespace DeckTools.Syntax;

/// <summary>Slices a data line at the commas that stand outside double quotes.</summary>
public ref struct FieldEnumerator(SourceSpan line)
{
    private readonly ReadOnlySpan<byte> bytes = line.Bytes;
    private int next;
    private int start;
    private int end;

    public readonly SourceSpan Current => line.Slice(start, end - start);

    /// <summary>The bytes of <see cref="Current"/>, without the cost of slicing the file again.</summary>
    public readonly ReadOnlySpan<byte> CurrentBytes => bytes[start..end];

    public readonly FieldEnumerator GetEnumerator() => this;

    public bool MoveNext()
    {
        if (next > bytes.Length)
        {
            return false;
        }

        ReadOnlySpan<byte> text = bytes;
        (int first, int last) = (next, EndOfField(text, next));
        next = last + 1;
        while (first < last && LineScanner.IsBlank(text[first]))
        {
            first++;
        }

        while (last > first && LineScanner.IsBlank(text[last - 1]))
        {
            last--;
        }

        (start, end) = (first, last);
        return true;
    }

    private static int EndOfField(ReadOnlySpan<byte> line, int position)
    {
        for (; position < line.Length && line[position] != ','; position++)
        {
            if (line[position] == '"')
            {
                // A quote that is never closed is an ordinary character: IndexOf gives -1, and the scan stays put.
                position += line[(position + 1)..].IndexOf((byte)'"') + 1;
            }
        }

        return position;
    }
}
