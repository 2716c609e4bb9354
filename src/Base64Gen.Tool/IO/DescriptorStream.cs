using System.Runtime.InteropServices;

namespace Base64Gen.Tool.IO;

/// <summary>
/// Writes to an inherited descriptor. The console's stream hides a closed pipe, so endless input would never stop,
/// and a FileStream does not move the offset that the shell shares with the next command.
/// </summary>
internal sealed class DescriptorStream(int descriptor) : ForwardStream(FileAccess.Write)
{
    private readonly bool _isOpen = Posix.IsInherited(descriptor);

    public static Channel Open(int descriptor) => new(new DescriptorStream(descriptor), Posix.IsATty(descriptor) == 1);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            if (!_isOpen)
                throw new IOException("It is closed");
            nint written = Posix.Write(descriptor, buffer, buffer.Length);
            int error = Marshal.GetLastPInvokeError();
            if (written >= 0)
                buffer = buffer[(int)written..];
            else if (error == Posix.WouldBlock)
                Thread.Sleep(1);
            else if (error == Posix.BrokenPipe)
                throw new ClosedPipeException();
            else if (error != Posix.Interrupted)
                throw new IOException(Marshal.GetPInvokeErrorMessage(error));
        }
    }
}

/// <summary>The program that read the output has gone.</summary>
internal sealed class ClosedPipeException : IOException;
