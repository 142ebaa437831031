using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace DeckTools.Syntax;

/// <summary>The one place where input is read from disk.</summary>
public static class SourceReader
{
    public const long MaxFileBytes = 1L << 29;

    /// <exception cref="UnreadableFileException">The file is missing, closed to us, too large, or not a regular file.</exception>
    public static SourceFile Read(string path, Encoding? encoding = null)
    {
        try
        {
            using FileStream stream = Open(path);
            return SourceFile.FromBytes(path, ReadRegularFile(stream, path), encoding);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new UnreadableFileException(path, "there is no such file");
        }
        catch (UnauthorizedAccessException)
        {
            throw new UnreadableFileException(path, "permission is denied");
        }
        catch (IOException error)
        {
            throw new UnreadableFileException(path, error.Message);
        }
    }

    /// <summary>Reads a stream, such as standard input, to its end.</summary>
    public static SourceFile Read(Stream stream, string name, Encoding? encoding = null)
    {
        var content = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            RefuseIfTooLarge(content.Length + count, name);
            content.Write(buffer, 0, count);
        }

        return SourceFile.FromBytes(name, content.GetBuffer().AsMemory(0, (int)content.Length), encoding);
    }

    private static FileStream Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new UnreadableFileException(path, "it is a folder");
        }

        SafeFileHandle handle = OpenWithoutWaiting(path) ?? File.OpenHandle(path, share: FileShare.ReadWrite);
        return new FileStream(handle, FileAccess.Read, bufferSize: 0);
    }

    /// <summary>
    /// .NET waits for ever to open a named pipe that has no writer, and cannot tell one from a file beforehand.
    /// </summary>
    private static SafeFileHandle? OpenWithoutWaiting(string path)
    {
        if (OperatingSystem.IsWindows() || path.Contains('\0'))
        {
            return null;
        }

        int nonBlocking = OperatingSystem.IsLinux() ? 0x800 : 0x4;
        int descriptor = OpenDescriptor(Encoding.UTF8.GetBytes(path + '\0'), nonBlocking);
        return descriptor < 0 ? null : new SafeFileHandle(descriptor, ownsHandle: true);
    }

    private static byte[] ReadRegularFile(FileStream stream, string path)
    {
        // A device claims to be empty, and yet has something to read.
        if (!stream.CanSeek || (stream.Length == 0 && stream.ReadByte() >= 0))
        {
            throw new UnreadableFileException(path, "it is a pipe or a device, not a file") { IsRefusal = true };
        }

        RefuseIfTooLarge(stream.Length, path);
        byte[] bytes = HugePages.Allocate<byte>((int)stream.Length);
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static void RefuseIfTooLarge(long length, string path)
    {
        if (length > MaxFileBytes)
        {
            string reason = $"it is larger than the file size limit of {MaxFileBytes >> 20} MB";
            throw new UnreadableFileException(path, reason) { IsRefusal = true };
        }
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int OpenDescriptor(byte[] path, int flags);
}
