using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DeckTools.Syntax;

/// <summary>
/// Memory for a file's bytes or a matrix. In a virtual machine, faulting in small pages can be a third of a large check, and a
/// sixth of a solve.
/// </summary>
public static class HugePages
{
    private const int PageSize = 1 << 21;

    /// <summary>MADV_HUGEPAGE.</summary>
    private const int PreferHugePages = 14;

    /// <summary>An array of zeros. On Linux a large one is pinned, and asks for huge pages.</summary>
    public static T[] Allocate<T>(int length)
        where T : unmanaged
    {
        long bytes = (long)length * Unsafe.SizeOf<T>();
        if (!OperatingSystem.IsLinux() || bytes < 2 * PageSize)
        {
            return new T[length];
        }

        T[] array = GC.AllocateArray<T>(length, pinned: true);
        nint start = Marshal.UnsafeAddrOfPinnedArrayElement(array, 0);
        nint toBoundary = -start & (PageSize - 1);

        // It is only advice: a kernel that refuses it gives ordinary pages.
        _ = Advise(start + toBoundary, (nint)bytes - toBoundary, PreferHugePages);
        return array;
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
