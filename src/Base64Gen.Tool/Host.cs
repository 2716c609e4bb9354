using System.Text;
using Base64Gen.Tool.IO;
using Base64Gen.Tool.Terminal;

namespace Base64Gen.Tool;

/// <summary>A stream, and whether it is a terminal.</summary>
internal sealed record Channel(Stream Stream, bool IsTerminal);

/// <summary>The standard streams and the clock.</summary>
internal sealed record Host(Func<Channel> OpenInput, Channel Output, Channel Error, TimeProvider Clock)
{
    public static Host OfProcess()
    {
        if (!OperatingSystem.IsWindows())
            return new Host(OpenStandardInput, DescriptorStream.Open(1), DescriptorStream.Open(2), TimeProvider.System);

        Stream output = Console.IsOutputRedirected ? new HandleStream(HandleStream.StandardOutput) : Console.OpenStandardOutput();
        return new Host(
            OpenStandardInput,
            new Channel(output, !Console.IsOutputRedirected),
            new Channel(Console.OpenStandardError(), !Console.IsErrorRedirected),
            TimeProvider.System);
    }

    /// <summary>Writes a report, which the caller has made safe for a terminal.</summary>
    public void Print(string text)
    {
        using Output output = IO.Output.Open(null, this);
        output.Write(Encoding.UTF8.GetBytes(text));
    }

    /// <summary>Writes one line to standard error. It may quote arguments and file names, so it is escaped.</summary>
    public void Tell(string message) => Show($"base64gen: {Escaping.Line(message)}\n");

    /// <summary>Writes to standard error as it stands.</summary>
    public void Show(string text)
    {
        try
        {
            Error.Stream.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (IOException)
        {
            // There is nowhere left to say so, and the exit code still tells the outcome.
        }
    }

    private static Channel OpenStandardInput()
    {
        if (!OperatingSystem.IsWindows() && !Posix.IsInherited(0))
            throw new IOException("Cannot read standard input: It is closed.");
        return new Channel(Console.OpenStandardInput(), !Console.IsInputRedirected);
    }
}
