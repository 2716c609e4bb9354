using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Base64Gen.Tool.IO;

/// <summary>The few C library calls for which .NET has no equivalent.</summary>
internal static partial class Posix
{
    public const int Interrupted = 4;
    public const int BrokenPipe = 32;

    public static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public static bool IsTerminal(SafeFileHandle file) =>
        !OperatingSystem.IsWindows() && IsATty((int)file.DangerousGetHandle()) == 1;

    /// <summary>If the shell closed a descriptor, the runtime may have reused its number. The runtime's own are close-on-exec.</summary>
    public static bool IsInherited(int descriptor)
    {
        const int GetFlags = 1;
        return FileControl(descriptor, GetFlags) == 0;
    }

    /// <summary>A folder's path without symbolic links. One that does not exist is returned as it is.</summary>
    public static string RealFolder(string folder) =>
        (OperatingSystem.IsWindows() ? null : RealPath(folder, 0)) ?? Path.GetFullPath(folder);

    /// <summary>An open file's type and owner, by statx, whose layout is the same on every processor.</summary>
    public static FileStatus? StatusOf(SafeFileHandle file)
    {
        const int EmptyPath = 0x1000;
        const int TypeAndOwner = 0x1B;
        if (!OperatingSystem.IsLinux())
            return null;
        try
        {
            return StatX((int)file.DangerousGetHandle(), "", EmptyPath, TypeAndOwner, out FileStatus status) == 0 ? status : null;
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Gives a file the owner and the group of another, each if the user may.</summary>
    public static void CopyOwner(FileStatus from, SafeFileHandle to)
    {
        const uint Unchanged = uint.MaxValue;
        _ = FChown((int)to.DangerousGetHandle(), Unchanged, from.Group);
        _ = FChown((int)to.DangerousGetHandle(), from.User, Unchanged);
    }

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport("libc", EntryPoint = "isatty")]
    public static partial int IsATty(int descriptor);

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int FileControl(int descriptor, int command);

    [LibraryImport("libc", EntryPoint = "realpath", StringMarshalling = StringMarshalling.Utf8)]
    private static partial string? RealPath(string path, nint buffer);

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int StatX(int descriptor, string path, int flags, uint mask, out FileStatus status);

    [LibraryImport("libc", EntryPoint = "fchown")]
    private static partial int FChown(int descriptor, uint user, uint group);

    /// <summary>Linux's <c>struct statx</c>.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    public readonly struct FileStatus
    {
        private const int TypeBits = 0xF000;
        private const int RegularType = 0x8000;

        [FieldOffset(20)]
        public readonly uint User;

        [FieldOffset(24)]
        public readonly uint Group;

        [FieldOffset(28)]
        private readonly ushort _mode;

        public bool IsRegular => (_mode & TypeBits) == RegularType;
    }
}
