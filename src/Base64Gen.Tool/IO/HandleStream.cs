using System.Runtime.InteropServices;

namespace Base64Gen.Tool.IO;

/// <summary>Writes to a standard handle on Windows, where the console's stream takes a closed pipe for success.</summary>
internal sealed partial class HandleStream(int standardHandle) : ForwardStream(FileAccess.Write)
{
    public const int StandardOutput = -11;

    private const int BrokenPipe = 109;
    private const int NoData = 232;
    private const int PipeNotConnected = 233;

    private readonly nint _handle = GetStdHandle(standardHandle);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            bool isWritten = WriteFile(_handle, buffer, buffer.Length, out int written, 0);
            int error = Marshal.GetLastPInvokeError();
            if (isWritten)
                buffer = buffer[written..];
            else if (error is BrokenPipe or NoData or PipeNotConnected)
                throw new ClosedPipeException();
            else
                throw new IOException(Marshal.GetPInvokeErrorMessage(error));
        }
    }

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int standardHandle);

    [LibraryImport("kernel32", SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteFile(nint handle, ReadOnlySpan<byte> bytes, int count, out int written, nint overlapped);
}
