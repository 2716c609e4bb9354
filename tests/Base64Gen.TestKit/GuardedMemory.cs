using System.Runtime.InteropServices;

namespace Base64Gen.TestKit;

/// <summary>Memory between two inaccessible pages. Touching a byte outside it ends the process.</summary>
public sealed unsafe partial class GuardedMemory : IDisposable
{
    private static readonly int Page = Environment.SystemPageSize;
    private static readonly int Size = 8 * Page;

    private readonly byte* _block = (byte*)NativeMemory.AlignedAlloc((nuint)(Size + (2 * Page)), (nuint)Page);

    public GuardedMemory() => ProtectGuards(accessible: false);

    /// <summary>A copy of the items that touches the page before it, or else the page after it.</summary>
    public Span<T> Place<T>(ReadOnlySpan<T> items, bool atStart)
        where T : unmanaged
    {
        var all = new Span<T>(_block + Page, Size / sizeof(T));
        Span<T> placed = atStart ? all[..items.Length] : all[^items.Length..];
        items.CopyTo(placed);
        return placed;
    }

    public void Dispose()
    {
        ProtectGuards(accessible: true);
        NativeMemory.AlignedFree(_block);
    }

    private void ProtectGuards(bool accessible)
    {
        const int PosixNone = 0, PosixReadWrite = 3, WindowsNone = 1, WindowsReadWrite = 4;
        foreach (byte* guard in new[] { _block, _block + Page + Size })
        {
            bool done = OperatingSystem.IsWindows()
                ? VirtualProtect(guard, (nuint)Page, accessible ? WindowsReadWrite : WindowsNone, out _) != 0
                : ProtectPages(guard, (nuint)Page, accessible ? PosixReadWrite : PosixNone) == 0;
            if (!done)
                throw new InvalidOperationException("The guard page could not be set.");
        }
    }

    [LibraryImport("libc", EntryPoint = "mprotect")]
    private static partial int ProtectPages(byte* address, nuint length, int protection);

    [LibraryImport("kernel32")]
    private static partial int VirtualProtect(byte* address, nuint length, int protection, out int previous);
}
