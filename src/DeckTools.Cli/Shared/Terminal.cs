using System.Text;

namespace DeckTools.Cli;

/// <summary>Standard output and standard error, in UTF-8 with plain line feeds on every platform.</summary>
internal static class Terminal
{
    private const int BufferSize = 1 << 16;
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static bool OutputHasColour => AllowsColour && !Console.IsOutputRedirected;

    public static bool ErrorHasColour => AllowsColour && !Console.IsErrorRedirected;

    private static bool AllowsColour =>
        string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public static Stream OpenOutput() => new BufferedStream(Console.OpenStandardOutput(), BufferSize);

    public static TextWriter OpenOutputText() => TextOn(Console.OpenStandardOutput());

    public static TextWriter OpenErrorText() => TextOn(Console.OpenStandardError());

    /// <summary>Prints lines that may hold names from a deck.</summary>
    public static void Print(IEnumerable<string> lines)
    {
        using TextWriter output = OpenOutputText();
        foreach (string line in lines)
        {
            output.WriteLine(Printable.Of(line));
        }
    }

    public static TextWriter TextOn(Stream stream) =>
        new StreamWriter(stream, Utf8, BufferSize, leaveOpen: true) { NewLine = "\n" };
}
