using System.Runtime.InteropServices;
using Base64Gen.Tool.IO;

namespace Base64Gen.Tool.Terminal;

/// <summary>Makes a Windows console show UTF-8 until disposed. Its code page outlives the process, so it is put back.</summary>
internal sealed partial class Utf8Console : IDisposable
{
    private const uint Utf8CodePage = 65001;

    private readonly uint _before = GetConsoleOutputCP();
    private readonly Interruption _interruption;

    private Utf8Console()
    {
        _interruption = new Interruption(Restore);
        _ = SetConsoleOutputCP(Utf8CodePage);
    }

    /// <summary>Null where there is nothing to change.</summary>
    public static Utf8Console? Start() =>
        OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected) ? new Utf8Console() : null;

    public void Dispose()
    {
        Restore();
        _interruption.Dispose();
    }

    [LibraryImport("kernel32")]
    private static partial uint GetConsoleOutputCP();

    [LibraryImport("kernel32")]
    private static partial int SetConsoleOutputCP(uint codePage);

    /// <summary>
    /// Two runs in one pipeline share the console. One that started with UTF-8 already set must not set it again at its end.
    /// </summary>
    private void Restore()
    {
        if (_before != Utf8CodePage)
            _ = SetConsoleOutputCP(_before);
    }
}
